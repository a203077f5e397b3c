# make check-random: the long run of random programs. RANDOM_OPTIONS go to testsuite/random/run.

RANDOM_FUNCTIONS ?= 20000
RANDOM_OPTIONS ?= --in-turn

.PHONY: check-random
check-random: $(PLUGIN)
	@testsuite/random/run --gcc '$(GCC)' --plugin $(PLUGIN) --emulator '$(EMULATOR)' \
	  --jobs $(JOBS) --count $(RANDOM_FUNCTIONS) $(RANDOM_OPTIONS)
