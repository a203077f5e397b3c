/* Finds the permutations of a nest's indices under which a unit is symmetric.

   For each permutation this first guesses how the inputs would be exchanged. It then proves that
   the unit gives the same outputs for any inputs that are exchanged in that way. */
#include "plugin/support/budgets.h"
#include "unit.h"

#include "ccperm-core/groups/tools.h"

const unsigned MAX_LEVELS_WITHOUT_LAW = 3;

namespace {
/* Reads a unit's members as functions of its inputs, with input I renamed to MAP[I]. */
class input_reader final : public term_reader {
public:
  input_reader(term_table &table, const unit &u, const ccperm_permutation &map)
      : term_reader(table, EXACT), u(u) {
    for (unsigned i = 0; i < u.inputs.length(); i++)
      define(u.inputs[i], table.leaf(term_table::VARIABLE, NULL_TREE, map.image[i]));
  }

  void read_seed_arguments(vec<term_id> &arguments) {
    for (unsigned i = 0, next = 0; i < u.part_counts.length(); i++) {
      auto_vec<term_id, 4> parts;
      while (parts.length() < u.part_counts[i])
        parts.safe_push(term_of(u.parts[next++]));
      /* The contents of a temporary must not be mistaken for a pointer with the same bits. */
      tree passed = i < gimple_call_num_args(u.seed) ? gimple_call_arg(u.seed, i) : NULL_TREE;
      const bool is_contents = passed && TREE_CODE(passed) == ADDR_EXPR &&
                               u.temporaries.contains(TREE_OPERAND(passed, 0));
      tree type = is_contents ? TREE_TYPE(TREE_OPERAND(passed, 0)) : NULL_TREE;
      arguments.safe_push(table.make(CONSTRUCTOR, type, NULL_TREE, is_contents, parts));
    }
  }

private:
  bool is_leaf(tree, term_id *) override { return false; }
  term_id term_of_call(gcall *call) override {
    if (call != u.seed)
      return term_reader::term_of_call(call);
    auto_vec<term_id, 8> arguments;
    read_seed_arguments(arguments);
    return table.call(gimple_call_fndecl(call),
                      are_in_force(u.laws, true) ? u.laws->group : nullptr, arguments);
  }

  const unit &u;
};

struct exchange {
  explicit exchange(unit &u)
      : u(u), likely(table, u.analysis, ccperm_no_movement(), false),
        possible(table, u.analysis, ccperm_no_movement(), true) {}

  unit &u;
  term_table table;
  index_reader likely, possible; /* with no index renamed */
  auto_vec<unsigned> numbers;    /* of the unit's levels, in the analysis */
};
} // namespace

static bool is_loop_phi(const gimple *statement) {
  return gimple_code(statement) == GIMPLE_PHI &&
         gimple_bb(statement) == gimple_bb(statement)->loop_father->header;
}

static bool have_same_arguments(input_reader &plain, gphi *a, input_reader &exchanged, gphi *b,
                                bool only_on_entry) {
  for (unsigned i = 0; i < gimple_phi_num_args(a); i++)
    if (!(only_on_entry &&
          flow_bb_inside_loop_p(gimple_bb(a)->loop_father, gimple_phi_arg_edge(a, i)->src)) &&
        plain.term_of(gimple_phi_arg_def(a, i)) != exchanged.term_of(gimple_phi_arg_def(b, i)))
      return false;
  return true;
}

/* The PHI that starts in the plain run as PHI does in the exchanged one; PHI itself if it can. */
static gphi *find_counterpart(input_reader &plain, input_reader &exchanged, gphi *phi) {
  if (have_same_arguments(plain, phi, exchanged, phi, true))
    return phi;
  for (gphi_iterator at = gsi_start_nonvirtual_phis(gimple_bb(phi)); !gsi_end_p(at);
       gsi_next_nonvirtual_phi(&at))
    if (types_compatible_p(TREE_TYPE(gimple_phi_result(phi)),
                           TREE_TYPE(gimple_phi_result(at.phi()))) &&
        have_same_arguments(plain, at.phi(), exchanged, phi, true))
      return at.phi();
  return phi;
}

