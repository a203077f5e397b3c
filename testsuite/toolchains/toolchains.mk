# Checks that are too slow for make check, or that need root. Each installs what it lacks.

.PHONY: matrix check-newer-gcc torture check-package check-farm
matrix:
	@testsuite/toolchains/matrix $(ROWS)

check-newer-gcc:
	@testsuite/toolchains/newer-headers $(CXX) $(WARNINGS) -Wundef -fno-rtti -Iccperm-core/include

TORTURE_FLAGS ?= -O2 -fchecking

# A few of the tests include files from gcc.dg.
build/torture/unpacked:
	.ci/setup only gcc-12-source xz-utils
	mkdir -p $(@D)
	tar -xf /usr/src/gcc-12/gcc-12*.tar.xz -C $(@D) --strip-components=3 --wildcards \
	  '*/gcc/testsuite/gcc.c-torture/execute' '*/gcc/testsuite/gcc.dg' \
	  '*/gcc/testsuite/g++.dg/torture' '*/gcc/testsuite/g++.dg/ext'
	touch $@

torture: $(PLUGIN) build/torture/unpacked
	@testsuite/toolchains/torture.py --jobs=$(JOBS) --compiler='$(GCC) $(TORTURE_FLAGS)' \
	  --plugin-flags='$(TORTURE_PLUGIN_FLAGS)' $(PLUGIN) build/torture/gcc.c-torture/execute

check-package: all
	@.ci/setup only ccache cmake git pkgconf
	@$(RUN_TESTS) testsuite/toolchains/package.sh

check-farm: all
	@.ci/setup only distcc icecc iproute2
	@$(RUN_TESTS) testsuite/toolchains/farm.sh
