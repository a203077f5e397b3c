# What pack-check.cc needs: a call for each line that states a law, and to be linted as it is built.

GENERATED_HEADERS += $(BUILD)/pack-lines.inc
$(BUILD)/pack-lines.inc: $(filter-out %/sorts.laws,$(LAW_PACKS))
	$(call step,GEN) sed -nE 's/"/\\"/g; s/^([^#[][^ (]*)(\(|: ).*/check(describe(\1), "&", true);/p' $^ >$@

$(BUILD)/tidy/testsuite/laws/%.cc.ok: TIDY_FLAGS += -std=c++20 \
  $(patsubst -I%,-isystem %,$(shell pkg-config --cflags glib-2.0))
