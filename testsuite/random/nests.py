"""Loop nests that compute a symmetric value, each with a small chance of every mistake that would
make it wrong to compute an orbit once."""
import re
from fractions import Fraction

from callees import HASHES, Callee
from expressions import Expression, Vocabulary
from statements import Block, statement

# An argument that depends on one index.
ELEMENTS = {"u": ["p[%s]", "p[%s]", "(u)%s", "words[32 + %s]", "(p[%s] + a)"],
            "byte": ["(byte)p[%s]"], "int": ["(int)%s"], "wide": ["(wide)p[%s]"],
            "real": ["reals[%s & 3]", "(double)p[%s]"], "pair": ["pairs[%s]"],
            "big": ["bigs[%s & 1]"], "words": ["(p + %s)", "(p + 2 * %s)"],
            "node": ["(nodes + (%s & 1))"]}
MISTAKE = 0.06


def fused_norm(x: float, y: float) -> float:
    return float(Fraction(x) ** 2 + Fraction(y * y))


# A step and a squared radius. One pair of multiples of the step lies on that circle when no product
# is fused, and outside it when the product of just one of the two is.
CIRCLES = [(step, x * x + y * y) for step in (tenths / 10 for tenths in range(1, 40))
           for x, y in ((i * step, j * step) for i, j in ((1, 2), (1, 3), (2, 3), (1, 4)))
           if min(fused_norm(x, y), fused_norm(y, x)) <= x * x + y * y
           < max(fused_norm(x, y), fused_norm(y, x))]


