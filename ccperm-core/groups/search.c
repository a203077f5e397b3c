/* A backtrack search for a canonical image, pruned as in McKay's nauty.

   A node at depth D is a coset, which fixes the arguments that go to the first D base points. Every
   choice and every pruning depends only on invariants of the node's tuple under the rest of the
   chain. All members of an orbit therefore produce the same tree and reach the same best leaf. A
   hash collision costs time, but cannot change the result. */
#include "search.h"

#include <string.h>

enum { NO_JUMP = CCPERM_MAX_DEGREE };

/* A group element that maps the tuple to itself. */
typedef struct {
  uint8_t image[CCPERM_MAX_DEGREE];
  ccperm_points fixed;
} automorphism;

typedef struct {
  const ccperm_search_plan *plan;
  unsigned degree;
  const uint32_t *values;
  ccperm_effort *effort;
  uint32_t weights[CCPERM_MAX_DEGREE]; /* A hash of each value. */

  /* The least sequence of keys on any path so far, and the least leaf with that sequence. BEST is
     always a group element, but after a smaller key is found it is out of date until the next
     leaf. */
  uint64_t trace[CCPERM_MAX_DEGREE + 1];
  unsigned trace_end;
  uint8_t *best;
  bool best_is_current;

  automorphism automorphisms[CCPERM_MAX_AUTOMORPHISMS];
  unsigned automorphisms_found;
} search;

static inline uint32_t scramble(uint32_t x) {
  return (uint32_t)(((x ^ (x >> 15)) + UINT64_C(1)) * UINT64_C(0x9E3779B97F4A7C15) >> 32);
}

/* A hash of the tuple WEIGHTS[STEP[i]] that is invariant under STAGE's group. */
static uint32_t fingerprint(const ccperm_stage *stage, unsigned degree, const uint32_t *weights,
                            const uint8_t *step) {
  uint32_t moved[CCPERM_MAX_DEGREE], hash = 0;
  for (unsigned i = 0; i < degree; i++) {
    moved[i] = weights[step[i]];
    hash += scramble(moved[i] + stage->orbit_leader[i]);
  }
  for (unsigned f = 0; f < stage->family_count; f++) {
    const ccperm_family *family = &stage->families[f];
    const uint8_t *point = family->points;
    for (unsigned set = 0; set < family->set_count; set++) {
      uint32_t sum = f;
      for (unsigned i = 0; i < family->set_size; i++)
        sum += moved[*point++];
      hash += scramble(sum);
    }
  }
  return hash;
}

/* Restricts *POINTS to those with the rarest label, taking the least label on a tie. Returns their
   count and that label packed into one nonzero key. */
static uint64_t keep_rarest(ccperm_points *points, const uint32_t *labels) {
  uint64_t least = UINT64_MAX;
  for (ccperm_points unseen = *points; unseen;) {
    uint32_t label = labels[first_point(unseen)];
    ccperm_points same = 0;
    uint64_t count = 0;
    FOR_EACH_POINT (rest, unseen) {
      bool equal = labels[first_point(rest)] == label;
      same |= rest & -rest & -(ccperm_points)equal;
      count += equal;
    }
    unseen &= ~same;
    if ((count << 32 | label) < least) {
      least = count << 32 | label;
      *points = same;
    }
  }
  return least;
}

/* Sets *CHILDREN to the points whose arguments should be tried at the base point, and returns the
   node's key. The key is 0 for a leaf, where no remaining element changes the tuple. */
static uint64_t choose_children(search *s, const ccperm_stage *stage, const uint8_t *from,
                                ccperm_points *children) {
  const ccperm_level *level = stage->level;
  if (!level)
    return 0;
  uint32_t labels[CCPERM_MAX_DEGREE], weights[CCPERM_MAX_DEGREE];
  bool settled = true;
  for (unsigned i = 0; i < s->degree; i++) {
    labels[i] = s->values[from[i]];
    weights[i] = s->weights[from[i]];
    settled &= labels[i] == labels[stage->orbit_leader[i]];
  }
  if (settled)
    return 0;
  *children = level->in_orbit;
  keep_rarest(children, labels);
  FOR_EACH_POINT (rest, *children) {
    unsigned point = first_point(rest);
    labels[point] = fingerprint(stage + 1, s->degree, weights, level->cosets[point].to);
    s->effort->steps += stage[1].cost;
  }
  return keep_rarest(children, labels);
}

/* Records KEY at DEPTH. Returns false if a path with a smaller key is already known. */
static bool follow_trace(search *s, unsigned depth, uint64_t key) {
  if (depth < s->trace_end && key >= s->trace[depth])
    return key == s->trace[depth];
  s->trace[depth] = key;
  s->trace_end = depth + 1;
  s->best_is_current = false;
  return true;
}

/* FROM gives the same tuple as the best leaf, so the subtree where their paths diverge repeats one
   that was already searched. Records the automorphism, and returns the depth of that divergence. */
