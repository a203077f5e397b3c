"""Random C functions without undefined behaviour. Most are built to have a symmetry, and many of
those are then given one mistake."""

import itertools
import random
from dataclasses import dataclass
from typing import Optional

PRELUDE = r"""
#include <stdint.h>
typedef struct { unsigned v : 4; } unibble;
typedef struct { int v : 3; } strit;
__attribute__((const)) int scramble(int, int);
__attribute__((const)) double stretch(double);
extern signed char table[];
extern double real_table[];
extern int real_count;
__attribute__((const)) int index_of(double);
__attribute__((noreturn, nothrow)) void give_up(void);
/* Only the copy that is run needs to notice that a loop is endless. */
#ifdef WILL_RUN
#define TURN(turns) if (++turns > 8) give_up()
#else
#define TURN(turns)
#endif
#define MIN(a, b) ({ __auto_type x_ = (a); __auto_type y_ = (b); x_ < y_ ? x_ : y_; })
#define MAX(a, b) ({ __auto_type p_ = (a); __auto_type q_ = (b); p_ > q_ ? p_ : q_; })
"""

CALLERS_PRELUDE = r"""
#include "true-laws.h"
#include <errno.h>
#include <float.h>
#include <math.h>
#include <setjmp.h>
signed char table[1024];
double real_table[1024];
int real_count = 11;
int index_of(double a) { return (a > 0) + 2 * (fabs(a) < 1) + 4 * (fabs(a) > 1); }
__attribute__((constructor)) static void fill_table(void) {
  for (unsigned i = 0; i < sizeof table; i++) {
    table[i] = (i * i * 2654435761u >> 20) % 5 - 1;
    real_table[i] = table[i] / (i % 7 + 3.0);
  }
}
static jmp_buf caller;
void give_up(void) { _longjmp(caller, 1); }
/* The outcome of a call includes what it does to errno, and whether it returns at all. */
#define NO_RETURN (1 << 30)
#define OUTCOME(bits) ({ if ((a[0] | a[1] | a[2] | a[3]) & NO_RETURN) return NO_RETURN; \
                         if (_setjmp(caller)) return NO_RETURN; \
                         errno = 0; uint64_t bits_ = (bits); bits_ | errno << 16; })
int scramble(int a, int b) { return ((a * 40503u + b) * 2654435761u) >> 24; }
double stretch(double a) { return a * 3 + copysign(0.1, a); }
union real { double value; uint64_t bits; };
static uint64_t bits_of(double x) { return (union real){x != x ? NAN : x}.bits; }
static double real_of(uint64_t bits) { return (union real){.bits = bits}.value; }
static uint64_t an_integer(unsigned index) { return index; }
static uint64_t a_real(unsigned index) {
  static const double edges[] = {0, -0.0, 1, -1, 2, 0.5, 0.1, -0.7, 1.0 / 3, 1 + DBL_EPSILON, 1e16,
                                 DBL_MAX, DBL_TRUE_MIN, INFINITY, -INFINITY, NAN};
  return bits_of(edges[index]);
}
"""


@dataclass(frozen=True)
class Domain:
    """The type of a function's parameters and result."""

    type: str
    size: int
    arities: tuple[int, ...]

    @property
    def is_real(self) -> bool:
        return self.type == "double"

    @property
    def is_struct(self) -> bool:
        return self.type in ("unibble", "strit")

    def wrap(self, number: str) -> str:
        return f"({self.type}){{{number}}}" if self.is_struct else f"({self.type})({number})"

    def unwrap(self, value: str) -> str:
        return f"{value}.v" if self.is_struct else value


INTEGERS = [
    Domain("uint8_t", 256, (1, 2, 2, 2)),
    Domain("int8_t", 256, (1, 2, 2, 2)),
    Domain("unibble", 16, (2, 3, 3)),
    Domain("strit", 8, (3, 3, 4, 4)),
    Domain("_Bool", 2, (2, 3, 4)),
]
THREE_BYTES = [Domain("uint8_t", 256, (3,)), Domain("int8_t", 256, (3,))]
REALS = [Domain("double", 16, (1, 2, 2, 2, 3, 3, 4))]

