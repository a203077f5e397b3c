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
            keeps_bar = token[0] == "@" or re.fullmatch(r"\|[0-9]+\|", token)
            stack[-1].append("|" + token if keeps_bar else token.strip("|"))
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


def numeral_of(form: Any) -> Term | None:
    """Numerals have the heads '|#5' and '|#-5'."""
    sign, digits = (-1, form[1]) if form[0] == "-" and len(form) == 2 else (1, form)
    is_numeral = isinstance(digits, str) and digits.isascii() and digits.isdigit()
    return make(f"|#{sign * int(digits)}") if is_numeral else None


def substitute(term: Term, values: dict[Term, Term]) -> Term:
    if term.ground or term in values:
        return values.get(term, term)
    return make(term.head, *(substitute(argument, values) for argument in term.arguments))


@dataclass
class Facts:
    equations: set[tuple[Term, Term]] = field(default_factory=set)
    distincts: list[tuple[Term, ...]] = field(default_factory=lambda: [(TRUE, FALSE)])
    axioms: list[tuple[Term, Term]] = field(default_factory=list)
    sorts: dict[str, list[Any]] = field(default_factory=lambda: {"true": ["Bool"],
                                                                 "false": ["Bool"]})
    macros: dict[str, tuple[list[str], Any]] = field(default_factory=dict)
    skolem_count: int = 0

    def evaluate(self, form: Any, bound: dict[str, Term]) -> Term:
        if isinstance(form, str) and form in bound:
            return bound[form]
        head, *rest = [form] if isinstance(form, str) else form
        if head == "let":
            values = {name: self.evaluate(value, bound) for name, value in rest[0]}
            return self.evaluate(rest[1], bound | values)
        if head in ("forall", "exists"):
            variables = {name: make(f"|?{next(SERIALS)}") for name, _ in rest[0]}
            self.sorts |= {variables[name].head: [sort] for name, sort in rest[0]}
            return make(head, self.evaluate(rest[1], bound | variables), *variables.values())
        if head in ("!", "as"):
            value = self.evaluate(rest[0], bound)
            if ":named" in rest:
                self.macros[rest[rest.index(":named") + 1]] = ([], value)
            return value
        if numeral := numeral_of(form):
            return numeral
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

    def skolemise(self, body: Term, *variables: Term) -> Term:
        constants = {}
        for variable in variables:
            self.skolem_count += 1
            constants[variable] = make(f"|@sk{self.skolem_count}")
            self.sorts[constants[variable].head] = self.sorts[variable.head]
        return substitute(body, constants)

    def assume(self, formula: Term, truth: bool, universal: bool = False) -> None:
        """UNIVERSAL says whether FORMULA is inside a universal quantifier."""
        head, parts = formula.head, formula.arguments
        if head in ("and", "or") and ((head == "and") == truth or len(parts) == 1):
            for part in parts:
                self.assume(part, truth, universal)
        elif head in ("and", "or") and not parts:
            self.equate(TRUE, FALSE)
        elif (head, truth) in (("forall", True), ("exists", False)):
            self.assume(parts[0], truth, True)
        elif head in ("forall", "exists"):
            if not universal:
                self.assume(self.skolemise(*parts), truth)
        elif head == "not":
            self.assume(parts[0], not truth, universal)
        elif head == "=>" and not truth:
            for index, part in enumerate(parts):
                self.assume(part, index + 1 < len(parts), universal)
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
