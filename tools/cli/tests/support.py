"""Runs the command in a scratch folder, and reads the PNG files that it writes."""
import os
import pty
import struct
import subprocess
import tempfile
import unittest
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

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


def predict(kind: int, left: int, above: int, corner: int) -> int:
    paeth = min((left, above, corner), key=lambda value: abs(left + above - corner - value))
    return (0, left, above, (left + above) // 2, paeth)[kind]


@dataclass(frozen=True)
class Png:
    """An 8-bit RGB or RGBA file, animated or not."""
    data: bytes

    def chunks(self) -> Iterator[tuple[bytes, bytes]]:
        assert self.data.startswith(b"\x89PNG\r\n\x1a\n")
        start = 8
        while start < len(self.data):
            size, kind = struct.unpack_from(">I4s", self.data, start)
            yield kind, self.data[start + 8:start + 8 + size]
            start += size + 12

    @property
    def size(self) -> tuple[int, int]:
        return struct.unpack_from(">II", self.data, 16)

    def frames(self) -> list[bytes]:
        """Each frame's filtered rows."""
        streams = [b""]
        for kind, body in self.chunks():
            if kind == b"fcTL" and streams[-1]:
                streams.append(b"")
            elif kind in (b"IDAT", b"fdAT"):
                streams[-1] += body if kind == b"IDAT" else body[4:]
        return [zlib.decompress(stream) for stream in streams]

    def pixel(self, x: int = 0, y: int = 0, frame: int = 0) -> Pixel:
        channels = {2: 3, 6: 4}[self.data[25]]
        filtered, stride = self.frames()[frame], 1 + channels * self.size[0]
        # A pixel depends only on those above it and to its left. The first is padding.
        row = bytearray(channels * (x + 2))
        for start in range(0, stride * (y + 1), stride):
            above, row = row, bytearray(channels)
            for index, byte in enumerate(filtered[start + 1:start + 1 + channels * (x + 1)]):
                guess = predict(filtered[start], row[index], above[index + channels], above[index])
                row.append((byte + guess) % 256)
        return (*row[-channels:], 255)[:4]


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

    def read_png(self, name: str) -> Png:
        return Png((self.folder / name).read_bytes())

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

    def render(self, *arguments: str, **how: Any) -> Png:
        return Png(self.panto(*arguments, **how).stdout)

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
