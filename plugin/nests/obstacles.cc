/* Says in words what keeps a unit from being reused, and what would remove each obstacle. */
#include "messages.h"
#include "plugin/laws/entries.h"
#include "plugin/support/options.h"

#include "ccperm-core/laws/spelling.h"

bool deserves_remark(const unit &u) {
  const bool has_law = u.laws && u.laws->group;
  const bool is_cheap =
      (u.obstacles & TOO_CHEAP) && !(u.obstacles & (UNKNOWN_LENGTH | UNKNOWN_CALLEE));
  if (u.guesses & GUESSES_ANYTHING)
    return false;
  /* In a deeper nest, such as a sum over a lattice, a guess about the data is seldom right. */
  const bool guesses_data = u.guesses & ~GUESSES_SAME_RANGE;
  if (guesses_data && u.levels.length() > 2 && (is_cheap || !has_law))
    return false;
  if (has_law)
    return true;
  if (u.link.call && !u.link.is_parallel && !(u.obstacles & NEEDS_LAW))
    return false;
  if (u.obstacles & NEEDS_LAW)
    return !guesses_data && !is_cheap && u.elements.length() == 1;
  /* A nest that skips its diagonal is about the pairs of one set. */
  if (u.guesses & GUESSES_SYMMETRIC_TABLE)
    return u.skips_diagonal;
  return !u.guesses || !is_cheap || u.skips_diagonal || u.analysis.has_read_temporary_array;
}

static void add_item(char **list, const char *separator, const char *item) {
  *list = reconcat(*list, *list, **list ? separator : "", item, nullptr);
}

static char *law_file_words(const unit &u) {
  char *words = xstrdup("");
  if (u.obstacles & NEEDS_PURITY)
    add_item(&words, ", ", "pure");
  if (u.obstacles & NEEDS_LAW) {
    ccperm_group *group =
        ccperm_group_new(gimple_call_num_args(u.seed), u.missing_laws.address(), 1);
    add_item(&words, ", ", owned_text(ccperm_spell_group(group)).get());
    ccperm_group_free(group);
  }
  if (u.obstacles & NEEDS_STABLE)
    add_item(&words, ", ", "stable");
  return words;
}

static void add_law_file_line(char **steps, tree decl, const char *words) {
  const owned_text name(name_in_law_file(decl));
  const owned_text step(name.get() ? concat("add '", name.get(), ": ", words,
                                            "' to a law file, if that is true", nullptr)
                                   : concat("declare '", lang_hooks.decl_printable_name(decl, 1),
                                            "' as '", words, "', if that is true", nullptr));
  add_item(steps, ", and ", step.get());
}

static void add_law_file_lines(const unit &u, char **steps) {
  const owned_text words(law_file_words(u));
  auto_vec<tree> callees;
  callees.safe_splice(u.targets);
  if (u.call() && callees.is_empty())
    callees.safe_push(gimple_call_fndecl(u.seed) ? DECL_ORIGIN(gimple_call_fndecl(u.seed))
                                                 : pointer_named_by(u.call()));
  for (tree callee : callees)
    if (callee && *words.get())
      add_law_file_line(steps, callee, words.get());
  if (u.obstacles & NEEDS_STABLE_HOLDER)
    add_law_file_line(steps, DECL_ORIGIN(u.holder), "stable");
}

/* Null if the cost is merely unknown, and the refusal says why. */
static const char *describe_cheapness(const unit &u) {
  if (u.obstacles & UNKNOWN_CALLEE)
    return u.call() && !gimple_call_fndecl(u.seed)
               ? nullptr
               : "its work is behind a call through a pointer, whose target is not known";
  if (u.obstacles & UNKNOWN_LENGTH)
    return "it is too cheap to gain unless a loop in it is long, and that loop cannot be counted";
  if (u.analysis.has_read_temporary_array)
    return "it is too cheap to gain, and the work that leads up to it stores to a temporary array";
  if (u.guesses & GUESSES_SYMMETRIC_CALL)
    return "it is too cheap to gain, and the work that leads up to it writes to memory";
  return "it is too cheap to gain";
}

owned_text describe_obstacles(const unit &u) {
  char *text = xstrdup("");
  if (u.refusal)
    add_item(&text, "",
             owned_text(concat("ccperm cannot reduce it, as ", u.refusal, nullptr)).get());
  if ((u.obstacles & TOO_CHEAP) && describe_cheapness(u))
    add_item(&text, "; also, ", describe_cheapness(u));
  if (*text)
    return owned_text(text);
  add_law_file_lines(u, &text);
  if (u.obstacles & NEEDS_UNSAFE_MATH)
    add_item(&text, ", and ",
             "compile with '-funsafe-math-optimizations', as its law is approximate");
  if (u.obstacles & NEEDS_NO_FUSION)
    add_item(&text, ", and ", "compile with '-ffp-contract=off', as the last bits could change");
  if (u.obstacles & NEEDS_SCRATCH)
    add_item(&text, ", and ", "compile with '-fplugin-arg-ccperm-scratch'");
  return owned_text(*text ? reconcat(text, "to reuse its values, ", text, nullptr) : text);
}
