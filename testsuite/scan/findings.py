"""What is printed, SARIF, baselines, loops and suggested laws."""
import shutil
from pathlib import Path

from project import CLEAN, GCC, MISTAKE, SCAN, Project, equal, has, test

GCC_MISTAKES = """int g(int);
int a(int x) { return x == x; }
int b(int x) { return x > 1 && x < 0; }
int c(int x) { if (x) return g(1); else if (x) return g(2); return 0; }
int d(int x, int y) { if (x) return y + 1; else return y + 1; }
"""
GCC_KINDS = ["-Wtautological-compare", "-Wlogical-op", "-Wduplicated-cond", "-Wduplicated-branches"]
NEST = """int gap(const char *, const char *);
void fill(int *restrict d, char **w, int n) {
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++)
      d[i * n + j] = gap(w[i], w[j]);
}
"""


@test
def a_clean_project_has_status_0(p: Project) -> None:
    p.sources({"a.c": CLEAN})
    equal(p.scan(), (0, "Scanned 1 file.\nNo findings.\n", ""))


@test
def a_finding_in_a_header_is_printed_once(p: Project) -> None:
    p.write("h.h", MISTAKE)
    (p.root / "link.h").symlink_to("h.h")
    p.sources({"z.c": '#include "h.h"\n', "sub/a.c": '#include "../link.h"\n', "b.c": MISTAKE,
               "i.c": "\n" * 8 + MISTAKE.replace("same", "first") + MISTAKE})
    result = p.scan("-j1")
    equal([found[:2] for found in result.warnings()],
          [("b.c", 2), ("h.h", 2), ("i.c", 10), ("i.c", 12)])
    has(result.out, "    2 | int same(const char *p) { return strcmp(p, p); }\n"
        "      |                                  ^\nh.h:2:34: note: ",
        "4 findings:\n     4  ccperm-same-argument\n")
    equal(p.scan("-j4"), result)


@test
def the_instances_of_a_template_are_one_finding(p: Project) -> None:
    use = '#include "t.h"\nint f(const char *p) { return same<%s>(p); }\n'
    p.sources({"a.cc": use % "int", "b.cc": use % "long",
               "t.h": 'extern "C" int strcmp(const char *, const char *);\n'
               "template <class T> int same(const char *p) { return strcmp(p, p); }\n"})
    equal(p.scan().files(), ["t.h"])


@test
def each_use_of_a_macro_is_a_finding(p: Project) -> None:
    p.sources({"a.c": "#define NEVER(x) ((x) > 1 && (x) < 0)\n"})
    trace = ('echo "a.c:1:27: warning: never [-Wlogical-op]"; '
             'echo "a.c:$line:5: note: in expansion of macro \'NEVER\'"')
    compiler = p.mock_compiler(f"for line in 7 9 7; do {trace}; done")
    equal(len(p.scan("--gcc", compiler, "--sarif", "s").warnings()), 2)
    equal([result["locations"][0]["physicalLocation"]["region"]["startLine"]
           for result in p.sarif("s")["results"]], [7, 9])


@test
def the_related_warnings_of_gcc_are_on(p: Project) -> None:
    p.sources({"a.c": GCC_MISTAKES + MISTAKE}, "-Wno-logical-op")

    def kinds(*arguments: str) -> list[str]:
        return [kind for _, _, kind in p.scan(*arguments).warnings()]
    equal(kinds(), GCC_KINDS + ["ccperm-same-argument"])
    equal(kinds("--warn", "none,logical-op"), ["-Wlogical-op"])
    equal(kinds("--warn", "no-same-argument", "--warn", "no-logical-op"),
          GCC_KINDS[:1] + GCC_KINDS[2:])


@test
def a_file_that_fails_is_named_and_the_rest_go_on(p: Project) -> None:
    p.sources({"bad.c": "\nint x = first;\nint y = second;\n", "good.c": MISTAKE, "clean.c": CLEAN})
    result = p.scan()
    equal((result.status, result.files()), (1, ["good.c"]))
    has(result.out, "Scanned 2 files; 1 could not be scanned:\n"
        "  bad.c: bad.c:2:9: error: 'first' undeclared")
    equal(p.scan("bad.c", "clean.c", "--sarif", "s").status, 2)
    equal(p.scan("bad.c", "clean.c", "--baseline", "s").status, 0)
    equal(p.scan("bad.c", "--baseline", "s").status, 2)
    p.database({**p.entry("a.c"), "directory": "gone"}, p.entry("unmade.c"))
    has(p.scan().out, "gone/a.c: error: cannot enter ", "unmade.c: No such file")


@test
def code_that_only_the_back_end_sees_is_no_trouble(p: Project) -> None:
    p.sources({"a.c": "int f(int i) { static void *to[] = {&&a, &&b}; goto *to[i];\n"
               '  a: __asm__("" :: "i"(i)); b: return 0; }\n'
               "void g(int *v) {\n#pragma omp parallel for\n"
               "  for (int i = 0; i < 9; i++) v[i]++; }\n"
               'int h(int) __attribute__((alias("f")));\n',
               "b.cc": "struct a { virtual void f(); }; struct b { virtual void g(); };\n"
               "struct c : a, b { void g(); ~c(); };\n"
               "void c::g() { try { c x; f(); } catch (int) { throw; } }\n"}, "-fopenmp")
    equal(p.scan().out, "Scanned 2 files.\nNo findings.\n")


