"""Tries an installed package, with nothing but the standard library, on text and on some files.

python try_installed.py [FILE.svg...]
"""

import subprocess
import sys
import sysconfig
from pathlib import Path

import panto
from panto import cairosvg

TEXT = b"""<svg xmlns="http://www.w3.org/2000/svg" width="200" height="50">
  <text x="10" y="35" font-size="30" font-family="sans-serif">Pantograph</text>
</svg>"""


def require(condition: object, expectation: str) -> None:
    if not condition:
        sys.exit(f"try_installed: expected {expectation}")


def try_document(name: str, svg: bytes) -> None:
    document = panto.parse(svg, name=name)
    image = document.render()
    require(any(image.tobytes()), f"{name} to draw something")
    require(document.to_pdf().startswith(b"%PDF"), f"a PDF of {name}")

    command = Path(sysconfig.get_path("scripts"), "panto")
    from_command = subprocess.run([command], input=svg, stdout=subprocess.PIPE, check=True).stdout
    for way, png in [("the command", from_command), ("svg2png", cairosvg.svg2png(svg))]:
        require(panto.compare(image, panto.Image.from_png(png)), f"{way} to draw {name} the same")


if __name__ == "__main__":
    try_document("text", TEXT)
    for file in sys.argv[1:]:
        try_document(file, Path(file).read_bytes())
