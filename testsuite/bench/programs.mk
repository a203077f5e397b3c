# make bench-programs: whole programs beside plain GCC, Clang and a version reduced by hand, and then
# the sweep that shows that no nest gets slower. PROGRAMS_FLAGS='--runs 9 gram six-j' narrows the
# first part, and SWEEP_FLAGS='--callees distance --sizes 64 1024' the second.

BENCHMARKS += bench-programs
CLANG ?= clang

.PHONY: bench-programs
bench-programs: $(PLUGIN)
	@testsuite/bench/programs.py --gcc '$(GCC)' --clang '$(CLANG)' --plugin $(PLUGIN) \
	  --folder $(BUILD)/bench/programs $(PROGRAMS_FLAGS)
	@testsuite/bench/sweep.py --gcc '$(GCC)' --plugin $(PLUGIN) --folder $(BUILD)/bench/sweep \
	  $(SWEEP_FLAGS)
