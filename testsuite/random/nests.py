"""Loop nests that fill a symmetric table, each with a small chance of every slip that would make it
wrong to compute an orbit once."""
from callees import HASHES, Callee
from expressions import Expression, Vocabulary
from statements import Block, statement

# An argument that depends on one index.
ELEMENTS = {"u": ["p[%s]", "p[%s]", "(u)%s", "words[32 + %s]", "(p[%s] + a)"],
            "byte": ["(byte)p[%s]"], "int": ["(int)%s"], "wide": ["(wide)p[%s]"],
            "real": ["reals[%s & 3]", "(double)p[%s]"], "pair": ["pairs[%s]"],
            "big": ["bigs[%s & 1]"], "words": ["(p + %s)", "(p + 2 * %s)"],
            "node": ["(nodes + (%s & 1))"]}
SLIP = 0.06


class Nest:
    """Uses only O, P, N, M and A of the function's variables, so it can stand in another."""

    def __init__(self, words: Vocabulary, callee: Callee) -> None:
        self.words = words
        self.random = words.random
        self.callee = callee
        self.indices = [f"i{depth}" for depth in range(min(max(len(callee.parameters), 2), 4))]
        if len(self.indices) > 2 and words.chance(0.3):
            self.indices = self.indices[:2]

    def unless_slip(self, usual: str, *slips: str) -> str:
        return self.random.choice(slips) if self.words.chance(SLIP) else usual

    def arguments(self) -> list[str]:
        form = self.random.choice(ELEMENTS[self.callee.parameters[0]])
        count = len(self.callee.parameters)
        used = (["(a & 3)"] * count + self.indices)[-count:]
        if self.words.chance(0.3):
            self.random.shuffle(used)
        return [form % self.unless_slip(index, f"({index} + 1)", "i0", "1") for index in used]

    def target(self) -> str:
        order = self.random.sample(self.indices, len(self.indices))
        order = [self.unless_slip(i, f"({i} / 2)", "i0") for i in
                 (order if self.words.chance(0.3) else self.indices)]
        if len(order) > 2:
            return ("cube" if len(order) == 3 else "tensor") + "".join(f"[{i}]" for i in order)
        if self.words.chance(0.35):
            return f"square[{order[0]}][{order[1]}]"
        stride = self.random.choice(["n", "n", "n", "8", "m", "(n / 2)", "3"])
        return f"{self.random.choice(['o', 'o', 'flat'])}[{order[0]} * {stride} + {order[1]}]"

    def innermost(self, arguments: list[str]) -> Block:
        kind = self.callee.parameters[0]
        call = self.words.call_of(self.callee, [Expression(kind, text) for text in arguments])
        value = self.random.choice(["{}", "{}", "{} * a + 1", "{} + i0 + i1", "{} ^ (i0 * i1)"])
        value = self.unless_slip(value, "{} * i0", "{} + i0 - i1", "{} + o[1]", "{} + square[0][1]")
        value = value.format(HASHES[call.kind].format(call))
        store = f"{self.target()} {self.unless_slip('=', '+=', '^=')} {value};"
        if self.words.chance(0.15):
            guard = self.random.choice(["i0 != i1", "i0 < i1", "i0 != 1", "p[i0]", "i0 + i1 != 3"])
            store = f"if ({guard}) {store}"
        return [statement(store)]

    def slips(self, index: str) -> Block:
        if not self.words.chance(2 * SLIP):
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
            body.insert(self.random.randint(0, 1), statement(self.slips(index)))
            low = self.unless_slip(first, "1", "0", "0" if index == "i0" else "i0")
            high = self.unless_slip(bound, "(m & 3)", "2")
            head = f"{index} = {low}; {index} < {high}; {index}{self.unless_slip('++', ' += 2')}"
            if downward != (index_type == "int" and self.words.chance(SLIP)):
                head = f"{index} = {high} - 1; {index} >= {low}; {index}--"
            body = hoisted * (index == "i0") + body
            body = [statement(f"for ({index_type} {head}) {{", body, "}")]
        return body
