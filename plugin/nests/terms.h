/* GIMPLE values as terms, read twice: as they are, and with indices or inputs exchanged. A value is
   symmetric if the two readings give one term.

   The numbering cannot serve for this. It covers one function, it cannot take a chosen set of SSA
   names as unknowns, and it does not know that (a - b) * (a - b) is (b - a) * (b - a). */
#ifndef CCPERM_NEST_TERMS_H
#define CCPERM_NEST_TERMS_H

#include "indices.h"
#include "plugin/support/id-hash.h"

typedef uint32_t term_id;

/* Terms in a normal form. Two that are equal have the same number, and the same bits at run time
   apart from the payload of a NaN, which GCC does not preserve either. */
class term_table {
public:
  /* The kinds of term that no tree code names. */
  enum { UNKNOWN = MAX_TREE_CODES, VARIABLE, JOIN, SQUARE, DISTANCE };

  /* With no regard to the meaning of KIND. */
  term_id make(int kind, tree type, tree detail, uint64_t number, const vec<term_id> &operands);
  term_id leaf(int kind, tree detail, uint64_t number = 0);
  /* Equal to no other term. */
  term_id unknown();
  /* A sum that GCC may fuse with a product is kept apart by FUSED_AT, unless that is 0. */
  term_id operation(tree_code code, tree type, vec<term_id> &operands, uint64_t fused_at,
                    bool is_loose);
  /* Puts the first ARGUMENTS in the canonical order under GROUP, which may be null. */
  term_id call(tree callee, const ccperm_group *group, vec<term_id> &arguments);
  /* A term that stays the same if VALUE only changes sign, for use by an even function. */
  term_id magnitude(term_id value, bool is_loose, unsigned depth = 0);

private:
  struct node {
    int kind;
    tree type, detail;
    uint64_t number;
    unsigned first_operand, operand_count;
    term_id next_with_hash;
  };
  bool may_be_product(term_id value) const;
  term_id operand_of(term_id value, unsigned position) const {
    return all_operands[nodes[value].first_operand + position];
  }

  auto_vec<node> nodes;
  auto_vec<term_id> all_operands;
  hash_map<id_hash, term_id> by_hash;
};

/* Gives terms to values. A subclass says where the reading stops. */
class term_reader {
public:
  term_id term_of(tree value);
  /* Of what an assignment, a call or a condition computes. */
  term_id term_of_statement(gimple *statement);
  void define(tree value, term_id term) { known.put(value, term); }

  term_table &table;

protected:
  enum strictness { EXACT, LIKELY, POSSIBLE };
  term_reader(term_table &table, strictness mode) : table(table), mode(mode) {}
  ~term_reader() = default;

  /* Returns true if VALUE is not to be read from its definition. */
  virtual bool is_leaf(tree value, term_id *term) = 0;
  virtual term_id term_of_call(gcall *call);
  term_id term_of_expression(tree expression);

  const strictness mode;

private:
  term_id term_of_phi(gphi *phi);

  hash_map<tree, term_id> known;
  unsigned depth = 0;
};

/* What a loose reading had to assume. */
enum symmetry_guess {
  GUESSES_SAME_DATA = 1,       /* two arrays are the same */
  GUESSES_SYMMETRIC_TABLE = 2, /* a table that the nest reads is symmetric */
  GUESSES_SYMMETRIC_CALL = 4,  /* so is a callee that has no law */
  GUESSES_SAME_RANGE = 8,      /* two loops have the same bounds */
  GUESSES_ANYTHING = 16        /* the values merely depend on the right indices */
};

/* Reads values as functions of the loop indices, with index I renamed to RENAMING[I]. This proves
   nothing: it says which values are likely to repeat. A loose reading takes all invariants for one,
   and makes the guesses above. */
class index_reader final : public term_reader {
public:
  index_reader(term_table &table, index_analysis &analysis, const ccperm_permutation &renaming,
               bool is_loose)
      : term_reader(table, is_loose ? POSSIBLE : LIKELY), analysis(analysis), renaming(renaming) {}

  index_set rename(index_set set) const;

  unsigned guesses = 0;
  auto_vec<gimple *> readers; /* the loads and calls that it has passed */

private:
  bool is_leaf(tree value, term_id *term) override;
  term_id term_of_call(gcall *call) override;

  index_analysis &analysis;
  ccperm_permutation renaming;
};

#endif