COMPARISONS = [f"({{0}} {sign} {{1}})" for sign in ("<", "<=", ">", ">=", "==", "!=")]
CONDITIONS = COMPARISONS + ["({0} < {1} && {2} < {1})", "({0} == {1} || {2} > {0})"]
# An operand of these is within 2 ** 15, and so is any result that is not cast.
INTEGER_FORMS = COMPARISONS + [
    "(int16_t)({0} + {1})", "(int16_t)({0} - {1})", "(int16_t)({0} * {1})",
    "(uint8_t)({0} + {1})", "(uint8_t)({0} - {1})", "(int8_t)({0} - {1})", "(int8_t)({0} * {1})",
    "({0} & {1})", "({0} | {1})", "({0} ^ {1})", "(~{0})", "(int16_t)(-{0})", "(!{0})",
    "MIN({0}, {1})", "MAX({0}, {1})", "(int16_t)MIN((unsigned){0}, (unsigned){1})",
    "(int16_t)__builtin_abs({0} - {1})", "(({0} + {1}) / 2)", "(({0} - {1}) >> 1)",
    "(int16_t)({1} ? {0} / {1} : {2})", "({1} ? {0} % {1} : {0})", "({0} >> ({1} & 7))",
    "(int16_t)((unsigned){0} << ({1} & 7))", "((unsigned){0} < (unsigned){1})",
    "(int16_t)((long long)({0} - {1}) * ({0} - {1}) >> 3)", "({0} - {1} < 0 ? {0} : {2})",
    "(int16_t)(((unsigned long long)(unsigned)({0} - {1}) + (unsigned){2}) >> 25)",
    "scramble({0}, {1})", "(({0} & {1}) | (~{0} & {2}))",
    "__builtin_add_overflow_p({0}, {1}, (int8_t)0)",
]
REAL_FORMS = [
    "({0} + {1})", "({0} - {1})", "({0} - {1})", "({0} * {1})", "({0} * {0})", "({0} * {0})",
    "({0} / {1})", "(-{0})", "__builtin_fabs({0})", "__builtin_fabs({0} - {1})", "MIN({0}, {1})",
    "MAX({0}, {1})", "stretch({0})", "(double)(float){0}", "(double)({0} < {1})",
    "({2} * ({0} - {1}) * ({0} - {1}))",
    "(double)({0} == {1})", "(double)__builtin_isunordered({0}, {1})",
]
INTEGER_JOINS = ["(int16_t)({0} + {1})", "(int16_t)({0} * {1})", "({0} ^ {1})", "({0} | {1})",
                 "({0} & {1})", "MIN({0}, {1})", "MAX({0}, {1})", "({0} && {1})"]
REAL_JOINS = ["({0} + {1})", "({0} * {1})", "MAX({0}, {1})", "__builtin_fabs({0} - {1})"]
INTEGER_CONSTANTS = ["0", "0", "1", "1", "(-1)", "2", "3", "7", "127", "(-128)", "255"]
REAL_CONSTANTS = ["0.0", "(-0.0)", "1.0", "(-1.0)", "2.0", "0.5"]


@dataclass(frozen=True)
class Function:
    name: str
    domain: Domain
    arity: int
    body: str

    @property
    def heading(self) -> str:
        parameters = ", ".join(f"{self.domain.type} p{i}" for i in range(self.arity))
        return f"__attribute__((noinline)) {self.domain.type} {self.name}({parameters})"

    @property
    def definition(self) -> str:
        return f"{self.heading} {{\n{self.body}}}\n"


@dataclass(frozen=True)
class Expression:
    """A form with operands, or without any a constant or a parameter."""

    form: str = ""
    operands: tuple["Expression", ...] = ()
    parameter: Optional[int] = None

    def spell(self, image: tuple[int, ...]) -> str:
        if self.parameter is not None:
            return f"x{image[self.parameter]}"
        return self.form.format(*(operand.spell(image) for operand in self.operands))


def closure(generators: list[tuple[int, ...]], degree: int) -> list[tuple[int, ...]]:
    """The group that GENERATORS generate, with the identity first."""
    elements = [tuple(range(degree))]
    for element in elements:
        for generator in generators:
            product = tuple(generator[i] for i in element)
            if product not in elements:
                elements.append(product)
    return elements


