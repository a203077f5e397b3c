#!/usr/bin/env python3
"""The command on small scripts, broken scripts, and scripts at its limits.

usage: behaviour.py CCPERM
"""
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from check_proofs import Invalid, count_valid_proofs

CCPERM = sys.argv[1]
BOARD = (Path(__file__).parent / "switchboard.smt2").read_text("utf-8")
PRELUDE = ("(declare-sort U 0)(declare-const a U)(declare-const b U)(declare-const c U)"
           "(declare-const e U)(declare-fun f (U U U) U)(declare-fun g (U U) U)"
           "(declare-fun h (U) U)(declare-fun p (U U) Bool)(declare-fun k (Bool) U)"
           "(declare-const q Bool)(declare-const r Bool)(declare-const s Bool)\n")


def law(formula: str) -> str:
    return f"(assert (forall ((x U) (y U) (z U)) {formula}))"


def ask(left: str, right: str) -> str:
    return f"(push)(assert (not (= {left} {right})))(check-sat)(pop)"


COMMUTATIVE = law("(= (g x y) (g y x))")
INTEGERS = "(declare-const i Int)(declare-fun m (Int Int) Int)"
ANSWERS = {
    "an axiom after the facts and after a check": (
        "(assert (distinct (g a b) (g b a)))(check-sat)" + COMMUTATIVE + "(check-sat)",
        "sat unsat"),
    "an axiom goes with its pop": (
        "(assert (distinct (g a b) (g b a)))(push 2)" + COMMUTATIVE
        + "(check-sat)(pop 1)(check-sat)", "unsat sat"),
    "a rotation is no swap": (
        law("(! (= (f z x y) (f x y z)) :pattern ((f x y z)))")
        + ask("(f a b c)", "(f b c a)") + ask("(f a b c)", "(f b a c)"), "unsat sat"),
    "a bound variable hides a constant": (
        "(assert (forall ((a U)) (= a (g a e))))" + ask("(g b e)", "b") + ask("(g e b)", "b"),
        "unsat sat"),
    "a unit by its class": (
        law("(= (g x e) x)") + ask("(g a b)", "a") + "(assert (= b e))" + ask("(g a b)", "a"),
        "sat unsat"),
    "a unit that applies its own function": (
        law("(= (g x (g a b)) x)") + ask("(g c (g a b))", "c") + ask("(g c a)", "c"), "unsat sat"),
    "a law with a free argument": (
        law("(= (f x e y) e)") + ask("(f a e b)", "e") + ask("(f e a b)", "e"), "unsat sat"),
    "an involution is injective, a projection not": (
        "(assert (= (h a) (h b)))(push)" + law("(= (h (h x)) x)") + ask("a", "b") + "(pop)"
        + law("(= (h x) (h (h x)))") + ask("a", "b") + ask("(h a)", "(h (h b))"),
        "unsat sat unsat"),
    "a left and a right unit are one": (
        law("(= (g a x) x)") + ask("a", "b") + law("(= (g x b) x)") + ask("a", "b")
        + ask("a", "c"), "sat unsat sat"),
    "idempotent and nilpotent leave one value": (
        law("(and (= (g x x) x) (= (g x x) e))") + "(check-sat)" + ask("a", "(h b)")
        + "(assert (p a b))(assert (not (p c c)))(check-sat)", "sat unsat unsat"),
    "a unit that becomes absorbing": (
        law("(and (= (g x e) x) (= (g x c) c))") + ask("a", "b") + "(assert (= (h a) e))"
        "(assert (= (h a) c))" + ask("a", "b"), "sat unsat"),
    "one sort collapses alone": (
        "(declare-sort V 0)(declare-const v V)(declare-const w V)"
        + law("(and (= (g x x) x) (= (g x x) e))") + ask("v", "w"), "sat"),
    "Bool has two values": (
        "(assert (distinct q r))(check-sat)(assert (distinct q s))(check-sat)"
        "(assert (distinct r s))(check-sat)", "sat sat unsat"),
    "so has a Boolean argument": (
        ask("(k q)", "(k r)") + "(assert (distinct (k q) (k r) (k (p a b))))(check-sat)",
        "sat unsat"),
    "a symmetric and irreflexive predicate": (
        law("(and (=> (p x y) (p y x)) (not (p x x)))") + "(assert (p a b))(check-sat)"
        + ask("(p b a)", "true") + ask("(p b c)", "true") + "(assert (= a b))(check-sat)",
        "sat unsat sat unsat"),
    "let binds in parallel": (
        "(assert (let ((a b) (b a)) (= (g a b) c)))" + ask("(g b a)", "c") + ask("(g a b)", "c"),
        "unsat sat"),
    "define-fun captures nothing": (
        "(define-fun m ((x U)) U (g x a))" + ask("(let ((a b)) (m a))", "(g b a)")
        + ask("(let ((a b)) (m a))", "(g b b)"), "unsat sat"),
    "a named formula and a quoted symbol": (
        "(assert (! (= |a| b) :named |the same|))(check-sat)(assert (= c e))"
        "(assert (not |the same|))(check-sat)", "sat unsat"),
    "negated disjunctions are conjunctions": (
        "(assert (not (or (distinct a b) (=> q (= b c)))))(check-sat)" + ask("(k q)", "(k true)"),
        "sat unsat"),
    "a name is free after its pop": (
        "(push)(declare-const d U)(assert (= d a))(check-sat)(pop)(declare-const d U)"
        + ask("d", "a"), "sat sat"),
    "instances of a sort": (
        "(declare-sort L 1)(define-sort M () (L U))(declare-const m M)(declare-const n (L U))"
        + ask("m", "n") + ask("m", "(as m M)"), "sat unsat"),
    ":status is not read": ("(set-info :status unsat)(check-sat)(exit)(check-sat", "sat"),
    "a sort is free after its pop": (
        "(push)(declare-sort V 0)(pop)(declare-sort V 0)(declare-const v V)" + ask("v", "v"),
        "unsat"),
    "a logic and an unknown option change nothing": (
        "(set-logic QF_UF)(set-option :produce-models true)(check-sat)", "sat"),
    "echo keeps its quotes": ('(echo "a""b")(check-sat)', '"a""b" sat'),
    "an empty conjunction is true": ("(assert (and))(check-sat)", "sat"),
    "an empty disjunction is false": (
        "(push)(assert (not (and)))(check-sat)(pop)(assert (or (or)))(check-sat)", "unsat unsat"),
    "a law that follows from another, and one that does not": (
        COMMUTATIVE + "(push)(assert (not (forall ((x U) (y U)) (= (g (g x y) a) (g a (g y x))))))"
        "(check-sat)(pop)(assert (not (forall ((x U) (y U)) (= (g x y) (g x x)))))(check-sat)",
        "unsat sat"),
    "each existential has a witness of its own": (
        "(assert (exists ((x U)) (p x a)))(assert (exists ((x U)) (not (p x a))))(check-sat)",
        "sat"),
    "a witness can be a law's constant": (
        "(assert (exists ((u U)) (forall ((x U)) (and (= (g x u) x) (= (g u x) x)))))(check-sat)"
        + law("(= (g x a) x)") + ask("(g a b)", "b"), "sat unsat"),
    "laws on Int": (
        INTEGERS + "(assert (forall ((x Int) (y Int)) (and (= (m x y) (m y x)) (= (m x 0) x))))"
        + ask("(m (- 0) i)", "i") + ask("(m 1 i)", "i") + ask("(m (- 2) i)", "(m i (- 02))"),
        "unsat sat unsat"),
    "numerals are distinct": (
        INTEGERS + "(assert (= i 1))(check-sat)(push)(assert (= i (- 1)))(check-sat)(pop)"
        "(assert (= i 01))(check-sat)", "sat unsat sat"),
    "Int has more than one value": (
        INTEGERS + "(assert (forall ((x Int)) (and (= (m x x) x) (= (m x x) i))))(check-sat)",
        "unsat"),
    "names outgrow their table": (
        "".join(f"(declare-const n{n} U)" for n in range(3000))
        + "(assert (= n0 n2999))" + ask("(h n0)", "(h n2999)") + ask("n0", "n1"), "unsat sat"),
    "unsat needs no more than the fragment": (
        "(assert (or q r))(assert false)(check-sat)", "unsat"),
}


