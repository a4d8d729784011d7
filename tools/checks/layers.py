"""Checks that folders include only what the table in docs/architecture.md lets them."""
import re
import sys
from pathlib import Path
from typing import Iterator

ROOT = Path(__file__).resolve().parents[2]
EVERYWHERE = {"base", "geometry", "panto"}
# Each of these outside libraries has one user.
LIBRARY_HOMES = {
    r"pugixml": "dom",
    r"cairo": "paint",
    r"hb|harfbuzz|ft2build|freetype|fontconfig|fribidi": "text",
    r"png\.h|jpeglib|webp|gif_lib|isa-l|libdeflate|lcms2": "codec",
}


def permitted_uses() -> dict[str, set[str]]:
    rows = re.findall(r"^\| `src/(\w+)` \|.*\|(.*)\|$",
                      (ROOT / "docs/architecture.md").read_text(), re.MULTILINE)
    uses: dict[str, set[str]] = {}
    for folder, cell in rows:
        named = set(uses) if cell.strip() == "all above" else set(re.findall(r"\w+", cell))
        if not named <= set(uses):
            sys.exit(f"layers: src/{folder} may use only folders above it in the table")
        uses[folder] = named | (EVERYWHERE & {*uses, "panto"}) | {folder}
    return uses


def code_in(folder: Path) -> Iterator[Path]:
    return (path for path in sorted(folder.rglob("*")) if path.suffix in {".cpp", ".hpp"})


def is_test(path: Path) -> bool:
    return path.stem.endswith(("_test", "testing"))


def faults_in(path: Path, folder: str, allowed: set[str], folders: set[str]) -> Iterator[str]:
    for bracket, name in re.findall(r'^#include (["<])(.*)[">]', path.read_text(), re.MULTILINE):
        target = name.split("/")[0]
        if bracket == '"' and target in folders - allowed:
            yield f"{path.relative_to(ROOT)}: may not include {name}"
        homes = {home for pattern, home in LIBRARY_HOMES.items() if re.match(pattern, name)}
        if bracket == "<" and homes - {folder} and not is_test(path):
            yield f"{path.relative_to(ROOT)}: only src/{homes.pop()} may include <{name}>"


def main() -> int:
    uses = permitted_uses()
    folders = {path.name for path in (ROOT / "src").iterdir() if path.is_dir()} - {"testing"}
    faults = [f"src/{name} is missing from docs/architecture.md" for name in folders - set(uses)]
    places = [(ROOT / "src" / name, name, allowed) for name, allowed in uses.items()]
    # The command and the examples see the public interface alone.
    places += [(ROOT / name, name, {"panto"}) for name in ("tools/cli", "examples")]
    for place, name, allowed in places:
        for path in code_in(place):
            faults += faults_in(path, name, allowed, folders)
    print("\n".join(faults) or "layers: each folder uses only what it may")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
