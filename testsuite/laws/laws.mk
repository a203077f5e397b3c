$(BUILD)/tidy/testsuite/laws/pack-check.cc.ok: TIDY_FLAGS += -std=c++20 \
  $(patsubst -I%,-isystem %,$(shell pkg-config --cflags glib-2.0))
