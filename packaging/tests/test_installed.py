"""Uses an installation from outside the checkout.

It is the one in PANTO_PREFIX, or else the build folder PANTO_BUILD installed into a scratch folder.
"""
import os
import re
import shlex
import shutil
import struct
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
STRICT = ["-Wall", "-Wextra", "-Wpedantic", "-Werror"]
CC = shlex.split(os.environ.get("CC", "cc"))
CXX = shlex.split(os.environ.get("CXX", "c++"))


def install(destination: Path) -> Path:
    build = os.environ.get("PANTO_BUILD", ROOT / "build")
    subprocess.run(["meson", "install", "-C", build, "--destdir", destination, "--no-rebuild",
                    "--quiet"], check=True)
    return next(destination.rglob("bin/panto")).parents[1]


class Installed(unittest.TestCase):
    prefix: Path
    libdir: Path

    @classmethod
    def setUpClass(cls) -> None:
        scratch = tempfile.TemporaryDirectory(prefix="panto-installed-")
        cls.addClassCleanup(scratch.cleanup)
        cls.prefix = Path(os.environ.get("PANTO_PREFIX") or install(Path(scratch.name)))
        cls.libdir = next(cls.prefix.rglob("libpanto.a")).parent

    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory(prefix="panto-examples-")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(shutil.copytree(ROOT / "examples", Path(scratch.name) / "examples"))

    def run_tool(self, *command: str | Path) -> str:
        env = {**os.environ, "PKG_CONFIG_PATH": str(self.libdir / "pkgconfig"),
               "LD_LIBRARY_PATH": str(self.libdir), "CMAKE_PREFIX_PATH": str(self.prefix)}
        result = subprocess.run(command, cwd=self.folder, env=env, capture_output=True, text=True)
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        return result.stdout

    def flags(self, *options: str) -> list[str]:
        return shlex.split(self.run_tool("pkg-config", *options, "panto"))

    def assert_gauge(self, name: str) -> None:
        """It is the picture that the installed command draws."""
        size = struct.unpack_from(">II", (self.folder / name).read_bytes(), 16)
        self.assertEqual(size, (512, 308))
        self.run_tool(self.prefix / "bin/panto", "compare", "-w", "512", "gauge.svg", name)
        (self.folder / name).unlink()

    def test_command_and_its_manuals(self) -> None:
        self.run_tool(self.prefix / "bin/panto", "gauge.svg", "-w", "512", "-o", "out.png")
        self.assert_gauge("out.png")
        for pattern in ["man/man1/panto.1*", "bash-completion/completions/panto", "zsh/*/_panto"]:
            self.assertTrue(list((self.prefix / "share").glob(pattern)), pattern)

    def test_cpp_through_pkg_config(self) -> None:
        self.run_tool(*CXX, "-std=c++20", *STRICT, "minimal.cpp",
                      *self.flags("--cflags", "--libs"))
        self.run_tool("./a.out")
        self.assert_gauge("gauge.png")

    def test_c_through_pkg_config(self) -> None:
        static = [flag.replace("-lpanto", "-l:libpanto.a")
                  for flag in self.flags("--libs", "--static")]
        for libraries in [self.flags("--libs"), static]:
            self.run_tool(*CC, "-std=c99", *STRICT, "convert.c", *self.flags("--cflags"),
                          *libraries)
            self.assertIn("hub: 16x16 at 92,92\n", self.run_tool("./a.out", "gauge.svg", "out.png"))
            self.assert_gauge("out.png")

    def test_cmake(self) -> None:
        self.run_tool("cmake", "-B", "build")
        self.run_tool("cmake", "--build", "build")
        self.run_tool("build/minimal")
        self.assert_gauge("gauge.png")
        self.run_tool("build/convert", "gauge.svg", "out.png")
        self.assert_gauge("out.png")
        self.assertEqual(self.run_tool("build/edit", "gauge.svg", "out.png"),
                         "needle: 140x16 at 200,192\n")

    def test_python(self) -> None:
        self.run_tool("python3", "convert.py", "gauge.svg", "out.png")
        self.assert_gauge("out.png")

    def test_the_shared_library_exports_the_interface_and_no_more(self) -> None:
        library = self.libdir / "libpanto.so"
        self.assertRegex(self.run_tool("objdump", "-p", library), r"SONAME +libpanto\.so\.1\n")
        listing = self.run_tool("nm", "--dynamic", "--defined-only", "--demangle", library)
        names = {re.split(r"[(\[]", line.split(" ", 2)[2])[0] for line in listing.splitlines()}
        headers = "".join(path.read_text() for path in (self.prefix / "include/panto").iterdir())

        self.assertEqual({name for name in names if "::" not in name},
                         set(re.findall(r"PANTO_API [^;(]*?(panto_\w+)\(", headers)))
        classes = "|".join(re.findall(r"class PANTO_API (\w+)", headers))
        for name in (name for name in names if "::" in name):
            self.assertRegex(name, rf"^panto::(({classes})::)?[^:]+$")
            self.assertIn(name.rpartition("::")[2] + "(", headers)

    def test_the_manual_opens_with_the_minimal_example(self) -> None:
        self.assertIn((self.folder / "minimal.cpp").read_text(),
                      (ROOT / "docs/library.md").read_text())
