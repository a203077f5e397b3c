"""Reads from a script what holds at each check-sat, for the proof checker."""
import copy
import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

TOKEN = re.compile(r'[()]|\|[^|]*\||"(?:[^"]|"")*"|;[^\r\n]*|[^\s()|";]+')


def parse(text: str) -> list[Any]:
    """Gives nested lists of symbols. Bars go, unless they keep a name apart from ccperm's own."""
    stack: list[list[Any]] = [[]]
    for token in TOKEN.findall(text):
        if token == "(":
            stack.append([])
        elif token == ")":
            finished = stack.pop()
            stack[-1].append(finished)
        elif token[0] != ";":
            stack[-1].append(token.strip("|") if token[0] != "@" else "|" + token)
    return stack[0]


@dataclass(frozen=True, eq=False)
class Term:
    """Made once for each shape, so identity is equality. A variable's head starts with '|?'."""
    head: str
    arguments: tuple["Term", ...]
    ground: bool


TERMS: dict[tuple[str, tuple[Term, ...]], Term] = {}
SERIALS = itertools.count()


def make(head: str, *arguments: Term) -> Term:
    ground = not head.startswith("|?") and all(argument.ground for argument in arguments)
    return TERMS.setdefault((head, arguments), Term(head, arguments, ground))


TRUE, FALSE = make("true"), make("false")


@dataclass
class Facts:
    equations: set[tuple[Term, Term]] = field(default_factory=set)
    distincts: list[tuple[Term, ...]] = field(default_factory=lambda: [(TRUE, FALSE)])
    axioms: list[tuple[Term, Term]] = field(default_factory=list)
    sorts: dict[str, list[Any]] = field(default_factory=lambda: {"true": ["Bool"],
                                                                 "false": ["Bool"]})
    macros: dict[str, tuple[list[str], Any]] = field(default_factory=dict)

    def evaluate(self, form: Any, bound: dict[str, Term]) -> Term:
        if isinstance(form, str) and form in bound:
            return bound[form]
        head, *rest = [form] if isinstance(form, str) else form
        if head == "let":
            values = {name: self.evaluate(value, bound) for name, value in rest[0]}
            return self.evaluate(rest[1], bound | values)
        if head in ("forall", "exists"):
            variables = {name: make(f"|?{next(SERIALS)}") for name, _ in rest[0]}
            return make(head, self.evaluate(rest[1], bound | variables))
        if head in ("!", "as"):
            value = self.evaluate(rest[0], bound)
            if ":named" in rest:
                self.macros[rest[rest.index(":named") + 1]] = ([], value)
            return value
        arguments = [self.evaluate(argument, bound) for argument in rest]
        if head not in self.macros:
            return make(str(head), *arguments)
        parameters, body = self.macros[head]
        if isinstance(body, Term):
            return body
        return self.evaluate(body, dict(zip(parameters, arguments)))

    def equate(self, left: Term, right: Term) -> None:
        if left.ground and right.ground:
            self.equations |= {(left, right), (right, left)}
        else:
            self.axioms += [(left, right), (right, left)]

    def assume(self, formula: Term, truth: bool) -> None:
        head, parts = formula.head, formula.arguments
        if (head, truth) in (("and", True), ("or", False), ("forall", True), ("exists", False)):
            for part in parts:
                self.assume(part, truth)
        elif head == "not":
            self.assume(parts[0], not truth)
        elif head == "=>" and not truth:
            for index, part in enumerate(parts):
                self.assume(part, index + 1 < len(parts))
        elif head == "=>" and len(parts) == 2 and permutation_of(*parts):
            self.equate(*parts)
        elif head not in ("=", "distinct"):
            self.equate(formula, TRUE if truth else FALSE)
        elif truth or len(parts) == 2:
            if (head == "=") != truth:
                self.distincts.append(parts)
            else:
                for left, right in zip(parts, parts[1:]):
                    self.equate(left, right)

    def fork(self) -> "Facts":
        return Facts(**{name: copy.copy(value) for name, value in vars(self).items()})


def permutation_of(left: Term, right: Term) -> tuple[int, ...]:
    """Empty unless LEFT = RIGHT is a permutation equation."""
    variables = {argument for argument in left.arguments if argument.head.startswith("|?")}
    if (left.head != right.head or len(variables) != len(left.arguments)
            or variables != set(right.arguments)):
        return ()
    return tuple(map(left.arguments.index, right.arguments))


def checks(script: str) -> Iterator[Facts]:
    stack = [Facts()]
    for command, *rest in parse(script):
        facts = stack[-1]
        if command == "assert":
            facts.assume(facts.evaluate(rest[0], {}), True)
        elif command in ("declare-const", "declare-fun"):
            facts.sorts[rest[0]] = (rest[1] if command == "declare-fun" else []) + [rest[-1]]
        elif command in ("define-const", "define-fun"):
            parameters = [name for name, _ in rest[1]] if command == "define-fun" else []
            body = rest[-1] if parameters else facts.evaluate(rest[-1], {})
            facts.macros[rest[0]] = (parameters, body)
        elif command == "push":
            stack += [facts.fork() for _ in range(int(rest[0]) if rest else 1)]
        elif command == "pop":
            del stack[len(stack) - (int(rest[0]) if rest else 1):]
        elif command in ("reset", "reset-assertions"):
            stack = [Facts()]
        elif command == "check-sat":
            yield facts
        elif command == "check-sat-assuming":
            facts = facts.fork()
            facts.assume(facts.evaluate(["and", *rest[0]], {}), True)
            yield facts
