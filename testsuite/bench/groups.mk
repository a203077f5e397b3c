# make bench-groups: the cost of one canonical image for each class of group.

BENCHMARKS += bench-groups

$(BUILD)/bench/groups: testsuite/bench/groups.c testsuite/core/group-catalogue.c \
  testsuite/core/group-catalogue.h $(BUILD)/libccperm.a
	$(call step,LD ) $(CC) $(CORE_FLAGS) $(CFLAGS) -o $@ \
	  $(filter-out %.h,$^) $(CORE_LIBS)

.PHONY: bench-groups
bench-groups: $(BUILD)/bench/groups
	@$<
