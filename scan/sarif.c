/* Writes the outcome as SARIF 2.1.0, and reads such a file as a baseline. */
#include "outcome.h"

#include "sources.h"

#include <errno.h>
#include <jansson.h>
#include <safe-ctype.h>

static const char TOOL[] = "ccperm-scan";
static const char FINGERPRINT[] = "ccperm/v1";
static const char SCHEMA[] = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/"
                             "sarif-schema-2.1.0.json";

static const struct {
  const char *kind, *description;
} RULES[] = {
    {"ccperm-same-argument", "A function is given one value twice."},
    {"ccperm-same-operand", "An operator is given one value twice."},
    {"ccperm-tautology", "A value is compared with itself."},
    {"ccperm-duplicate-condition", "An earlier test has decided this one."},
    {"ccperm-duplicate-branches", "Both branches do the same."},
    {"ccperm-comparator", "A comparison function breaks the laws of an ordering or an equality."},
    {"ccperm-comparator-strict", "A comparison function breaks its laws on unusual inputs."},
    {"ccperm-false-law", "The body of a function refutes a law that is declared of it."},
    {"ccperm-impure", "A call would be redundant if its function were declared pure."},
    {"ccperm-ineffective-law", "A law is stated in a way that has no effect."},
    {"ccperm-suggest-law", "The body of a function proves a law that is not declared."},
    {"-Wtautological-compare", "A comparison always has the same result."},
    {"-Wlogical-op", "A logical operator is used in a suspicious way."},
    {"-Wduplicated-cond", "A chain of 'else if' repeats a condition."},
    {"-Wduplicated-branches", "Both branches of a condition have the same text."}};

/* The length of the UTF-8 character at TEXT, or 0 if there is none. */
static size_t character_length(const char *text) {
  for (size_t length = 1; length <= 4 && text[length - 1]; length++) {
    json_t *valid = json_stringn(text, length);
    json_decref(valid);
    if (valid)
      return length;
  }
  return 0;
}

/* A message may quote source in any encoding, but JSON must be UTF-8. */
static json_t *message_object(const char *text) {
  json_t *string = json_string(text);
  if (!string) {
    char *copy = xstrdup(text);
    for (char *next = copy; *next;) {
      size_t length = character_length(next);
      if (length == 0)
        *next = '?';
      next += length;
    }
    string = json_string(copy);
    free(copy);
  }
  return json_pack("{so}", "text", string);
}

static json_t *uri_of(const char *scheme, const char *path) {
  char *uri = XNEWVEC(char, strlen(scheme) + 3 * strlen(path) + 1), *end = stpcpy(uri, scheme);
  for (; *path; path++)
    end += snprintf(end, 4, ISALNUM(*path) || strchr("/-._~", *path) ? "%c" : "%%%02X",
                    (unsigned char)*path);
  json_t *string = json_string(uri);
  free(uri);
  return string;
}

static json_t *location_of(const place *where) {
  if (!where->path)
    return json_object();
  const char *relative = path_under(working_directory(), where->path);
  json_t *artifact = relative
                         ? json_pack("{so ss}", "uri", uri_of("", relative), "uriBaseId", "SRCROOT")
                         : json_pack("{so}", "uri", uri_of("file://", where->path));
  json_t *region = where->line ? json_pack("{sI}", "startLine", (json_int_t)where->line) : NULL;
  if (region && where->column)
    json_object_set_new(region, "startColumn", json_integer(character_column(where)));
  return json_pack("{s{so so*}}", "physicalLocation", "artifactLocation", artifact, "region",
                   region);
}

/* The index of KIND in RULES_USED, to which it is added if it is new. */
static size_t rule_index(json_t *rules_used, const char *kind) {
  for (size_t i = 0; i < json_array_size(rules_used); i++)
    if (strcmp(json_string_value(json_object_get(json_array_get(rules_used, i), "id")), kind) == 0)
      return i;
  const char *description = kind;
  for (size_t i = 0; i < COUNT_OF(RULES); i++)
    if (strcmp(kind, RULES[i].kind) == 0)
      description = RULES[i].description;
  json_array_append_new(rules_used, json_pack("{ss so so so}", "id", kind, "shortDescription",
                                              message_object(description), "fullDescription",
                                              message_object(description), "help",
                                              message_object(description)));
  return json_array_size(rules_used) - 1;
}

static void add_related(json_t *related, const place *where, const char *text) {
  json_t *location = location_of(where);
  json_object_set_new(location, "id", json_integer((json_int_t)json_array_size(related)));
  json_object_set_new(location, "message", message_object(text));
  json_array_append_new(related, location);
}

