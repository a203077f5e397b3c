# What pack-check.cc needs: a call for each line of each pack, and to be linted as it is built.

GENERATED_HEADERS += $(BUILD)/pack-lines.inc
$(BUILD)/pack-lines.inc: $(LAW_PACKS)
	$(call step,GEN) sed -nE 's/"/\\"/g; s/^([^#[][^ (]*)(\(|: ).*/check(describe(\1), "&", true);/p' $^ >$@

$(BUILD)/tidy/testsuite/laws/pack-check.cc.ok: TIDY_FLAGS += -std=c++20 \
  $(patsubst -I%,-isystem %,$(shell pkg-config --cflags glib-2.0))
