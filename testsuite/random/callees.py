"""The functions that generated programs call. Each has its stated laws and no others, so that a
wrong fold changes a result."""
from dataclasses import dataclass

Permutation = tuple[int, ...]

C_TYPES = {"u": "u", "byte": "byte", "int": "int", "wide": "wide", "real": "double",
           "pair": "pair", "big": "big", "words": "const u *", "node": "const node *"}
# A word that depends on the value and not on its address, which differs between builds.
HASHES = {"u": "{}", "byte": "{}", "int": "(u){}", "wide": "hash_wide({})",
          "real": "hash_real({})", "pair": "hash_pair({})", "big": "hash_big({})",
          "words": "{}[0]", "node": "{}->key"}
NAMES = "abcdefg"
SWAP = ((1, 0),)


@dataclass(frozen=True)
class Callee:
    name: str
    result: str
    parameters: tuple[str, ...]
    attributes: str
    value: str
    generators: tuple[Permutation, ...] = ()
    constants: tuple[str, ...] = ()
    """What its laws speak of, for the generator to pass often."""

    def prototype(self, name: str) -> str:
        listed = ", ".join(f"{C_TYPES[t]} {n}" for t, n in zip(self.parameters, NAMES))
        return f"{C_TYPES[self.result]} {name}({listed})"

    def definition(self, name: str, prefix: str) -> str:
        return f"{prefix} {self.prototype(name)} {{ return {self.value}; }}"


def elements(generators: tuple[Permutation, ...]) -> list[Permutation]:
    found = [tuple(range(len(generators[0])))]
    for element in found:
        products = {tuple(element[i] for i in generator) for generator in generators}
        found.extend(sorted(products.difference(found)))
    return found


def blended(values: list[str]) -> str:
    return values[0] if len(values) == 1 else f"blend({blended(values[:-1])}, {values[-1]})"


def invariant(name: str, *generators: Permutation) -> Callee:
    """A sum over the group, which therefore has just that symmetry."""
    laws = ", ".join(f"permutation{tuple(i + 1 for i in g)}" for g in generators)
    value = " + ".join(blended([NAMES[i] for i in e] + ["0"]) for e in elements(generators))
    return Callee(name, "u", ("u",) * len(generators[0]), f"const, {laws}", value, generators)


def binary(name: str, kind: str, laws: str, value: str, *constants: str) -> Callee:
    generators = SWAP if "commutative" in laws else ()
    return Callee(name, kind, (kind, kind), laws, value, generators, constants)


def either_way(first: str, second: str) -> str:
    return f"(blend(blend({first}, {second}), 0) + blend(blend({second}, {first}), 0))"


MIX = either_way("a", "b")
SAME_PAIR = "a.x == b.x && a.y == b.y"

