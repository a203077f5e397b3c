// The C++ library's values and sorts. Each broken comparator is followed by its correct twin.
// { dg-additional-options "-std=c++20 -O0 -fplugin-arg-ccperm-warn=none,comparator" }
#include <algorithm>
#include <array>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <queue>
#include <set>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

struct Opaque {
  int hidden;
  bool operator==(const Opaque &) const;
  bool operator<(const Opaque &) const;
};
struct Base { int id; };
struct Item : Base {
  int x, y;
  std::string name;
  std::vector<int> path;
  std::vector<std::string> tags;
  std::array<int, 2> corner;
  std::optional<int> limit;
  std::unique_ptr<Base> owned;
  std::shared_ptr<Base> shared;
  std::set<int> members;
  Opaque first, second;
  std::string title() const;
  virtual double score() const;
};
#define ORDERING(name) __attribute__((comparator)) bool name(const Item &a, const Item &b)

ORDERING(ties) { return std::tie(a.x, a.name) <= std::tie(b.x, b.name); } // { dg-warning "less than itself" }
ORDERING(ties_ok) { return std::tie(a.x, b.name) < std::tie(b.x, a.name); }
ORDERING(tuples) { return std::make_tuple(a.x, a.y, a.id) < std::make_tuple(b.x, b.x, b.id); } // { dg-warning "strict ordering" }
ORDERING(tuples_ok) { return std::make_pair(a.name, -a.y) < std::make_pair(b.name, -b.y); }
ORDERING(extremes) { return std::min(a.x, a.y) < std::min(b.x, b.y) || a.id < b.id; } // { dg-warning "each of two" }
ORDERING(extremes_ok) { return std::max(a.x, a.y) < std::max(b.x, b.y); }

ORDERING(strings) { return a.name.compare(b.name); } // { dg-warning "each of two" }
ORDERING(strings_ok) { return a.name.compare(b.name) < 0; }
ORDERING(sizes) { return a.name.size() < b.name.size() || a.name < b.name; } // { dg-warning "each of two" }
ORDERING(sizes_ok) { return a.name.size() != b.name.size() ? a.name.size() < b.name.size() : a.name < b.name; }
ORDERING(empties) { return a.name.empty() || a.name[0] < b.name[0]; } // { dg-warning "less than itself" }
ORDERING(empties_ok) { return !b.name.empty() && (a.name.empty() || a.name.front() < b.name.front()); }
ORDERING(parts) { return a.name.find('.') != std::string::npos || a.name.substr(0, 1) < b.name.substr(0, 1); } // { dg-warning "less than itself" }
ORDERING(parts_ok) { return a.name.substr(0, a.name.find(".")) < b.name.substr(0, b.name.find(".")); }
ORDERING(joined) { return a.name + a.tags[0] < b.name || a.name.starts_with("x"); } // { dg-warning "less than itself" }
ORDERING(joined_ok) { return a.name + "/" + a.tags[0] < b.name + "/" + b.tags[0]; }
ORDERING(suffixes) { return a.name.substr(a.name.rfind('.') + 1) < b.name; } // { dg-warning "less than itself" }
ORDERING(suffixes_ok) { return a.name.substr(a.name.rfind('.') + 1) < b.name.substr(b.name.rfind('.') + 1); }
ORDERING(numbers) { return std::stoi(a.name) < std::stoi(b.name) || a.x < b.x; } // { dg-warning "each of two" }
ORDERING(numbers_ok) { return a.name != b.name && atoi(a.name.c_str()) < atoi(b.name.c_str()); }
ORDERING(ranks) { // { dg-warning "less than itself" }
  static const std::map<int, int> rank = {{0, 1}, {1, 0}};
  return rank.at(a.x) <= rank.at(b.x);
}
ORDERING(views) { return std::string_view(a.name) >= std::string_view(b.name); } // { dg-warning "less than itself" }
ORDERING(views_ok) { return std::string_view(a.name) > std::string_view(b.name); }

