#include "findings.h"

#include "getters.h"
#include "plugin/laws/theory.h"
#include "plugin/numbering/proof-notes.h"

static bool report_tautology(const finding &found, const char *first, const char *second) {
  const bool is_repeated = ccperm_same_expression(found.texts[0], found.texts[1]);
  if (!ccperm_token_is(found.symbol, CCPERM_COMPARISONS))
    return warn_at(found.site, "%qs compares %qs with itself",
                   spell({found.symbol, found.symbol + 1}).get(), first);
  /* Only the text has the operator as written: the front end rewrites `!(a == b)` as `a != b`. */
  const char *result = ccperm_token_is(found.symbol, "== <= >=") ? "true" : "false";
  if (!is_repeated)
    return warn_at(found.site, "comparison is always %s, as %qs and %qs are the same value", result,
                   first, second);
  if (found.has_known_result)
    return warn_at(found.site, "comparison of %qs with itself is always %s", first, result);
  return warn_at(found.site, "%qs is compared with itself", first);
}

static bool report_same_operand(const finding &found, const char *first, const char *second) {
  const owned_text symbol = spell({found.symbol, found.symbol + 1});
  if (ccperm_same_expression(found.texts[0], found.texts[1]))
    return warn_at(found.site, "both operands of %qs are %qs", symbol.get(), first);
  return warn_at(found.site, "the operands of %qs, %qs and %qs, are the same value", symbol.get(),
                 first, second);
}

static void note_pair(const finding &found, const char *name) {
  const argument_pair &pair = found.pair;
  if (pair.reason == PAIR_OF_COMPARISON)
    return add_note(found.site.location, "by its name, %qs is a comparison", name);
  if (pair.reason == PAIR_OF_COPY)
    return add_note(found.site.location, "the source and the destination are the same");
  const owned_text law(spell_law(pair.laws, pair.law));
  const location_t location = location_of_laws(pair.laws, found.site.location);
  if (!ccperm_law_returns_argument(pair.law.kind))
    add_note(location, "%qs is %qs, so the result is always %qs", name, law.get(),
             name_of_operand(pair.laws->constants[pair.law.constant], nullptr).get());
  else
    add_note(location, "%qs is %qs, so the result is always that argument", name, law.get());
}

static bool report_same_argument(const finding &found, const char *first, const char *second) {
  const owned_text name = name_of_function(found.callee);
  const bool is_queued =
      ccperm_same_expression(found.texts[0], found.texts[1])
          ? warn_at(found.site, "%qs is given %qs twice", name.get(), first)
          : warn_at(found.site, "%qs is given the same value twice, as %qs and as %qs", name.get(),
                    first, second);
  if (is_queued)
    note_pair(found, name.get());
  return is_queued;
}

static bool report_duplicate_condition(const finding &found, const char *first,
                                       const char *second) {
  if (!warn_at(found.site, "%qs repeats an earlier condition", second))
    return false;
  const location_t earlier =
      location_of_span(found.texts[0], found.texts[0].first, found.site.location);
  if (ccperm_same_expression(found.texts[0], found.texts[1]))
    add_note(earlier, "it is first tested here");
  else
    add_note(earlier, "%qs is tested here", first);
  return true;
}

bool report(const finding &found) {
  const owned_text first = spell(found.texts[0]), second = spell(found.texts[1]);
  switch (found.site.kind) {
  case WARN_TAUTOLOGY:
    return report_tautology(found, first.get(), second.get());
  case WARN_SAME_OPERAND:
    return report_same_operand(found, first.get(), second.get());
  case WARN_SAME_ARGUMENT:
    return report_same_argument(found, first.get(), second.get());
  case WARN_DUPLICATE_CONDITION:
    return report_duplicate_condition(found, first.get(), second.get());
  case WARN_DUPLICATE_BRANCHES:
    if (ccperm_same_expression(found.texts[0], found.texts[1]))
      return warn_at(found.site, "both branches are %qs", first.get());
    return warn_at(found.site, "both branches do the same: %qs and %qs", first.get(), second.get());
  default:
    gcc_unreachable();
  }
}

namespace {
struct deferred_finding {
  finding found;
  vec<tree> callees;
  getter_kind needed;
};
} // namespace

static vec<deferred_finding> deferred;

void report_if_getters(const finding &found, const vec<tree> &callees, bool may_presume) {
  if (callees.is_empty()) {
    report(found);
    return;
  }
  keep_for_warning(found.site.function);
  keep_for_warning(found.callee);
  for (unsigned i = 0; i < callees.length(); i++)
    keep_for_warning(callees[i]);
  deferred.safe_push({found, callees.copy(), may_presume ? PRESUMED_GETTER : KNOWN_GETTER});
}

/* If the calls have effects in any instance of a template, its text is correct. */
static void report_deferred_findings() {
  hash_set<const ccperm_token *> with_effects;
  for (const deferred_finding &entry : deferred)
    for (unsigned i = 0; i < entry.callees.length(); i++)
      if (getter_kind_of(entry.callees[i]) < entry.needed)
        with_effects.add(entry.found.texts[1].first);
  for (const deferred_finding &entry : deferred)
    if (!with_effects.contains(entry.found.texts[1].first))
      report(entry.found);
}

/* No plugin event comes after the last instantiation and before the first body is released. */
void register_deferred_findings() {
  static void (*const parse_file)() = lang_hooks.parse_file;
  lang_hooks.parse_file = [] {
    parse_file();
    if (!seen_error())
      report_deferred_findings();
  };
}
