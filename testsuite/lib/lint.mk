# make lint and make format. clang-tidy runs again only on what has changed; for one file:
#   make lint TESTS=plugin/support/options.cc

files_named = $(sort $(patsubst ./%,%,$(shell find . \( -name .git -o -path ./build -o \
  -path './$(BUILD)' \) -prune -o -type f \( $(1) \) -print)))
scripts_in = $(sort $(call files_named,-name '*.$(1)') $(shell grep -lE '^\#!.*($(2))$$' \
  $(call files_named,-perm -u+x ! -name '*.*') /dev/null))

# The layout of a compiler test's input is part of the test, and so are its mistakes.
COMPILER_INPUTS = testsuite/plugin/% testsuite/corpus/use-% testsuite/demo/timetable/% docs/%
C_FILES = $(filter-out $(COMPILER_INPUTS), \
  $(call files_named,-name '*.c' -o -name '*.cc' -o -name '*.h'))
SHELL_FILES = $(call scripts_in,sh,sh) $(call files_named,-name '*.bash')
PYTHON_FILES = $(call scripts_in,py,python3)

# A folder's NAME.mk may add to TIDY_FLAGS, for headers that its programs need.
TIDY_FLAGS += -Iattributes -Wno-unknown-attributes
# A fifth of the usual budget for the paths through one function.
TIDY_FLAGS += -Xclang -analyzer-config -Xclang max-nodes=45000
TIDY_C = $(CORE_TEST_FLAGS) $(if $(filter ccperm-core/% testsuite/core/%,$<),,-std=gnu11)
TIDY_CXX = -std=gnu++17 $(if $(filter plugin/%,$<),$(PLUGIN_FLAGS),$(COMMON_FLAGS))
TIDY_SOURCES := $(if $(filter lint%,$(MAKECMDGOALS)),$(filter %.c %.cc,$(C_FILES)))
TIDY_HEADERS := $(if $(TIDY_SOURCES),$(filter %.h,$(C_FILES)))

$(BUILD)/tidy/%.ok: % .clang-tidy $(TIDY_HEADERS) | $(GENERATED_HEADERS)
	$(call step,TIDY) clang-tidy --quiet $< -- $(if $(filter %.c,$<),$(TIDY_C),$(TIDY_CXX)) \
	  $(TIDY_FLAGS) -fno-caret-diagnostics && touch $@

.PHONY: format lint lint-format lint-layers lint-tidy lint-shell lint-python
format:
	@clang-format -i $(call chosen,$(C_FILES)) </dev/null

lint: lint-format lint-layers lint-shell lint-python lint-tidy

lint-format:
	@echo $(call chosen,$(C_FILES)) | xargs -r clang-format --dry-run -Werror

lint-layers:
	@testsuite/lib/check-layers

lint-tidy: $(patsubst %,$(BUILD)/tidy/%.ok,$(call chosen,$(TIDY_SOURCES)))

lint-shell:
	@echo $(call chosen,$(SHELL_FILES)) | xargs -r shellcheck -x --shell=bash

# One mypy for each folder, as modules in two folders may share a name.
lint-python:
	@echo $(call chosen,$(PYTHON_FILES)) | xargs -r flake8 --max-line-length=100
	@$(foreach folder,$(sort $(dir $(call chosen,$(PYTHON_FILES)))), \
	  mypy --strict --scripts-are-modules --no-error-summary --cache-dir=$(BUILD)/mypy/$(folder) \
	  $(foreach file,$(PYTHON_FILES),$(if $(filter $(folder),$(dir $(file))),$(file))) &&) true
