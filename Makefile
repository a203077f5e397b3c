# Builds the plugin, the core and the command. docs/make-targets.md lists the targets and variables.

VERSION := 0.1.0
GCC ?= gcc
# The last "gcc" in the name: aarch64-linux-gnu-gcc-12 gives aarch64-linux-gnu-g++-12.
sibling = $(shell echo '$(GCC)' | sed -E 's/g?cc([^/]*)$$/$(1)\1/')
GXX ?= $(call sibling,g++)
GXX := $(GXX)
JOBS ?= $(shell nproc)

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SUFFIXES:
MAKEFLAGS += --no-builtin-rules
# Goals that gain from every core get them unasked. Benchmarks would disturb each other.
ifeq ($(MAKELEVEL)$(filter-out all setup demo install deb check% lint%,$(MAKECMDGOALS)),0)
MAKEFLAGS += -j$(JOBS)
endif

# Packages are installed while this file is read, as all that follows asks the compiler questions.
# That also orders `make -j setup check`.
SETUP = GCC='$(GCC)' .ci/setup for $(MAKECMDGOALS)
DRY_RUN := $(findstring n,$(filter-out -%,$(firstword $(MAKEFLAGS))))
ifeq ($(filter setup,$(MAKECMDGOALS))$(DRY_RUN),setup)
$(shell $(SETUP) >&2)
$(if $(filter-out 0,$(.SHELLSTATUS)),$(error setup failed))
endif

# The compiler that will load the plugin.

ask_gcc = $(shell $(GCC) $(1) 2>/dev/null)
GCC_VERSION := $(call ask_gcc,-dumpfullversion)
GCC_MAJOR := $(firstword $(subst ., ,$(GCC_VERSION)))
GCC_TARGET := $(call ask_gcc,-dumpmachine)
GCC_PLUGIN_DIR := $(call ask_gcc,-print-file-name=plugin)
HOST := $(shell $(GCC) -v 2>&1 | sed -n 's/.* --host=\([^ ]*\).*/\1/p')
CROSS := $(filter-out $(GCC_TARGET),$(HOST))
BUILD := $(if $(filter gcc,$(GCC)),build,build/gcc-$(GCC_MAJOR)$(if $(CROSS),-$(GCC_TARGET)))

# The compilers that build it. It runs inside GCC, so it is host code even for a cross compiler.

ifeq ($(origin CC),default)
CC := $(if $(CROSS),gcc,$(GCC))
endif
ifeq ($(origin CXX),default)
CXX := $(if $(CROSS),g++,$(GXX))
endif

NM ?= nm
OBJCOPY ?= objcopy
CFLAGS ?= -O2 -g
CXXFLAGS ?= -O2 -g
LIBIBERTY_INCLUDE ?= /usr/include/libiberty
WARNINGS = -Wall -Wextra $(if $(WERROR),-Werror)
COMMON_FLAGS = $(WARNINGS) -Iccperm-core/include -iquote ccperm-core -I$(BUILD) \
  -DCCPERM_VERSION='"$(VERSION)"' \
  -ffile-prefix-map=$(CURDIR)=. $(CPPFLAGS)
LIBRARY_FLAGS = -fPIC -fno-plt -fvisibility=hidden -ffunction-sections -fdata-sections
CORE_FLAGS = -std=c11 $(COMMON_FLAGS) -isystem $(LIBIBERTY_INCLUDE)
PLUGIN_FLAGS = -Wundef -fno-rtti -fno-exceptions -fno-threadsafe-statics $(COMMON_FLAGS) \
  -iquote . -isystem $(GCC_PLUGIN_DIR)/include
CORE_LIBS = -liberty -lm

COMMAND_SOURCES := $(sort $(wildcard ccperm-core/command/*.c))
CORE_SOURCES := $(filter-out $(COMMAND_SOURCES),$(sort $(wildcard ccperm-core/*.c ccperm-core/*/*.c)))
PLUGIN_SOURCES := $(sort $(wildcard plugin/*.cc plugin/*/*.cc plugin/*/*/*.cc))
CORE_OBJECTS = $(CORE_SOURCES:%.c=$(BUILD)/%.o)
COMMAND_OBJECTS = $(COMMAND_SOURCES:%.c=$(BUILD)/%.o)
PLUGIN_OBJECTS = $(PLUGIN_SOURCES:%.cc=$(BUILD)/%.o)
PLUGIN = $(BUILD)/ccperm.so
CONFIGURATION = $(BUILD)/configuration

