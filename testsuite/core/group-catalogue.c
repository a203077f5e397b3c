#include "group-catalogue.h"

#include "groups/tools.h"
#include "laws/cycle-notation.h"

#include <stdlib.h>
#include <string.h>

unsigned draw_below(uint64_t *seed, unsigned limit) {
  *seed = *seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
  return (unsigned)((*seed >> 32) * limit >> 32);
}

ccperm_permutation draw_permutation(uint64_t *seed, unsigned degree) {
  ccperm_permutation result = ccperm_no_movement();
  for (unsigned i = 1; i < degree; i++) {
    unsigned other = draw_below(seed, i + 1);
    result.image[i] = result.image[other];
    result.image[other] = i;
  }
  return result;
}

ccperm_permutation draw_element(uint64_t *seed, const presentation *group) {
  ccperm_permutation result = ccperm_no_movement();
  for (unsigned steps = group->count ? 200 + draw_below(seed, 8) : 0; steps > 0; steps--) {
    const ccperm_permutation *generator = &group->generators[draw_below(seed, group->count)];
    for (unsigned i = 0; i < group->degree; i++)
      result.image[i] = generator->image[result.image[i]];
  }
  return result;
}

void draw_tuple(uint64_t *seed, unsigned degree, unsigned kinds, uint32_t *tuple) {
  ccperm_permutation distinct = draw_permutation(seed, degree);
  uint32_t offset = draw_below(seed, UINT32_MAX);
  for (unsigned i = 0; i < degree; i++)
    tuple[i] = offset + 0x9E3779B1U * (kinds ? draw_below(seed, kinds) : distinct.image[i]);
}

/* A new generator, so far the identity. */
static uint8_t *add(presentation *group) {
  group->generators[group->count] = ccperm_no_movement();
  return group->generators[group->count++].image;
}

static void add_cycle(presentation *group, unsigned first, unsigned length) {
  uint8_t *image = add(group);
  for (unsigned i = 0; i < length; i++)
    image[first + i] = first + (i + 1) % length;
}

/* Adds each generator of PART, acting on the points from FIRST on. */
static void add_shifted(presentation *group, const presentation *part, unsigned first) {
  for (unsigned g = 0; g < part->count; g++) {
    uint8_t *image = add(group);
    for (unsigned i = 0; i < part->degree; i++)
      image[first + i] = first + part->generators[g].image[i];
  }
}

presentation relabelled(uint64_t *seed, const presentation *group) {
  ccperm_permutation label = draw_permutation(seed, group->degree);
  presentation result = {.degree = group->degree};
  for (unsigned g = 0; g < group->count; g++) {
    uint8_t *image = add(&result);
    for (unsigned i = 0; i < group->degree; i++)
      image[label.image[i]] = label.image[group->generators[g].image[i]];
  }
  return result;
}

presentation direct_product(presentation left, presentation right) {
  add_shifted(&left, &right, left.degree);
  left.degree += right.degree;
  return left;
}

/* Adds each generator of AMONG, moving rows of SIZE points. */
static void add_row_moves(presentation *group, const presentation *among, unsigned size) {
  for (unsigned g = 0; g < among->count; g++) {
    uint8_t *image = add(group);
    for (unsigned i = 0; i < among->degree * size; i++)
      image[i] = among->generators[g].image[i / size] * size + i % size;
  }
}

presentation wreath_product(presentation within, presentation among) {
  presentation result = {.degree = within.degree * among.degree};
  add_shifted(&result, &within, 0);
  add_row_moves(&result, &among, within.degree);
  return result;
}

presentation diagonal_action(presentation group, unsigned copies) {
  presentation result = {.degree = group.degree * copies};
  add_row_moves(&result, &group, copies);
  return result;
}

static presentation cyclic(unsigned degree) {
  presentation result = {.degree = degree};
  add_cycle(&result, 0, degree);
  return result;
}

static presentation dihedral(unsigned degree) {
  presentation result = cyclic(degree);
  uint8_t *image = add(&result);
  for (unsigned i = 0; i < degree; i++)
    image[i] = degree - 1 - i;
  return result;
}

static presentation symmetric(unsigned degree) {
  presentation result = cyclic(degree);
  add_cycle(&result, 0, 2);
  return result;
}

