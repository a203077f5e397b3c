# make bench-solvers SOLVERS_FLAGS='--families plain s8 --peers z3' narrows the run.

BENCHMARKS += bench-solvers
WORD_PROBLEM = $(BUILD)/bench/word-problem

$(WORD_PROBLEM): testsuite/bench/word-problem.c $(BUILD)/libccperm.a
	$(call step,CC ) $(CC) $(CORE_FLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(CORE_LIBS)

.PHONY: bench-solvers
bench-solvers: $(BUILD)/ccperm $(WORD_PROBLEM)
	testsuite/bench/solvers.py $^ $(SOLVERS_FLAGS)
