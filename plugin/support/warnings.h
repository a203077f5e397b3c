/* Every warning of the plugin goes through warn_at. Warnings come from the parser's hooks and from
   several passes, so they are queued, and printed in source order when the compile ends. */
#ifndef CCPERM_WARNINGS_H
#define CCPERM_WARNINGS_H

#include "options.h"

/* A build that passes under -Werror must still pass after the plugin is upgraded. So only the
   checks of the first release follow -Werror. The option error=LIST overrides both policies. */
enum werror_policy { IGNORES_WERROR, FOLLOWS_WERROR };

struct warning_site {
  warning_kind kind;
  location_t location;
  werror_policy werror = IGNORES_WERROR;
  tree function = current_function_decl; /* for the heading "In function ..."; may be null */
  unsigned variant = 0;                  /* tells apart warnings of one kind at one place */
};

/* Queues a warning, and appends " [ccperm-KIND]" to it. FORMAT is as for warning_at, but takes no
   trees. Returns false if the warning is turned off, is in a system header, is silenced by a
   ccperm-ignore comment, or was already given for a clone or another template instance. */
bool warn_at(const warning_site &site, const char *format, ...) ATTRIBUTE_GCC_DIAG(2, 3);

/* Adds a note to the latest warning for which warn_at returned true. */
void add_note(location_t location, const char *format, ...) ATTRIBUTE_GCC_DIAG(2, 3);

/* Whether a warning about the body of FUN could be shown. */
bool wants_warnings(function *fun);

/* Protects NODE, which may be null, from the garbage collector, for a warning that comes later. */
void keep_for_warning(tree node);

void register_warnings(const char *plugin_name);

#endif
