/* Shows that a nest changes neither the inputs of its table nor the elements that it has stored,
   or adds the conditions under which it does not. */
#include "nest.h"
#include "plugin/numbering/origins.h"
#include "plugin/support/budgets.h"

namespace {
struct protection {
  explicit protection(table &t) : t(t), objects(t.loops.n, outermost(t.loops).loop) {}

  table &t;
  private_objects objects;
  unsigned tested_pairs = 0;
  bool tests_other_store = false;
};
} // namespace

static unsigned errno_values(gimple *statement) {
  const gcall *call = dyn_cast<gcall *>(statement);
  return call ? errno_values_of(call) : 0;
}

static bool may_change(nest &loops, const memory_reader &reader, const memory_access &write) {
  return may_change_in_loop(loops.n, reader, write.statement, outermost(loops).loop);
}

/* Only for the table is it made sure that the nest leaves the loads behind an address alone. */
static bool is_hidden(protection &p, const memory_access &access, const memory_access &other) {
  if (!access.reference)
    return false;
  return is_hidden_from(p.objects,
                        access.reference == gimple_get_lhs(p.t.store)
                            ? origin_through_memory(p.t.loops.n, access.reference)
                            : origin_of(access.reference),
                        other);
}

static bool are_hidden(protection &p, const memory_access &a, const memory_access &b) {
  return is_hidden(p, a, b) || is_hidden(p, b, a);
}

static bool is_kept_stable(const nest &loops, const memory_access &read,
                           const memory_access &write) {
  gcall *call = read.reference ? nullptr : as_a<gcall *>(read.statement);
  return call && is_stable_call(call) &&
         !stable_reader(call, outermost(loops).loop, vNULL).may_be_changed_by(write);
}

static HOST_WIDE_INT size_of(const memory_access &access) {
  return int_size_in_bytes(TREE_TYPE(access.reference));
}

/* A form covers what a write does only while the loops that it varies with are within range. */
static bool bound_write(protection &p, const memory_access &write, affine *address) {
  p.tests_other_store |= write.statement != p.t.store;
  if (!write.reference || !affine_address(p.t, write.reference, address))
    return false;
  for (unsigned i = 0; i < p.t.loops.levels.length(); i++)
    if (!is_past_test(p.t.loops.levels[i], gimple_bb(write.statement)) &&
        (i == 0 || !integer_zerop(address->steps[i])))
      return false;
  return true;
}

static bool test_apart(protection &p, const memory_access &kept, const memory_access &write) {
  affine kept_address, written_address;
  if (!kept.reference || ++p.tested_pairs > MAX_TESTED_ACCESS_PAIRS ||
      !affine_address(p.t, kept.reference, &kept_address) ||
      !bound_write(p, write, &written_address))
    return false;
  require_apart(p.t, kept_address, size_of(kept), written_address, size_of(write));
  return true;
}

/* errno is no element of an array. */
static bool is_at_an_offset(numbering &n, tree reference) {
  const ccperm_term address = address_of(n, reference);
  return address != CCPERM_NO_TERM && is_operation(n, address, POINTER_PLUS_EXPR);
}

static bool is_spared_by_errno(numbering &n, const memory_access &kept,
                               const memory_access &write) {
  return !write.reference && errno_values(write.statement) &&
         (!kept.reference || is_at_an_offset(n, kept.reference));
}

static const char *protect_input(protection &p, const memory_access &read,
                                 const memory_access &write) {
  nest &loops = p.t.loops;
  /* The numbering has seen to temporaries. */
  if (writes_temporary(function_of(loops.n), write.statement) ||
      is_spared_by_errno(loops.n, read, write) ||
      !may_change(loops, reader_of(read.reference, read.statement), write) ||
      are_hidden(p, read, write) || is_kept_stable(loops, read, write) ||
      test_apart(p, read, write))
    return nullptr;
  if (write.statement != p.t.store)
    return write.reference ? "another store in the nest may change its inputs"
                           : "a call in the nest may change its inputs";
  /* GCC's Fortran marks arrays `restrict` by itself, which the plugin does not trust. */
  if (!read.reference)
    return lang_GNU_Fortran() ? "it may read the table; to rule that out, declare it 'stable'"
                              : "it may read the table; to rule that out, declare it 'stable', or "
                                "fill the table through a 'restrict' parameter";
  return "its inputs may be in the table; to rule that out, fill the table through a 'restrict' "
         "parameter";
}

static bool can_follow(const nest &loops, gimple *first, gimple *second) {
  if (gimple_bb(first) == gimple_bb(second))
    return statement_order(loops.n, first) < statement_order(loops.n, second);
  auto_bitmap before;
  mark_blocks_before(loops, gimple_bb(second), before);
  return bitmap_bit_p(before, gimple_bb(first)->index);
}

