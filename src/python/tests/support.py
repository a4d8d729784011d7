import subprocess
import sys
import textwrap
from pathlib import Path

import numpy
import panto

ROOT = Path(__file__).resolve().parents[3]
RED, LIME, BLUE, CLEAR = (255, 0, 0, 255), (0, 255, 0, 255), (0, 0, 255, 255), (0, 0, 0, 0)


def svg(content="", root='width="4" height="2"'):
    return f'<svg xmlns="http://www.w3.org/2000/svg" {root}>{content}</svg>'


def filled(color):
    return svg(f'<rect id="box" width="4" height="2" fill="{color}"/>')


def pixel(picture, x=0, y=0, **options):
    image = picture.render(**options) if isinstance(picture, panto.Document) else picture
    return tuple(numpy.asarray(image)[y, x].tolist())


# Its render calls the resource loader, and then would take hours.
ENDLESS = svg(
    '<image href="signal:started" width="1" height="1"/>'
    '<filter id="f"><feTurbulence baseFrequency=".1" numOctaves="9"/></filter>'
    + '<rect width="2000" height="2000" filter="url(#f)"/>'
    * 5000,
    'width="2000" height="2000"',
)


def endless(on_start=lambda: None):
    def load(_url):
        on_start()
        return filled("red")

    return panto.parse(ENDLESS, resource_loader=load, limits=panto.Limits.none())


def run_script(script):
    """Runs it in a process of its own, which must end well and in silence, and gives its output."""
    command = [sys.executable, "-c", textwrap.dedent(script)]
    ended = subprocess.run(
        command, cwd=Path(__file__).parent, capture_output=True, text=True, timeout=120, check=False
    )
    assert (ended.returncode, ended.stderr) == (0, "")
    return ended.stdout.strip()
