# make fuzz builds each NAME-fuzzer.c here with libFuzzer, ASan and UBSan, and runs it for
# FUZZ_SECONDS; make fuzz-NAME runs one. A folder NAME-seeds and a file NAME.dict are used where they
# exist. The corpus, and any input that fails, stay under the build folder.

FUZZ_CC ?= clang
FUZZ_SECONDS ?= 60
FUZZ = $(BUILD)/fuzz
FUZZ_SANITIZE = -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
FUZZERS := $(patsubst testsuite/fuzz/%-fuzzer.c,%,$(wildcard testsuite/fuzz/*-fuzzer.c))
FUZZ_OBJECTS = $(patsubst %.c,$(FUZZ)/%.o,$(CORE_SOURCES) $(filter-out %/main.c,$(COMMAND_SOURCES)))

$(FUZZ)/%.o: %.c | $(GENERATED_HEADERS)
	$(call step,CC ) $(FUZZ_CC) $(CORE_TEST_FLAGS) $(FUZZ_SANITIZE) -fsanitize=fuzzer-no-link \
	  -MMD -MP -c $< -o $@

$(FUZZERS:%=$(FUZZ)/%-fuzzer): $(FUZZ)/%: $(FUZZ)/testsuite/fuzz/%.o $(FUZZ_OBJECTS)
	$(call step,LD ) $(FUZZ_CC) $(FUZZ_SANITIZE) -fsanitize=fuzzer -o $@ $^ $(CORE_LIBS)

.PHONY: fuzz $(FUZZERS:%=fuzz-%)
fuzz: $(FUZZERS:%=fuzz-%)

$(FUZZERS:%=fuzz-%): fuzz-%: $(FUZZ)/%-fuzzer
	@mkdir -p $(FUZZ)/$*-corpus
	$< -max_total_time=$(FUZZ_SECONDS) -timeout=10 -verbosity=0 -print_final_stats=1 \
	  -artifact_prefix=$(FUZZ)/$*- $(addprefix -dict=,$(wildcard testsuite/fuzz/$*.dict)) \
	  $(FUZZ)/$*-corpus $(wildcard testsuite/fuzz/$*-seeds)

-include $(FUZZ_OBJECTS:.o=.d) $(FUZZERS:%=$(FUZZ)/testsuite/fuzz/%-fuzzer.d)
