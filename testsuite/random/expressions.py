"""Expressions that have no side effect and are defined wherever they stand in a function, so that
any of them can be repeated anywhere. To that end an `int` is always from -2 to 7, and a `words`
has two words to read."""
from dataclasses import dataclass, replace
from random import Random
from typing import Iterator, Optional

from callees import CALLEES, Callee, elements

# Variables and memory that can be assigned, in clusters that are likely to overlap.
VARIABLES = {"u": ["a", "b", "c", "d"], "int": ["i", "j"], "real": ["x", "y"],
             "wide": ["wa", "wb"], "byte": ["ba", "bb"], "pair": ["pa", "pb"],
             "big": ["ga", "gb"], "words": ["ra", "rb"], "node": ["na", "nb"]}
WORD_CLUSTERS = (
    ["p[0]", "p[1]", "q[0]", "q[1]", "p[-1]", "*w", "words[33]"],
    ["p[i]", "p[j]", "q[i]", "p[i + 1]", "p[1]", "words[34]"],
    ["p[k]", "p[k + 1]", "q[k]", "p[k - 1]", "p[0]", "p[l]"],
    ["v[0]", "v[1]", "v[-1]", "z[0]", "z[-1]", "p[1]", "q[0]"],
    ["((byte *)p)[0]", "((byte *)q)[1]", "((signed char *)p)[0]", "((byte *)p)[i + 2]", "p[0]",
     "((int *)q)[0]", "*w"],
    ["s->key", "t->key", "s->value", "t->value", "s->ends.x", "nodes[0].key", "*w"],
    ["s->low", "s->middle", "s->high", "t->low", "t->middle", "nodes[1].high"],
    ["s->mixed.word", "t->mixed.word", "s->mixed.halves[0]", "t->mixed.halves[1]",
     "s->mixed.bytes[0]", "t->mixed.bytes[2]"],
    ["own[0]", "own[1]", "own[i & 3]", "own[k & 3]", "cell", "*w", "*kept"],
    ["context", "*kept", "*w", "cell"],
    ["pa.x", "pa.y", "pb.x", "pairs[0].y", "pairs[i & 1].x", "t->ends.y", "*w"],
    ["ga.at[0]", "ga.at[1]", "gb.at[17]", "bigs[0].at[1]", "bigs[i & 1].at[0]"],
)
CLUSTERS_READ_AS = {"words": (0, 1, 2, 3, 4, 8), "node": (5, 6, 7), "pair": (5, 10), "big": (11,)}
PLACES = {"pair": ["s->ends", "t->ends", "pairs[0]", "pairs[i & 1]"],
          "big": ["bigs[0]", "bigs[i & 1]"], "real": ["reals[0]", "reals[i & 1]"]}
FIXED = {"u": ["0U", "1U", "2U", "255U", "-1U"], "int": ["0", "1", "-1", "k", "l"],
         "real": ["0.0", "-0.0", "1.0", '__builtin_nan("")'], "wide": ["0ULL", "-1ULL"],
         "byte": ["(byte)1", "(byte)255"], "pair": ["make_pair(0, 0)"], "big": ["bigs[1]"],
         "words": ["p", "q", "(p + 1)", "(p + k)", "(p + k + 1)", "v", "(v + 1)", "own",
                   "(own + 1)", "(words + 33)"],
         "node": ["s", "t", "nodes", "(nodes + (i & 1))"]}

