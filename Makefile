GCC ?= gcc
BUILD ?= build
WARNINGS = -Wall -Wextra -Werror
CORE_OBJECTS = $(patsubst %.c,$(BUILD)/%.o,$(wildcard ccperm-core/*.c))
PLUGIN_OBJECTS = $(patsubst %.cc,$(BUILD)/%.o,$(wildcard plugin/*.cc))
COMMON = -O2 -g -fPIC -fvisibility=hidden -MMD -MP $(WARNINGS) -Iccperm-core/include

all: $(BUILD)/ccperm.so

$(BUILD)/libccperm.a: $(CORE_OBJECTS)
	$(AR) rcs $@ $^
$(BUILD)/ccperm.so: $(PLUGIN_OBJECTS) $(BUILD)/libccperm.a
	$(CXX) -shared -o $@ $^
$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) -std=c11 $(COMMON) -c $< -o $@
$(BUILD)/%.o: %.cc
	@mkdir -p $(@D)
	$(CXX) -fno-rtti -fno-exceptions $(COMMON) -isystem $(shell $(GCC) -print-file-name=plugin)/include -c $< -o $@

-include $(CORE_OBJECTS:.o=.d) $(PLUGIN_OBJECTS:.o=.d)
