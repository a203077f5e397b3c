/* Runs generated comparators natively. It answers each line of its input with one number:

     laws NUMBER KIND FIELD...      1 if brute force over these fields finds a broken law, or 0
     call NUMBER FIELD=VALUE... ; FIELD=VALUE...      the comparator's result on two elements

   KIND is three-way, ordering or equality. */
#include "element.h"

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <deque>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

using comparator = int (*)(const element *, const element *);

/* What the elements point to. */
static std::deque<std::string> texts;
static std::deque<int> targets;

static void set(element &e, const std::string &field, const std::string &value) {
  long number = strtol(value.c_str(), nullptr, 10);
  if (field == "x" || field == "y" || field == "z")
    (field == "x" ? e.x : field == "y" ? e.y : e.z) = (int)number;
  else if (field == "small")
    e.small = number;
  else if (field == "flag")
    e.flag = value == "true";
  else if (field == "low")
    e.low = number;
  else if (field == "high")
    e.high = number;
  else if (field == "real")
    e.real = strtod(value.c_str(), nullptr);
  else if (field == "text")
    e.text = texts.emplace_back(value).c_str();
  else if (field == "pointer")
    e.pointer = value == "NULL" ? nullptr : &targets.emplace_back(number);
  else if (field == "pair[0]" || field == "pair[1]")
    e.pair[field == "pair[1]"] = (short)number;
  else
    abort();
}

static std::vector<std::string> domain(const std::string &field) {
  if (field == "flag")
    return {"false", "true"};
  if (field == "real")
    return {"-1", "0", "0.75", "1", "1.5", "2"};
  if (field == "text")
    return {"", "a", "b", "aa", "ab"};
  if (field == "pointer")
    return {"NULL", "-1", "0", "1", "2"};
  if (field == "small" || field == "low" || field == "high")
    return {"0", "1", "2", "3"};
  return {"-1", "0", "1", "2", "3"};
}

static element blank() {
  element e = {};
  e.text = "";
  return e;
}

static int sign(int number) {
  return (number > 0) - (number < 0);
}

/* An order is a strict weak one exactly if it is the order of the number of lesser elements. */
static bool is_broken(comparator compare, const std::string &kind,
                      const std::vector<element> &all) {
  size_t count = all.size();
  std::vector<int> results(count * count), rank(count);
  bool is_three_way = kind == "three-way", is_equality = kind == "equality";
  for (size_t i = 0; i < count; i++)
    for (size_t j = 0; j < count; j++) {
      const element copy = all[j];
      int result = results[i * count + j] = sign(compare(&all[i], &copy));
      rank[j] += is_three_way ? result < 0 : result;
    }
  for (size_t i = 0; i < count; i++)
    for (size_t j = 0; j < count; j++) {
      int wanted = is_equality    ? i == j || results[j * count + i]
                   : is_three_way ? sign(rank[i] - rank[j])
                                  : rank[i] < rank[j];
      if (results[i * count + j] != wanted)
        return true;
    }
  return false;
}

static int check_laws(comparator compare, std::istream &words) {
  std::string kind, field;
  words >> kind;
  std::vector<element> all = {blank()};
  while (words >> field) {
    std::vector<element> more;
    for (const std::string &value : domain(field))
      for (element e : all) {
        set(e, field, value);
        more.push_back(e);
      }
    all = more;
  }
  return is_broken(compare, kind, all);
}

static element read_element(std::istream &words) {
  element e = blank();
  for (std::string word; words >> word && word != ";";)
    set(e, word.substr(0, word.find('=')), word.substr(word.find('=') + 1));
  return e;
}

int main() {
  for (std::string line, command; std::getline(std::cin, line); texts.clear(), targets.clear()) {
    std::istringstream words(line);
    size_t number = 0;
    words >> command >> number;
    if (command == "laws") {
      printf("%d\n", check_laws(comparators[number], words));
    } else {
      const element a = read_element(words), b = read_element(words);
      printf("%d\n", comparators[number](&a, &b));
    }
  }
}
