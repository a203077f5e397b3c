# make demo: a distance matrix on GMP's mpz_hamdist, with and without the plugin; then a scan of a
# small project.

.PHONY: demo
demo: $(PLUGIN)
	@GCC='$(GCC)' testsuite/demo/demo $(PLUGIN) $(BUILD)/demo
	@$(if $(HAVE_JANSSON),testsuite/demo/demo-scan $(SCAN))
