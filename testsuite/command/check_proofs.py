#!/usr/bin/env python3
"""Replays the output of ccperm --proof against its script, and prints how many proofs hold.

usage: ccperm --proof SCRIPT | check_proofs.py SCRIPT

It searches for nothing: each step must follow from the script and the steps before it.
"""
import functools
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from permutation_group import Group, Permutation
from smtlib import FALSE, TRUE, Facts, Term, checks, make, numeral_of, parse, permutation_of


class Invalid(Exception):
    pass


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise Invalid(complaint)


@functools.cache
def group_of(degree: int, generators: tuple[Permutation, ...]) -> Group:
    return Group(degree, generators)


def rename(term: Term, names: dict[Term, Term]) -> Term:
    """Numbers the variables in the order in which they are met."""
    if term.ground:
        return term
    if not term.arguments:
        return names.setdefault(term, make(f"|?v{len(names)}"))
    return make(term.head, *(rename(argument, names) for argument in term.arguments))


def permute(term: Term, head: str, order: Permutation) -> Term:
    if term.ground or term.head != head:
        return term
    return make(head, *(permute(term.arguments[source], head, order) for source in order))


def state_law(call: Term, kind: str, at: list[int], constants: list[Term]) -> tuple[Term, Term]:
    """The two sides of the law, on variables."""
    arguments = [make(f"|?a{index}") for index in range(len(call.arguments))]
    left, right = at[0], at[-1]
    x, y, inner = arguments[left], arguments[right], make(call.head, *arguments)
    constant = constants[0] if constants else TRUE
    forms = {
        ":idempotent": (right, x, x), ":nilpotent": (right, x, constant),
        ":left-unit": (left, constant, y), ":right-unit": (right, constant, x),
        ":left-absorbing": (left, constant, constant),
        ":right-absorbing": (right, constant, constant),
        ":projection": (left, inner, inner), ":involution": (left, inner, x)}
    require(kind in forms, f"state_law does not know the law {kind}")
    position, filler, result = forms[kind]
    arguments[position] = filler
    return make(call.head, *arguments), result


