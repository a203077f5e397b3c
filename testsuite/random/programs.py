"""Whole functions, each made from its own seed, and files of them."""
import re
from dataclasses import dataclass
from random import Random

from callees import CALLEES, HASHES, Callee
from expressions import GROUPS, Vocabulary
from nests import place_nest
from statements import Block, Writer, statement

# Declared where they are used: by name, the type, the first value and what is observed at the end.
LOCALS = {
    "k": ("int k = 1", "k"), "l": ("int l = 0", "l"),
    "v": ("u *v = p", "*v"), "z": ("u *z = q", "*z"),
    "wa": ("wide wa = a", "hash_wide(wa)"), "wb": ("wide wb = (int)b", "hash_wide(wb)"),
    "ba": ("byte ba = a", "ba"), "bb": ("byte bb = b", "bb"),
    "pa": ("pair pa = {a, b}", "pa.x + 3 * pa.y"), "pb": ("pair pb = s->ends", "pb.x + 3 * pb.y"),
    "ga": ("big ga = {{a, b}}", "hash_big(ga)"), "gb": ("big gb = bigs[1]", "hash_big(gb)"),
    "ra": ("const u *ra = p", "*ra"), "rb": ("const u *rb = q", "*rb"),
    "na": ("const node *na = s", "na->key"), "nb": ("const node *nb = t", "nb->key"),
    "own": ("u own[4] = {a, b, c, d}", "own[0] + 3 * own[1]"), "cell": ("u cell = c", "cell"),
    "duo": ("halves duo = {{a}, {b}}", "duo.back[0]"),
    "grid": ("u grid[2][4] = {{a}}", "grid[1][0]"),
    "duos": ("halves duos[2] = {{{a}, {b}}}", "duos[1].front[0]"),
}
# How a visible callee is defined. Those without laws leave them to be inferred.
IN_SIGHT = ("static inline __attribute__(({}))", "static __attribute__((noinline, {}))",
            "static __attribute__((noinline, {}))", "static __attribute__((noinline))", "static")
NEST_SHARE = 0.15


@dataclass
class Function:
    name: str
    helpers: Block
    body: Block

    def text(self) -> str:
        lines = [line for inner in self.body for line in inner.lines("  ")]
        used = set(re.findall(r"\w+", "\n".join(lines)))
        declared = [entry for name, entry in LOCALS.items() if name in used]
        results = [name for name in "abcdij" if any(f"{name} = " in line for line in lines)]
        results += [HASHES["real"].format(name) for name in "xy" if f"{name} = " in "".join(lines)]
        return "\n".join([
            *(line for helper in self.helpers for line in helper.lines("")),
            f"static u {self.name}(PARAMETERS) {{", "  u seen = 0;",
            *(f"  {declaration};" for declaration, _ in declared), *lines, "done:",
            *(f"  seen = seen * 31 + {value};" for value in results + [v for _, v in declared]),
            "  return seen;", "}", ""])


def choose_callees(random: Random, function: Function, pool: list[Callee]) -> dict[Callee, str]:
    """A visible callee is a copy for this function alone, so that GCC finds it worth cloning."""
    names = {}
    weights = [3 if "pure" in callee.attributes else 1 for callee in pool]
    for callee in dict.fromkeys(random.choices(pool, weights, k=random.choice([1, 1, 2, 2, 3]))):
        names[callee] = callee.name
        if len(GROUPS.get(callee.name, ())) <= 8 and random.random() < 0.3:
            names[callee] = f"{function.name}_{callee.name}"
            prefix = random.choice(IN_SIGHT).format(callee.attributes)
            function.helpers.append(statement(callee.definition(names[callee], prefix)))
    return names


def make_function(seed: int) -> Function:
    random = Random(seed)
    function = Function(f"f{seed}", [], [])
    is_nest = random.random() < NEST_SHARE
    pool = [c for c in CALLEES if c.generators or not is_nest or random.random() < 0.2]
    words = Vocabulary(random, choose_callees(random, function, pool))
    writer = Writer(words)
    if is_nest:
        function.body += place_nest(words, f"{function.name}_nest", function.helpers)
        function.body += writer.block(random.randrange(3))
    else:
        function.body += writer.use_call() + writer.block(random.randint(4, 12))
    return function


def source_file(functions: list[Function]) -> str:
    """Built once with TABLE defined as `reference`, and again as `candidate`."""
    entries = [f'  {{"{function.name}", {function.name}}},' for function in functions]
    return "\n".join(['#include "callees.h"', "", *(function.text() for function in functions),
                      "const subject TABLE[] = {", *entries, "  {0, 0}};", ""])
