#include "law-spelling.h"

#include "law-types.h"

#include "ccperm-core/laws/cycle-notation.h"
#include "ccperm-core/laws/law-words.h"

static char *text_of(pretty_printer *out) {
  return xstrdup(pp_formatted_text(out));
}

static void separate(pretty_printer *out) {
  if (pp_last_position_in_text(out))
    pp_string(out, ", ");
}

static void print_cycles(pretty_printer *out, const ccperm_permutation &permutation,
                         unsigned arity) {
  char cycles[CCPERM_CYCLES_SIZE];
  ccperm_spell_cycles(&permutation, arity, cycles);
  pp_doublequote(out);
  pp_string(out, cycles);
  pp_doublequote(out);
}

/* The positions that FIRST can swap with, itself included. They may come in any order. */
static uint64_t swaps_of(const function_laws *laws, unsigned first) {
  uint64_t positions = 0;
  for (unsigned i = 0; i < laws->arity; i++) {
    ccperm_permutation swap = ccperm_no_movement();
    std::swap(swap.image[first], swap.image[i]);
    if (ccperm_group_contains(laws->group, &swap))
      positions |= uint64_t{1} << i;
  }
  return positions;
}

static void print_commutative(pretty_printer *out, uint64_t positions, unsigned arity) {
  separate(out);
  pp_string(out, "commutative");
  if (popcount_hwi(positions) == static_cast<int>(arity))
    return;
  const char *before = "(";
  for (; positions; positions &= positions - 1, before = ", ")
    pp_printf(out, "%s%d", before, ctz_hwi(positions) + 1);
  pp_character(out, ')');
}

/* Sets of freely ordered positions first, then each generator that does more than stir them. */
static void print_group(pretty_printer *out, const function_laws *laws) {
  if (!laws->group)
    return;
  uint64_t swaps[CCPERM_MAX_DEGREE];
  for (unsigned i = 0; i < laws->arity; i++) {
    swaps[i] = swaps_of(laws, i);
    if (popcount_hwi(swaps[i]) > 1 && ctz_hwi(swaps[i]) == static_cast<int>(i))
      print_commutative(out, swaps[i], laws->arity);
  }
  bool opened = false;
  for (size_t g = 0; g < ccperm_group_generator_count(laws->group); g++) {
    const ccperm_permutation &generator = *ccperm_group_generator(laws->group, g);
    bool only_stirs = true;
    for (unsigned i = 0; i < laws->arity; i++)
      only_stirs &= swaps[i] == swaps[generator.image[i]];
    if (only_stirs)
      continue;
    separate(out);
    pp_string(out, opened ? "" : "permutation(");
    print_cycles(out, generator, laws->arity);
    opened = true;
  }
  pp_string(out, opened ? ")" : "");
}

static ccperm_law_kind mirror_of(ccperm_law_kind kind) {
  switch (kind) {
  case CCPERM_LAW_LEFT_UNIT:
    return CCPERM_LAW_RIGHT_UNIT;
  case CCPERM_LAW_RIGHT_UNIT:
    return CCPERM_LAW_LEFT_UNIT;
  case CCPERM_LAW_LEFT_ABSORBING:
    return CCPERM_LAW_RIGHT_ABSORBING;
  case CCPERM_LAW_RIGHT_ABSORBING:
    return CCPERM_LAW_LEFT_ABSORBING;
  default:
    return kind;
  }
}

/* The law among LAWS that says the same from the other side, or null. */
static const ccperm_law *find_mirror(const function_laws *laws, const ccperm_law &law) {
  for (const ccperm_law &other : laws->laws)
    if (other.kind != law.kind && other.kind == mirror_of(law.kind) && other.left == law.left &&
        other.right == law.right && other.constant == law.constant)
      return &other;
  return nullptr;
}

static bool is_two_sided(const function_laws *laws, const ccperm_law &law) {
  if (mirror_of(law.kind) == law.kind)
    return false;
  return find_mirror(laws, law) || (laws->group && (swaps_of(laws, law.left) >> law.right & 1));
}

static bool is_absorbing(const ccperm_law &law) {
  return law.kind == CCPERM_LAW_LEFT_ABSORBING || law.kind == CCPERM_LAW_RIGHT_ABSORBING;
}

static void print_law(pretty_printer *out, const function_laws *laws, const ccperm_law &law) {
  ccperm_word both_sides = is_absorbing(law) ? CCPERM_WORD_ABSORBING : CCPERM_WORD_UNIT;
  pp_string(out,
            ccperm_word_name(is_two_sided(laws, law) ? both_sides : ccperm_word_of_law(law.kind)));
  bool has_constant = ccperm_law_has_constant(law.kind);
  bool is_unary = ccperm_law_is_unary(law.kind);
  bool order_matters = mirror_of(law.kind) != law.kind && !is_two_sided(laws, law);
  bool needs_positions =
      is_unary ? laws->arity > 1 : laws->arity > 2 || (order_matters && law.left > law.right);
  if (!has_constant && !needs_positions)
    return;
  pp_left_paren(out);
  if (has_constant)
    pp_string(out, spell_constant(laws->constants[law.constant]));
  if (needs_positions)
    pp_printf(out, "%s%d", has_constant ? ", " : "", law.left + 1);
  if (needs_positions && !is_unary) {
    separate(out);
    pp_decimal_int(out, law.right + 1);
  }
  pp_right_paren(out);
}

/* No attribute says that a constant absorbs from one side alone. */
static bool has_a_spelling(const function_laws *laws, const ccperm_law &law) {
  return !is_absorbing(law) || is_two_sided(laws, law);
}

char *spell_laws(const function_laws *laws) {
  pretty_printer out;
  print_group(&out, laws);
  for (const ccperm_law &law : laws->laws) {
    const ccperm_law *mirror = find_mirror(laws, law);
    if ((mirror && mirror < &law) || !has_a_spelling(laws, law))
      continue;
    separate(&out);
    print_law(&out, laws, law);
  }
  if (laws->approximate) {
    separate(&out);
    pp_string(&out, ccperm_word_name(CCPERM_WORD_APPROXIMATE));
  }
  return text_of(&out);
}

char *spell_group(const function_laws *laws) {
  pretty_printer out;
  print_group(&out, laws);
  return text_of(&out);
}

char *spell_law(const function_laws *laws, const ccperm_law &law) {
  pretty_printer out;
  print_law(&out, laws, law);
  return text_of(&out);
}

char *spell_permutation(const ccperm_permutation &permutation, unsigned arity) {
  pretty_printer out;
  pp_string(&out, "permutation(");
  print_cycles(&out, permutation, arity);
  pp_character(&out, ')');
  return text_of(&out);
}
