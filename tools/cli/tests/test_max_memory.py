"""--max-memory."""
import base64
import io
import os
import platform
import sys
import unittest

from PIL import Image
from support import PANTO, RED_FILL, CommandTest, svg

LIMIT = ("--max-memory", "48M")
MOST_KIB = 64 * 1024
REFUSAL = b"error: needs more memory than the limit of --max-memory 48M\n"
# A child's peak starts at its parent's size, so a small process must stand between.
PEAK_METER = """
import os, sys
_, status, usage = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ), 0)
print(usage.ru_maxrss)
sys.exit(os.waitstatus_to_exitcode(status))
"""


def with_image(side: int) -> str:
    """A small file whose image takes four bytes for each pixel."""
    png = io.BytesIO()
    Image.new("1", (side, side), 1).save(png, "PNG")
    url = "data:image/png;base64," + base64.b64encode(png.getvalue()).decode()
    return svg(f'<image id="image" width="20" height="10" href="{url}"/>')


@unittest.skipIf(platform.libc_ver()[0] != "glibc" or "PANTO_EMULATED" in os.environ,
                 "the heap is metered only with glibc, and an emulator has memory of its own")
class MaxMemory(CommandTest):
    def measured(self, *arguments: str, status: int) -> bytes:
        """What the command says, once it is known to have stayed within a third over the limit."""
        result = self.run_tool(sys.executable, "-Sc", PEAK_METER, PANTO, *arguments, *LIMIT,
                               status=status)
        self.assertLessEqual(int(result.stdout), MOST_KIB)
        return result.stderr

    def test_a_file_that_fits_is_drawn_the_same(self) -> None:
        self.write("text.svg", svg('<text y="9" style="filter: blur(.1px)">Fits</text>'))
        for arguments in [("text.svg", "-w", "900"), ("in.svg", "-w", "9000", "-j", "64")]:
            self.assertEqual(self.render(*arguments, *LIMIT), self.render(*arguments))

    def test_a_refusal_at_any_stage_leaves_the_old_file(self) -> None:
        points = " ".join(f"{n % 1009},{n * 7 % 997}" for n in range(1_000_000))
        cases = {
            "reading": (svg(" " * 60_000_000), "out.png"),
            "the tree": (svg("<g/>" * 1_000_000), "out.png"),
            "style sheets": (svg(f"<style>{'a{fill:red}' * 300_000}</style>"), "out.png"),
            "an image": (with_image(5000), "out.png"),
            "Cairo": (svg(f'<polyline points="{points}" stroke="red" stroke-linejoin="round"/>',
                          'width="1000" height="1000"'), "out.png"),
            "a whole picture": (svg(root='width="5000" height="5000"'), "out.gif"),
            "libwebp": (svg(root='width="3000" height="3000"'), "out.webp"),
        }
        for stage, (text, output) in cases.items():
            with self.subTest(stage):
                self.write("big.svg", text)
                old = self.write(output, "old")
                before = self.files()
                messages = self.measured("big.svg", "-o", output, status=1)
                self.assertEqual(messages, b"big.svg: " + REFUSAL)
                self.assertEqual((old.read_text(), self.files()), ("old", before))

    def test_every_command_holds_to_it(self) -> None:
        self.write("big.svg", svg("<g/>" * 1_000_000))
        for command in [("query", "big.svg"), ("explain", "big.svg", "g"),
                        ("compare", "in.svg", "big.svg"), ("big.svg", "-o", "big.pdf"),
                        ("big.svg", "--frames", "0..1", "-o", "%d.png")]:
            self.assertEqual(self.measured(*command, status=1), b"big.svg: " + REFUSAL)

    def test_a_refusal_in_a_batch_costs_only_that_file(self) -> None:
        # Each of the others fits, but no two do at once.
        for name in "acdf":
            self.write(f"in/{name}.svg", with_image(2600))
        self.write("in/b.svg", svg("<g/>" * 1_000_000))
        self.write("in/e.svg", with_image(5000))
        messages = self.measured("in", "--out-dir", "out", "-j", "3", "--timeout", "200",
                                 status=1)
        self.assertEqual(messages, b"in/b.svg: " + REFUSAL + b"in/e.svg: " + REFUSAL +
                         b"failed: in/b.svg\nfailed: in/e.svg\n4 converted, 2 failed\n")
        expected = self.render("in/a.svg")
        for name in "acdf":
            self.assertEqual(self.read_picture(f"out/{name}.png"), expected)

    def test_a_refusal_among_reftests_costs_only_that_test(self) -> None:
        self.write("big.svg", svg("<g/>" * 1_000_000))
        self.write("reftest.list", "== in.svg in.svg\n== big.svg in.svg\n== in.svg in.svg\n")
        link = '<link xmlns="http://www.w3.org/1999/xhtml" rel="match" href="../in.svg"/>'
        for name, more in [("a", ""), ("b", "<g/>" * 1_000_000), ("c", "")]:
            self.write(f"linked/{name}.svg", svg(link + RED_FILL + more))
        for tests in ["reftest.list", "linked"]:
            result = self.panto("reftest", tests, "-j", "3", *LIMIT, status=1)
            self.assertIn(b"--max-memory 48M", result.stdout)
            self.assertIn(b"2 passed, 1 failed", result.stdout)

    def test_fewer_threads_are_taken_rather_than_refuse(self) -> None:
        self.write("film.svg", svg('<rect width="9" height="9"><set attributeName="x" to="9" '
                                   'begin="1s"/></rect>', 'width="1800" height="1800"'))
        film = ("film.svg", "--frames", "0..3", "--fps", "1", "-j", "3")
        self.assertEqual(self.measured(*film, "-o", "film.png", status=0), b"")
        self.assertEqual(self.read_picture("film.png"), self.render(*film))
        self.assertEqual(self.read_picture("film.png"), self.render(*film, *LIMIT))

    def test_sizes_that_cannot_be_kept_to(self) -> None:
        result = self.panto("in.svg", "--max-memory", "8M", status=1)
        self.assertIn(b"too little memory for panto itself", result.stderr)
        self.panto("in.svg", "--max-memory", "lots", status=2)
