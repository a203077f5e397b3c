# find_package(ccperm) gives:
#   ccperm::plugin                   <ccperm.h> for any compiler, and the plugin for GCC alone
#   ccperm::core                     the congruence closure library
#   ccperm_options(TARGET NAME...)   -fplugin-arg-ccperm-NAME, for GCC alone
#   ccperm_laws(TARGET FILE...)      law files; a change to one rebuilds the target's sources

if(TARGET ccperm::plugin)
  return()
endif()
get_filename_component(_ccperm_prefix "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
get_filename_component(_ccperm_prefix "${_ccperm_prefix}/../../.." ABSOLUTE)

# Sets RESULT to the plugin that fits LANGUAGE's compiler.
function(_ccperm_plugin_for language result)
  separate_arguments(arguments UNIX_COMMAND "${CMAKE_${language}_COMPILER_ARG1}")
  set(compiler "${CMAKE_${language}_COMPILER}" ${arguments})
  foreach(question machine version)
    execute_process(COMMAND ${compiler} -dump${question}
                    OUTPUT_VARIABLE ${question} OUTPUT_STRIP_TRAILING_WHITESPACE)
  endforeach()
  set(plugin "${_ccperm_prefix}/lib/ccperm/${machine}/${version}/ccperm.so")
  if(NOT EXISTS "${plugin}")
    # It may have been installed under another prefix.
    execute_process(COMMAND ${compiler} -print-file-name=plugin
                    OUTPUT_VARIABLE folder OUTPUT_STRIP_TRAILING_WHITESPACE)
    if(EXISTS "${folder}/ccperm.so")
      set(plugin "${folder}/ccperm.so")
    endif()
  endif()
  set(${result} "${plugin}" PARENT_SCOPE)
endfunction()

# Under link-time optimisation the link step compiles, so it gets each flag too.
set(_ccperm_compile_flags "")
set(_ccperm_link_flags "")
foreach(_ccperm_language C CXX)
  if(NOT CMAKE_${_ccperm_language}_COMPILER_ID STREQUAL "GNU")
    continue()
  endif()
  _ccperm_plugin_for(${_ccperm_language} _ccperm_plugin)
  if(NOT EXISTS "${_ccperm_plugin}")
    set(ccperm_FOUND FALSE)
    set(ccperm_NOT_FOUND_MESSAGE "There is no ${_ccperm_plugin}. In ccperm's source, run: \
make install GCC=${CMAKE_${_ccperm_language}_COMPILER}")
    return()
  endif()
  list(APPEND _ccperm_compile_flags
       "$<$<COMPILE_LANGUAGE:${_ccperm_language}>:-fplugin=${_ccperm_plugin}>")
  list(APPEND _ccperm_link_flags
       "$<$<LINK_LANGUAGE:${_ccperm_language}>:-fplugin=${_ccperm_plugin}>")
endforeach()

add_library(ccperm::plugin INTERFACE IMPORTED)
set_target_properties(ccperm::plugin PROPERTIES
  INTERFACE_INCLUDE_DIRECTORIES "${_ccperm_prefix}/include"
  INTERFACE_COMPILE_OPTIONS "${_ccperm_compile_flags}"
  INTERFACE_LINK_OPTIONS "${_ccperm_link_flags}")

add_library(ccperm::core STATIC IMPORTED)
set_target_properties(ccperm::core PROPERTIES
  IMPORTED_LOCATION "${_ccperm_prefix}/lib/libccperm.a"
  INTERFACE_INCLUDE_DIRECTORIES "${_ccperm_prefix}/include"
  INTERFACE_LINK_LIBRARIES "iberty;m")

function(ccperm_options target)
  # GCC needs the plugin to be named before its options, and CMake puts a target's own flags first.
  target_compile_options(${target} PRIVATE
                         "$<TARGET_PROPERTY:ccperm::plugin,INTERFACE_COMPILE_OPTIONS>")
  target_link_options(${target} PRIVATE "$<TARGET_PROPERTY:ccperm::plugin,INTERFACE_LINK_OPTIONS>")
  foreach(option IN LISTS ARGN)
    string(REPLACE "," "$<COMMA>" flag "-fplugin-arg-ccperm-${option}")
    foreach(language C CXX)
      target_compile_options(${target} PRIVATE "$<$<COMPILE_LANG_AND_ID:${language},GNU>:${flag}>")
      target_link_options(${target} PRIVATE "$<$<LINK_LANG_AND_ID:${language},GNU>:${flag}>")
    endforeach()
  endforeach()
endfunction()

# Sets RESULT to a link to FILE whose path changes with its contents, so that ccache sees a change.
# If the build has yet to generate FILE, RESULT is FILE itself.
function(_ccperm_link_by_hash file result)
  set(${result} "${file}" PARENT_SCOPE)
  if(EXISTS "${file}")
    file(SHA1 "${file}" hash)
    get_filename_component(name "${file}" NAME)
    set(folder "${CMAKE_CURRENT_BINARY_DIR}/ccperm-laws/${hash}")
    file(MAKE_DIRECTORY "${folder}")
    file(CREATE_LINK "${file}" "${folder}/${name}" SYMBOLIC COPY_ON_ERROR)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${file}")
    set(${result} "${folder}/${name}" PARENT_SCOPE)
  endif()
endfunction()

function(ccperm_laws target)
  get_target_property(sources ${target} SOURCES)
  foreach(file IN LISTS ARGN)
    get_filename_component(file "${file}" ABSOLUTE)
    _ccperm_link_by_hash("${file}" link)
    ccperm_options(${target} "laws=${link}")
    set_property(SOURCE ${sources} APPEND PROPERTY OBJECT_DEPENDS "${file}")
  endforeach()
endfunction()
