"""What the corpus compiles, and how. Nothing is configured, built or run: each file is compiled."""
import subprocess
from pathlib import Path
from typing import Iterator, NamedTuple

HERE = Path(__file__).resolve().parent


class Unit(NamedTuple):
    project: str
    root: Path  # only lines under it count
    source: Path
    flags: tuple[str, ...]
    plugin_flags: tuple[str, ...] = ()

    def is_cxx(self) -> bool:
        return self.source.suffix in (".cc", ".cpp")


def compiler_sources(tree: Path, gcc: str, stubs: Path) -> Iterator[Unit]:
    """The plugin headers stand in for a build folder, and empty files for gengtype's output."""
    headers = subprocess.run([gcc, "-print-file-name=plugin/include"], capture_output=True,
                             text=True, check=True).stdout.strip()
    flags = ("-O0", "-fno-rtti", "-DIN_GCC", f"-I{headers}", f"-I{tree}/gcc", f"-I{tree}/include",
             f"-I{tree}/libcpp/include", f"-I{stubs}")
    for folder in ("", "c", "c-family", "cp", "fortran"):
        for source in sorted((tree / "gcc" / folder).glob("*.cc")):
            if source.stat().st_size > (100_000 if folder else 170_000):
                for line in source.read_text(errors="replace").splitlines():
                    if line.startswith('#include "gt-'):
                        (stubs / line.split('"')[1]).touch()
                yield Unit("GCC, the compiler", tree / "gcc", source, flags,
                           (f"-fplugin-arg-ccperm-laws={HERE}/gcc.laws",))


def library_sources(tree: Path) -> Iterator[Unit]:
    for source in sorted(tree.glob("zlib/*.c")):
        yield Unit("zlib", tree / "zlib", source, ("-O2", "-DHAVE_UNISTD_H"))
    found = [f"-DHAVE_{name}_H" for name in ("STDLIB", "STRING", "LIMITS", "UNISTD", "STDINT")]
    for source in sorted(tree.glob("libiberty/*.c")):
        if source.stat().st_size > 8_000:
            yield Unit("libiberty", tree / "libiberty", source,
                       ("-O2", f"-I{tree}/include", *found))
    sanitizer = tree / "libsanitizer"
    for source in sorted(sanitizer.glob("*/*.cpp")):
        if source.stat().st_size > 25_000:
            yield Unit("libsanitizer", sanitizer, source, ("-O1", "-fno-rtti", f"-I{sanitizer}"))


def packaged_sources() -> Iterator[Unit]:
    stb = Path("/usr/include/stb")
    for name in ("image", "image_write", "image_resize", "truetype", "sprintf", "ds", "dxt",
                 "vorbis", "c_lexer", "rect_pack", "include"):
        yield Unit("stb", stb, stb / f"stb_{name}.h",
                   ("-O2", "-xc", f"-DSTB_{name.upper()}_IMPLEMENTATION"))
    google = Path("/usr/src/googletest")
    includes = [f"-I{google}/{part}{folder}" for part in ("googletest", "googlemock")
                for folder in ("", "/include")]
    for level, name in (("-O2", "googletest/src/gtest-port.cc"), ("-O1", "googletest/src/gtest.cc"),
                        ("-O0", "googlemock/src/gmock-all.cc"),
                        ("-O0", "googletest/test/gtest_unittest.cc")):
        yield Unit("googletest", google, google / name, (level, *includes))
    eigen = Path("/usr/include/eigen3")
    yield Unit("Eigen", eigen, HERE / "use-eigen.cc", ("-O0", f"-I{eigen}"))
    for level in ("-O0", "-O2"):
        yield Unit("libstdc++", Path("/usr/include/c++"), HERE / "use-containers.cc",
                   (level, "-Wsystem-headers"))
    yield Unit("Boost", Path("/usr/include/boost"), HERE / "use-boost.cc",
               ("-O0", "-Wsystem-headers"))


def all_units(tree: Path, gcc: str, stubs: Path) -> list[Unit]:
    return [*compiler_sources(tree, gcc, stubs), *library_sources(tree), *packaged_sources()]
