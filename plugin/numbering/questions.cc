/* The questions of numbering.h that only read the state. */
#include "state.h"

function *function_of(const numbering &n) {
  return n.fun;
}

const numbering_assumptions &assumptions_of(const numbering &n) {
  return n.assumed;
}

const vec<basic_block> &blocks_in_rpo(const numbering &n) {
  return n.order;
}

unsigned rpo_index(const numbering &n, basic_block block) {
  return n.blocks[block->index].rpo_index;
}

uint64_t statement_order(numbering &n, gimple *statement) {
  const statement_info *info = n.statements.get(statement);
  basic_block block = gimple_bb(statement);
  return pair_of_ids(block ? rpo_index(n, block) : 0, info ? info->position + 1 : 0);
}

unsigned statement_count(const numbering &n) {
  return n.statements.elements();
}

unsigned term_count(const numbering &n) {
  return n.terms.length();
}

ccperm_term term_of_statement(numbering &n, gimple *statement) {
  const statement_info *info = n.statements.get(statement);
  return info ? info->term : CCPERM_NO_TERM;
}

ccperm_term term_of_argument(numbering &n, gcall *call, unsigned index) {
  gcc_checking_assert(index < gimple_call_num_args(call));
  const statement_info *info = n.statements.get(call);
  return info && info->first_argument != NO_ARGUMENTS ? n.arguments[info->first_argument + index]
                                                      : CCPERM_NO_TERM;
}

static void note_first_statement(numbering &n, ccperm_term term, gimple *statement) {
  if (term != CCPERM_NO_TERM && !n.first_statements[term])
    n.first_statements[term] = statement;
}

gimple *statement_of_term(numbering &n, ccperm_term term) {
  if (n.first_statements.is_empty()) {
    n.first_statements.safe_grow_cleared(ccperm_term_count(n.closure), true);
    for (basic_block block : n.order) {
      for (gphi_iterator at = gsi_start_nonvirtual_phis(block); !gsi_end_p(at);
           gsi_next_nonvirtual_phi(&at))
        note_first_statement(n, n.name_terms[SSA_NAME_VERSION(gimple_phi_result(at.phi()))],
                             at.phi());
      for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at))
        note_first_statement(n, term_of_statement(n, gsi_stmt(at)), gsi_stmt(at));
    }
  }
  return term < n.first_statements.length() ? n.first_statements[term] : nullptr;
}

ccperm_symbol symbol_id_of(const numbering &n, ccperm_term term) {
  return ccperm_term_symbol(n.closure, term);
}

ccperm_term argument_of(const numbering &n, ccperm_term term, unsigned index) {
  return ccperm_term_argument(n.closure, term, index);
}

tree type_of_term(const numbering &n, ccperm_term term) {
  return term < n.terms.length() ? n.terms[term].type : NULL_TREE;
}

tree tree_of_leaf(const numbering &n, ccperm_term term) {
  return term < n.terms.length() ? n.terms[term].source : NULL_TREE;
}

unsigned defining_index(const numbering &n, ccperm_term term) {
  return n.terms[term].defining_index;
}

bool are_equal(const numbering &n, ccperm_term a, ccperm_term b) {
  return ccperm_equal(n.closure, a, b);
}

available_value leader_of(numbering &n, ccperm_term term) {
  return class_of(n, term).leader;
}

ccperm_term oldest_member(numbering &n, ccperm_term term) {
  return class_of(n, term).oldest;
}

ccperm_term next_member(const numbering &n, ccperm_term term) {
  return ccperm_next_in_class(n.closure, term);
}

const char *spent_budget(const numbering &n) {
  return n.budget_spent || ccperm_complete(n.closure)
             ? n.budget_spent
             : "search for the canonical order of arguments";
}

void note_budget_spent(numbering &n, const char *budget) {
  if (!n.budget_spent)
    n.budget_spent = budget;
}

void dump_classes(FILE *file, numbering &n) {
  unsigned version;
  tree name;
  FOR_EACH_SSA_NAME (version, name, n.fun) {
    if (n.name_terms[version] == CCPERM_NO_TERM)
      continue;
    print_generic_expr(file, name);
    fprintf(file, " is in class %u\n", class_of(n, n.name_terms[version]).oldest);
  }
}
