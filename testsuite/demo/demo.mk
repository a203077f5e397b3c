# make demo: a distance matrix on GMP's mpz_hamdist, with and without the plugin.

.PHONY: demo
demo: $(PLUGIN)
	@GCC='$(GCC)' testsuite/demo/demo $(PLUGIN) $(BUILD)/demo