class Replay:
    def __init__(self, facts: Facts) -> None:
        self.facts = facts
        self.parents: dict[Term, Term] = {}
        self.names: dict[str, Term] = {}
        self.arbitrary_sorts: dict[Term, Any] = {}
        self.collapsed: list[Any] = []

    def find(self, term: Term) -> Term:
        while term in self.parents:
            parent = self.parents[term]
            self.parents[term] = self.parents.get(parent, parent)
            term = self.parents[term]
        return term

    def equal(self, left: Term, right: Term) -> bool:
        return self.find(left) is self.find(right)

    def join(self, left: Term, right: Term) -> None:
        if not self.equal(left, right):
            self.parents[self.find(left)] = self.find(right)

    def sort_of(self, term: Term) -> Any:
        if term.head.startswith("|@any"):
            return self.arbitrary_sorts.get(term)
        return "Int" if term.head.startswith("|#") else self.facts.sorts[term.head][-1]

    def term(self, form: Any) -> Term:
        if numeral := numeral_of(form):
            return numeral
        if isinstance(form, str):
            return self.names.get(form) or make(form)
        result = make(form[0], *map(self.term, form[1:]))
        for argument, sort in zip(result.arguments, self.facts.sorts[result.head]):
            if argument.head.startswith("|@any"):
                require(self.arbitrary_sorts.setdefault(argument, sort) == sort, "two sorts")
        return result

    def generators(self, head: str) -> tuple[Permutation, ...]:
        found = (permutation_of(*axiom) for axiom in self.facts.axioms if axiom[0].head == head)
        return tuple(filter(None, found))

    def check_arguments(self, left: Term, right: Term, order: Permutation) -> None:
        require(left.head == right.head and len(order) == len(left.arguments), "other symbols")
        require(all(self.equal(left.arguments[source], argument)
                    for source, argument in zip(order, right.arguments)), "unequal arguments")

    def is_axiom(self, left: Term, right: Term) -> bool:
        """Whether some permutation of the arguments makes LEFT = RIGHT an axiom."""
        axioms = {rename(make("=", *axiom), {}) for axiom in self.facts.axioms}
        orbit = [rename(make("=", left, right), {})]
        seen = set(orbit)
        for equation in orbit:
            for order in self.generators(left.head):
                sides = (permute(side, left.head, order) for side in equation.arguments)
                moved = rename(make("=", *sides), {})
                orbit += {moved} - seen
                seen.add(moved)
        return bool(axioms & seen)

    def matches(self, pattern: Term, term: Term, values: dict[Term, Term]) -> bool:
        if pattern.ground:
            return self.equal(pattern, term)
        if not pattern.arguments:
            return self.equal(values.setdefault(pattern, term), term)
        return pattern.head == term.head and all(
            self.matches(*pair, values) for pair in zip(pattern.arguments, term.arguments))

    def check_law(self, left: Term, right: Term, kind: str, details: list[Any]) -> None:
        constants = [self.term(constant) for constant in details[2:]]
        call, result = state_law(left, kind, [int(at) - 1 for at in details[:2]], constants)
        require(self.is_axiom(call, result), "no such axiom")
        values: dict[Term, Term] = {}
        require(self.matches(call, left, values) and self.matches(result, right, values),
                "not an instance")

    def check_step(self, kind: str, left: Term, right: Term, rest: list[Any]) -> None:
        if kind == "assumption":
            require((left, right) in self.facts.equations, "not asserted")
        elif kind == "congruence":
            self.check_arguments(left, right, tuple(range(len(left.arguments))))
        elif kind == "permutation":
            order = tuple(int(source) - 1 for source in rest[1])
            self.check_arguments(left, right, order)
            require(sorted(order) == list(range(len(order))), "not a permutation")
            require(group_of(len(order), self.generators(left.head)).contains(order),
                    "not in the group")
        elif kind == "law":
            self.check_law(left, right, *rest)
        elif kind == "collapse":
            require(left is not right and {left, right} <= self.arbitrary_sorts.keys(),
                    "not two arbitrary values")
            require(self.equal(left, right), "not shown equal")
            self.collapsed.append(self.sort_of(left))
        elif kind == "one-value":
            require(self.sort_of(left) in self.collapsed, "the sort has not collapsed")
            sort = self.sort_of(left)
            require(self.arbitrary_sorts.setdefault(right, sort) == sort, "two sorts")
        else:
            raise Invalid("no such kind of step")

    def check_contradiction(self, left: Term, right: Term) -> None:
        require(self.equal(left, right), "not shown equal")
        if left is not right and left.head.startswith("|#") and right.head.startswith("|#"):
            return
        require(any(terms.count(left) > (left is right) and right in terms
                    for terms in self.facts.distincts), "not asserted distinct")

    def lines(self, proof: list[Any]) -> Iterator[tuple[str, Term, Term, list[Any]]]:
        for kind, first, second, *rest in proof:
            if kind == "term":
                self.names[first] = self.term(second)
            else:
                yield kind, self.term(first), self.term(second), rest

    def has_arbitrary(self, term: Term) -> bool:
        return term.head.startswith("|@any") or any(map(self.has_arbitrary, term.arguments))

    def refute(self, lines: Iterator[tuple[str, Term, Term, list[Any]]],
               cases: list[tuple[Term, Term]]) -> None:
        """Takes the lines up to the end of one contradiction, or of both sides of one split."""
        self.parents, self.collapsed, self.arbitrary_sorts = {}, [], {}
        for case in cases:
            self.join(*case)
        for kind, left, right, rest in lines:
            if kind == "contradiction":
                return self.check_contradiction(left, right)
            if kind == "case":
                require(right is TRUE and self.sort_of(left) == "Bool", "not a Boolean's case")
                require(not self.has_arbitrary(left), "a case on an arbitrary value")
                self.refute(lines, cases + [(left, TRUE)])
                require(next(lines, ())[:3] == ("case", left, FALSE), "no second case")
                return self.refute(lines, cases + [(left, FALSE)])
            self.check_step(kind, left, right, rest)
            self.join(left, right)
        raise Invalid("no contradiction")


def count_valid_proofs(script: str, output: str) -> int:
    """Raises Invalid unless each unsat in OUTPUT has a proof that holds."""
    responses = iter(parse(output))
    count = 0
    for facts in checks(script):
        verdict = next(responses, None)
        require(verdict in ("sat", "unsat", "unknown"), "no answer")
        if verdict == "unsat":
            replay = Replay(facts)
            replay.refute(replay.lines(next(responses, ["proof"])[1:]), [])
            count += 1
    return count


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    try:
        print(count_valid_proofs(Path(sys.argv[1]).read_text("utf-8"), sys.stdin.read()))
    except Invalid as complaint:
        sys.exit(f"invalid proof: {complaint}")
