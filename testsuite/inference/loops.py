"""Random C functions with loops. Like those of bodies.py, most are built to have a symmetry, and
many are then given one mistake. Some abort, run for ever or set errno on some of their inputs."""

import random
from typing import Optional

from bodies import (CONDITIONS, INTEGER_JOINS, INTEGERS, REAL_JOINS, Domain, Expression, Function,
                    Writer)

Group = list[tuple[int, ...]]

# Only bytes can have laws with constants, but they are the slowest to test.
INTEGER_DOMAINS = INTEGERS[2:] * 2 + INTEGERS[2:4] + INTEGERS[:2]
REAL_DOMAINS = [Domain("double", 16, (2, 2, 2, 3))]


class LoopWriter(Writer):
    """Each parameter x0 has a pointer q_x0 into a table, an element e_x0 that is read through it
    and an accumulator s_x0. The accumulator t and the counter k belong to no parameter."""

    def __init__(self, rng: random.Random, domain: Domain, callees: list[Function]) -> None:
        super().__init__(rng, domain, callees)
        self.leaves = ["{0}"]
        self.is_in_memory = rng.random() < 0.25
        self.joins = REAL_JOINS if domain.is_real else INTEGER_JOINS
        self.element = "double" if domain.is_real else "signed char"
        # The outcome of a call on doubles has no room for errno, or for a failure to return.
        self.may_fail = not domain.is_real
        self.math = rng.choice([""] * 4 + ["sqrt", "sqrt log"]).split() if self.may_fail else []

    def expression(self, depth: int, forms: Optional[list[str]] = None) -> Expression:
        leaf = super().expression(depth, forms)
        if leaf.parameter is None:
            return leaf
        return Expression(self.rng.choice(self.leaves), (leaf,))

    def for_each_parameter(self, statement: str, value: Expression) -> list[str]:
        return [statement.format(f"x{i}", value.spell(self.mistaken((i,) * self.arity)))
                for i in self.identity]

    def condition(self, group: Group) -> str:
        test = self.expression(1, CONDITIONS)
        operator = self.rng.choice((" && ", " || "))
        return operator.join(test.spell(self.mistaken(image)) for image in group[:4])

    def header(self, group: Group, is_innermost: bool) -> tuple[list[str], str]:
        """The first lines of a loop, and the form in which it reads an element."""
        if self.domain.is_real:
            bound = "real_count"  # enough for a vector loop and its scalar remainder
        else:
            bound = f"({self.joined(group)} & 3) + 1" if self.rng.random() < 0.6 else "3"
        style = self.rng.random()
        lines = [f"{{ int n = {bound};"]
        if style < 0.15 and self.may_fail:
            # This loop has only eight states, so it ends soon or never.
            return lines + ["int turns = 0;",
                            "for (int k = 1; k; k = (k * 3 + n) & 7) { TURN(turns);"], "q_{0}[k]"
        if style < 0.35 and is_innermost:
            moves = ", ".join(f"q_x{i} += {2 if i and self.rng.random() < 0.05 else 1}"
                              for i in self.identity)
            test = self.rng.choice(("!=", "<"))
            return lines + [f"const {self.element} *end = q_x0 + n;",
                            f"for (int k = 0; q_x0 {test} end; k++, {moves}) {{"], "*q_{0}"
        element = self.rng.choice(("q_{0}[k]", "q_{0}[k]", "*q_{0}++"))
        return lines + ["for (int k = 0; k < n; k++) {"], element

    def statement(self, group: Group) -> list[str]:
        style = self.rng.random()
        if self.math and style < 0.35:
            call, value = self.rng.choice(self.math), self.expression(self.rng.choice((0, 1)))
            return [f"__builtin_{call}({value.spell(self.mistaken(image))});"
                    for image in group[:4]]
        if style < 0.3:
            jump = self.rng.choice(("break;", "break;", "continue;",
                                    "give_up();" if self.may_fail else "break;",
                                    self.returning(self.joined(group))))
            return [f"if ({self.condition(group)}) {jump}"]
        join = self.rng.choice(self.joins)
        if style < 0.55:
            value = Expression(join, (Expression("s_{0}", (Expression(parameter=0),)),
                                      self.expression(self.rng.choice((0, 1)))))
            return self.for_each_parameter("s_{0} = {1};", value)
        if self.is_in_memory and style > 0.8:
            # As in std::max, a choice between addresses keeps t in memory.
            return [f"{{ {self.number} u = {self.joined(group)}; t = *(t < u ? &u : &t); }}"]
        guard = f"if ({self.condition(group)}) " if style < 0.7 else ""
        return [f"{guard}t = {join.format('t', self.joined(group))};"]

    def loop(self, group: Group, depth: int) -> list[str]:
        is_innermost = depth == 2 or self.rng.random() < 0.85
        lines, element = self.header(group, is_innermost)
        lines += [f"{self.number} e_x{i} = {element.format(f'x{i}')};" for i in self.identity]
        outside = self.leaves
        self.leaves = ["e_{0}"] * 5 + ["{0}", "s_{0}", "t", f"({self.number})k"]
        parts = [self.statement(group) for _ in range(self.rng.choice((1, 2, 2, 3)))]
        if not is_innermost:
            parts.insert(self.rng.randrange(len(parts) + 1), self.loop(group, depth + 1))
        self.leaves = outside
        return lines + [line for part in parts for line in part] + ["}}"]

    def function(self, name: str) -> Function:
        group = self.group()
        lines = [f"{self.number} x{i} = {self.domain.unwrap(f'p{i}')};" for i in self.identity]
        start = "real_table + index_of(x{0})" if self.domain.is_real else "table + (x{0} & 255)"
        lines += [f"const {self.element} *q_x{i} = {start.format(i)};" for i in self.identity]
        lines += self.for_each_parameter(self.number + " s_{0} = {1};", self.expression(0))
        lines.append(f"{self.number} t = {self.rng.choice(('0', '0', '1', self.joined(group)))};")
        self.leaves = ["{0}", "s_{0}", "s_{0}", "t"]
        for _ in range(self.rng.choice((1, 1, 1, 2))):
            lines += self.loop(group, 1)
        total = self.rng.choice(self.joins[:3]).format("t", self.joined(group))
        lines.append(self.returning(self.rng.choice(("t", total, total))))
        return Function(name, self.domain, self.arity, "".join(f"  {line}\n" for line in lines))
