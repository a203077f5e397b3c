# The long tests of inference. docs/internals/accuracy.md has their results.

INFERENCE_FUNCTIONS ?= 10000
CSMITH_PROGRAMS ?= 2000
EXHAUSTIVE = python3 -B testsuite/inference/exhaustive.py $(PLUGIN) --gcc '$(GCC)'
# On x86, a second run on doubles uses fused multiply-add if this processor has it.
NATIVE_FLAGS = -O2 $(if $(filter x86_64-%,$(GCC_TARGET)),-march=native)

.PHONY: check-inference check-csmith
check-inference: $(PLUGIN)
	@$(EXHAUSTIVE) --count $(INFERENCE_FUNCTIONS)
	@$(EXHAUSTIVE) --count 1000 --seed 1000 --flags=-O1
	@$(EXHAUSTIVE) --count 20 --seed 2000 --three-bytes
	@$(EXHAUSTIVE) --count 2000 --seed 5000 --loops
	@$(EXHAUSTIVE) --count 500 --seed 6000 --loops --flags=-O1
	@$(EXHAUSTIVE) --count 2000 --seed 3000 --reals
	@$(EXHAUSTIVE) --count 2000 --seed 4000 --reals --flags='$(NATIVE_FLAGS)'
	@$(EXHAUSTIVE) --count 250 --seed 7000 --reals --loops
	@$(EXHAUSTIVE) --count 250 --seed 8000 --reals --loops --flags='$(NATIVE_FLAGS) -O3'

check-csmith: $(PLUGIN)
	@.ci/setup only csmith libcsmith-dev
	@testsuite/inference/csmith.py $(PLUGIN) --gcc '$(GCC)' --jobs $(JOBS) --count $(CSMITH_PROGRAMS)