static unsigned note_automorphism(search *s, const uint8_t *from) {
  automorphism *found = &s->automorphisms[s->automorphisms_found++ % CCPERM_MAX_AUTOMORPHISMS];
  found->fixed = 0;
  for (unsigned i = 0; i < s->degree; i++) {
    found->image[s->best[i]] = from[i];
    found->fixed |= (ccperm_points)(s->best[i] == from[i]) << from[i];
  }
  unsigned depth = 0;
  for (const ccperm_level *level = s->plan->chain.top;
       level && from[level->base] == s->best[level->base]; level = level->next)
    depth++;
  return depth;
}

static unsigned visit_leaf(search *s, const uint8_t *from) {
  if (s->best_is_current) {
    unsigned i = 0;
    while (i < s->degree && s->values[from[i]] == s->values[s->best[i]])
      i++;
    if (i == s->degree)
      return note_automorphism(s, from);
    if (s->values[from[i]] > s->values[s->best[i]])
      return NO_JUMP;
  }
  memcpy(s->best, from, s->degree);
  s->best_is_current = true;
  return NO_JUMP;
}

/* Adds to the arguments TRIED their images under the known automorphisms that fix PLACED. */
static ccperm_points close_under_automorphisms(search *s, ccperm_points tried,
                                               ccperm_points placed) {
  unsigned count = s->automorphisms_found < CCPERM_MAX_AUTOMORPHISMS ? s->automorphisms_found
                                                                     : CCPERM_MAX_AUTOMORPHISMS;
  for (ccperm_points fresh = tried; fresh;) {
    ccperm_points reached = 0;
    for (const automorphism *known = s->automorphisms; known < s->automorphisms + count; known++)
      if (!(placed & ~known->fixed))
        reached |= image_of_points(known->image, fresh & ~known->fixed);
    s->effort->steps += count;
    fresh = reached & ~tried;
    tried |= fresh;
  }
  return tried;
}

/* Searches the coset of FROM, which has put the arguments PLACED at base points. Returns the depth
   at which the search should resume. */
static unsigned visit(search *s, unsigned depth, const uint8_t *from, ccperm_points placed) {
  const ccperm_stage *stage = &s->plan->stages[depth];
  ccperm_points children = 0, tried = 0;
  s->effort->steps += 2 * s->degree;
  uint64_t key = choose_children(s, stage, from, &children);
  if (!follow_trace(s, depth, key))
    return NO_JUMP;
  if (key == 0)
    return visit_leaf(s, from);

  FOR_EACH_POINT (rest, children) {
    unsigned point = first_point(rest);
    ccperm_points argument = point_bit(from[point]);
    if (tried & argument)
      continue;
    if (s->effort->steps > CCPERM_SEARCH_BUDGET) {
      s->effort->exhausted = true;
      return 0;
    }
    uint8_t child[CCPERM_MAX_DEGREE] = {0};
    compose(s->degree, child, from, stage->level->cosets[point].to);
    unsigned resume = visit(s, depth + 1, child, placed | argument);
    if (resume < depth)
      return resume;
    if (rest & (rest - 1))
      tried = close_under_automorphisms(s, tried | argument, placed);
  }
  return NO_JUMP;
}

static __attribute__((noinline)) void search_from(const ccperm_search_plan *plan, unsigned depth,
                                                  const uint32_t *values, uint8_t *from,
                                                  ccperm_effort *effort) {
  search s;
  s.plan = plan;
  s.degree = plan->chain.degree;
  s.values = values;
  s.effort = effort;
  s.trace_end = depth;
  s.best = from;
  s.best_is_current = false;
  s.automorphisms_found = 0;
  for (unsigned i = 0; i < s.degree; i++)
    s.weights[i] = scramble(scramble(values[i]));
  uint8_t root[CCPERM_MAX_DEGREE];
  memcpy(root, from, s.degree);
  visit(&s, depth, root, 0);
}

/* No search is needed at a level where one argument in the base point's orbit is less than all the
   others. If the arguments are distinct, that holds at every level. */
void ccperm_search(const ccperm_search_plan *plan, const uint32_t *values, uint8_t *from,
                   ccperm_effort *effort) {
  unsigned degree = plan->chain.degree, depth = 0;
  uint8_t buffers[2][CCPERM_MAX_DEGREE];
  const ccperm_level *level = plan->chain.top;
  const uint8_t *current = level->cosets[level->base].to;
  for (; level; level = level->next, depth++) {
    /* Computes the minimum twice, breaking ties towards low and high points. They differ on a
       tie. */
    uint64_t low = UINT64_MAX, high = UINT64_MAX;
    for (unsigned k = 0; k < level->orbit_size; k++) {
      unsigned point = level->orbit[k];
      uint64_t key = (uint64_t)values[current[point]] << 8 | point;
      low = key < low ? key : low;
      high = (key ^ 0xFF) < high ? key ^ 0xFF : high;
    }
    if (low != (high ^ 0xFF))
      break;
    const uint8_t *step = level->cosets[low & 0xFF].to;
    if (depth > 0) {
      compose(degree, buffers[depth & 1], current, step);
      step = buffers[depth & 1];
    }
    current = step;
  }
  memcpy(from, current, degree);
  if (level)
    search_from(plan, depth, values, from, effort);
}