/* An odd function does the same to errno for an argument and its negative. */
static term_id effect_of(input_reader &reader, gimple *call) {
  return reader.table.magnitude(reader.term_of_statement(call), false);
}

/* Compares a run of the unit with one on exchanged inputs, by induction over their steps. Each
   variable of a loop is assumed to equal its counterpart in the other run. If that makes all
   branches go the same way and holds again on each edge into a loop, it holds throughout. */
static bool prove_symmetric(exchange &x, const ccperm_permutation &map) {
  const unit &u = x.u;
  input_reader plain(x.table, u, ccperm_no_movement()), exchanged(x.table, u, map);
  auto_vec<gphi *> phis, counterparts;
  for (unsigned i = 0; i < u.members.length(); i++)
    if (is_loop_phi(u.members[i])) {
      phis.safe_push(as_a<gphi *>(u.members[i]));
      tree result = gimple_phi_result(phis.last());
      plain.define(result, x.table.make(term_table::JOIN, NULL_TREE, result, 0, vNULL));
    }
  for (gphi *phi : phis) {
    counterparts.safe_push(find_counterpart(plain, exchanged, phi));
    exchanged.define(gimple_phi_result(phi), plain.term_of(gimple_phi_result(counterparts.last())));
  }
  for (unsigned i = 0; i < phis.length(); i++)
    if (!have_same_arguments(plain, counterparts[i], exchanged, phis[i], false))
      return false;
  for (unsigned i = 0; i < u.members.length(); i++) {
    gimple *member = u.members[i];
    if (is_a<gcond *>(member) &&
        plain.term_of_statement(member) != exchanged.term_of_statement(member))
      return false;
    /* The same calls must be made, since one may set errno or fail to return. */
    bool is_matched = !is_gimple_call(member);
    for (unsigned other = 0; !is_matched && other < u.members.length(); other++)
      is_matched = is_gimple_call(u.members[other]) &&
                   gimple_bb(u.members[other]) == gimple_bb(member) &&
                   effect_of(plain, u.members[other]) == effect_of(exchanged, member);
    if (!is_matched)
      return false;
  }
  for (unsigned i = 0; i < u.outputs.length(); i++)
    if (TREE_CODE(u.outputs[i]) == SSA_NAME &&
        plain.term_of(u.outputs[i]) != exchanged.term_of(u.outputs[i]))
      return false;
  return true;
}

/* The indices that the unit's members combine an invariant VALUE with. */
static index_set indices_met_by(const unit &u, tree value, unsigned depth) {
  index_set set = 0;
  use_operand_p use;
  imm_use_iterator at;
  if (TREE_CODE(value) == SSA_NAME && depth < MAX_MAGNITUDE_DEPTH)
    FOR_EACH_IMM_USE_FAST (use, at, value)
      if (is_gimple_assign(USE_STMT(use)) && u.members.contains(USE_STMT(use))) {
        tree result = gimple_assign_lhs(USE_STMT(use));
        const index_set own = u.analysis.indices_of(result);
        set |= own ? own : indices_met_by(u, result, depth + 1);
      }
  return set;
}

/* Guesses which input each one becomes when the indices are renamed. With PAIRS_ARRAYS, invariants
   that go with different indices are exchanged too, in the hope that they are equal. */
