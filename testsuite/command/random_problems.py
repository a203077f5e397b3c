"""Seeded scripts with push, pop and late axioms, each beside a form with no quantifier."""
import itertools
import random
from dataclasses import dataclass, field

Term = tuple[str, tuple["Term", ...]]
Axiom = tuple[Term, Term]
VARIABLES: list[Term] = [(name, ()) for name in ("x", "y", "z", "w")]
ZERO: Term = ("zero", ())
ONE: Term = ("one", ())


def show(term: Term) -> str:
    return f"({term[0]} {' '.join(map(show, term[1]))})" if term[1] else term[0]


def subterms(term: Term) -> list[Term]:
    return [term] + [part for argument in term[1] for part in subterms(argument)]


def substitute(term: Term, values: dict[Term, Term]) -> Term:
    return values.get(term) or (term[0], tuple(substitute(part, values) for part in term[1]))


def variables_of(axiom: Axiom) -> list[Term]:
    return [variable for variable in VARIABLES if variable in subterms(axiom[0])]


@dataclass
class Scope:
    axioms: list[Axiom] = field(default_factory=list)
    facts: list[tuple[str, list[Term]]] = field(default_factory=list)


class Problem:
    """Has the paper's laws alone, or if WILD any laws at all, and Boolean arguments."""

    def __init__(self, seed: int, wild: bool) -> None:
        self.random = random.Random(seed)
        self.wild = wild
        self.arities = {"f": self.random.choice((2, 3) if wild else (3, 4)), "g": 2, "h": 1}
        self.constants = [("a", ()), ("b", ()), ZERO] + ([ONE] if wild else [("c", ())])
        self.declarations = "(declare-sort U 0)(declare-fun p (U U) Bool)(declare-fun k (Bool) U)"
        for name, arity in [*self.arities.items(), *((name, 0) for name, _ in self.constants)]:
            self.declarations += f"(declare-fun {name} ({' U' * arity}) U)"
        self.unsaid = self.wild_axioms() if wild else self.paper_axioms()
        self.random.shuffle(self.unsaid)
        self.scopes = [Scope()]
        self.script = self.declarations + "\n"
        self.ground = ""
        self.seen: list[Term] = []
        for _ in range(14):
            self.step()
        self.check()

    def padded(self) -> str:
        """The script with many more terms, of which it says nothing."""
        leaves = [*self.constants, ("spare", ())]
        terms: list[Term] = [(name, arguments) for name, arity in self.arities.items()
                             for arguments in itertools.product(leaves, repeat=arity)]
        terms += [self.term(3) for _ in range(30)]
        padding = "".join(f"(assert (= {show(term)} {show(term)}))" for term in terms)
        return self.script.replace("\n", f"(declare-const spare U){padding}\n", 1)

    def permutation(self, name: str, arity: int) -> Axiom:
        variables = VARIABLES[:arity]
        return (name, tuple(variables)), (name, tuple(self.random.sample(variables, arity)))

    def paper_axioms(self) -> list[Axiom]:
        x, y = VARIABLES[:2]
        laws: dict[str, list[Axiom]] = {
            "I": [(("g", (x, x)), x)], "N": [(("g", (x, x)), ZERO)],
            "U": [(("g", (x, ZERO)), x), (("g", (ZERO, x)), x)],
            "C": [(("g", (x, y)), ("g", (y, x)))], "P": [(("p", (x, y)), ("p", (y, x)))]}
        chosen = self.random.choice(("", "I", "N", "U", "IU", "NU")) + "".join(
            letter for letter in "CP" if self.random.random() < 0.5)
        return [self.permutation("f", self.arities["f"]) for _ in range(2)] + [
            axiom for letter in chosen for axiom in laws[letter]]

    def wild_axiom(self, name: str) -> Axiom:
        arity = self.arities[name]
        arguments = VARIABLES[:arity]
        inner = (name, tuple(arguments))
        at, other = self.random.sample(range(arity), 2) if arity > 1 else (0, 0)
        constant = self.random.choice((ZERO, ZERO, ZERO, ONE, ONE, ("g", (ONE, ONE))))
        x, y = arguments[at], arguments[other]
        choices = [(inner, inner), (inner, x)]
        if arity > 1:
            choices += [(y, y), (y, constant), (constant, y), (constant, y), (constant, constant)]
            if self.random.random() < 0.2:
                return self.permutation(name, arity)
        arguments[at], result = self.random.choice(choices)
        return (name, tuple(arguments)), result

    def wild_axioms(self) -> list[Axiom]:
        name = self.random.choice("fg")
        return [self.wild_axiom(name) for _ in range(self.random.randint(1, 3))] + [
            self.wild_axiom("h"), self.permutation("p", 2)]

    def term(self, depth: int) -> Term:
        if self.seen and self.random.random() < 0.3:
            name, arguments = self.random.choice(self.seen)
            return name, tuple(self.random.sample(arguments, len(arguments)))
        if depth == 0 or self.random.random() < 0.3:
            return self.random.choice(self.constants)
        if self.wild and self.random.random() < 0.15:
            return "k", (("p", (self.term(0), self.term(0))),)
        name = self.random.choice("ffggh")
        made = name, tuple(self.term(depth - 1) for _ in range(self.arities[name]))
        self.seen.append(made)
        return made

    def assert_fact(self, form: str, count: int) -> None:
        terms = [self.term(self.random.choice((1, 1, 2))) for _ in range(count)]
        if "p" in form:
            form, terms = form.replace("p", "{}"), [("p", tuple(terms))]
        self.scopes[-1].facts.append((form, terms))
        self.script += f"(assert {form.format(*map(show, terms))})\n"

    def assert_axiom(self) -> None:
        axiom = self.unsaid.pop()
        self.scopes[-1].axioms.append(axiom)
        variables = variables_of(axiom)
        self.random.shuffle(variables)
        sides = self.random.sample(axiom, 2)
        self.script += (f"(assert (forall ({''.join(f'({name} U)' for name, _ in variables)})"
                        f" (= {show(sides[0])} {show(sides[1])})))\n")

    def step(self) -> None:
        while self.unsaid and self.random.random() < 0.5:
            self.assert_axiom()
        choice = self.random.randrange(10)
        if choice == 0:
            self.push()
        elif choice == 1 and len(self.scopes) > 1:
            self.pop()
        elif choice < 5:
            self.assert_fact("(= {} {})", 2)
        elif choice == 5:
            self.assert_fact(self.random.choice(("p", "(not p)")), 2)
        else:
            self.push()
            self.assert_fact(*self.random.choice((("(not (= {} {}))", 2),
                                                  ("(distinct {} {} {})", 3))))
            self.check()
            self.pop()

    def push(self) -> None:
        self.scopes.append(Scope())
        self.script += "(push 1)\n"

    def pop(self) -> None:
        self.unsaid += self.scopes.pop().axioms
        self.script += "(pop 1)\n"

    def instances(self, axiom: Axiom, terms: list[Term]) -> list[Axiom]:
        """A permutation's on every arrangement of a call, and a law's on every term."""
        variables = variables_of(axiom)
        tuples: list[tuple[Term, ...]]
        if axiom[0][1] == tuple(variables):
            tuples = [arranged for name, arguments in terms if name == axiom[0][0]
                      for arranged in itertools.permutations(arguments)]
        elif len(variables) == 1:
            tuples = [(term,) for term in terms if term[0] != "p"]
        else:
            tuples = [chosen for name, arguments in terms if name == axiom[0][0]
                      for chosen in itertools.product(arguments, repeat=len(variables))]
        values = (dict(zip(variables, chosen)) for chosen in dict.fromkeys(tuples))
        return [(substitute(axiom[0], each), substitute(axiom[1], each)) for each in values]

    def check(self) -> None:
        facts = [fact for scope in self.scopes for fact in scope.facts]
        terms = list(dict.fromkeys(self.constants + [
            part for _, sides in facts for side in sides for part in subterms(side)]))
        facts += [("(= {} {})", list(instance)) for scope in self.scopes for axiom in scope.axioms
                  for instance in self.instances(axiom, terms)]
        self.script += "(check-sat)\n"
        self.ground += "(push 1)" + self.declarations + "".join(
            f"(assert {form.format(*map(show, sides))})" for form, sides in facts)
        self.ground += "(check-sat)(pop 1)\n"
