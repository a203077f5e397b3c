# make corpus: the default warnings on real code, as Debian's packages install it.
# make bench-overhead: the instructions that the plugin adds to compiling a sample of it.
BENCHMARKS += bench-overhead

CORPUS_GCC ?= build/corpus/gcc
CORPUS = testsuite/corpus/corpus.py --gcc='$(GCC)' --gxx='$(GXX)' --plugin=$(PLUGIN) \
  --gcc-source=$(CORPUS_GCC) --cache=$(BUILD)/corpus --jobs=$(JOBS) $(CORPUS_FLAGS)

build/corpus/gcc:
	.ci/setup only gcc-12-source xz-utils
	mkdir -p $@.part
	tar -xf /usr/src/gcc-12/gcc-12*.tar.xz -C $@.part --strip-components=1 --exclude=testsuite \
	  --wildcards '*/gcc' '*/include' '*/libcpp' '*/libiberty' '*/libsanitizer' '*/zlib' \
	  '*/libgfortran/intrinsics'
	mv $@.part $@

.PHONY: corpus corpus-packages bench-overhead
corpus-packages:
	@.ci/setup only googletest libboost-dev libeigen3-dev libstb-dev valgrind

corpus: $(PLUGIN) $(CORPUS_GCC) corpus-packages
	@$(CORPUS) warnings

bench-overhead: $(PLUGIN) $(CORPUS_GCC) corpus-packages
	@$(CORPUS) overhead