static bool match_inputs(exchange &x, const ccperm_permutation &renaming, bool pairs_arrays,
                         ccperm_permutation *map, unsigned *guesses) {
  const unit &u = x.u;
  index_reader likely(x.table, u.analysis, renaming, false);
  index_reader possible(x.table, u.analysis, renaming, true);
  auto_vec<index_set> sets;
  for (unsigned i = 0; i < u.inputs.length(); i++) {
    const index_set own = u.analysis.indices_of(u.inputs[i]) & ~DEPENDS_ON_THREAD;
    sets.safe_push(own || !pairs_arrays ? own : indices_met_by(u, u.inputs[i], 0));
  }
  /* Most of the permutations of a deep nest fail here, before any term is made. */
  for (index_set set : sets)
    if (!sets.contains(likely.rename(set)))
      return false;
  *map = ccperm_no_movement();
  uint64_t matched = 0, taken = 0;
  for (unsigned round = 0; round < 3; round++)
    for (unsigned a = 0; a < u.inputs.length(); a++)
      for (unsigned step = 0; step < u.inputs.length() && !(matched >> a & 1); step++) {
        const unsigned b = (a + step) % u.inputs.length();
        tree from = u.inputs[a], to = u.inputs[b];
        if (taken >> b & 1 || likely.rename(sets[a]) != sets[b] ||
            !types_compatible_p(TREE_TYPE(from), TREE_TYPE(to)) ||
            (round == 0 && (sets[a] ? likely.term_of(from) != x.likely.term_of(to) : a != b)) ||
            (round == 1 && possible.term_of(from) != x.possible.term_of(to)) ||
            (round == 2 && popcount_hwi(sets[a]) > 1))
          continue;
        matched |= HOST_WIDE_INT_1U << a;
        taken |= HOST_WIDE_INT_1U << b;
        map->image[a] = b;
        if (round == 1)
          *guesses |= possible.guesses ? possible.guesses : (unsigned)GUESSES_SAME_DATA;
        if (round == 2)
          *guesses |= GUESSES_ANYTHING;
      }
  return popcount_hwi(matched) == (int)u.inputs.length();
}

/* If exchanging the inputs by MAP only permutes the seed's arguments, notes the law that lacks. */
static bool note_missing_law(exchange &x, const ccperm_permutation &map) {
  unit &u = x.u;
  if (!u.call() || u.members.length() > 1 || (u.laws && u.laws->group) ||
      gimple_call_builtin_p(u.seed) || u.part_counts.length() > CCPERM_MAX_DEGREE)
    return false;
  auto_vec<term_id> plain, exchanged;
  input_reader(x.table, u, ccperm_no_movement()).read_seed_arguments(plain);
  input_reader(x.table, u, map).read_seed_arguments(exchanged);
  ccperm_permutation law = ccperm_no_movement();
  for (unsigned a = 0; a < plain.length(); a++) {
    if (exchanged[a] == plain[a] || law.image[a] != a)
      continue;
    /* An argument may be passed twice, so its partner must not have one already. */
    unsigned b = a + 1;
    while (b < gimple_call_num_args(u.seed) &&
           (law.image[b] != b || plain[b] != exchanged[a] || exchanged[b] != plain[a]))
      b++;
    if (b >= gimple_call_num_args(u.seed))
      return false;
    std::swap(law.image[a], law.image[b]);
  }
  u.missing_laws.safe_push(law);
  u.obstacles |= NEEDS_LAW;
  return true;
}

static bool try_permutation(exchange &x, const ccperm_permutation &permutation,
                            ccperm_permutation *map) {
  ccperm_permutation renaming = ccperm_no_movement();
  for (unsigned level = 0; level < x.numbers.length(); level++)
    renaming.image[x.numbers[level]] = x.numbers[permutation.image[level]];
  for (bool pairs_arrays : {false, true}) {
    unsigned guesses = 0;
    if (!match_inputs(x, renaming, pairs_arrays, map, &guesses))
      return false;
    if (x.u.is_sketch && guesses)
      return false;
    if (prove_symmetric(x, *map) ||
        ((x.numbers.length() == 2 || !guesses) && note_missing_law(x, *map))) {
      x.u.guesses |= guesses;
      return true;
    }
    if (!x.u.inner)
      break;
  }
  return false;
}

