/* The translation unit as a program for the core's machine: its symbols, and the ways in which
   scalars are read. Functions are translated when the machine first calls them. */
#ifndef CCPERM_REFUTATION_PROGRAM_H
#define CCPERM_REFUTATION_PROGRAM_H

#include "plugin/support/gcc-compat.h"

#include "ccperm-core/refutation/refute.h"

namespace refutation {

/* A scalar inside an aggregate. POSITION and SIZE are in bits. */
struct scalar_part {
  tree type, field;
  HOST_WIDE_INT position, size;
};

/* The function whose body a call of DECL runs, if that is here and still GENERIC; or null. */
tree definition_of(tree decl);

/* Holds trees, so it must not outlive a garbage collection. */
class machine_program : public ccperm_program {
public:
  machine_program();
  ~machine_program() { ccperm_free_program(this); }

  /* Of a function, a variable with static storage or a string constant. 0 if there are too many. */
  uint32_t symbol_for(tree object);
  /* A nameless constant. It takes over BYTES, which are from malloc. */
  uint32_t add_constant(unsigned char *bytes, uint64_t size);
  /* A constant that holds the scalar VALUE, or 0. */
  uint32_t constant_for(tree value);

  /* To a scalar of TYPE, as the member FIELD unless that is null. */
  uint32_t access_for(tree type, tree field = NULL_TREE);
  /* To the rank of an object of TYPE, which also serves to name that type in a view. */
  uint32_t rank_access_for(tree type);

  /* Describes the parameters and the result of DECL. False if the machine cannot call it. */
  bool describe_subject(tree decl, ccperm_subject &subject);

  bool runs_body_of(tree decl) const { return definition_of(decl) && !hidden.contains(decl); }

  auto_vec<tree> hidden;  /* functions that are taken as unknown; set before any is translated */
  uint32_t string_access; /* to the pointer in a std::string */

private:
  bool add_initializers(tree type, tree value, HOST_WIDE_INT position, HOST_WIDE_INT size,
                        vec<ccperm_initializer> &parts);
  bool define_constant(uint32_t symbol, tree type, tree value);
  uint32_t add_symbol(ccperm_symbol_kind kind, tree source);

  hash_map<tree, uint32_t> symbol_numbers;
  hash_map<pair_hash<nofree_ptr_hash<tree_node>, nofree_ptr_hash<tree_node>>, uint32_t>
      access_numbers;
};

/* Whether the machine holds a value of TYPE in a register. */
bool is_machine_scalar(tree type);
/* Whether it handles such a value by its address. */
bool is_machine_aggregate(tree type);
ccperm_scalar machine_type(tree type);
/* In bytes, or 0 if that is not a constant. */
HOST_WIDE_INT size_or_zero(tree type);

/* The bits that the machine has for an INTEGER_CST or a REAL_CST, and the reverse. */
uint64_t machine_bits(tree constant);
tree constant_from_bits(tree type, uint64_t bits);
/* Of an entry in TYPE_VALUES. */
uint64_t enumerator_value(tree entry);

/* Adds the scalars of TYPE that overlap the bits from START up to END. False if they cannot be
   told, as in a union. numbering/aggregates.h does not serve here: it gives no members, and splits
   only small aggregates, whole. */
bool find_scalar_parts(tree type, HOST_WIDE_INT start, HOST_WIDE_INT end, vec<scalar_part> &parts,
                       HOST_WIDE_INT position = 0);

/* The value that the variable DECL always has, or null. */
tree constant_initializer(tree decl);

} // namespace refutation
#endif
