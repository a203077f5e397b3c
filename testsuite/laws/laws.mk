# pack-check.cc includes GLib.
TIDY_FLAGS += $(patsubst -I%,-isystem %,$(shell pkg-config --cflags glib-2.0))
