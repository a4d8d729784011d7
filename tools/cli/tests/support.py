"""Runs the command in a scratch folder, and reads the pictures that it writes."""
import io
import os
import pty
import subprocess
import tempfile
import unittest
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from PIL import Image, ImageSequence

ROOT = Path(__file__).resolve().parents[3]
PANTO = Path(os.environ.get("PANTO", ROOT / "build/panto")).resolve()
ENVIRONMENT = {"PATH": os.environ["PATH"], "FONTCONFIG_FILE": str(ROOT / "testdata/fonts.conf"),
               "TERM": "xterm"}

Pixel = tuple[int, ...]
Run = subprocess.CompletedProcess[bytes]

CLEAR, BLACK, RED, BLUE = (0, 0, 0, 0), (0, 0, 0, 255), (255, 0, 0, 255), (0, 0, 255, 255)
RED_FILL = '<rect width="100%" height="100%" fill="red"/>'


def svg(content: str = RED_FILL, root: str = 'width="20" height="10"') -> str:
    return f'<svg xmlns="http://www.w3.org/2000/svg" {root}>{content}</svg>'


@dataclass(frozen=True)
class Picture:
    """The bytes of a still or a film, as Pillow reads them."""
    data: bytes

    def open(self) -> Image.Image:
        return Image.open(io.BytesIO(self.data))

    @property
    def size(self) -> tuple[int, int]:
        return self.open().size

    def pixel(self, x: int = 0, y: int = 0) -> Pixel:
        return self.open().convert("RGBA").getpixel((x, y))

    def timeline(self, x: int = 0, y: int = 0) -> list[tuple[Pixel, float]]:
        """A pixel of each frame, and for how many milliseconds that frame shows."""
        return [(frame.convert("RGBA").getpixel((x, y)), frame.info.get("duration", 0))
                for frame in ImageSequence.Iterator(self.open())]


class CommandTest(unittest.TestCase):
    """Each test has its own working folder, with a red picture of 20 by 10 in in.svg."""

    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory(prefix="panto-test-")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        self.write("in.svg", svg())

    def write(self, name: str, text: str) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def read_picture(self, name: str) -> Picture:
        return Picture((self.folder / name).read_bytes())

    def files(self, below: str = "") -> list[str]:
        top = self.folder / below
        return sorted(str(path.relative_to(top)) for path in top.rglob("*") if path.is_file())

    def run_tool(self, *command: str | Path, status: int = 0, stdin: bytes = b"",
                 env: dict[str, str] | None = None, **more: Any) -> Run:
        result = subprocess.run(command, cwd=self.folder, input=stdin, capture_output=True,
                                env={**ENVIRONMENT, **(env or {})}, timeout=300, **more)
        self.assertEqual(result.returncode, status, result.stderr.decode(errors="replace"))
        return result

    def panto(self, *arguments: str | Path, **how: Any) -> Run:
        return self.run_tool(PANTO, *arguments, **how)

    def render(self, *arguments: str, **how: Any) -> Picture:
        return Picture(self.panto(*arguments, **how).stdout)

    def on_terminal(self, *arguments: str, env: dict[str, str] | None = None) -> tuple[int, bytes]:
        """The exit status, and all that a terminal is sent."""
        screen, terminal = pty.openpty()
        with subprocess.Popen([PANTO, *arguments], cwd=self.folder, stdout=terminal,
                              stderr=terminal, env={**ENVIRONMENT, **(env or {})}) as process:
            os.close(terminal)
            shown = b""
            try:
                while block := os.read(screen, 4096):
                    shown += block
            except OSError:
                pass  # This is how a terminal says that its other end has closed.
            os.close(screen)
        return process.returncode, shown
