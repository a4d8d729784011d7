"""Checks that folders include only what the tables in docs/architecture.md let them.

A row may name only rows above it, so no two folders can lie in a circle.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
EVERYWHERE = {"platform", "base", "geometry"}
# Each of these outside libraries has one user.
LIBRARY_HOMES = {
    r"pugixml": "dom",
    r"cairo": "paint",
    r"hb|harfbuzz|ft2build|freetype|fontconfig|fribidi|unicode/": "text",
    r"png\.h|jpeglib|webp|avif|gif_lib|isa-l|libdeflate|lcms2": "codec",
}
# Of the library, these see the public interface alone.
CLIENTS = ["tools/cli", "examples", "src/python", "src/node"]
# Signs of code for Linux or glibc alone.
ONLY_LINUX = re.compile(
    r"<(?:linux/\w+|malloc|sys/(?:auxv|epoll|eventfd|prctl|sendfile|syscall|sysinfo))\.h>"
    r"|\b(?:__linux__|__GLIBC__|O_PATH|O_TMPFILE|MADV_HUGEPAGE|st_[acm]tim)\b"
    r"|\b(?:\w+_np|sched_[gs]etaffinity|memrchr|mremap|pipe2|secure_getenv|sincosf?)(?=\()"
)

Uses = dict[str, set[str]]


def read_table(manual: str, parent: str) -> Uses:
    """For each folder directly below `parent`, the others there that it may use."""
    uses: Uses = {}
    for folder, cell in re.findall(rf"^\| `{parent}/(\w+)` \|.*\|(.*)\|$", manual, re.MULTILINE):
        named = set(uses) if cell.strip() == "all above" else set(re.findall(r"\w+", cell))
        if not named <= set(uses):
            sys.exit(f"layers: {parent}/{folder} may use only folders above it in the table")
        uses[folder] = named | (EVERYWHERE & set(uses)) | {folder}
    return uses


def code_in(folder: Path) -> Iterator[Path]:
    return (path for path in sorted(folder.rglob("*")) if path.suffix in {".cpp", ".hpp"})


def is_test(path: Path) -> bool:
    return path.stem.endswith(("_test", "testing"))


def includes(path: Path, bracket: str) -> list[str]:
    return re.findall(rf'^#include {bracket}(.*)[">]', path.read_text(), re.MULTILINE)


def folders_in(parent: Path) -> set[str]:
    return {path.name for path in parent.iterdir() if path.is_dir()} - {"testing"}


def folder_faults(root: Path, place: str, allowed: set[str]) -> Iterator[str]:
    forbidden = folders_in(root / "src") - allowed
    for path in code_in(root / place):
        for name in includes(path, '"'):
            if name.split("/")[0] in forbidden:
                yield f"{path.relative_to(root)}: may not include {name}"
        for name in [] if is_test(path) else includes(path, "<"):
            for pattern, home in LIBRARY_HOMES.items():
                if re.match(pattern, name) and place != f"src/{home}":
                    yield f"{path.relative_to(root)}: only src/{home} may include <{name}>"


def layout_faults(root: Path, folder: str, allowed: set[str]) -> Iterator[str]:
    """Tests are free of this, as they lay out whole documents."""
    for path in code_in(root / "src/layout" / folder):
        for name in [] if is_test(path) else includes(path, '"'):
            if name.startswith("layout/") and name.split("/")[1] not in allowed:
                yield f"{path.relative_to(root)}: may not include {name}"


def platform_faults(root: Path) -> Iterator[str]:
    for path in [*code_in(root / "src"), *code_in(root / "tools/cli")]:
        if not path.is_relative_to(root / "src/platform"):
            for sign in ONLY_LINUX.findall(path.read_text()):
                yield f"{path.relative_to(root)}: only src/platform may use {sign}"


def find_faults(root: Path) -> Iterator[str]:
    manual = (root / "docs/architecture.md").read_text()
    tables = {parent: read_table(manual, parent) for parent in ("src", "src/layout")}
    for parent, uses in tables.items():
        for name in sorted(folders_in(root / parent) - set(uses)):
            if f"{parent}/{name}" not in CLIENTS:
                yield f"{parent}/{name} is missing from docs/architecture.md"
    for folder, allowed in tables["src"].items():
        yield from folder_faults(root, f"src/{folder}", allowed)
    for folder, allowed in tables["src/layout"].items():
        yield from layout_faults(root, folder, allowed)
    for client in CLIENTS:
        yield from folder_faults(root, client, {Path(client).name, "platform"})
    yield from platform_faults(root)


def main() -> int:
    faults = list(find_faults(ROOT))
    print("\n".join(faults) or "layers: each folder uses only what it may")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
