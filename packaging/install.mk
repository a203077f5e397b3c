# make install, make uninstall and make deb.

PREFIX ?= /usr/local
INSTALL_ENVIRONMENT = BUILD='$(BUILD)' GCC='$(GCC)' VERSION='$(VERSION)'

.PHONY: install uninstall deb
install uninstall:
	@$(INSTALL_ENVIRONMENT) PREFIX='$(PREFIX)' DESTDIR='$(DESTDIR)' packaging/install $@

install: all

deb: all
	@$(INSTALL_ENVIRONMENT) packaging/make-deb