static bool runs_only_on_diagonal(nest &loops, gimple *statement) {
  numbering &n = loops.n;
  auto_vec<control_dependence> controls;
  const ccperm_term counters[] = {term_of(n, outermost(loops).counter),
                                  term_of(n, innermost(loops).counter)};
  if (!find_control_dependences(loops, statement, controls))
    return false;
  for (const control_dependence &test : controls)
    if (test.is_necessary &&
        are_equal(n, term_of_statement(n, test.condition),
                  operation(n, test.outcome ? EQ_EXPR : NE_EXPR, boolean_type_node, counters, 2)))
      return true;
  return false;
}

/* A default value or the other arm of a branch comes before the table's store, and the diagonal of
   a matrix is never loaded. */
static bool writes_spare_element(protection &p, const affine &address, const memory_access &element,
                                 const memory_access &write) {
  nest &loops = p.t.loops;
  affine written;
  if (!bound_write(p, write, &written) || size_of(write) != size_of(element))
    return false;
  const bool is_matrix = loops.levels.length() == 2;
  tree distance = constant_distance(p.t, address, written);
  if (distance && integer_zerop(distance))
    return is_in_body(loops, gimple_bb(write.statement)) &&
           (!can_follow(loops, p.t.store, write.statement) ||
            (is_matrix && runs_only_on_diagonal(loops, write.statement)));
  if (!is_matrix || !operand_equal_p(address.base, written.base, 0) ||
      !operand_equal_p(address.start, written.start, 0) || !integer_zerop(written.steps[1]))
    return false;
  /* fold does not see through every way to write the sum. */
  require(p.t, EQ_EXPR, written.steps[0],
          wide_operation(PLUS_EXPR, address.steps[0], address.steps[1]));
  return true;
}

static bool protect_element(protection &p, const affine &address, const memory_access &write) {
  const memory_access element = {p.t.store, gimple_get_lhs(p.t.store)};
  memory_reader reader = reader_of(element.reference, element.statement);
  /* A store of any type may reuse the memory. */
  reader.ref.ref_alias_set = reader.ref.base_alias_set = 0;
  return write.statement == p.t.store || is_spared_by_errno(p.t.loops.n, element, write) ||
         !may_change(p.t.loops, reader, write) || are_hidden(p, element, write) ||
         writes_spare_element(p, address, element, write) || test_apart(p, element, write);
}

/* A skipped call would set errno to what its mirror image did. That goes unseen if the nest can set
   only that one value, and does not touch errno otherwise. */
static bool keeps_errno(table &t, const access_list &writes) {
  gimple *setter = nullptr;
  for (gimple *statement : t.skipped)
    if (errno_values(statement))
      setter = statement;
  if (!setter)
    return true;
  const unsigned value = errno_values(setter);
  access_list accesses;
  for (unsigned i = 0; i < writes.length(); i++)
    if (!writes[i].reference && errno_values(writes[i].statement) != value)
      return false;
  for (basic_block block : t.loops.blocks)
    for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); !gsi_end_p(at);
         gsi_next_nondebug(&at))
      list_operands_in_memory(gsi_stmt(at), accesses);
  for (const memory_access &access : accesses)
    if (stmt_may_clobber_ref_p(setter, access.reference) &&
        !is_at_an_offset(t.loops.n, access.reference))
      return false;
  return value == SETS_EDOM || value == SETS_ERANGE;
}

const char *protect_table(table &t, const affine &address) {
  auto_vec<gimple *> sources;
  sources.safe_push(t.store);
  add_control(t.loops, t.controls, sources);
  close_over_sources(t.loops, sources);
  access_list reads, writes;
  list_reads(sources, reads);
  list_writes(t.loops.n, outermost(t.loops).loop, writes);
  if ((uint64_t)(reads.length() + 1) * writes.length() > MAX_ACCESS_PAIRS)
    return "past the budget for loads and stores in one nest";

  protection p(t);
  for (const memory_access &write : writes) {
    if (!protect_element(p, address, write))
      return write.reference ? "another store in the nest may overwrite the table"
                             : "a call in the nest may overwrite the table";
    for (const memory_access &read : reads)
      if (const char *obstacle = protect_input(p, read, write))
        return obstacle;
  }
  /* That store could spoil what the test reads before the test is made. */
  if (p.tests_other_store && t.is_tested_late)
    return "another store in the nest may change its bounds or its addresses";
  return keeps_errno(t, writes) ? nullptr
                                : "errno could end up different; compile with -fno-math-errno";
}