@test
def sarif_has_rules_places_and_notes(p: Project) -> None:
    p.sources({"é #.c": MISTAKE.replace("{ ", "{/*é*/\t"), "bad.c": "oops"})
    equal(p.scan("--sarif", "s").status, 1)
    run = p.sarif("s")
    (result,) = run["results"]
    rule = run["tool"]["driver"]["rules"][result["ruleIndex"]]
    equal((result["ruleId"], rule["id"]), ("ccperm-same-argument",) * 2)
    has(rule["shortDescription"]["text"], "one value twice")
    equal(result["locations"][0]["physicalLocation"],
          {"artifactLocation": {"uri": "%C3%A9%20%23.c", "uriBaseId": "SRCROOT"},
           "region": {"startLine": 2, "startColumn": 39}})
    equal(run["originalUriBaseIds"]["SRCROOT"]["uri"], p.root.as_uri() + "/")
    has(result["relatedLocations"][0]["message"]["text"], "strcmp")
    has(run["invocations"][0]["toolExecutionNotifications"][0]["message"]["text"], "bad.c:1:1: ")


@test
def sarif_is_utf8_whatever_the_compiler_prints(p: Project) -> None:
    p.sources({"a.c": CLEAN})
    compiler = p.mock_compiler(r"printf 'a.c:1:1: warning: \351 \303\251 \033 [ccperm-tautology]'")
    p.scan("--gcc", compiler, "--sarif", "s")
    equal(p.sarif("s")["results"][0]["message"]["text"], "? é  ")


@test
def a_baseline_hides_old_findings_wherever_they_move(p: Project) -> None:
    head = "int strcmp(const char *, const char *);\n"
    body = "int %s(const char *p, int n) {\n%s  return n;\n}\n"
    line = "  n += strcmp(p, p);\n"
    p.sources({"old/a.c": head + body % ("f", line)})
    p.scan("--sarif", "base")
    shutil.rmtree(p.root / "old")
    p.sources({"new/a.c": head + CLEAN + body % ("f", "\n\t" + line)})
    equal(p.scan("--baseline", "base", "--sarif", "s")[:2],
          (0, "Scanned 1 file.\nNo findings, apart from 1 in the baseline.\n"))
    equal(p.sarif("s")["results"], [])
    p.sources({"new/a.c": head + body % ("g", line) + body % ("f", line + line)})
    equal([found[1] for found in p.scan("--baseline", "base").warnings()], [3, 8])


@test
def loops_are_listed_with_what_they_need(p: Project) -> None:
    p.write("sub/a.c", NEST)
    p.database({**p.entry("a.c"), "directory": "sub"})
    p.write("pure.laws", "gap: pure, commutative\n")
    result = p.scan("--laws", "pure.laws")
    equal(result.status, 0)
    has(result.out, "1 loop could run faster:\n  sub/a.c:5:", "with -fplugin=ccperm: ")
    equal(p.scan("--laws", "pure.laws", "--warn", "no-symmetric-loop").out,
          "Scanned 1 file.\nNo findings.\n")


@test
def a_loop_that_nothing_would_help_is_not_listed(p: Project) -> None:
    p.sources({"a.c": "int calls;\n"
               "__attribute__((noinline)) int gap(int sum) { calls++; return sum * sum; }\n"
               "int total(int n) { int t = 0; for (int i = 0; i < n; i++)\n"
               "  for (int j = 0; j < n; j++) t += gap(i * j); return t; }\n"})
    has(p.run(GCC, "-O2", "-c", "a.c", f"-fplugin={Path(SCAN).parent}/ccperm.so",
              "-fplugin-arg-ccperm-warn=symmetric-loop").err, "cannot reduce")
    equal(p.scan().out, "Scanned 1 file.\nNo findings.\n")


def lines_in_force(path: Path) -> list[str]:
    return [line for line in path.read_text().splitlines() if line and not line.startswith("#")]


@test
def suggested_laws_fold_calls_in_a_build(p: Project) -> None:
    p.sources({"mix.cc": "namespace n { inline namespace v { unsigned mix(unsigned a, unsigned b) "
               "{ return (a ^ 5) * (b ^ 5) + 1; } } }\n",
               "use.cc":
               "namespace n { inline namespace v { unsigned mix(unsigned, unsigned); } }\n"
               "unsigned use(unsigned a, unsigned b) { return n::mix(a, b) / n::mix(b, a); }\n"})
    result = p.scan("--suggest-laws", "p.laws")
    equal((result.status, lines_in_force(p.root / "p.laws")), (0, ["n::mix: const, commutative"]))
    built = p.run(GCC, "-O2", "-c", "use.cc", f"-fplugin={Path(SCAN).parent}/ccperm.so",
                  "-fplugin-arg-ccperm-laws=p.laws", "-fopt-info-optimized")
    has(built.err, "optimized: ccperm: ")


@test
def a_suggested_law_reaches_no_function_that_it_is_false_of(p: Project) -> None:
    lawful = "unsigned %s(unsigned a, unsigned b) { return (a ^ 5) * (b ^ 5) + 1; }\n"
    lawless = "unsigned %s(unsigned a, unsigned b) { return (a ^ 5) * (b ^ 7) + 1; }\n"
    keep = "unsigned (*keep_%s)(unsigned, unsigned) = %s;\n"
    p.sources({"a.c": lawful % "shadowed" + "static " + lawful % "own" + keep % ("a", "own"),
               "b.c": "static " + lawless % "shadowed" + keep % ("b", "shadowed")
               + "static " + lawless % "own" + keep % ("c", "own"),
               "c.cc": lawful % "overloaded" + lawful % "in_library"
               + "double overloaded(double a, double b) { return a / b + 1; }\n"
               "long in_library(long, long); long use(long a) { return in_library(a, 1L); }\n"})
    p.scan("--suggest-laws", "p.laws")
    equal(lines_in_force(p.root / "p.laws"), ["[a.c]", "own: const, commutative"])
    has((p.root / "p.laws").read_text(), "# shadowed: ", "# overloaded: ", "# in_library: ")
