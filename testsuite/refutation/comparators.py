"""A seeded generator of comparators. Each starts as a correct one in some common style, and about
two in three then get a mistake or two, which may or may not break a law."""

import random
import re
from dataclasses import dataclass

PRELUDE = """#include "element.h"
extern "C" {
int strcmp(const char *, const char *);
int strncmp(const char *, const char *, __SIZE_TYPE__);
__SIZE_TYPE__ strlen(const char *);
void qsort(void *, __SIZE_TYPE__, __SIZE_TYPE__, int (*)(const void *, const void *));
}
static inline int sum(const element &e) { return e.x + e.y; }
static inline int target(const element &e) { return e.pointer ? *e.pointer : -1; }
template <class T> static int order(const T &p, const T &q) { return p < q ? -1 : q < p; }
template <class T> static T distance(T p, T q) { return p < q ? q - p : p - q; }
"""

# "@" stands for an element.
KEYS = ["@.x", "@.y", "@.z", "@.x", "@.y", "@.small", "@.flag", "@.low", "@.high", "@.real",
        "(@.x / 2)", "(@.y & 1)", "(@.z == 2)", "sum(@)", "target(@)", "(int)strlen(@.text)"]
FIELDS = {"x": r"\.x|sum", "y": r"\.y|sum", "z": r"\.z", "small": "small", "flag": "flag",
          "low": "low", "high": "high", "real": "real", "text": "text", "pointer": "target|pointer",
          "pair[0]": "pair", "pair[1]": "pair"}

# For each kind, the steps that decide by one key or go on, and the ways to end. A and B stand for
# the key of each element.
STEPS = {
    "three-way": [
        "if (A < B) return -1; if (A > B) return 1;",
        "if (A != B) return A < B ? -1 : 1;",
        "if (A > B) return 1; else if (B > A) return -1;",
        "if (int r = order(A, B)) return r;",
        "if (A != B) return (A > B) - (A < B);",
        "if (int r = strcmp(a.text, b.text)) return r;",
        "if (a.flag && !b.flag) return -1; if (!a.flag && b.flag) return 1;",
        "if (!a.pointer && b.pointer) return 1; if (a.pointer && !b.pointer) return -1;",
        "for (int i = 0; i < 2; i++) if (a.pair[i] != b.pair[i]) return a.pair[i] - b.pair[i];"],
    "ordering": [
        "if (A < B) return true; if (B < A) return false;",
        "if (A != B) return A < B;",
        "if (A == B) {} else return A > B;",
        "if (int r = order(A, B)) return r < 0;",
        "if (int r = strcmp(a.text, b.text)) return r < 0;",
        "if (a.flag != b.flag) return a.flag;",
        "if (a.z == 3 || b.z == 3) return b.z != 3;",
        "for (int i = 0; i < 2; i++) { if (a.pair[i] < b.pair[i]) return true;"
        " if (a.pair[i] > b.pair[i]) return false; }"],
    "equality": [
        "if (A != B) return false;",
        "if (!(A == B)) return false;",
        "if (A < B || A > B) return false;",
        "if (distance<double>(A, B) >= 1) return false;",
        "if (strcmp(a.text, b.text) != 0) return false;",
        "if (a.flag != b.flag || (a.flag && A != B)) return false;",
        "for (int i = 0; i < 2; i++) if (a.pair[i] != b.pair[i]) return false;"]}
ENDS = {
    "three-way": ["return 0;", "return A - B;", "return A < B ? -1 : A > B;",
                  "return A == B ? 0 : A < B ? -1 : 1;", "return strcmp(a.text, b.text);"],
    "ordering": ["return false;", "return A < B;", "return A > B;", "return !(A >= B);",
                 "return A < B || (A == B && a.y < b.y);", "return A - B < 0;"],
    "equality": ["return true;", "return A == B;", "return A == B && a.y == b.y;"]}

