// Uses each function of the pack `sorts` that the libraries here have, for law-packs.sh. A line
// matches only if it names a callable parameter, and these iterators are not callable.
#include <dirent.h>
#include <fts.h>
#include <glib.h>
#include <search.h>

#include <algorithm>
#include <cstdlib>
#include <forward_list>
#include <list>

template <class... Function> void use(Function *...functions);

void use_c_functions() {
  use(qsort, qsort_r, tsearch, tdelete, scandir, scandirat, fts_open, bsearch);
  use(g_array_sort, g_array_sort_with_data, g_byte_array_sort, g_byte_array_sort_with_data,
      g_list_sort, g_list_sort_with_data, g_ptr_array_sort, g_ptr_array_sort_with_data,
      g_queue_sort, g_slist_sort, g_slist_sort_with_data, g_async_queue_sort, g_sequence_sort,
      g_qsort_with_data, g_tree_new, g_tree_new_with_data, g_tree_new_full);
}

void use_algorithms(int *p, std::list<int> &list, std::forward_list<int> &forward) {
  auto less = [](int a, int b) { return a < b; };
  std::sort(p, p, less);
  std::stable_sort(p, p, less);
  std::partial_sort(p, p, p, less);
  std::partial_sort_copy(p, p, p, p, less);
  std::nth_element(p, p, p, less);
  std::make_heap(p, p, less);
  std::push_heap(p, p, less);
  std::pop_heap(p, p, less);
  std::sort_heap(p, p, less);
  std::merge(p, p, p, p, p, less);
  std::inplace_merge(p, p, p, less);
  *p = static_cast<int>(std::includes(p, p, p, p, less));
  std::set_union(p, p, p, p, p, less);
  std::set_intersection(p, p, p, p, p, less);
  std::set_difference(p, p, p, p, p, less);
  std::set_symmetric_difference(p, p, p, p, p, less);
  list.sort(less);
  list.merge(list, less);
  forward.sort(less);
  forward.merge(forward, less);
  std::ranges::sort(p, p, less);
  std::ranges::stable_sort(p, p, less);
  *p = *std::lower_bound(p, p, 0, less);
}