def named(name: str, formula: str) -> str:
    return f"(assert (! {formula} :named {name}))"


QUERIES = {
    "a core leaves out what the proof does not use": (
        named("swap", "(forall ((x U) (y U)) (= (g x y) (g y x)))") + named("idle", "(= c e)")
        + named("other", "(forall ((x U)) (= (g x x) x))") + "(assert (= (g a b) c))"
        + named("|the goal|", "(distinct (g b a) c)") + "(check-sat)(get-unsat-core)",
        ["unsat", "(swap |the goal|)"]),
    "a core under assumptions, which then go": (
        named("n", "(not q)") + named("idle", "r") + "(check-sat-assuming (q))(get-unsat-core)"
        "(check-sat)(get-unsat-core)", ["unsat", "(n)", "sat", "error"]),
    "values follow the laws, and stay the same": (
        COMMUTATIVE + "(assert (= a b))(check-sat)(get-value (a (g  b c) c))"
        "(get-value ((g c @v0) (= a b) (ite (distinct a c) c a)))",
        ["sat", "((a @v0) ((g b c) @v1) (c @v2))",
         "(((g c @v0) @v1) ((= a b) true) ((ite (distinct a c) c a) @v2))"]),
    "integer values avoid the numerals": (
        INTEGERS + "(assert (= (m i i) (- 3)))(assert (distinct i 0 1))(check-sat)"
        "(get-value (i))(get-value ((m 2 2)))", ["sat", "((i 2))", "(((m 2 2) (- 3)))"]),
    "a bad query does not end the script": (
        "(get-value (a))(check-sat)(get-value ((let ((a b)) (let ((c a) (e d)) e))))"
        "(get-value ((+ 1 2)))(get-value ((= a b) (= a c)))(assert q)(get-value (q))",
        ["error", "sat", "error", "error", "(((= a b) false) ((= a c) false))", "error"]),
    "get-info": (
        "(get-info :name)(get-info :reason-unknown)(assert (or q r))(check-sat)"
        "(get-info :reason-unknown)(get-info :all-statistics)",
        ['(:name "ccperm")', "error", "unknown", "(:reason-unknown incomplete)", "unsupported"]),
}