# These may add to the lists above, to GENERATED_HEADERS and to BENCHMARKS.
include attributes/packs.mk packaging/install.mk scan/scan.mk
include $(filter-out testsuite/lib/%,$(sort $(wildcard testsuite/*/*.mk)))
include testsuite/lib/check.mk testsuite/lib/lint.mk

.PHONY: all setup bench clean FORCE
all: $(PLUGIN) $(BUILD)/libccperm.a $(BUILD)/ccperm

setup:
	@$(if $(DRY_RUN),$(SETUP),:)

bench: $(BENCHMARKS)

clean:
	rm -rf $(BUILD)

# Saves its input as the target, and leaves the target's date alone if nothing changed.
RECORD = { mkdir -p $(@D); cat >$@.$$$$; if cmp -s $@.$$$$ $@; then rm $@.$$$$; else mv $@.$$$$ $@; fi; }
quote = '$(subst ','\'',$(1))'

# A change of compiler or of flags rebuilds all, and a source that goes is linked no longer.
$(CONFIGURATION): FORCE
	@GCC='$(GCC)' CC='$(CC)' CXX='$(CXX)' LIBIBERTY_INCLUDE='$(LIBIBERTY_INCLUDE)' .ci/setup verify
	@{ cksum <$(GCC_PLUGIN_DIR)/include/plugin-version.h; $(GCC) --version; $(CXX) --version; \
	  echo $(call quote,$(CC) $(CORE_FLAGS) $(CFLAGS) $(PLUGIN_FLAGS) $(CXXFLAGS) $(LDFLAGS)); \
	} | $(RECORD)

$(BUILD)/objects: FORCE | $(CONFIGURATION)
	@echo $(CORE_OBJECTS) $(COMMAND_OBJECTS) $(PLUGIN_OBJECTS) | $(RECORD)

# Prints one short line for a step, or under V=1 the command.
step = $(if $(V),,@echo '  $(1) $@';) mkdir -p $(@D) &&

$(BUILD)/%.o: %.c $(CONFIGURATION) | $(GENERATED_HEADERS)
	$(call step,CC ) $(CC) $(CORE_FLAGS) $(LIBRARY_FLAGS) $(CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/libccperm.a: $(CORE_OBJECTS) $(BUILD)/objects
	$(call step,AR ) rm -f $@ && $(AR) rcsD $@ $(CORE_OBJECTS)

$(BUILD)/ccperm: $(COMMAND_OBJECTS) $(BUILD)/libccperm.a
	$(call step,LD ) $(CC) $(CFLAGS) $(LDFLAGS) -Wl,--gc-sections -o $@ $^ $(CORE_LIBS)

# Parsing GCC's headers is most of the work in a small file, so they are precompiled.
PRECOMPILED = $(BUILD)/precompiled/gcc-compat.h
COMPILE_PLUGIN = $(CXX) $(PLUGIN_FLAGS) $(LIBRARY_FLAGS) $(CXXFLAGS) -MMD -MP
$(PRECOMPILED).gch: plugin/support/gcc-compat.h $(CONFIGURATION) | $(GENERATED_HEADERS)
	$(call step,PCH) echo '#include "$<"' >$(PRECOMPILED) && \
	  $(COMPILE_PLUGIN) -x c++-header $(PRECOMPILED) -o $@

# The C++ front end's headers must come before some of those, so their one user goes without.
USE_PRECOMPILED = $(if $(filter plugin/laws/templates.cc,$<),,-include $(PRECOMPILED))
$(BUILD)/%.o: %.cc $(PRECOMPILED).gch
	$(call step,CXX) $(COMPILE_PLUGIN) $(USE_PRECOMPILED) -c $< -o $@

$(BUILD)/strict/ccperm.o: $(PLUGIN_OBJECTS) $(BUILD)/libccperm.a
	$(call step,LD ) $(CC) -r -nostdlib -o $@ $^

# Every compile pays for loading the plugin. So it links neither libiberty nor libstdc++, which
# the compiler has and exports, and it has few segments to map and two symbols to export.
LINK_PLUGIN = $(CC) -shared $(CXXFLAGS) $(LDFLAGS) -o $@ $< \
  -Wl,--version-script=plugin/exports.map,--gc-sections,--as-needed,-O1,-z,now,-z,noseparate-code

# GCC binds every symbol as it loads a plugin, so another version would stop at a missing one
# before the plugin could say what is wrong. References to the compiler are therefore made weak,
# once a strict copy has shown, by loading, that this compiler has them all.
$(BUILD)/strict/ccperm.so: $(BUILD)/strict/ccperm.o plugin/exports.map
	$(call step,LD ) $(LINK_PLUGIN) && $(GCC) -fplugin=$@ -fsyntax-only -x c /dev/null

$(BUILD)/ccperm.o: $(BUILD)/strict/ccperm.o $(BUILD)/strict/ccperm.so
	$(call step,GEN) $(NM) -DuP $(<:.o=.so) | awk '$$2 == "U" && !/@/ { print $$1 }' >$@.weak && \
	  $(OBJCOPY) --weaken-symbols=$@.weak $< $@

$(PLUGIN): $(BUILD)/ccperm.o plugin/exports.map
	$(call step,LD ) $(LINK_PLUGIN)

-include $(patsubst %.o,%.d,$(CORE_OBJECTS) $(COMMAND_OBJECTS) $(PLUGIN_OBJECTS)) $(PRECOMPILED).d