/* In a collapsed loop, an outer index keeps its value in most iterations. */
static unsigned nesting_of(const loop_index &index) {
  bool is_kept = false;
  use_operand_p use;
  imm_use_iterator at;
  if (index.is_collapsed)
    FOR_EACH_IMM_USE_FAST (use, at, index.variable)
      is_kept |= is_a<gphi *>(USE_STMT(use));
  return (index.is_in_caller ? 0 : 1U << 16) + 2 * loop_depth(index.loop) + !is_kept;
}

static void list_levels(exchange &x, index_set set) {
  const vec<loop_index> &indices = x.u.analysis.indices;
  for (unsigned number = 0; number < indices.length(); number++) {
    unsigned position = 0;
    while (position < x.numbers.length() &&
           nesting_of(indices[x.numbers[position]]) <= nesting_of(indices[number]))
      position++;
    if (set >> number & 1)
      x.numbers.safe_insert(position, number);
  }
  /* Each permutation reads the inputs anew, which only a law is promising enough to pay for. */
  const unsigned most = x.u.laws && x.u.laws->group ? CCPERM_MAX_COUNTERS : MAX_LEVELS_WITHOUT_LAW;
  if (x.numbers.length() > most)
    x.numbers.block_remove(0, x.numbers.length() - most);
}

/* Returns the number of outer levels that no element moves. */
static unsigned find_elements(exchange &x) {
  unit &u = x.u;
  u.levels.truncate(0);
  for (unsigned number : x.numbers)
    u.levels.safe_push(u.analysis.indices[number]);
  u.elements.truncate(0);
  unsigned fixed = u.levels.length();
  ccperm_permutation permutation = ccperm_no_movement(), map;
  while (ccperm_next_permutation(&permutation, u.levels.length()))
    if (try_permutation(x, permutation, &map)) {
      u.elements.safe_push(permutation);
      for (unsigned level = 0; level < fixed; level++)
        fixed = permutation.image[level] == level ? fixed : level;
    }
  return fixed;
}

static void choose_scope(unit &u) {
  const loop_index &outermost = u.levels[0];
  u.scope = outermost.is_in_caller ? LOOP_OF_CALLER : outermost.is_shared ? ONE_REGION : ONE_LOOP;
  for (const loop_index &level : u.levels)
    if (level.is_shared && (level.is_in_caller || !u.is_threaded()))
      u.refusal = "threads share one of its loops, and the parallel region is in another function";
}

bool find_unit_symmetry(unit &u) {
  index_set set = 0;
  for (tree input : u.inputs)
    set |= u.analysis.indices_of(input);
  exchange x(u);
  list_levels(x, set);
  if (set & DEPENDS_ON_HISTORY || x.numbers.length() < 2)
    return false;
  /* Outer loops that take no part stay outside the scope. */
  while (const unsigned fixed = find_elements(x)) {
    if (u.elements.is_empty())
      return false;
    x.numbers.block_remove(0, fixed);
  }
  u.mirrors.safe_splice(u.elements);
  u.mirrors.truncate(
      ccperm_choose_mirrors(u.mirrors.address(), u.mirrors.length(), u.levels.length()));
  u.input_maps.safe_grow(u.mirrors.length(), true);
  for (unsigned i = 0; i < u.mirrors.length(); i++)
    if (!try_permutation(x, u.mirrors[i], &u.input_maps[i]))
      return false;
  for (tree input : u.inputs) {
    u.input_levels.safe_push(0);
    for (unsigned level = 0; level < x.numbers.length(); level++)
      u.input_levels.last() |= (u.analysis.indices_of(input) >> x.numbers[level] & 1) << level;
  }
  u.input_readers.safe_splice(x.likely.readers);
  if (u.laws && u.laws->approximate && !flag_unsafe_math_optimizations)
    u.obstacles |= NEEDS_UNSAFE_MATH;
  choose_scope(u);
  return true;
}