# By result and operand types. The forms in one list are each other's near misses.
FORMS: dict[tuple[str, ...], list[str]] = {
    ("u", "u"): ["({0} + 1)", "({0} - 1)", "({0} + 2 - 1)", "({0} * 2)", "(({0} + 1) * 2)",
                 "(- {0})", "({0} >> 1)", "(u)((int){0} >> 1)", "(u)(byte){0}", "({0} & 255)",
                 "(u)(signed char){0}", "(u)(short){0}", "(u)(byte)({0} + 1)", "((byte){0} + 1U)",
                 "(u)!!{0}", "({0} & 1)", "(~{0})"],
    ("u", "u", "u"): ["({0} + {1})", "({0} - {1})", "({1} - {0})", "({0} ^ {1})", "({0} & {1})",
                      "({0} | {1})", "({0} * {1})", "({0} < {1} ? {0} : {1})", "(u)({0} <= {1})",
                      "((int){0} < (int){1} ? {0} : {1})", "(u)({0} == {1})", "({0} / ({1} | 1))"],
    ("u", "int"): ["(u){0}", "(u)({0} + 1)", "((u){0} + 1)", "p[{0}]", "p[{0} + 1]"],
    ("u", "byte"): ["(u){0}", "(u)(signed char){0}"],
    ("u", "wide"): ["(u){0}", "(u)({0} >> 32)"],
    ("u", "real", "real"): ["(u)({0} == {1})", "(u)({0} <= {1})", "(u)({0} != {1})",
                            "(u)!({0} > {1})"],
    ("u", "pair"): ["{0}.x", "{0}.y"],
    ("u", "words"): ["{0}[0]", "{0}[1]"],
    ("int", "u"): ["((int)({0} & 7) - 2)", "(int)({0} & 3)"],
    ("byte", "u"): ["(byte){0}", "(byte)({0} + 1)", "(byte)({0} + 256)", "(byte)({0} >> 8)"],
    ("wide", "u"): ["(wide){0}", "(wide)(int){0}", "(wide)({0} + 1)", "((wide){0} + 1)",
                    "(wide)(int)({0} + 1)", "((wide)(int){0} + 1)", "(wide)(short){0}"],
    ("wide", "int"): ["(wide){0}", "(wide)(u){0}", "(wide)({0} + 1)", "((wide){0} + 1)",
                      "((wide)(u){0} + 1)", "(wide)(u)({0} + 1)"],
    ("real", "real"): ["(- {0})", "({0} + 0.0)", "({0} - 0.0)", "({0} * 1.0)", "(0.0 - {0})",
                       "__builtin_fabs({0})", "({0} * 0.0)"],
    ("real", "real", "real"): ["({0} + {1})", "({0} - {1})", "({0} * {1})",
                               "({0} < {1} ? {0} : {1})", "({0} <= {1} ? {0} : {1})"],
    ("real", "u"): ["(double){0}", "(double)(int){0}"],
    ("pair", "u", "u"): ["((pair){{{0}, {1}}})", "((pair){{{1}, {0}}})", "make_pair({0}, {1})"],
    ("big", "u", "u"): ["((big){{{{{0}, {1}}}}})", "make_big({0}, {1})"],
}
GROUPS = {callee.name: elements(callee.generators) for callee in CALLEES if callee.generators}
MAX_SIZE = 14


@dataclass(frozen=True)
class Expression:
    kind: str
    form: str
    operands: tuple["Expression", ...] = ()
    callee: Optional[Callee] = None

    def __str__(self) -> str:
        return self.form.format(*self.operands)

    def parts(self) -> Iterator["Expression"]:
        yield self
        for operand in self.operands:
            yield from operand.parts()

    def substituted(self, changes: dict["Expression", "Expression"]) -> "Expression":
        if self in changes:
            return changes[self]
        return replace(self, operands=tuple(o.substituted(changes) for o in self.operands))