OUTSIDE = {
    "(assert (or (= a b) (= a c)))": "'or' is a disjunction",
    "(assert (not (= a b c)))": "'=' is a disjunction",
    "(assert (not (distinct a b c)))": "'distinct' is a disjunction",
    "(assert (xor q r))": "'xor' is a disjunction",
    "(assert (= 1.5 2.5))": "'1.5' belongs to a theory",
    "(declare-fun n (Real) U)(assert (= (n 1) a))": "a parameter of 'n'",
    "(assert (= a (h ((_ extract 1 0) a))))": "belongs to a theory",
    "(assert (= a (ite q b c)))": "'ite' occurs inside a term",
    "(assert (= q (= a b)))": "'=' occurs inside a term",
    "(declare-const i Int)(assert (< i i))": "'<' belongs to a theory",
    "(declare-const v (_ BitVec 1))(assert (distinct v v))": "the sort of 'v'",
    "(declare-datatype D ((A) (B)))(assert (= A B))": "'A' belongs to a theory",
    "(define-fun-rec n ((x U)) Bool (not (n x)))": "define-fun-rec",
    law("(exists ((w U)) (= (h x) w))"): "existential",
    "(define-fun m ((t Bool)) Bool (exists ((x U)) (and t (= x a))))(assert (m (m q)))":
        "existential",
    law("(= (g (g x y) z) (g x (g y z)))"): "axiom on 'g'",
    law("(= (g x y) (g x x))"): "axiom on 'g'",
    law("(= (f x y e) (f y x e))"): "axiom on 'f'",
    law("(= (g x x) y)"): "axiom on 'g'",
    law("(= (g (g x y) z) x)"): "axiom on 'g'",
    law("(distinct (h x) x)"): "axiom on 'h'",
    law("(= x a)"): "axiom on 'a'",
}