static std::string lowered(std::string text) {
  std::transform(text.begin(), text.end(), text.begin(), [](unsigned char c) { return std::tolower(c); });
  return text;
}
ORDERING(cases) { return lowered(a.name) < b.name || lowered(a.name) > b.name; } // { dg-warning "strict ordering" }
ORDERING(cases_ok) { return lowered(a.name) < lowered(b.name); }

ORDERING(vectors) { return a.path < b.path || a.x < b.x; } // { dg-warning "each of two" }
ORDERING(vectors_ok) { return a.path != b.path ? a.path < b.path : a.x < b.x; }
ORDERING(nested) { return a.tags.back() <= b.tags.back(); } // { dg-warning "less than itself" }
ORDERING(nested_ok) { return a.tags < b.tags; }
ORDERING(loops) { // { dg-warning "less than itself" }
  int difference = 0;
  for (int step : a.path) difference += step;
  for (int step : b.path) difference -= step;
  return difference <= 0;
}
ORDERING(arrays) { return a.corner[0] < b.corner[0] || a.corner[1] < b.corner[1]; } // { dg-warning "each of two" }
ORDERING(arrays_ok) { return a.corner < b.corner; }
ORDERING(optionals) { return !a.limit || (b.limit && *a.limit < *b.limit); } // { dg-warning "less than itself" }
ORDERING(optionals_ok) { return a.limit < b.limit; }
ORDERING(pointers) { return a.owned->id < b.owned->id || a.shared->id < b.shared->id; } // { dg-warning "each of two" }
static int id_of(std::shared_ptr<Base> base) { return base->id; }
ORDERING(pointer_copies) { return id_of(a.shared) >= id_of(b.shared); } // { dg-warning "less than itself" }
ORDERING(pointers_ok) { return id_of(a.shared) < id_of(b.shared); }
ORDERING(containers) { return a.members.size() < b.members.size() || a.x < b.x; } // { dg-warning "each of two" }
ORDERING(containers_ok) { return std::tie(a.members, a.x) < std::tie(b.members, b.x); }

ORDERING(opaque) { return a.first < b.first || a.second < b.second; } // { dg-warning "each of two" }
ORDERING(opaque_ok) { return a.first == b.first ? a.second < b.second : a.first < b.first; }
ORDERING(getters) { return a.title() < b.title() || a.score() < b.score(); } // { dg-warning "each of two" }
ORDERING(getters_ok) { return a.title() != b.title() ? a.title() < b.title() : a.score() < b.score(); }

struct Point { int x, y; };
struct Ranked { int x, y; };
// A partial order is a bug only where something sorts by it.
bool operator<(const Point &a, const Point &b) { return a.x < b.x && a.y < b.y; }
bool operator<(const Ranked &a, const Ranked &b) { return a.x < b.x && a.y < b.y; } // { dg-warning "strict weak" }
struct ByX { bool operator()(const Point &a, const Point &b) const { return a.x >= b.x; } }; // { dg-warning "ByX" }
static bool by_y(const Point &a, const Point &b) { return a.y >= b.y; } // { dg-warning "by_y" }
static int three_way(int a, int b) { return a - b; } // { dg-warning "each of two" }

void uses(std::vector<int> &v, std::vector<std::pair<int, Ranked>> &pairs, std::map<int, double> &score,
          const std::vector<Point> &points) {
  std::make_heap(pairs.begin(), pairs.end());
  std::priority_queue<Point, std::vector<Point>, ByX>().push({});
  std::set<Point, std::function<bool(const Point &, const Point &)>> set(by_y);
  std::push_heap(v.begin(), v.end(), three_way);
  std::push_heap(v.begin(), v.end(), std::greater_equal<int>()); // { dg-warning "std::greater_equal" }
  std::push_heap(v.begin(), v.end(), std::greater<int>());
  std::push_heap(v.begin(), v.end(), [&](int i, int j) { return score[i] >= score[j]; }); // { dg-warning "lambda" }
  std::push_heap(v.begin(), v.end(), [&](int i, int j) { // { dg-warning "lambda" }
    return points[i].x < points[j].x || points[i].y < points[j].y;
  });
  std::push_heap(v.begin(), v.end(), [&](auto i, auto j) { return points[i].x < points[j].x; });
}