class Vocabulary:
    """The few callees and places of one function, and the calls that it has made so far."""

    def __init__(self, random: Random, callees: dict[Callee, str]) -> None:
        self.random = random
        self.callees = callees
        self.calls: list[Expression] = []
        self.equalities: list[tuple[Expression, Expression]] = []
        self.kinds = [kind for callee in callees for kind in callee.parameters]
        likely = CLUSTERS_READ_AS.get(self.kinds[0], range(len(WORD_CLUSTERS)))
        cluster = WORD_CLUSTERS[random.choice(likely)]
        self.memory = {**PLACES, "u": random.sample(cluster, 4)}
        self.memory_share = random.choice([0.0, 0.3, 0.6, 0.9])
        self.fixed = {kind: random.sample(pool, min(3, len(pool))) for kind, pool in FIXED.items()}

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def variable(self, kind: str) -> Expression:
        return Expression(kind, self.random.choice(VARIABLES[kind]))

    def place(self, kind: str) -> Expression:
        """Its C type may be narrower than KIND."""
        if kind not in self.memory:
            return self.variable(kind)
        return Expression(kind, self.random.choice(self.memory[kind]))

    def leaf(self, kind: str) -> Expression:
        if self.chance(0.7 if kind in ("words", "node") else 0.08):
            return Expression(kind, self.random.choice(self.fixed[kind]))
        if not self.chance(self.memory_share):
            return self.variable(kind)
        place = self.place(kind)
        return Expression(kind, f"((u){place})") if kind == "u" else place

    def value(self, kind: str, depth: int = 2) -> Expression:
        earlier = [o for call in self.calls for o in call.operands if o.kind == kind]
        if earlier and self.chance(0.3):
            return self.random.choice(earlier)
        callees = [callee for callee in self.callees if callee.result == kind]
        if depth > 0 and callees and self.chance(0.12):
            return self.fresh_call(self.random.choice(callees), depth - 1)
        signatures = [signature for signature in FORMS if signature[0] == kind]
        if depth > 0 and signatures and self.chance(0.6 if kind in ("wide", "byte") else 0.2):
            signature = self.random.choice(signatures[:2] if self.chance(0.6) else signatures)
            return Expression(kind, self.random.choice(FORMS[signature]),
                              tuple(self.value(k, depth - 1) for k in signature[1:]))
        return self.leaf(kind)

    def call_of(self, callee: Callee, arguments: list[Expression]) -> Expression:
        form = f"{self.callees[callee]}({', '.join('{}' for _ in arguments)})"
        return Expression(callee.result, form, tuple(arguments), callee)

    def fresh_call(self, callee: Callee, depth: int = 2) -> Expression:
        arguments = [self.value(kind, depth) for kind in callee.parameters]
        position = self.random.randrange(len(arguments))
        kind = callee.parameters[position]
        if callee.constants and self.chance(0.15):
            arguments[position] = Expression(kind, f"({self.random.choice(callee.constants)})")
        elif self.chance(0.08):
            arguments[position] = self.random.choice(arguments)
        elif kind == callee.result and self.chance(0.5 if len(arguments) == 1 else 0.08):
            arguments[position] = self.call_of(callee, list(arguments))
        return self.call_of(callee, arguments)

    def rearranged(self, call: Expression) -> Expression:
        """Mostly by members of the callees' groups, and otherwise in any way."""
        operands = [self.rearranged(operand) for operand in call.operands]
        if call.callee and call.callee.name in GROUPS and self.chance(0.8):
            operands = [operands[i] for i in self.random.choice(GROUPS[call.callee.name])]
        elif call.callee and self.chance(0.5):
            self.random.shuffle(operands)
        return replace(call, operands=tuple(operands))

    def neighbour(self, part: Expression) -> Expression:
        signature = (part.kind, *(operand.kind for operand in part.operands))
        if signature in FORMS and not part.callee:
            return replace(part, form=self.random.choice(FORMS[signature]))
        return self.value(part.kind, 1)

    def echo(self, call: Expression) -> Expression:
        """A call that is equal to CALL, or would be under some condition, or nearly is."""
        if self.equalities and self.chance(0.5):
            one, other = self.random.choice(self.equalities[-2:])
            changes = self.random.choice([{one: other}, {other: one}, {one: other, other: one}])
            call = replace(call, operands=tuple(o.substituted(changes) for o in call.operands))
        elif self.chance(0.2):
            part = self.random.choice(list(call.parts())[1:])
            call = call.substituted({part: self.neighbour(part)})
        return self.rearranged(call)

    def call(self) -> Expression:
        if self.calls and self.chance(0.8):
            earlier = self.calls[-3:] if self.chance(0.7) else self.calls
            call = self.echo(self.random.choice(earlier))
        else:
            call = self.fresh_call(self.random.choice(list(self.callees)))
        if len(list(call.parts())) > MAX_SIZE:
            call = self.fresh_call(self.random.choice(list(self.callees)), 0)
        self.calls.append(call)
        return call

    def recent_operand(self, *kinds: str) -> Expression:
        """Part of a recent call if there is one of those kinds."""
        parts = [p for call in self.calls[-3:] for p in list(call.parts())[1:] if p.kind in kinds]
        return self.random.choice(parts) if parts else self.value(kinds[0])
