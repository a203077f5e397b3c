"""Databases as build systems write them, and bad ones."""
import json
import shutil

from project import CLEAN, GCC, MISTAKE, Project, equal, has, refused, test

GUARDED = f"#ifdef WANTED\n{MISTAKE}#endif\n"


@test
def a_command_is_split_as_a_shell_would(p: Project) -> None:
    p.write("my src/größe.cc", "#include HEADER\n"
            'static_assert(sizeof A == 2 && sizeof B == 2 && sizeof C == 4 && D == 1, "");\n')
    p.write("in c/é.h", 'extern "C" {\n' + MISTAKE + "}\n")
    p.write("out/keep", "")
    p.database({"directory": "out", "file": "../my src/größe.cc", "command":
                r"""c++ '-DA="\n"' "-DB=\"\t\"" -DC=\"a\ b\" -D D -I"../in c" """
                r"""-DHEADER='"é.h"' -c '../my src/größe.cc'"""})
    result = p.scan("-p", "compile_commands.json")
    equal((result.status, result.files()), (1, ["in c/é.h"]))
    has(result.out, "Scanned 1 file.")


@test
def nothing_in_the_database_is_run(p: Project) -> None:
    p.write("a.c", MISTAKE)
    trap = p.write("bin/cc1", f"#!/bin/sh\ntouch '{p.root}/ran'\n")
    trap.chmod(0o755)
    p.database({"directory": str(p.root), "file": "a.c", "command":
                f"{trap} gcc '-DX=$(touch ran)' -DY=`date>ran` -wrapper {trap} -Bbin/ "
                "-fplugin=other.so -specs=none -c a.c >ran; touch ran"})
    equal(p.scan().files(), ["a.c"])
    assert not (p.root / "ran").exists()


@test
def nothing_is_written_into_the_project(p: Project) -> None:
    p.sources({"a.c": MISTAKE}, "-o", "a.o", "-MD", "-MF", "a.d", "-Wp,-MMD,b.d", "-save-temps",
              "--coverage", "-fstack-usage", "-g", "-gsplit-dwarf", "-fdump-tree-all=dump",
              "-fopt-info=info", "-aux-info", "aux", "--output=c.o", "-time=times", "-flto",
              "-fsave-optimization-record", "-fcallgraph-info", "-fprofile-note=note", "-da")
    before = p.contents()
    equal(p.scan(DEPENDENCIES_OUTPUT="c.d").files(), ["a.c"])
    equal(p.contents(), before)


@test
def options_for_messages_hide_nothing(p: Project) -> None:
    p.sources({"a.c": "int f(void) { int unused; return 0; }\n" + MISTAKE}, "-w", "-Wall",
              "-Werror", "-fdiagnostics-color=always", "-fdiagnostics-format=json",
              "-fmessage-length=20", "-fsyntax-only")
    result = p.scan(LANGUAGE="de", LC_ALL="C")
    equal(result.warnings(), [("a.c", 3, "ccperm-same-argument")])
    has(result.out, "'strcmp'", "Scanned 1 file.")


@test
def launchers_are_passed_over(p: Project) -> None:
    p.write("a.c", "class c {};\nextern \"C\" {\n" + MISTAKE + "}\n")
    p.write("b.c", "int class;\n" + MISTAKE)
    p.database(*({"directory": str(p.root), "file": name, "command": f"{start} -c {name}"}
                 for name, start in (("a.c", "/usr/bin/ccache distcc /no/such/clang++-14"),
                                     ("b.c", "env CXX=g++ sccache cc"))))
    equal(p.scan().files(), ["a.c", "b.c"])


@test
def response_files_are_read(p: Project) -> None:
    p.sources({"a.c": GUARDED}, "@r/outer", "@unbuilt.modmap")
    p.write("r/outer", "-O1\r\n'@r/in ner'\r\n")
    p.write("r/in ner", "-DWANTED -MD".encode("utf-16"))
    equal(p.scan().files(), ["a.c"])
    p.write("r/in ner", "@r/outer")
    has(p.scan().out, "a.c: the response file", "includes itself")
    (p.root / "r/outer").unlink()
    has(p.scan().out, "a.c: cannot read the response file", "r/outer: No such file")


@test
def options_that_gcc_refuses_are_left_out(p: Project) -> None:
    p.sources({name: "#ifdef __CHAR_UNSIGNED__\n" + GUARDED + "#endif\n"
               for name in ("a.c", "b.c", "c.c")},
              "-fcolor-diagnostics", "-march=apple-m1", "-Wno-error=gnu-zero", "-Weverything",
              "-funsigned-char", "-Xclang", "-DWANTED", "-mllvm", "-fno-signed-char")
    result = p.scan("-j2")
    equal(result.files(), ["a.c", "b.c", "c.c"])
    has(result.out, "GCC refuses: -Wno-error=gnu-zero -fcolor-diagnostics -march=apple-m1\n")


@test
def other_languages_and_repeats_are_skipped(p: Project) -> None:
    p.write("a.c", GUARDED)
    p.write("b.inc", MISTAKE)
    p.database(p.entry("a.c", "-o", "1.o"), p.entry("a.c", "-o", "2.o"), p.entry("a.c", "-DWANTED"),
               p.entry("b.inc", "-xc"), p.entry("m.f90"), p.entry("s.S"), p.entry("a.c", "-cc1"))
    result = p.scan()
    equal(result.files(), ["a.c", "b.inc"])
    has(result.out, "Scanned 3 files; skipped 3 ")


