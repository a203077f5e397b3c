# The long test of the refuter. docs/internals/accuracy.md has its results.

REFUTATION_FUNCTIONS ?= 10000

.PHONY: check-refutation
check-refutation: $(PLUGIN)
	@python3 -B testsuite/refutation/verdicts.py $(PLUGIN) --gxx '$(GXX)' \
	  --emulator '$(EMULATOR)' --count $(REFUTATION_FUNCTIONS) --seed 10000