CALLEES = (
    invariant("mix", *SWAP),
    invariant("cyclic", (1, 2, 0)),
    invariant("triple", (1, 0, 2), (1, 2, 0)),
    invariant("after_context", (0, 2, 1)),
    invariant("around_context", (2, 1, 0)),
    invariant("in_step", (1, 0, 3, 2)),
    invariant("two_pairs", (1, 0, 2, 3), (0, 1, 3, 2)),
    invariant("eightfold", (1, 0, 2, 3), (2, 3, 0, 1)),
    invariant("even", (1, 2, 0, 3), (0, 2, 3, 1)),
    invariant("pentagon", (1, 2, 3, 4, 0), (4, 3, 2, 1, 0)),
    invariant("fano", (1, 2, 3, 4, 5, 6, 0), (0, 1, 4, 3, 2, 6, 5)),
    binary("lawless", "u", "const", "blend(a, b)"),
    binary("meet", "u", "const, commutative, idempotent", f"a == b ? a : {MIX}"),
    binary("prefer", "u", "const, idempotent", "a == b ? a : blend(a, b)"),
    binary("differ", "u", "const, commutative, nilpotent, unit",
           f"a == b ? 0 : !a ? b : !b ? a : {MIX}", "0U"),
    binary("order", "u", "const, nilpotent(2)", "a == b ? 2 : blend(a, b)", "2U"),
    binary("times", "u", "const, commutative, unit(1), absorbing(0)",
           f"!a || !b ? 0 : a == 1 ? b : b == 1 ? a : {MIX}", "0U", "1U"),
    binary("divisor", "u", "const, commutative, idempotent, unit(0), absorbing(1)",
           f"a == b || !b ? a : !a ? b : a == 1 || b == 1 ? 1 : {MIX}", "0U", "1U"),
    binary("append", "u", "const, right_unit(0)", "b ? blend(a, b) : a", "0U"),
    binary("prepend", "u", "const, left_unit(-1)", "a == -1U ? b : blend(a, b)", "-1U"),
    binary("larger", "u", "const, commutative, idempotent, unit(0)", "a > b ? a : b", "0U"),
    Callee("flip", "u", ("u",), "const, involution", "(a << 16 | a >> 16) ^ 0x50005"),
    Callee("settle", "u", ("u",), "const, idempotent", "a & 4 ? a : blend(a, 0) | 4"),
    Callee("keyed_flip", "u", ("u", "u"), "const, involution(2)", "blend(a, 0) - b"),
    Callee("keyed_meet", "u", ("u",) * 3, "const, idempotent(2, 3), unit(1, 2, 3)",
           "b == c || c == 1 ? b : b == 1 ? c : blend(blend(a, b), c)", (), ("1U",)),
    Callee("ring_differ", "u", ("u",) * 3, "const, permutation(2, 3, 1), nilpotent(0, 1, 2)",
           "a == b || b == c || c == a ? 0 : blend(blend(a, b), c) + blend(blend(b, c), a)"
           " + blend(blend(c, a), b)", ((1, 2, 0),), ("0U",)),
    binary("byte_times", "byte", "const, commutative, unit(1), absorbing(255)",
           f"a == 255 || b == 255 ? 255 : a == 1 ? b : b == 1 ? a : {MIX} >> 24", "1", "255"),
    binary("signed_meet", "int", "const, commutative, idempotent",
           f"a == b ? a : (int)({MIX} >> 29) - 2"),
    binary("wide_mix", "wide", "const, commutative, unit(0)",
           f"!a ? b : !b ? a : {either_way('hash_wide(a)', 'hash_wide(b)')}", "0ULL"),
    binary("real_sum", "real", "const, commutative, unit(-0.0)", "a + b", "0.0", "-0.0"),
    binary("real_times", "real", "const, commutative, unit(1.0)", "a * b", "1.0", "0.0"),
    binary("real_first", "real", "const, idempotent", "a < b ? b : a"),
    binary("real_near", "real", "const, approximate, commutative", "a < b ? a : b"),
    Callee("real_mix", "u", ("real", "real"), "const, commutative",
           either_way("hash_real(a)", "hash_real(b)"), SWAP, ("0.0", "-0.0")),
    Callee("pair_mix", "u", ("pair", "pair"), "const, commutative, nilpotent",
           f"{SAME_PAIR} ? 0 : {either_way('hash_pair(a)', 'hash_pair(b)')}", SWAP),
    binary("pair_meet", "pair", "const, commutative, idempotent",
           f"{SAME_PAIR} ? a : make_pair({either_way('hash_pair(a)', 'hash_pair(b)')}, a.x ^ b.x)"),
    Callee("pair_flip", "pair", ("pair",), "const, involution", "make_pair(a.y, a.x)"),
    Callee("pair_of", "pair", ("u", "u"), "const, commutative", f"make_pair({MIX}, a + b)", SWAP),
    binary("big_mix", "big", "const, commutative",
           f"make_big({either_way('hash_big(a)', 'hash_big(b)')}, a.at[1] + b.at[1])"),
    binary("lower", "words", "const, commutative, idempotent",
           "(__UINTPTR_TYPE__)a < (__UINTPTR_TYPE__)b ? a : b"),
    binary("weigh", "u", "pure, commutative", f"blend(blend({MIX}, context), *kept)"),
    Callee("dot", "u", ("words", "words"), "pure, commutative",
           either_way("blend(a[0], a[1])", "blend(b[0], b[1])"), SWAP),
    Callee("compare", "u", ("words", "words"), "pure, nilpotent",
           "a[0] == b[0] ? a[1] - b[1] : blend(a[0], b[0])"),
    Callee("node_mix", "u", ("node", "node"), "pure, commutative",
           either_way("blend(a->key, a->ends.x) + a->middle + a->mixed.word",
                      "blend(b->key, b->ends.x) + b->middle + b->mixed.word"), SWAP),
    Callee("pure_pair", "pair", ("words", "words"), "pure, commutative",
           f"make_pair({either_way('a[0]', 'b[0]')}, a[1] + b[1])", SWAP),
)


def header() -> str:
    declarations = [f"__attribute__(({c.attributes})) {c.prototype(c.name)};" for c in CALLEES]
    return "\n".join(['#include "world.h"', "#ifdef __cplusplus", 'extern "C" {', "#endif",
                      *declarations, "#ifdef __cplusplus", "}", "#endif", ""])


def definitions_out_of_sight() -> str:
    """These record each call, so they are built without the attributes."""
    lines = ['#include "world.h"']
    for number, callee in enumerate(CALLEES):
        hashes = [HASHES[t].format(n) for t, n in zip(callee.parameters, NAMES)]
        # A const function may be called before or after a store to what its arguments point to.
        if callee.result == "words":
            hashes = []
        lines.append(f"{callee.prototype(callee.name)} {{\n"
                     f"  note_call({blended([str(number), *hashes])});\n"
                     f"  return {callee.value};\n}}")
    return "\n".join(lines) + "\n"