static presentation symmetric_by_swaps(unsigned degree) {
  presentation result = {.degree = degree};
  for (unsigned i = 0; i + 1 < degree; i++)
    add_cycle(&result, i, 2);
  return result;
}

static presentation alternating(unsigned degree) {
  presentation result = {.degree = degree};
  add_cycle(&result, 0, 3);
  add_cycle(&result, degree % 2 == 0, degree - (degree % 2 == 0));
  return result;
}

static presentation from_cycles(unsigned degree, const char *const *cycles) {
  presentation result = {.degree = degree};
  for (ccperm_error error; *cycles; cycles++)
    if (!ccperm_read_cycles(*cycles, strlen(*cycles), degree, &result.generators[result.count++],
                            &error))
      abort();
  return result;
}

/* Adds the swap of the first two points together with that of A and the next. */
static presentation with_double_swap(presentation group, unsigned a) {
  add_cycle(&group, 0, 2);
  group.generators[group.count - 1].image[a] = a + 1;
  group.generators[group.count - 1].image[a + 1] = a;
  return group;
}

/* Permutes the rows and the columns of a square matrix. */
static presentation grid(unsigned side) {
  presentation lines = symmetric(side), result = diagonal_action(lines, side);
  for (unsigned g = 0; g < lines.count; g++) {
    uint8_t *image = add(&result);
    for (unsigned i = 0; i < side * side; i++)
      image[i] = i - i % side + lines.generators[g].image[i % side];
  }
  return result;
}

/* The symmetric group on VERTICES, acting on the sets of SIZE of them. */
static presentation on_subsets(unsigned vertices, int size) {
  presentation group = symmetric(vertices), result = {0};
  unsigned sets[CCPERM_MAX_DEGREE];
  for (unsigned set = 0; set < 1U << vertices; set++)
    if (__builtin_popcount(set) == size)
      sets[result.degree++] = set;
  for (unsigned g = 0; g < group.count; g++) {
    uint8_t *image = add(&result);
    for (unsigned i = 0; i < result.degree; i++) {
      unsigned moved = 0;
      for (unsigned v = 0; v < vertices; v++)
        moved |= (sets[i] >> v & 1) << group.generators[g].image[v];
      for (unsigned j = 0; j < result.degree; j++)
        image[i] = sets[j] == moved ? j : image[i];
    }
  }
  return result;
}

typedef enum { CUBE, LINEAR, AFFINE } bit_maps;

/* Maps of vectors of BITS bits. The linear ones leave out the zero vector. */
static presentation on_bit_vectors(unsigned bits, bit_maps kind) {
  unsigned size = 1U << bits, first = kind == LINEAR;
  presentation result = {.degree = size - first};
  uint8_t *rotate = add(&result), *mix = add(&result), *translate = add(&result);
  for (unsigned x = first; x < size; x++) {
    rotate[x - first] = (x << 1 | x >> (bits - 1)) % size - first;
    mix[x - first] = (kind == CUBE ? x ^ 3 * ((x ^ x >> 1) & 1) : x ^ (x >> 1 & 1)) - first;
    translate[x - first] = (kind == LINEAR ? x : x ^ 1) - first;
  }
  return result;
}

/* x + 1 and ROOT * x, modulo PRIME. */
static presentation affine_line(unsigned prime, unsigned root) {
  presentation result = cyclic(prime);
  uint8_t *image = add(&result);
  for (unsigned x = 0; x < prime; x++)
    image[x] = root * x % prime;
  return result;
}

/* PSL(2, PRIME), from x + 1 and -1 / x. The last point is infinity. */
static presentation projective_line(unsigned prime) {
  presentation result = cyclic(prime);
  uint8_t *image = add(&result);
  image[0] = result.degree++;
  image[prime] = 0;
  for (unsigned x = 1; x < prime; x++)
    for (unsigned y = 1; y < prime; y++)
      image[x] = x * y % prime == prime - 1 ? y : image[x];
  return result;
}

static presentation mathieu_12(void) {
  return from_cycles(12, (const char *[]){"(1 2 3 4 5 6 7 8 9 10 11)", "(3 7 11 8)(4 10 5 6)",
                                          "(1 12)(2 11)(3 6)(4 8)(5 9)(7 10)", NULL});
}