ERRORS = {
    "(assert (= a d))": "2:14: error: 'd' is not declared",
    "(assert (= (h a b) a))": "2:12: error: 'h' takes 1 argument, not 2",
    "(assert (= a q))": "2:9: error: argument 2 of '=' is of sort Bool, not U",
    "(assert (not q r))": "2:9: error: 'not' takes 1 argument, not 2",
    "(assert (= a))": "2:9: error: '=' takes at least 2 arguments, not 1",
    "(assert (= h a))": "2:12: error: 'h' is a function, and has no arguments here",
    "(assert (= (a b) a))": "2:13: error: 'a' takes no arguments",
    "(declare-sort U 0)": "2:15: error: the sort 'U' is already declared",
    "(declare-sort L 1)(declare-const d L)": "2:36: error: the sort 'L' has arity 1, not 0",
    "(define-fun d () Bool a)": "2:23: error: the body of 'd' is of sort U, not Bool",
    "(assert \0)": "2:9: error: stray control character 0x00",
    "(assert (h a))": "2:9: error: expected a formula",
    "(declare-const a U)": "2:16: error: 'a' is already declared",
    "(declare-const d V)": "2:18: error: the sort 'V' is not declared",
    "(assert (let ((x a) (x b)) q))": "2:9: error: 'x' is bound twice",
    "(assert (= a (h b": "2:14: error: this '(' is never closed",
    "(assert |q": "2:9: error: this | is never closed",
    "\r\n\r(declare-const |é| U) (assert {)": "4:31: error: stray '{'",
    "(assert\u00a0q)": "2:8: error: a character that is not ASCII",
    "(assert q))": "2:11: error: expected '(' at the start of a command, not ')'",
    "(push)(pop 2)": "2:7: error: cannot pop 2 levels, with 1 pushed",
    "(chek-sat)": "2:2: error: 'chek-sat' is not a command",
    "(set-option :global-declarations true)": "2:1: error: global declarations",
    "(push 99999999999999999999)": "limit of 1000000 levels",
    "(assert " + "(not " * 1_000_001: "limit of 1000000",
    "(declare-fun w (" + " U" * 65_536: "limit of 65535 parameters",
    "(assert " + "q" * 1_000_001: "limit of 1000000 bytes",
    "(define-fun m0 ((x U)) U (h x))" + "".join(
        f"(define-fun m{n + 1} ((x U)) U (m{n} (m{n} x)))" for n in range(40)): "expanding 'm",
}


def run(script: str | bytes, *options: str) -> tuple[int, str, str]:
    done = subprocess.run([CCPERM, *options, "-"], capture_output=True, check=False,
                          input=script.encode() if isinstance(script, str) else script)
    if done.returncode not in (0, 1, 2):  # Most checks look only at the output.
        sys.exit(f"FAIL: the command crashed with status {done.returncode} on {script[-200:]!r}")
    return done.returncode, done.stdout.decode(), done.stderr.decode()


def check(what: str, holds: bool, seen: object = "") -> None:
    print(f"PASS: {what}" if holds else f"FAIL: {what}: {str(seen)[:300]}")


