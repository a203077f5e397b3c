# The numbering, tested on programs that others wrote. docs/internals/correctness.md has the results.

# With 2,200 seeds, over 2,000 Csmith programs end in time.
SELF_TEST_OPTIONS ?= --csmith=2200

.PHONY: check-self-test
check-self-test: $(PLUGIN) build/torture/unpacked
	@.ci/setup only csmith libcsmith-dev util-linux
	@python3 -B testsuite/self-test/self-test.py $(PLUGIN) --gcc='$(GCC)' --gxx='$(GXX)' \
	  --jobs=$(JOBS) --gcc-tests=build/torture $(SELF_TEST_OPTIONS)
