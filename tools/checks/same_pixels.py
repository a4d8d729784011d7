"""Checks that two folders hold the same PNG pictures, to the last bit of each pixel."""
import sys
from pathlib import Path

from PIL import Image


def pixels_of(path: Path) -> tuple[tuple[int, int], bytes] | None:
    if not path.exists():
        return None
    with Image.open(path) as picture:
        return picture.size, picture.convert("RGBA").tobytes()


def main(one: Path, other: Path) -> int:
    names = {path.relative_to(top) for top in (one, other) for path in top.rglob("*.png")}
    differing = sorted(name for name in names if pixels_of(one / name) != pixels_of(other / name))
    for name in differing:
        print(f"{name} differs")
    print(f"{len(names) - len(differing)} pictures are the same, {len(differing)} differ")
    return 1 if differing or not names else 0


if __name__ == "__main__":
    sys.exit(main(*map(Path, sys.argv[1:])))
