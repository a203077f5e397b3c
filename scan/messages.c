#include "messages.h"

#include "compiler.h"
#include "suggestions.h"

#include <safe-ctype.h>

const char REDUCED_LOOP[] = "ccperm-reduced-loop";

typedef enum { WARNING, NOTE, REMARK, ERROR } severity;

static const struct {
  const char *label;
  severity level;
} LABELS[] = {{": warning: ", WARNING},           {": note: ", NOTE},
              {": optimized: ", REMARK},          {": error: ", ERROR},
              {": fatal error: ", ERROR},         {": internal compiler error: ", ERROR},
              {": sorry, unimplemented: ", ERROR}};

/* A line of the form "FILE:LINE:COLUMN: LABEL: TEXT", cut up in place. */
typedef struct {
  const char *file, *label;
  unsigned line, column;
  severity level;
  char *text;
} parsed_line;

/* Cuts ":NUMBER" from the end of TEXT and returns the number, or returns 0. */
static unsigned cut_number(char *text) {
  char *colon = strrchr(text, ':');
  if (!colon || !colon[1] || colon[1 + strspn(colon + 1, "0123456789")])
    return 0;
  *colon = '\0';
  return (unsigned)strtoul(colon + 1, NULL, 10);
}

static bool parse_line(char *line, parsed_line *parsed) {
  for (char *colon = strstr(line, ": "); colon; colon = strstr(colon + 1, ": "))
    for (size_t i = 0; i < COUNT_OF(LABELS); i++)
      if (starts_with(colon, LABELS[i].label)) {
        *colon = '\0';
        unsigned last = cut_number(line), before = cut_number(line);
        *parsed = (parsed_line){.file = line,
                                .label = LABELS[i].label + strlen(": "),
                                .line = before ? before : last,
                                .column = before ? last : 0,
                                .level = LABELS[i].level,
                                .text = colon + strlen(LABELS[i].label)};
        return true;
      }
  return false;
}

static place place_of(const message_reader *reader, const parsed_line *parsed) {
  if (parsed->line == 0)
    return (place){0};
  return (place){real_path(reader->directory, parsed->file), parsed->line, parsed->column};
}

/* If TEXT ends in " [KIND]" for one of our kinds, cuts that off and returns the kind. */
static const char *cut_kind(char *text) {
  char *bracket = strrchr(text, '[');
  if (!bracket || bracket == text || !ends_with(bracket, "]"))
    return NULL;
  char *name = xstrndup(bracket + 1, strlen(bracket) - 2);
  /* A pragma can make one of GCC's warnings an error. */
  const char *option = starts_with(name, "-Werror=") ? name + strlen("-Werror=")
                       : starts_with(name, "-W")     ? name + strlen("-W")
                                                     : "";
  const char *kind = is_among(option, GCC_WARNINGS) ? intern_and_free(concat("-W", option, NULL))
                     : starts_with(name, "ccperm-") ? intern(name)
                                                    : NULL;
  free(name);
  if (kind)
    bracket[-1] = '\0';
  return kind;
}

static void close_finding(message_reader *reader) {
  if (reader->open)
    add_finding(reader->open);
  reader->open = NULL;
}

static void open_finding(message_reader *reader, const char *kind, place where, const char *text) {
  reader->open = XCNEW(finding);
  reader->open->kind = kind;
  reader->open->where = where;
  reader->is_in_macro_trace = true;
  /* Most findings have a note or none, and a vector would start with room for many. */
  reader->open->messages.at = XNEWVEC(message, reader->open->messages.capacity = 2);
  APPEND(reader->open->messages, (message){where, xstrdup(text)});
}

/* GCC follows a message by the macros that it lies in, from the innermost. The last of them is
   where the user wrote the code, and tells one use of a macro from another. */
static void add_note(message_reader *reader, const parsed_line *note) {
  finding *found = reader->open;
  if (!found || note->line == 0)
    return;
  place where = place_of(reader, note), spelled = found->messages.at[0].where;
  bool is_expansion = starts_with(note->text, "in expansion of macro ");
  reader->is_in_macro_trace &= is_expansion || starts_with(note->text, "in definition of macro ");
  if (reader->is_in_macro_trace && is_expansion)
    found->where = spelled.path == where.path && spelled.line >= where.line ? spelled : where;
  if (found->messages.count <= MAX_NOTES)
    APPEND(found->messages, (message){where, xstrdup(note->text)});
}

static void keep_first_error(message_reader *reader, const parsed_line *error) {
  if (reader->first_error)
    return;
  place where = place_of(reader, error);
  reader->error_is_in_source = where.path != NULL;
  reader->first_error = intern_and_free(
      where.path ? xasprintf("%s:%u:%u: %s%s", shown_path(where.path), where.line,
                             where.column ? where.column : 1, error->label, error->text)
                 : concat(error->label, error->text, NULL));
}

/* GCC uses curly quotes in a UTF-8 locale, which not every machine has. Control characters from the
   source must not reach a terminal. */
static void make_plain(char *line) {
  char *out = line;
  for (const char *in = line; *in; in++) {
    bool is_quote = starts_with(in, "\u2018") || starts_with(in, "\u2019");
    *out++ = (char)(is_quote ? '\'' : ISCNTRL(*in) ? ' ' : *in);
    in += is_quote ? strlen("\u2018") - 1 : 0;
  }
  *out = '\0';
}

static void read_line(message_reader *reader) {
  reader->line[reader->length] = '\0';
  reader->length = 0;
  parsed_line parsed;
  if (read_function_record(reader->line) || !parse_line(reader->line, &parsed))
    return;
  make_plain(parsed.text);
  if (parsed.level == NOTE) {
    add_note(reader, &parsed);
    return;
  }
  close_finding(reader);
  const char *kind = parsed.level == REMARK ? NULL : cut_kind(parsed.text);
  if (kind)
    open_finding(reader, kind, place_of(reader, &parsed), parsed.text);
  else if (parsed.level == REMARK && starts_with(parsed.text, "ccperm: ") &&
           strstr(parsed.text, "loop nest"))
    open_finding(reader, intern(REDUCED_LOOP), place_of(reader, &parsed),
                 parsed.text + strlen("ccperm: "));
  if (parsed.level == ERROR)
    keep_first_error(reader, &parsed);
}

/* The start of a line has its place and the end has its kind, so a long one loses its middle. */
static void make_room(message_reader *reader) {
  const size_t head = MAX_LINE_BYTES / 2, tail = MAX_LINE_BYTES / 8;
  memset(reader->line + head - 3, '.', 3);
  memmove(reader->line + head, reader->line + reader->length - tail, tail);
  reader->length = head + tail;
}

void read_messages(message_reader *reader, const char *bytes, size_t count) {
  for (size_t i = 0; i < count; i++) {
    if (reader->length == MAX_LINE_BYTES - 1)
      make_room(reader);
    if (bytes[i] == '\n')
      read_line(reader);
    else
      reader->line[reader->length++] = bytes[i];
  }
}

void finish_messages(message_reader *reader) {
  read_line(reader);
  close_finding(reader);
}
