"""Statements, branches and loops around calls. A statement stays defined if any of those within it
are dropped, which is what the reducer does."""
from dataclasses import dataclass
from typing import Union

from callees import HASHES
from expressions import Expression, Vocabulary

Block = list["Statement"]
SCALARS = ("u", "int", "wide", "byte", "real", "words", "node")
# For each depth of loop: its counter, from 0 to 7, and a pointer within 8 words of P or Q.
LOOP_VARIABLES = (("k", "v"), ("l", "z"))


@dataclass
class Statement:
    pieces: list[Union[str, Block]]

    def lines(self, indent: str) -> list[str]:
        result = []
        for piece in self.pieces:
            if isinstance(piece, str):
                result.append(indent + piece)
            else:
                result += [line for inner in piece for line in inner.lines(indent + "  ")]
        return result


def statement(*pieces: Union[str, Block]) -> Statement:
    return Statement(list(pieces))


def observe(value: Expression) -> Statement:
    return statement(f"seen = seen * 0x9E3779B1U + {HASHES[value.kind].format(value)};")


class Writer:
    def __init__(self, words: Vocabulary) -> None:
        self.words = words
        self.random = words.random
        self.loop_depth = 0
        self.labels = 0

    def label(self) -> str:
        self.labels += 1
        return f"label{self.labels}"

    def block(self, size: int) -> Block:
        simple = [(self.use_call, 10), (self.store, 4), (self.assign, 1), (self.side_effect, 1),
                  (self.swap, 1), (self.compare_calls, 1), (self.leave, 0.5),
                  (self.store_between_calls, 1.5), (self.escape, 0.7),
                  (self.adjacent_subobjects, 0.4), (self.adjacent_objects, 0.3), (self.pun, 0.4)]
        compound = [(self.branch, 4.0), (self.switch, 1.0), (self.permuting_join, 1.0)]
        if self.loop_depth < len(LOOP_VARIABLES):
            compound += [(self.plain_loop, 1.5), (self.twin_loop, 1.0), (self.stencil, 1.5)]
        result: Block = []
        while size > 0:
            if size > 2 and self.words.chance(0.4):
                share = self.random.randint(2, min(size, 7))
                result += self.random.choices([m for m, _ in compound],
                                              [w for _, w in compound])[0](share - 1)
                size -= share
            else:
                result += self.random.choices([m for m, _ in simple], [w for _, w in simple])[0]()
                size -= 1
        return result

    def use_call(self) -> Block:
        call = self.words.call()
        if self.words.chance(0.75):
            return [observe(call)]
        target = self.random.choice([self.words.variable, self.words.place])(call.kind)
        return [statement(f"{target} = {call};")]

    def store(self) -> Block:
        kind = self.random.choice(["u", *self.words.kinds])
        kind = kind if kind in self.words.memory else "u"
        operator = self.random.choice(["=", "=", "+="]) if kind == "u" else "="
        value = self.words.value(kind)
        cast = "(u)" if kind == "u" else ""
        return [statement(f"{self.words.place(kind)} {operator} {cast}{value};")]

    def store_between_calls(self) -> Block:
        call = self.words.call()
        change = self.side_effect() if self.words.chance(0.3) else self.store()
        return [observe(call), *change, observe(self.words.rearranged(call))]

    def assign(self) -> Block:
        kind = self.random.choice(["int", *self.words.kinds])
        return [statement(f"{self.words.variable(kind)} = {self.words.value(kind)};")]

    def swap(self) -> Block:
        kind = self.random.choice(self.words.kinds)
        one, other = self.words.variable(kind), self.words.variable(kind)
        return [statement(f"{{ __typeof__({one}) old = {one}; {one} = {other}; {other} = old; }}")]

    def side_effect(self) -> Block:
        return [statement(self.random.choice([
            "disturb();", "disturb();", "context++;", "(*kept)++;", "kept = w;", "*s = *t;",
            "(*w)++;",
            "__builtin_memmove(p, q + 1, 8);", "__builtin_memset(q, a, 5);",
            "__builtin_memcpy(own, p, 8);", "{ u *old = p; p = q; q = old; }",
            '__asm__ volatile("" : "+m"(*w));', '__asm__("" : "+r"(a));']))]

    def escape(self) -> Block:
        """Points W or KEPT at a local that the function is likely to read."""
        pointer = self.random.choice(["w", "kept"])
        self.words.memory["u"].append(f"*{pointer}")
        local = self.random.choice(["cell", "own[0]", "own[1]", "pa.x"])
        self.words.memory["u"].append(local)
        start = statement(f"{pointer} = &{local};")
        calls = [call for call in self.words.calls if call.operands[0].kind == "u"]
        if not calls:
            return [start]
        call = self.random.choice(calls)
        call = call.substituted({call.operands[0]: Expression("u", local)})
        steps = [observe(call), statement(f"(*{pointer})++;"), observe(self.words.rearranged(call))]
        steps.insert(self.random.choice([0, 1, 3]), start)
        return steps

    def adjacent_subobjects(self) -> Block:
        """Takes the end of one part of an object, then writes the start of the next part."""
        first, second = self.random.choice([("duo.front", "duo.back"), ("grid[0]", "grid[1]"),
                                            ("duos[0].back", "duos[1].front")])
        # N is below 8, which the compiler does not know.
        index = self.random.choice(["4", "(long)(n >> 3) + 4", "(long)(n >> 3) + 4"])
        forms = ["&{}[{}]", "&{}[{}]", "({} + ({}))"]
        end = self.random.choice(forms).format(first, index)
        start = self.random.choice(forms).format(second, f"{index} - 4")
        use = self.random.choice([f"seen += later({end}, {end}) != 0;",
                                  f'__asm__("" :: "r"({end}));'])
        return [statement(f"{{ {use} u *start = {start}; {second}[0] = a;",
                          f"  *later(start, start) += 1; seen += {second}[0]; }}")]

    def adjacent_objects(self) -> Block:
        """Writes an array through an integer that may equal the end of another array."""
        one, other = self.random.sample(["left", "right"], 2)
        write = f"{other}[0] = a; *(u *)greater(start, start) += 1; seen += {other}[0];"
        return [statement("{ u left[4] = {0}, right[4] = {0};",
                          f"  __UINTPTR_TYPE__ end = (__UINTPTR_TYPE__)({one} + 4);",
                          f"  __UINTPTR_TYPE__ start = (__UINTPTR_TYPE__){other};",
                          f"  if (end == start) {{ {write} }} else seen += a + 1; }}")]

    def pun(self) -> Block:
        """Reads floats as words around a store. A branch that never runs reads them as a struct."""
        read = "__builtin_memcpy(&{}, raw, sizeof(u));".format
        copy = f"pair copy = *(pair *)raw; {read('third')} seen += third + copy.x;"
        never = self.random.choice([copy, copy, "seen += *(u *)raw;", "pa = *(pair *)raw;"])
        steps = [read("first"), "*real = (seen & 255) + 1;", read("second")]
        steps.insert(self.random.choice([0, 2, 3, 3, 3]), f"if (n > 6) {{ {never} }}")
        return [statement("{ void *raw = some_floats(); float *real = (float *)some_floats();",
                          "  u first, second, third; __builtin_memset(raw, 0, 8);", *steps,
                          "  seen += greater(second, first); }")]

    def compare_calls(self) -> Block:
        call = self.words.call()
        if call.kind not in SCALARS:
            return [observe(call)]
        other = self.random.choice([self.words.echo(call), self.words.recent_operand(call.kind)])
        operator = self.random.choice(["==", "!="] + ["<=", "<"] * (call.kind != "words"))
        return [observe(Expression("u", f"({{}} {operator} {{}})", (call, other)))]

    def equality(self) -> str:
        """A condition that says, or nearly says, that parts of recent calls are equal or not."""
        one = self.words.recent_operand(*SCALARS)
        other = self.words.recent_operand(one.kind)
        constants = [c for callee in self.words.callees if callee.parameters[0] == one.kind
                     for c in callee.constants]
        if constants and self.words.chance(0.3):
            other = Expression(one.kind, f"({self.random.choice(constants)})")
        elif other == one or self.words.chance(0.3):
            other = self.words.leaf(one.kind)
        self.words.equalities.append((one, other))
        forms = ["{0} == {1}"] * 4 + ["{0} != {1}"] * 2 + ["__builtin_expect({0} == {1}, 0)"]
        if one.kind == "real":
            forms += ["{0} <= {1} && {0} >= {1}", "!({0} < {1} || {0} > {1})"]
        elif one.kind not in ("words", "node") and self.words.chance(0.6):
            forms += ["!({0} ^ {1})", "{0} - {1}", "(byte){0} == (byte){1}", "{0} <= {1}",
                      "(wide){0} == (wide){1}", "{0} + 1 == {1}", "!({0} | {1})", "{0} & {1}",
                      "({0} & {1}) == 1", "(short){0} == (byte){1}", "!{0} == !{1}"]
        return self.random.choice(forms).format(one, other)

    def condition(self) -> str:
        if self.words.chance(0.15):
            return self.random.choice(["n & 1", "m > 2", "k & 1", "seen & 64", "k == 0"])
        if self.words.chance(0.8):
            return self.equality()
        operator = self.random.choice(["&&", "||", "&", "|", "=="])
        return f"!!({self.equality()}) {operator} !!({self.equality()})"

    def leave(self) -> Block:
        exits = ["goto done;"] + ["break;", "continue;"] * self.loop_depth
        return [statement(f"if ({self.condition()}) {self.random.choice(exits)}")]

    def arm(self, size: int) -> Block:
        """Often starts with two calls that are equal just where the latest equality holds."""
        if not self.words.equalities or self.words.chance(0.5):
            return self.block(size)
        one, other = self.words.equalities[-1]
        calls = [call for call in self.words.calls if one in list(call.parts())[1:]]
        if not calls:
            return self.block(size)
        call = self.random.choice(calls)
        twin = self.words.rearranged(call.substituted({one: other}))
        return [observe(call), observe(twin), *self.block(size - 1)]

    def branch(self, size: int) -> Block:
        head = f"if ({self.condition()}) {{"
        if self.words.chance(0.4):
            return [statement(head, self.arm(size), "}"), *self.arm(1)]
        first, second = self.arm((size + 1) // 2), self.arm(max(1, size // 2))
        if self.words.chance(0.85):
            return [statement(head, first, "} else {", second, "}"), *self.use_call()]
        label = self.label()
        return [statement(f"if ({self.condition()}) goto {label};", head, first, f"{label}:;",
                          second, "}")]

    def switch(self, size: int) -> Block:
        subject = self.words.recent_operand("u", "byte", "wide")
        pieces: list[Union[str, Block]] = [
            f"switch ({self.random.choice(['{}', '{}', '(byte){}', '{} & 3']).format(subject)}) {{"]
        labels = self.random.sample([("0", "0"), ("1", "1"), ("2 ... 3", "2"), ("255", "255")], 2)
        for label, value in labels:
            self.words.equalities.append((subject, Expression(subject.kind, f"{value}U")))
            pieces += [f"case {label}:;", self.arm(self.random.randint(0, (size + 1) // 2))]
            pieces += ["break;"] * self.words.chance(0.7)
        return [statement(*pieces, "default:;", self.block(1), "}")]

    def permuting_join(self, size: int) -> Block:
        before = self.use_call()
        arms = [self.swap() + self.block(self.random.randint(0, size // 2)) for _ in range(2)]
        return [*before, statement(f"if ({self.condition()}) {{", arms[0], "} else {",
                                   arms[1][self.random.randrange(2):], "}"), *self.use_call()]

    def inner_block(self, size: int) -> Block:
        self.loop_depth += 1
        body = self.block(size)
        self.loop_depth -= 1
        return body

    def loop(self, body: Block) -> Statement:
        counter, pointer = LOOP_VARIABLES[self.loop_depth]
        bound = self.random.choice(["n", "n", "m", "2", "3", "5"])
        start = f"{pointer} = {self.random.choice('pq')}"
        step = self.random.choice([f"{pointer}++", f"{pointer}++", f"{pointer}--"])
        shape = self.random.randrange(7)
        if shape == 0:
            return statement(f"for ({counter} = {bound}, {start}; {counter} > 0; "
                             f"{counter}--, {step}) {{", body, "}")
        if shape == 1:
            return statement(f"{counter} = 0, {start};", "do {", body,
                             f"}} while ({step}, ++{counter} < {bound});")
        head = f"{counter} < {bound}; {counter}++, {step}) {{"
        if shape == 2:
            label, middle = self.label(), self.random.randint(0, len(body))
            return statement(f"{counter} = 0, {start};", f"if ({self.condition()}) goto {label};",
                             f"for (; {head}", body[:middle], f"{label}:;", body[middle:], "}")
        first = self.random.choice("001")
        return statement(f"for ({counter} = {first}, {start}; {head}", body, "}")

    def plain_loop(self, size: int) -> Block:
        return [self.loop(self.inner_block(size))]

    def mingled(self, first: Statement, second: Statement, size: int) -> Block:
        """FIRST and SECOND with other statements before, between or after them."""
        runs = [[first], [second]]
        runs.insert(self.random.randrange(3), self.inner_block(self.random.randrange(size)))
        return [inner for run in runs for inner in run]

    def twin_loop(self, size: int) -> Block:
        callees = [c for c in self.words.callees if c.result == c.parameters[0]]
        if not callees:
            return self.plain_loop(size)
        callee = self.random.choice(callees)
        one, other = self.words.variable(callee.result), self.words.variable(callee.result)
        call = self.words.call_of(callee, [one, *map(self.words.value, callee.parameters[1:])])
        twin = self.words.echo(call.substituted({one: other}))
        body = self.mingled(statement(f"{one} = {call};"), statement(f"{other} = {twin};"), size)
        start = [statement(f"{other} = {one};")] if self.words.chance(0.85) else []
        return [*start, self.loop(body), observe(one), observe(other)]

    def stencil(self, size: int) -> Block:
        """Two calls, one of which the iteration before or after makes too."""
        counter, pointer = LOOP_VARIABLES[self.loop_depth]
        callee = self.random.choice(list(self.words.callees))
        kind = callee.parameters[0]
        cell = self.random.choice([f"p[{counter} + %d]", f"{pointer}[%d]", f"{pointer}[%d]",
                                   f"words[32 + {counter} + %d]"])
        forms = {"words": f"(&{cell})", "pair": f"pairs[({counter} + %d) & 7]",
                 "u": cell, "wide": f"(wide){cell}", "byte": f"(byte){cell}",
                 "real": f"(double){cell}"}
        if kind not in forms:
            return self.plain_loop(size)
        calls = [self.words.rearranged(self.words.call_of(callee, [
            Expression(kind, forms[kind] % (first + offset))
            for offset in range(len(callee.parameters))])) for first in (-1, 0)]
        self.words.calls += calls
        self.random.shuffle(calls)
        body = self.mingled(observe(calls[0]), observe(calls[1]), size)
        # A store at the start ends each load's walk at the header, from where it may be resumed.
        if self.words.chance(0.3):
            body.insert(0, statement(f"q[{counter} - 2] = seen;"))
        for _ in range(self.random.choice([0, 0, 1, 1, 2])):
            target = self.random.choice([cell] * 4 + [f"q[{counter} + %d]", "flat[2 + %d]"])
            place = len(body) if self.words.chance(0.5) else self.random.randint(0, len(body))
            body.insert(place, statement(f"{target % self.random.randint(-1, 2)} = seen;"))
        return [self.loop(body)]