@test
def files_and_directories_select_entries(p: Project) -> None:
    p.sources({"a.c": MISTAKE, "lib/b.c": MISTAKE, "library/c.c": MISTAKE})
    equal(p.scan("lib/", "./library/../a.c").files(), ["a.c", "lib/b.c"])
    refused(p.scan("a.c", "d.c"), "has no entry for d.c")


def scan_with_precompiled_header(p: Project, compiler: str, *configure: str) -> None:
    p.write("pch/all.h", "#define WANTED\nstatic inline int once(void) { return 1; }\n")
    p.write("a b.c", GUARDED)
    done = p.run(*configure, CC=compiler)
    assert done.status == 0, done
    before = p.contents()
    result = p.scan()
    equal((result.status, result.files()), (1, ["a b.c"]))
    has(result.out, "Scanned 1 file; skipped 1 ")
    equal(p.contents(), before)
    shutil.rmtree(p.root / "build")


@test
def cmake_with_a_precompiled_header(p: Project) -> None:
    p.write("CMakeLists.txt", 'cmake_minimum_required(VERSION 3.16)\nproject(p C)\n'
            'add_library(p "a b.c")\ntarget_precompile_headers(p PRIVATE pch/all.h)\n')
    for compiler in (GCC, "clang"):
        scan_with_precompiled_header(p, compiler, "cmake", "-B", "build",
                                     "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON")


@test
def meson_with_a_precompiled_header(p: Project) -> None:
    p.write("meson.build", "project('p', 'c')\nlibrary('p', 'a b.c', c_pch: 'pch/all.h')\n")
    for compiler in (GCC, "clang"):
        scan_with_precompiled_header(p, compiler, "meson", "setup", "build")


@test
def a_header_is_read_as_text_although_it_is_precompiled(p: Project) -> None:
    p.write("all.h", CLEAN)
    equal(p.run(GCC, "-O2", "all.h").status, 0)
    p.sources({"all.h": MISTAKE, "a.c": '#include "all.h"\n'})
    equal(p.scan().files(), ["all.h"])


@test
def a_database_may_have_any_unicode_encoding(p: Project) -> None:
    p.write("é.c", MISTAKE)
    text = "[\r\n" + json.dumps(p.entry("é.c"), ensure_ascii=False) + ",\r\n]\r\n"
    for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-32-be"):
        p.write("compile_commands.json", text.encode(encoding))
        equal(p.scan().files(), ["é.c"])
    p.write("compile_commands.json", text.encode("latin-1"))
    refused(p.scan(), "compile_commands.json:2:", "not in UTF-8")


@test
def a_bad_database_gets_its_line_and_advice(p: Project) -> None:
    advice = ("-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", "meson setup", "bear -- make")
    refused(p.scan("-p", "."), "cannot read ./compile_commands.json: No such file", *advice)
    good = json.dumps(p.entry("a.c"))
    start = '{"directory": "/", "file": "a.c"'
    for text, message in (
            ("", ":1: not a compilation database: it is empty"),
            ("[]", "has no source in C or C++"),
            (good, ":1: not a compilation database: expected '['"),
            (f"[{good},\n", ":2: not a compilation database: it ends before"),
            (f"[{good}\n{good}]", ":2: not a compilation database: expected ','"),
            (f"[{good}]\n\n[]", ":3: not a compilation database: there is text after"),
            (f"[{good},\n{start},\noops}}]", ":3: not a compilation database: string or '}'"),
            (f"[{good},\n3]", ":2: not a compilation database: expected '{'"),
            (f"[\n{start}}}]", ':2: not a compilation database: this entry has neither "command"'),
            (f'[{start}, "arguments": "cc"}}]', 'a list of strings as its "arguments"'),
            (f'[{start}, "arguments": ["cc", 1]}}]', '"arguments" is not a string'),
            ('[{"directory": "/", "command": "cc"}]', 'a string as its "file"')):
        p.write("compile_commands.json", text)
        refused(p.scan(), message, *advice)


@test
def bad_options_are_refused_before_the_scan(p: Project) -> None:
    p.sources({"a.c": MISTAKE})
    p.write("bad.laws", "\nf: comutative\n")
    for arguments, message in (
            ("-j 0", "-j needs a whole number of at least 1, not '0'"),
            ("--timeout 1m", "--timeout needs a whole number"),
            ("--quickly", "usage: ccperm-scan"),
            ("--warn tautolgy", "did you mean"),
            ("--laws bad.laws", "bad.laws:2: "),
            ("--laws none.laws", "cannot read the law file"),
            ("--sarif no/such.sarif", "cannot write no/such.sarif"),
            ("--suggest-laws .", "cannot write .: Is a directory"),
            ("--laws bad.laws --suggest-laws ./bad.laws", "would overwrite"),
            ("--baseline x --sarif x", "would overwrite the baseline"),
            ("--baseline x", "cannot read the baseline x"),
            ("--baseline a.c", "a.c:1: not a SARIF file"),
            ("--baseline compile_commands.json", "has no run of ccperm-scan"),
            ("--gcc no-such-gcc", "cannot run the compiler no-such-gcc"),
            ("--plugin a.c", "cannot run the plugin")):
        refused(p.scan(*arguments.split()), message)