static json_t *result_of(const finding *found, json_t *rules_used) {
  const message *warning = &found->messages.at[0];
  json_t *location = location_of(&found->where), *related = json_array();
  if (warning->where.path != found->where.path || warning->where.line != found->where.line)
    add_related(related, &warning->where, "the code is in the body of this macro");
  for (uint32_t i = 1; i < found->messages.count; i++)
    add_related(related, &found->messages.at[i].where, found->messages.at[i].text);
  return json_pack("{ss sI ss so s[o] so s{ss}}", "ruleId", found->kind, "ruleIndex",
                   (json_int_t)rule_index(rules_used, found->kind), "level", "warning", "message",
                   message_object(warning->text), "locations", location, "relatedLocations",
                   related, "partialFingerprints", FINGERPRINT, found->fingerprint);
}

static json_t *invocation_of(const outcome *result) {
  json_t *notifications = json_array();
  for (uint32_t i = 0; i < result->failures.count; i++) {
    const failure *failed = &result->failures.at[i];
    json_array_append_new(notifications,
                          json_pack("{ss so s[o] s{ss}}", "level", "error", "message",
                                    message_object(failed->error), "locations",
                                    location_of(&(place){.path = failed->path}), "properties",
                                    FINGERPRINT, failed->fingerprint));
  }
  return json_pack("{sb so}", "executionSuccessful", result->scanned > 0,
                   "toolExecutionNotifications", notifications);
}

void write_sarif(const outcome *result, const char *path) {
  json_t *rules_used = json_array(), *results = json_array();
  for (uint32_t i = 0; i < result->findings.count; i++)
    json_array_append_new(results, result_of(result->findings.at[i], rules_used));
  json_t *tool = json_pack("{s{ss ss so}}", "driver", "name", TOOL, "version", CCPERM_VERSION,
                           "rules", rules_used);
  json_t *run = json_pack("{so s[o] s{s{so}} ss so}", "tool", tool, "invocations",
                          invocation_of(result), "originalUriBaseIds", "SRCROOT", "uri",
                          uri_of("file://", join_path(working_directory(), "")), "columnKind",
                          "unicodeCodePoints", "results", results);
  json_t *log = json_pack("{ss ss s[o]}", "$schema", SCHEMA, "version", "2.1.0", "runs", run);
  FILE *stream = create_file(path);
  if (json_dumpf(log, stream, JSON_INDENT(2)) != 0)
    fatal("cannot write %s: %s", path, strerror(errno));
  fputc('\n', stream);
  close_file(stream, path);
  json_decref(log);
}

/* Adds the fingerprint that each of ITEMS has in its member KEY. */
static void add_fingerprints(htab_t set, const json_t *items, const char *key) {
  for (size_t i = 0; i < json_array_size(items); i++) {
    const char *text = json_string_value(
        json_object_get(json_object_get(json_array_get(items, i), key), FINGERPRINT));
    if (text)
      *htab_find_slot(set, intern(text), INSERT) = (void *)intern(text);
  }
}

htab_t read_baseline(const char *path) {
  static const char advice[] = "make one with ccperm-scan --sarif FILE";
  size_t length = 0;
  char *text = read_text(path, &length);
  if (!text)
    fatal("cannot read the baseline %s: %s; %s", path, strerror(errno), advice);
  json_error_t error;
  json_t *log = json_loadb(text, length, 0, &error);
  free(text);
  if (!log)
    fatal("%s:%d: not a SARIF file: %s; %s", path, error.line, error.text, advice);
  htab_t set = htab_create(0, htab_hash_pointer, htab_eq_pointer, NULL);
  const json_t *runs = json_object_get(log, "runs");
  bool has_our_run = false;
  for (size_t i = 0; i < json_array_size(runs); i++) {
    json_t *run = json_array_get(runs, i);
    const char *name = NULL;
    if (json_unpack(run, "{s{s{ss}}}", "tool", "driver", "name", &name) != 0 ||
        strcmp(name, TOOL) != 0)
      continue;
    has_our_run = true;
    const json_t *invocation = json_array_get(json_object_get(run, "invocations"), 0);
    add_fingerprints(set, json_object_get(run, "results"), "partialFingerprints");
    add_fingerprints(set, json_object_get(invocation, "toolExecutionNotifications"), "properties");
  }
  if (!has_our_run)
    fatal("%s has no run of ccperm-scan; %s", path, advice);
  json_decref(log);
  return set;
}
