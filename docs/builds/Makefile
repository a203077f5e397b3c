PLUGINS := $(shell pkg-config --variable=plugindir ccperm)
PLUGIN := $(PLUGINS)/$(shell $(CC) -dumpmachine)/$(shell $(CC) -dumpversion)/ccperm.so
CPPFLAGS += $(shell pkg-config --cflags ccperm)
CFLAGS += -O2 -fplugin=$(PLUGIN) -fplugin-arg-ccperm-laws=route.laws
export CCACHE_EXTRAFILES = route.laws

libroute.a: route.o
	$(AR) rcs $@ $^

route.o: route.laws $(PLUGIN)