class Nest:
    """Uses only O, P, N, M and A of the function's variables, so it can stand in another."""

    def __init__(self, words: Vocabulary, callee: Callee) -> None:
        self.words = words
        self.random = words.random
        self.callee = callee
        self.indices = [f"i{depth}" for depth in range(min(max(len(callee.parameters), 2), 4))]
        if len(self.indices) > 2 and words.chance(0.3):
            self.indices = self.indices[:2]

    def usually(self, usual: str, *mistakes: str) -> str:
        return self.random.choice(mistakes) if self.words.chance(MISTAKE) else usual

    def arguments(self) -> list[str]:
        form = self.random.choice(ELEMENTS[self.callee.parameters[0]])
        count = len(self.callee.parameters)
        used = (["(a & 3)"] * count + self.indices)[-count:]
        if self.words.chance(0.3):
            self.random.shuffle(used)
        return [form % self.usually(index, f"({index} + 1)", "i0", "1") for index in used]

    def target(self) -> str:
        order = self.random.sample(self.indices, len(self.indices))
        order = [self.usually(i, f"({i} / 2)", "i0") for i in
                 (order if self.words.chance(0.3) else self.indices)]
        if len(order) > 2:
            return ("cube" if len(order) == 3 else "tensor") + "".join(f"[{i}]" for i in order)
        if self.words.chance(0.35):
            return f"square[{order[0]}][{order[1]}]"
        stride = self.random.choice(["n", "n", "n", "8", "m", "(n / 2)", "3"])
        return f"{self.random.choice(['o', 'o', 'flat'])}[{order[0]} * {stride} + {order[1]}]"

    def value(self, arguments: list[str]) -> str:
        kind = self.callee.parameters[0]
        call = self.words.call_of(self.callee, [Expression(kind, text) for text in arguments])
        value = self.random.choice(["{}", "{}", "{} * a + 1", "{} + i0 + i1", "{} ^ (i0 * i1)"])
        value = self.usually(value, "{} * i0", "{} + i0 - i1", "{} + o[1]", "{} + square[0][1]")
        return value.format(HASHES[call.kind].format(call))

    def innermost(self, arguments: list[str]) -> Block:
        value = self.value(arguments)
        store = f"{self.target()} {self.usually('=', '+=', '^=')} {value};"
        if self.words.chance(0.45):
            store = self.use_without_table(value)
        if self.words.chance(0.15):
            guard = self.random.choice(["i0 != i1", "i0 < i1", "i0 != 1", "p[i0]", "i0 + i1 != 3"])
            store = f"if ({guard}) {store}"
        return [statement(store)]

    def use_without_table(self, value: str) -> str:
        """Only scratch memory can save these. Each inner loop is usually symmetric."""
        total, leave = "square[7][7]", self.random.choice(["break", "continue"])
        second = self.usually(self.random.choice(["p", "p", "(p + (m > n))"]), "(p + 1)", "o")
        term = self.usually(
            self.random.choice(["blend(x ^ y, 1)", "(x - y) * (x - y)", "x * y", "x == y ? a : 3",
                                "(x > y ? x : y) + a * (x - y) * (x - y)"]),
            "x - y", "blend(x, y)", "x & 1 ? x * y : 3", "(x - y) * (x + y)", "x * y + i0")
        inner = (f"u part = 0; for (int k = 0; k < 3; k++) {{ u x = p[2 * i0 + k], "
                 f"y = {second}[2 * i1 + {self.usually('k', '2 - k')}]; "
                 f"part = part * 5 + ({term}); {self.usually('', 'if (x == 1) break;')} }}")
        return self.random.choice([
            f"{total} = {total} * 3 + ({value});", f"if (({value}) & 1) o[i0]++;",
            f"{{ u *rows[] = {{o, square[1], o + 3}}; rows[i0 % 3][i1] += {value}; }}",
            f"{{ u value = {value}; if (value == a) {leave}; square[i0][i1] ^= value; }}",
            f"{{ {inner} {total} = {total} * 3 + part; }}",
            f"{{ {inner} o[i0] += {self.lawless_call('part')}; }}"])

    def lawless_call(self, argument: str) -> str:
        """A call of the nest's callee on a value that is symmetric already."""
        kind = self.callee.parameters[0]
        if kind != "u":
            return argument
        arguments = [Expression(kind, text) for text in
                     [argument] + ["a"] * (len(self.callee.parameters) - 1)]
        call = self.words.call_of(self.callee, arguments)
        return HASHES[call.kind].format(call)

    def across_functions(self, name: str, helpers: Block) -> Block:
        """The callee is behind a pointer, or the inner loop is in a function of its own."""
        self.indices = self.indices[:2]
        body = self.innermost(self.arguments()) + self.mistakes("i1")
        inner = statement(f"for (int i1 = 0; i1 < {self.usually('n', 'm', 'i0')}; i1++) {{",
                          body, "}")
        callee = self.words.callees[self.callee]
        if self.words.chance(0.5):
            helpers.append(statement(
                f"static __attribute__((noinline)) void {name}(u *o, u *p, int n, int m, u a, "
                "int i0) {", [inner], "}"))
            row = statement(f"{name}(o, p, n, m, a, i0);")
        else:
            helpers.append(statement(f"static __typeof__({callee}) *volatile {name} = {callee};"))
            row = statement("{", f"__typeof__(*{name}) *{callee} = {name};", [inner], "}")
        return [statement("for (int i0 = 0; i0 < n; i0++) {", [row] + self.mistakes("i0"), "}")]

    def mistakes(self, index: str) -> Block:
        if not self.words.chance(2 * MISTAKE):
            return []
        return [statement(self.random.choice([
            f"if ({index} == 2 && i0 == 1) break;", f"if (p[{index}] == a) continue;",
            f"if ({index} == m) break;", f"p[{index}]++;", "a++;", "context++;", "disturb();",
            f"square[i0][{index}] = 7;", f"square[0][{index}]++;", f"o[{index}] = 5;",
            f"flat[{index}] ^= 1;", "reals[1] = -reals[1];", f"pairs[{index}].x++;"]))]

    def loops(self) -> Block:
        small = len(self.indices) > 2
        bound = self.random.choice(["(n & 3)", "3"] if small else ["n", "n", "n", "5"])
        first = self.random.choice("0001")
        index_type = self.random.choice(["int", "int", "u", "long", "byte"])
        downward = index_type in ("int", "long") and self.words.chance(0.15)
        arguments = self.arguments()
        hoisted: Block = []
        if "i1" not in arguments[0] and not small and self.words.chance(0.3):
            hoisted = [statement(f"__typeof__({arguments[0]}) row = {arguments[0]};")]
            arguments[0] = "row"
        body = self.innermost(arguments)
        for index in reversed(self.indices):
            body.insert(self.random.randint(0, 1), statement(self.mistakes(index)))
            low = self.usually(first, "1", "0", "0" if index == "i0" else "i0")
            high = self.usually(bound, "(m & 3)", "2")
            head = f"{index} = {low}; {index} < {high}; {index}{self.usually('++', ' += 2')}"
            if downward != (index_type == "int" and self.words.chance(MISTAKE)):
                head = f"{index} = {high} - 1; {index} >= {low}; {index}--"
            body = hoisted * (index == "i0") + body
            body = [statement(f"for ({index_type} {head}) {{", body, "}")]
        return body

    def across_tiles(self) -> Block:
        """A nest with more rows than a tile of scratch memory, whose inputs may change late."""
        self.indices = ["(i0 % 7)", "(i1 % 7)"]
        # An argument that is mistaken for I0 must stay within its array too.
        value = self.value([re.sub(r"\bi0\b(?! %)", "(i0 % 7)", text)
                            for text in self.arguments()])
        change = self.random.choice(["", "", "p[3]++;", "a++;", "pairs[2].x++;", "disturb();"])
        row, column = self.random.randrange(24), self.random.randrange(24)
        return [statement(
            "for (int i0 = 0; i0 < 15 + 2 * n; i0++)",
            f"  for (int i1 = 0; i1 < 15 + 2 * {self.usually('n', 'm')}; i1++) {{",
            f"    square[7][7] = square[7][7] * 3 + ({value});",
            f"    if (i0 == {row} && i1 == {column}) {{ {change} }}", "  }")]

    def stable_holder(self, name: str, helpers: Block) -> Block:
        """The nest changes only O and perhaps a local array, and its function says so."""
        source = self.random.choice(["p", "p", "own", "(m > n ? own : p)"])
        term = self.usually("x ^ y", "x - y", "x + 2 * y")
        change = self.random.choice(["", "", "own[i1]++;",
                                     "{ u *volatile hidden = own; hidden[i0]++; }"])
        helpers.append(statement(
            f"static __attribute__((stable)) void {name}(u *o, u *p, int n, int m, u a) {{",
            "  u own[16] = {a, 1, 2, p[1], 4, p[0]};",
            "  for (int i0 = 0; i0 < n; i0++) for (int i1 = 0; i1 < n; i1++) {",
            f"    u *from = {source}, part = 0;",
            "    for (int k = 0; k < 3; k++) {",
            "      u x = from[2 * i0 + k], y = from[2 * i1 + k];",
            f"      part = part * 5 + {self.lawless_call(f'(part + ({term}))')};", "    }",
            f"    o[i0 * n + i1] = part; {change}", "  }", "}"))
        return [statement("{", "u *volatile hidden = flat;", f"{name}(hidden, p, n, m, a);", "}")]

    def there_and_back(self, name: str, helpers: Block) -> Block:
        """Two calls through a pointer, with no loop around them."""
        callee = self.words.callees[self.callee]
        arguments = [Expression(kind, self.random.choice(ELEMENTS[kind]) % place)
                     for place, kind in enumerate(self.callee.parameters)]
        there = self.words.call_of(self.callee, arguments)
        values = [HASHES[there.kind].format(call) for call in (there, self.words.rearranged(there))]
        between = self.random.choice(["", "", "", "p[0]++;", "o[1] = there;", "context++;", "a++;",
                                      "disturb();", "if (m == 2) *kept += 1;", "reals[0] *= -1;"])
        helpers.append(statement(f"static __typeof__({callee}) *volatile {name} = {callee};"))
        return [statement("{", f"__typeof__(*{name}) *{callee} = {name};",
                          f"u there = {values[0]}; {between}",
                          f"square[7][7] = there * 3 + {values[1]};", "}")]

    def near_a_circle(self) -> Block:
        """A table under a condition that is symmetric as written, and need not be once GCC fuses a
        product with its sum. The radius is that of one pair, as -O0 rounds it, so fusing can only
        drop that pair. A second nest hides whether it did, and shows any wrong element."""
        self.indices = self.indices[:2]
        step, radius = self.random.choice(CIRCLES)
        value = self.value(self.arguments()).replace("square[0][1]", "a")
        pairs = "for (int i0 = 0; i0 < n; i0++) for (int i1 = 0; i1 < n; i1++)"
        return [statement(
            "double at[8];", "u stored[8][8] = {{0}};",
            f"for (int i0 = 0; i0 < 8; i0++) at[i0] = (i0 + (m > 9)) * {step};",
            f"{pairs} if (at[i0] * at[i0] + at[i1] * at[i1] <= {radius!r})",
            f"  square[i0][i1] = {value}, stored[i0][i1] = 1;",
            f"{pairs} {{", f"  u value = {value};",
            "  square[i0][i1] = value + (stored[i0][i1] && square[i0][i1] != value);", "}")]