static presentation mathieu_24(void) {
  return from_cycles(
      24, (const char *[]){
              "(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23)",
              "(3 17 10 7 9)(4 13 14 19 5)(8 18 11 12 23)(15 20 22 21 16)",
              "(1 24)(2 23)(3 12)(4 16)(5 18)(6 10)(7 20)(8 14)(9 21)(11 17)(13 22)(15 19)", NULL});
}

static presentation binary_tree(unsigned height) {
  return height == 1 ? cyclic(2) : wreath_product(binary_tree(height - 1), cyclic(2));
}

static double factorial(unsigned n) {
  return n ? n * factorial(n - 1) : 1;
}
static double power(double x, unsigned n) {
  return n ? x * power(x, n - 1) : 1;
}

const catalogued_group *group_catalogue(void) {
  static catalogued_group entries[48];
  if (entries[0].name)
    return entries;
  const presentation pair = cyclic(2), s4 = symmetric(4);
  const double gl6 = 20158709760.0;
  catalogued_group *next = entries;
#define ENTRY(name, method, order, generators)                                                     \
  *next = (catalogued_group){name, method, order, {0}}, next++->group = (generators)
  ENTRY("trivial", "trivial", 1, (presentation){.degree = 4});
  ENTRY("S2", "sort", 2, pair);
  ENTRY("S3", "sort", 6, symmetric(3));
  ENTRY("S8", "sort", 40320, symmetric(8));
  ENTRY("S64", "sort", factorial(64), symmetric(64));
  ENTRY("S64 from 63 swaps", "sort", factorial(64), symmetric_by_swaps(64));
  ENTRY("A20", "parity", factorial(20) / 2, alternating(20));
  ENTRY("A64", "parity", factorial(64) / 2, alternating(64));
  ENTRY("S4 x S2 x S2", "product", 96, direct_product(s4, direct_product(pair, pair)));
  ENTRY("M12 x A20", "product", 47520 * factorial(20),
        direct_product(mathieu_12(), alternating(20)));
  ENTRY("S2 wr S2", "table", 8, wreath_product(pair, pair));
  ENTRY("C64", "table", 64, cyclic(64));
  ENTRY("dihedral", "table", 128, dihedral(64));
  ENTRY("S4 wr S4", "wreath", power(24, 5), wreath_product(s4, s4));
  ENTRY("S2 wr S32", "wreath", power(2, 32) * factorial(32), wreath_product(pair, symmetric(32)));
  ENTRY("S8 wr S8", "wreath", power(40320, 9), wreath_product(symmetric(8), symmetric(8)));
  ENTRY("M12 wr C5", "wreath", power(95040, 5) * 5, wreath_product(mathieu_12(), cyclic(5)));
  ENTRY("binary tree", "wreath", power(2, 63), binary_tree(6));
  ENTRY("S16 on 4 lists", "wreath", factorial(16), diagonal_action(symmetric(16), 4));
  ENTRY("M12", "search", 95040, mathieu_12());
  ENTRY("M24", "search", 244823040, mathieu_24());
  ENTRY("AGL(1,61)", "search", 3660, affine_line(61, 2));
  ENTRY("PSL(2,61)", "search", 113460, projective_line(61));
  ENTRY("AGL(5,2)", "search", 319979520, on_bit_vectors(5, AFFINE));
  ENTRY("PSL(6,2)", "search", gl6, on_bit_vectors(6, LINEAR));
  ENTRY("AGL(6,2)", "search", gl6 * 64, on_bit_vectors(6, AFFINE));
  ENTRY("6-cube", "search", 46080, on_bit_vectors(6, CUBE));
  ENTRY("S4 on edges", "table", 24, on_subsets(4, 2));
  ENTRY("S11 on edges", "search", factorial(11), on_subsets(11, 2));
  ENTRY("S8 on triples", "search", 40320, on_subsets(8, 3));
  ENTRY("rows and columns", "search", power(40320, 2), grid(8));
  ENTRY("even in S2 wr S32", "search", power(2, 31) * factorial(32),
        with_double_swap(diagonal_action(symmetric(32), 2), 2));
  ENTRY("even in S32 x S32", "search", power(factorial(32), 2) / 2,
        with_double_swap(direct_product(alternating(32), alternating(32)), 32));
#undef ENTRY
  return entries;
}
