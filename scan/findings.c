#include "findings.h"

#include "sources.h"

#include <inttypes.h>
#include <safe-ctype.h>
#include <splay-tree.h>

static splay_tree all_findings;

static int compare_numbers(unsigned a, unsigned b) {
  return (a > b) - (a < b);
}

static int compare_places(const place *a, const place *b) {
  int order = strcmp(a->path ? a->path : "", b->path ? b->path : "");
  order = order ? order : compare_numbers(a->line, b->line);
  return order ? order : compare_numbers(a->column, b->column);
}

/* The text is no part of a finding's identity, as it differs among the instances of a template. */
static int compare_identities(splay_tree_key first, splay_tree_key second) {
  const finding *a = (const finding *)first, *b = (const finding *)second;
  int order = compare_places(&a->where, &b->where);
  order = order ? order : strcmp(a->kind, b->kind);
  return order ? order : compare_places(&a->messages.at[0].where, &b->messages.at[0].where);
}

static int compare_messages(const finding *a, const finding *b) {
  int order = 0;
  for (uint32_t i = 0; !order && i < a->messages.count && i < b->messages.count; i++) {
    order = strcmp(a->messages.at[i].text, b->messages.at[i].text);
    order = order ? order : compare_places(&a->messages.at[i].where, &b->messages.at[i].where);
  }
  return order ? order : compare_numbers(b->messages.count, a->messages.count);
}

void free_finding(finding *found) {
  for (uint32_t i = 0; i < found->messages.count; i++)
    free(found->messages.at[i].text);
  free(found->messages.at);
  free(found);
}

/* Of two reports of one finding the lesser is kept, so the order of the jobs does not matter. */
void add_finding(finding *found) {
  if (!all_findings)
    all_findings = splay_tree_new(compare_identities, NULL, NULL);
  splay_tree_node node = splay_tree_lookup(all_findings, (splay_tree_key)found);
  if (!node) {
    splay_tree_insert(all_findings, (splay_tree_key)found, 0);
    return;
  }
  finding *known = (finding *)node->key;
  if (compare_messages(found, known) < 0) {
    finding displaced = *known;
    *known = *found;
    *found = displaced;
  }
  free_finding(found);
}

static int append_key(splay_tree_node node, void *list) {
  APPEND(*(finding_list *)list, (finding *)node->key);
  return 0;
}

finding_list sorted_findings(void) {
  finding_list list = {0};
  if (all_findings)
    splay_tree_foreach(all_findings, append_key, &list);
  return list;
}

/* This is FNV-1a. Baselines keep the result, so it must not change with the version of libiberty.
 */
static void hash_without_spaces(const char *text, uint64_t *hash) {
  const uint64_t prime = 0x100000001b3;
  for (; text && *text; text++)
    if (!ISSPACE(*text))
      *hash = (*hash ^ (unsigned char)*text) * prime;
  *hash *= prime;
}

const char *digest_of_texts(const char *const *texts, size_t count) {
  uint64_t hash = 0xcbf29ce484222325;
  for (size_t i = 0; i < count; i++)
    hash_without_spaces(texts[i], &hash);
  return intern_and_free(xasprintf("%016" PRIx64, hash));
}

/* The line that begins the enclosing definition, guessed as `diff -p` does. */
static const char *heading_above(place where) {
  for (; where.line > 0; where.line--) {
    const char *text = source_line(&where);
    if (!text || ISIDST(*text))
      return text;
  }
  return NULL;
}

static const char *digest_of(const finding *found) {
  const char *line = source_line(&found->where);
  const char *parts[] = {found->kind, found->where.path ? lbasename(found->where.path) : NULL,
                         heading_above(found->where), line ? line : found->messages.at[0].text};
  return digest_of_texts(parts, COUNT_OF(parts));
}

/* Findings with one digest are numbered, so that a baseline hides no more of them than it had. */
void take_fingerprints(const finding_list *findings) {
  splay_tree counts = splay_tree_new(splay_tree_compare_pointers, NULL, NULL);
  for (uint32_t i = 0; i < findings->count; i++) {
    const char *digest = digest_of(findings->at[i]);
    splay_tree_node node = splay_tree_lookup(counts, (splay_tree_key)digest);
    node = node ? node : splay_tree_insert(counts, (splay_tree_key)digest, 0);
    findings->at[i]->fingerprint =
        intern_and_free(xasprintf("%s:%u", digest, (unsigned)++node->value));
  }
  splay_tree_delete(counts);
}
