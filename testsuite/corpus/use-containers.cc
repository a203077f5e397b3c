// Template-heavy code that is small enough to compile under Valgrind. -Wsystem-headers makes the
// plugin check every instance, as it would a project's own templates.
#include <algorithm>
#include <map>
#include <vector>

std::vector<int> by_frequency(std::vector<int> values) {
  std::map<int, unsigned> counts;
  for (int value : values)
    counts[value]++;
  std::stable_sort(values.begin(), values.end(),
                   [&](int a, int b) { return counts[a] > counts[b]; });
  return values;
}
