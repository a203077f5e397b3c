# ccperm-scan. Only it needs Jansson, so without that library `make` builds the rest and says so.

SCAN = $(BUILD)/ccperm-scan
SCAN_SOURCES := $(sort $(wildcard scan/*.c))
SCAN_OBJECTS = $(SCAN_SOURCES:%.c=$(BUILD)/%.o)
SCAN_FLAGS = -D_GNU_SOURCE -DHAVE_DECL_BASENAME=1 -DCCPERM_GCC='"$(GCC)"'
HAVE_JANSSON := $(shell $(CC) $(CPPFLAGS) -E -include jansson.h - </dev/null >/dev/null 2>&1 && echo yes)

$(SCAN_OBJECTS): private CORE_FLAGS += $(SCAN_FLAGS)
$(BUILD)/tidy/scan/%: private TIDY_FLAGS += $(SCAN_FLAGS)

$(SCAN): $(SCAN_OBJECTS) $(BUILD)/libccperm.a
	$(call step,LD ) $(CC) $(CFLAGS) $(LDFLAGS) -Wl,--gc-sections -o $@ $^ -ljansson $(CORE_LIBS)

.PHONY: scan-if-possible
ifdef HAVE_JANSSON
scan-if-possible: $(SCAN)
else
scan-if-possible:
	@echo 'ccperm: not building ccperm-scan, as jansson.h is missing: install libjansson-dev' >&2
endif

all demo: scan-if-possible

-include $(SCAN_OBJECTS:.o=.d)