def proofs_hold(script: str, output: str) -> bool:
    try:
        return count_valid_proofs(script, output) > 0
    except Invalid:
        return False


def check_answers(what: str, script: str, expected: str) -> None:
    result = run(script)
    check(what, result == (0, expected.replace(" ", "\n") + "\n", ""), result)
    if "unsat" in expected:
        check(f"{what}: proofs", proofs_hold(script, run(script, "--proof")[1]))


def check_tables() -> None:
    for what, (script, expected) in ANSWERS.items():
        check_answers(what, PRELUDE + script, expected)
    for script, reason in OUTSIDE.items():
        result = run(f"{PRELUDE}(push){script}(check-sat)(pop)(check-sat)")
        check(f"unknown for {script}", result[:2] == (0, "unknown\nsat\n")
              and result[2].startswith("<stdin>:2:") and reason in result[2], result)
    for script, message in ERRORS.items():
        result = run(PRELUDE + script + "\n(check-sat)" * ("never" not in message))
        check(f"refuses with {message}", result[0] == 1 and message in result[2]
              and re.fullmatch(r'\(error "<stdin>:\d+:\d+: .*"\)\n', result[1]) is not None, result)


def check_board() -> None:
    check_answers("the paper's example", BOARD, "unsat unsat sat")
    rules = run(BOARD, "--rules")[1]
    rights = re.findall(r"^D .* -> (\S+)$", rules, re.MULTILINE)
    check("14 D-rules over 7 classes", (len(rights), len(set(rights))) == (14, 7), rules)
    lefts = re.findall(r"^C (\S+) ->", rules, re.MULTILINE)
    check("the rules are reduced", bool(lefts) and all(
        rules.split().count(left) == 1 and f"{left})" not in rules for left in lefts), rules)
    steps = run(BOARD + "(assert (= I I))(check-sat)", "--derive")[1]
    check("--derive uses all eight rules", set(re.findall(r"^[A-Z]+", steps, re.MULTILINE)) == {
        "EXTEND", "SIMPLIFY", "REWRITE", "ORIENT", "DEDUCE", "DELETE", "COMPOSE", "COLLAPSE"})
    check("--derive ends as the paper does", "D-rules 14, classes 7" in steps, steps)


def check_encodings() -> None:
    text = BOARD.replace("⊥", "⊥𝔽") + "; " + "𝔽" * 50_000
    expected = run(text, "--rules")
    for encoding in ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"):
        for mark in ("", "\ufeff"):
            for ending in ("\r\n", "\r"):
                result = run((mark + text.replace("\n", ending)).encode(encoding), "--rules")
                check(f"{encoding} {ascii(mark + ending)}", result == expected, result)


def check_sizes() -> None:
    depth = 100_000

    def towers(height: int) -> str:
        tower = "(h " * height + "{}" + ")" * height
        return PRELUDE + "(assert (= a b))" + ask(tower.format("a"), tower.format("b"))

    check_answers("terms too large for one line", towers(200), "unsat")
    result = run(towers(depth), "--proof")
    check("terms 100,000 deep", run(towers(depth))[1] == "unsat\n"
          and result[1].count("(congruence ") == depth, result)
    lets = "(let ((a (g a a)) (b (g b b))) " * depth + "(distinct a b)" + ")" * depth
    result = run(f"{PRELUDE}(assert {lets})(check-sat)(assert (= a b))(check-sat)")
    check("lets 100,000 deep", result[1] == "sat\nunsat\n", result)
    shared = "(let ((q (and q q))) " * 100 + "q" + ")" * 100
    result = run(f"{PRELUDE}(assert {shared})(assert (not q))(check-sat)")
    check("a shared conjunction is read once", result[1] == "unsat\n", result)
    result = run(towers(depth), "--derive")
    check("--derive states its limit", result[0] == 1 and "5000 terms" in result[2], result)


