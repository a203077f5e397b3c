#include "gcc-warnings.h"

#include "source-locations.h"

namespace {
struct given_warning {
  warning_kind kind;
  expanded_location place;
};
} // namespace

static vec<given_warning> given;

static void record_warning(int option, location_t location) {
  static const struct {
    int option;
    warning_kind kind;
  } equivalents[] = {{OPT_Wtautological_compare, WARN_TAUTOLOGY},
                     {OPT_Wlogical_op, WARN_DUPLICATE_CONDITION},
                     {OPT_Wduplicated_cond, WARN_DUPLICATE_CONDITION},
                     {OPT_Wduplicated_branches, WARN_DUPLICATE_BRANCHES},
                     {OPT_Wrestrict, WARN_SAME_ARGUMENT}};
  for (const auto &row : equivalents)
    if (row.option == option)
      given.safe_push({row.kind, expand_location(written_location(location))});
}

void watch_gcc_warnings() {
  observe_diagnostics(record_warning);
}

bool gcc_has_warned(warning_kind kind, location_t location) {
  const expanded_location start = expand_location(written_location(get_start(location)));
  const expanded_location finish = expand_location(written_location(get_finish(location)));
  /* -Wlogical-op points at the operator before the repeated operand, which may end a line. */
  const ccperm_token *token = written_token(get_start(location));
  const bool follows_operator =
      kind == WARN_DUPLICATE_CONDITION && token && ccperm_token_is(token - 1, "&& || and or");
  const int first_line = follows_operator ? (int)token[-1].line : start.line;
  for (const given_warning &other : given)
    if (other.kind == kind && other.place.line >= first_line && other.place.line <= finish.line &&
        other.place.file && start.file && strcmp(other.place.file, start.file) == 0)
      return true;
  return false;
}
