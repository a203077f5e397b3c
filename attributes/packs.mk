# Builds the law packs into the plugin, as a table of their lines sorted by function name.

LAW_PACKS := $(sort $(wildcard attributes/*.laws))
GENERATED_HEADERS += $(BUILD)/law-packs.inc

$(BUILD)/law-packs.inc: attributes/packs.awk $(LAW_PACKS)
	$(call step,GEN) awk -f $^ >$@ && LC_ALL=C sort -s -k1,1 -o $@ $@
