# Builds the law packs into the core, as a table of their lines sorted by function name.

LAW_PACKS := $(sort $(wildcard attributes/*.laws))
GENERATED_HEADERS += $(BUILD)/pack-table.inc $(BUILD)/pack-names.inc

$(BUILD)/pack-table.inc: attributes/packs.awk $(LAW_PACKS)
	$(call step,GEN) awk -f $^ >$@ && LC_ALL=C sort -s -k1,1 -o $@ $@

$(BUILD)/pack-names.inc: $(LAW_PACKS)
	$(call step,GEN) printf '"%s",\n' $(basename $(^F)) >$@