# A pattern, and what one occurrence of it may be mistaken for.
MISTAKES = [
    (r" < (?!2;)", [" <= ", " > ", " != "]), (r" > ", [" >= ", " < "]), (r" >= ", [" > "]),
    (r" == ", [" != ", " <= "]), (r" != ", [" == ", " < "]),
    (r" && ", [" || "]), (r" \|\| ", [" && "]), (r"!(?=[ab(])", [""]),
    (r"\ba(?=[.)])", ["b"]), (r"\bb(?=[.)])", ["a"]), (r"(?<=\.)[xyz]\b", ["x", "y", "z"]),
    (r"(?<=return )-1|(?<=\? )-1", ["1", "0"]), (r"(?<=return )[01](?=;)", ["-1", "0", "1"]),
    (r"true", ["false"]), (r"false", ["true"]), (r" - ", [" > ", " + "]),
    (r"(?<=; )if \([^;{]*;(?! else)", [""]), (r"(?<=return )r < 0", ["r"]),
    (r"strcmp\(a.text, b.text\)", ["strncmp(a.text, b.text, strlen(a.text))"]),
    (r"(?<=[a-z)]) < (?=[b(])", [" + 1 < "]),
    (r"(?<=if \()(?=[ab]\.\w+ != )", ["a.z && b.z && "]),
    (r"(?<=return )(?=[ab]\.\w+ [<>] [ab.\w]+;)", ["a.z < b.z && ", "a.z == b.z && "])]

MAX_FIELDS = 3


@dataclass
class Comparator:
    kind: str
    body: str

    @property
    def fields(self) -> list[str]:
        return [name for name, pattern in FIELDS.items() if re.search(pattern, self.body)]

    def source(self, number: int) -> str:
        """One line, which defines call_NUMBER."""
        call = f"static int call_{number}(const element *a, const element *b)"
        if self.kind == "three-way":
            return (f"static int f{number}(const void *p, const void *q) {{ const element"
                    f" &a = *(const element *)p, &b = *(const element *)q; {self.body} }}"
                    f" {call} {{ if (!a) qsort((void *)b, 0, 1, f{number});"
                    f" return f{number}(a, b); }}")
        if self.kind == "ordering":
            return (f"__attribute__((comparator)) static bool f{number}(const element &a,"
                    f" const element &b) {{ {self.body} }} {call} {{ return f{number}(*a, *b); }}")
        own = f"e{number}"
        return (f"struct {own} : element {{}}; static bool operator==(const {own} &a,"
                f" const {own} &b) {{ {self.body} }}"
                f" {call} {{ return {own}{{*a}} == {own}{{*b}}; }}")


def with_key(template: str, dice: random.Random) -> str:
    key = dice.choice(KEYS)
    order = dice.choice(["ab", "ab", "ab", "ba"])
    return re.sub(r"\b[AB]\b", lambda m: key.replace("@", order["AB".index(m[0])]), template)


def with_mistake(body: str, dice: random.Random) -> str:
    places = [[(match, choices) for match in re.finditer(pattern, body)]
              for pattern, choices in MISTAKES]
    match, choices = dice.choice(dice.choice([found for found in places if found]))
    return body[:match.start()] + dice.choice(choices) + body[match.end():]


def generate(seed: int) -> Comparator:
    dice = random.Random(seed)
    while True:
        kind = dice.choice(["three-way", "three-way", "ordering", "ordering", "equality"])
        templates = [dice.choice(STEPS[kind]) for _ in range(dice.randint(0, 2))]
        body = " ".join(with_key(part, dice) for part in [*templates, dice.choice(ENDS[kind])])
        for _ in range(dice.choice([0, 0, 1, 1, 1, 2]) if "." in body else 0):
            body = with_mistake(body, dice) if re.search("[<>=!-] ", body) else body
        made = Comparator(kind, body)
        if 0 < len(made.fields) <= MAX_FIELDS:
            return made
