# make bench-programs: whole programs beside plain GCC, Clang and a version reduced by hand.
# PROGRAMS_FLAGS='--runs 9 gram six-j' narrows the run.

BENCHMARKS += bench-programs
CLANG ?= clang

.PHONY: bench-programs
bench-programs: $(PLUGIN)
	@testsuite/bench/programs.py --gcc '$(GCC)' --clang '$(CLANG)' --plugin $(PLUGIN) \
	  --folder $(BUILD)/bench/programs $(PROGRAMS_FLAGS)