def check_budgets() -> None:
    loose = "".join(f"(declare-const t{n} Bool)(assert (= (k t{n}) (k t{n})))" for n in range(40))
    result = run(f"{PRELUDE}{loose}(assert (distinct q r s))(check-sat)")
    check("too many cases give unknown", result[1] == "unknown\n" and "budget" in result[2], result)
    names = [f"x{n}" for n in range(20)]
    call = "(w " + " ".join(names) + ")"
    script = f"(declare-fun w ({' U' * 20}) U)" + "".join(f"(declare-const {x} U)" for x in names)
    script += "(push)" + "".join(
        f"(assert (forall ({''.join(f'({x} U)' for x in names)})"
        f" (= {call} (w {' '.join(call if y == x else y for y in names)}))))" for x in names)
    result = run(PRELUDE + script + ask(call, "a") + ask("a", "a") + "(pop)" + ask(call, "a"))
    check("a runaway completion gives unknown", result[1] == "unknown\nunsat\nsat\n", result)


def check_checker() -> None:
    proofs = run(BOARD, "--proof")[1]
    steps = [line for line in proofs.splitlines(keepends=True) if line.startswith("  (")]
    check("the checker misses any step left out", len(steps) > 10 and not any(
        proofs_hold(BOARD, proofs.replace(step, "", 1)) for step in steps))
    for part in ("(= board (f a b c d q p r s))", "(= a (g a a))", "(= (f I I I I I I I I) |⊥|)"):
        check(f"the checker misses {ascii(part)}", not proofs_hold(BOARD.replace(part, ""), proofs))


def check_queries() -> None:
    for what, (script, expected) in QUERIES.items():
        result = run(PRELUDE + script)
        shown = re.sub(r'\(error ".*"\)', "error", result[1]).splitlines()
        check(what, result[0] == 0 and shown == expected, result)


def check_channels() -> None:
    unknown = PRELUDE + "(assert (or q r))(check-sat)"
    result = run('(set-option :diagnostic-output-channel "stdout")' + unknown)
    check("diagnostics as comments on standard output",
          result[1].startswith("unknown\n; <stdin>:2:") and not result[2], result)
    with tempfile.NamedTemporaryFile("r") as file:
        result = run(f'(set-option :diagnostic-output-channel "{file.name}")' + unknown)
        check("diagnostics in a file",
              result[1:] == ("unknown\n", "") and "disjunction" in file.read(), result)
        result = run(f'(set-option :regular-output-channel "{file.name}")(check-sat)')
        check("responses in a file", result[1] == "" and file.read() == "sat\n", result)
    check("a quote in an error is doubled", '''not '""a""'")''' in run('"a"')[1], run('"a"'))


def check_conversation() -> None:
    with subprocess.Popen([CCPERM, "-"], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          bufsize=0) as process:
        assert process.stdin and process.stdout
        heard = []
        for command in (b"(set-option :print-success true)", b"(check-sat)", b"(get-model)"):
            process.stdin.write(command)
            heard.append(process.stdout.readline())
    check("answers down a pipe", process.returncode == 0
          and heard == [b"success\n", b"sat\n", b"unsupported\n"], heard)
    check("an empty script is remarked on", run("")[:2] == (0, "") and "no check-sat" in run("")[2])
    check("--help gives the usage", run("", "--help")[1].startswith("usage: ccperm"))
    check("--version", bool(re.fullmatch(r"ccperm [0-9.]+\n", run("", "--version")[1])))
    for words, status in (("", 2), ("--rule-book -", 2), ("no/file", 1), (".", 1)):
        done = subprocess.run([CCPERM, *words.split()], capture_output=True, check=False)
        check(f"status {status} for '{words}'", done.returncode == status and bool(done.stderr))


if __name__ == "__main__":
    for part in (check_tables, check_board, check_encodings, check_sizes, check_budgets,
                 check_checker, check_queries, check_channels, check_conversation):
        part()
