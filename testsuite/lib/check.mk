# make check, and its three parts. TESTS names files or folders to run in place of all:
#   make check TESTS=testsuite/plugin/harness/directives.c

SANITIZED = $(BUILD)/sanitized
SANITIZE = -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
CORE_TEST_FLAGS = $(CORE_FLAGS) -iquote ccperm-core/command

CORE_TESTS := $(sort $(wildcard testsuite/core/*-test.c))
PLUGIN_TESTS := $(sort $(shell find testsuite/plugin -name support -prune -o \
  \( -name '*.c' -o -name '*.cc' \) -print))
SCRIPT_TESTS := $(sort $(wildcard testsuite/scripts/*.sh))

CORE_TEST_HELPERS := $(filter-out $(CORE_TESTS),$(wildcard testsuite/core/*.c))
CORE_TEST_OBJECTS = $(patsubst %.c,$(SANITIZED)/%.o, \
  $(CORE_SOURCES) $(filter-out %/main.c,$(COMMAND_SOURCES)) $(CORE_TEST_HELPERS))

$(SANITIZED)/%.o: %.c $(CONFIGURATION) | $(GENERATED_HEADERS)
	$(call step,CC ) $(CC) $(CORE_TEST_FLAGS) $(SANITIZE) -MMD -MP -c $< -o $@

$(CORE_TESTS:%.c=$(BUILD)/%): $(BUILD)/%: $(SANITIZED)/%.o $(CORE_TEST_OBJECTS)
	$(call step,LD ) $(CC) $(SANITIZE) -o $@ $^ -lcmocka $(CORE_LIBS)

-include $(CORE_TEST_OBJECTS:.o=.d) $(CORE_TESTS:%.c=$(SANITIZED)/%.d)

chosen = $(if $(TESTS),$(filter $(TESTS) $(addsuffix /%,$(TESTS:/=)),$(1)),$(1))
CHOSEN_CORE = $(patsubst %.c,$(BUILD)/%,$(call chosen,$(CORE_TESTS)))
CHOSEN_PLUGIN = $(call chosen,$(PLUGIN_TESTS))
CHOSEN_SCRIPTS = $(call chosen,$(SCRIPT_TESTS))

# TEST_FLAGS go to each compile of the plugin's tests, and EMULATOR runs their programs.
EMULATOR ?= $(if $(CROSS),qemu-$(firstword $(subst -, ,$(GCC_TARGET))) -L /usr/$(GCC_TARGET))
TEST_ENVIRONMENT = BUILD='$(BUILD)' GCC='$(GCC)' GXX='$(GXX)' JOBS='$(JOBS)' \
  TEST_FLAGS='$(TEST_FLAGS)' EMULATOR='$(EMULATOR)'
RUN_TESTS = $(TEST_ENVIRONMENT) GOAL=$@ testsuite/lib/run-tests

.PHONY: check check-core check-plugin check-scripts
check: $(CHOSEN_CORE) $(if $(CHOSEN_PLUGIN),$(PLUGIN)) $(if $(CHOSEN_SCRIPTS),all)
	@$(RUN_TESTS) $(CHOSEN_SCRIPTS) $(CHOSEN_CORE) $(CHOSEN_PLUGIN)

check-core: $(CHOSEN_CORE)
	@$(RUN_TESTS) $^

check-plugin: $(PLUGIN)
	@$(RUN_TESTS) $(CHOSEN_PLUGIN)

check-scripts: all
	@$(RUN_TESTS) $(CHOSEN_SCRIPTS)