class Writer:
    """Writes one function. It may call those of CALLEES that have its domain."""

    def __init__(self, rng: random.Random, domain: Domain, callees: list[Function]) -> None:
        self.rng = rng
        self.domain = domain
        self.arity = rng.choice(domain.arities)
        self.identity = tuple(range(self.arity))
        self.number = "double" if domain.is_real else "int"
        self.forms = list(REAL_FORMS if domain.is_real else INTEGER_FORMS)
        for callee in [f for f in callees if f.domain.type == domain.type][-4:]:
            if callee.body.count("(") < 60 and "= f" not in callee.body:
                arguments = ", ".join(self.argument(i) for i in range(callee.arity))
                call = domain.unwrap(f"{callee.name}({arguments})")
                self.forms.append(f"({{{{ {self.number} r_ = {call}; r_; }}}})")

    def argument(self, index: int) -> str:
        slot = f"{{{index}}}"
        return f"({self.domain.type}){{{{{slot}}}}}" if self.domain.is_struct else slot

    def expression(self, depth: int, forms: Optional[list[str]] = None) -> Expression:
        if forms is None and (depth <= 0 or self.rng.random() < 0.15):
            if self.rng.random() < 0.8:
                return Expression(parameter=self.rng.randrange(self.arity))
            return Expression(
                self.rng.choice(REAL_CONSTANTS if self.domain.is_real else INTEGER_CONSTANTS))
        if forms is None and self.rng.random() < 0.2:
            return Expression("({0} ? {1} : {2})", (self.expression(depth - 1, CONDITIONS),
                                                    self.expression(depth - 1),
                                                    self.expression(depth - 1)))
        form = self.rng.choice(forms or self.forms)
        return Expression(form, tuple(self.expression(depth - 1) for _ in range(4)))

    def group(self) -> list[tuple[int, ...]]:
        everything = list(itertools.permutations(self.identity))
        generators = self.rng.choices(everything[1:] or everything, k=self.rng.choice((1, 1, 2)))
        elements = closure(generators, self.arity)
        return elements if len(elements) <= 8 else closure(generators[:1], self.arity)

    def mistaken(self, image: tuple[int, ...]) -> tuple[int, ...]:
        """IMAGE, or now and then one with a wrong parameter."""
        if self.rng.random() > 0.08:
            return image
        wrong = list(image)
        wrong[self.rng.randrange(self.arity)] = self.rng.randrange(self.arity)
        return tuple(wrong)

    def returning(self, number: str) -> str:
        return f"return {self.domain.wrap(number)};"

    def joined(self, group: list[tuple[int, ...]]) -> str:
        term = self.expression(self.rng.choice((0, 1, 1, 2)))
        join = self.rng.choice(REAL_JOINS if self.domain.is_real else INTEGER_JOINS)
        terms = [term.spell(self.mistaken(image)) for image in group]
        while len(terms) > 1:
            first, second = (terms.pop(self.rng.randrange(len(terms))) for _ in range(2))
            terms.append(join.format(first, second))
        return terms[0]

    def early_returns(self, group: list[tuple[int, ...]]) -> list[str]:
        test, value = self.expression(1, CONDITIONS), self.expression(self.rng.choice((0, 1)))
        return [f"if {test.spell(image)} {self.returning(value.spell(self.mistaken(image)))}"
                for image in group[:4]]

    def swaps(self) -> list[str]:
        networks: dict[int, list[tuple[int, int]]] = {
            1: [], 2: [(0, 1)], 3: [(0, 1), (1, 2), (0, 1)],
            4: [(0, 1), (2, 3), (0, 2), (1, 3), (1, 2)]}
        sign = self.rng.choice((">", ">="))
        return [f"if (x{i} {sign} x{j}) {{ {self.number} t = x{i}; x{i} = x{j}; x{j} = t; }}"
                for i, j in networks[self.arity] if self.rng.random() < 0.9]

    def cases(self, group: list[tuple[int, ...]]) -> list[str]:
        labels = ("case 0:", "case 1:", "case 3 ... 5:")
        arms = " ".join(f"{label} {self.returning(self.joined(group))}" for label in labels)
        return [f"switch ((int){self.joined(group)}) {{ {arms} }}"]

    def function(self, name: str) -> Function:
        lines = [f"{self.number} x{i} = {self.domain.unwrap(f'p{i}')};" for i in self.identity]
        group, style = self.group(), self.rng.random()
        if style < 0.2:
            lines += self.swaps()
        elif style < 0.4:
            lines += self.early_returns(group)
        elif style < 0.45 and not self.domain.is_real:
            lines += self.cases(group)
        if style < 0.2 or style > 0.75:
            result = self.expression(self.rng.choice((1, 2, 2, 3))).spell(self.identity)
        else:
            result = self.joined(group)
        lines.append(self.returning(result))
        return Function(name, self.domain, self.arity, "".join(f"  {line}\n" for line in lines))


def generate(seed: int, count: int, domains: list[Domain],
             writer: type[Writer] = Writer) -> list[Function]:
    rng = random.Random(seed)
    functions: list[Function] = []
    for number in range(count):
        functions.append(writer(rng, rng.choice(domains), functions).function(f"f{number}"))
    return functions


def definitions(functions: list[Function]) -> str:
    return PRELUDE + "".join(f.definition for f in functions)


def callers(functions: list[Function]) -> str:
    """The subjects of true-laws.c."""
    text, rows = PRELUDE + CALLERS_PRELUDE, ""
    for f in functions:
        domain = f.domain
        arguments = ", ".join(f"real_of(a[{i}])" if domain.is_real else domain.wrap(f"a[{i}]")
                              for i in range(f.arity))
        call = domain.unwrap(f"{f.name}({arguments})")
        bits = f"bits_of({call})" if domain.is_real else f"OUTCOME({call} & {domain.size - 1})"
        text += f"{f.heading};\n"
        text += f"static uint64_t call_{f.name}(const uint64_t *a) {{ return {bits}; }}\n"
        value = "a_real" if domain.is_real else "an_integer"
        rows += f'  {{"{f.name}", {f.arity}, {domain.size}, {value}, call_{f.name}}},\n'
    return text + f"const struct subject subjects[] = {{\n{rows}  {{0}}}};\n"