def place_nest(words: Vocabulary, name: str, helpers: Block) -> Block:
    """Returns the statements that run a new nest, which may stand in a function NAME of HELPERS."""
    nest = Nest(words, next(iter(words.callees)))
    if nest.callee.parameters[0] != "real" and words.chance(0.08):
        helpers.append(statement(
            "#ifdef __x86_64__", '__attribute__((target("fma"), optimize("fp-contract=fast")))',
            "#endif", f"static void {name}(u *o, u *p, int n, int m, u a) {{", nest.near_a_circle(),
            "}"))
        return [statement("#ifdef __x86_64__", 'if (__builtin_cpu_supports("fma"))', "#endif",
                          f"{name}(o, p, n, m, a);")]
    if words.chance(0.15):
        return nest.across_functions(name, helpers)
    if words.chance(0.06):
        return nest.there_and_back(name, helpers)
    if nest.callee.parameters[0] == "u" and words.chance(0.06):
        return nest.stable_holder(name, helpers)
    if words.chance(0.08):
        return nest.across_tiles()
    loops = nest.loops()
    text = " ".join(loops[0].lines(""))
    # With `restrict`, O and P must be the only ways to what they write.
    if re.search(r"flat|p\[\w+\]\+\+|disturb", text) or words.chance(0.55):
        return loops
    call = statement(f"{name}(flat, p, n, m, a);")
    head = f"void {name}(u *__restrict o, u *__restrict p, int n, int m, u a) {{"
    if words.chance(0.7):
        linkage = words.random.choice(["inline", "__attribute__((noinline))"])
        helpers.append(statement(f"static {linkage} {head}", loops, "}"))
        return [call]
    # A callee may read O through KEPT. With two callers GCC splits the function after its test, and
    # the second part still says `restrict`.
    helpers.append(statement(f"static {head}", "  kept = o + 1;", "  if (n < 2) return;", loops,
                             "  for (int k = 0; k < n; k++)",
                             "    o[k] = blend(o[k], blend(o[k + 1], a));",
                             "}"))
    return [call, statement("kept = &context;"),
            statement(f"if (a == 2) {name}(flat, p, m, n, b);")]
