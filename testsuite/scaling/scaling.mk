# make bench-scaling: how the pass's time and memory grow with the size of a function.
BENCHMARKS += bench-scaling
TIDY_FLAGS += $(if $(filter testsuite/scaling/%,$<),$(PLUGIN_FLAGS))

$(BUILD)/bench/meter.so: testsuite/scaling/meter.cc $(BUILD)/configuration
	$(call step,CXX) $(CXX) $(PLUGIN_FLAGS) $(CXXFLAGS) -fPIC -shared $< -o $@

.PHONY: bench-scaling
bench-scaling: $(PLUGIN) $(BUILD)/bench/meter.so
	@testsuite/scaling/scaling.py $(SCALING_FLAGS) -- \
	  $(GCC) -O2 -fplugin=$(PLUGIN) -fplugin=$(BUILD)/bench/meter.so
