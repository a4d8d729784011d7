"""Whatever goes wrong, the files that were there stay whole."""
import os
import resource
import subprocess
import unittest
from pathlib import Path

from support import BLACK, BLUE, PANTO, RED, CommandTest, Picture, svg

# Hours of painting in a small file.
GROWING = svg('<circle r="1"><animate attributeName="r" to="9" dur="3000s"/></circle>')
ENDLESS_FILM = ["--frames", "auto", "-w", "2000"]
ENDLESS_STILL = ["-w", "1000000", "--unlimited"]


class NothingLost(CommandTest):
    def setUp(self) -> None:
        super().setUp()
        self.output = self.write("out.png", "old")

    def assert_untouched(self) -> None:
        self.assertEqual(self.output.read_text(), "old")
        self.assertEqual(self.files(), ["in.svg", "out.png"])

    def test_bad_input(self) -> None:
        self.write("in.svg", svg("\n  <g>"))
        result = self.panto("in.svg", "-o", "out.png", status=1)
        self.assertRegex(result.stderr, rb"^in\.svg:2:\d+: error: ")
        self.assert_untouched()

    def test_bad_later_page(self) -> None:
        self.panto("in.svg", "gone.svg", "-f", "pdf", "-o", "out.png", status=1)
        self.assert_untouched()

    def test_strict(self) -> None:
        self.write("in.svg", svg('<rect width="5" height="5" fill="bleu"/>'))
        for kind in ["png", "pdf"]:
            self.panto("in.svg", "--strict", "-f", kind, "-o", "out.png", status=1)
            self.assert_untouched()

    def test_full_disk(self) -> None:
        def allow_few_bytes() -> None:
            resource.setrlimit(resource.RLIMIT_FSIZE, (20, 20))

        result = self.panto("in.svg", "-o", "out.png", status=1, preexec_fn=allow_few_bytes)
        self.assertIn(b"out.png: error: ", result.stderr)
        self.assert_untouched()

    def test_full_standard_output(self) -> None:
        for arguments in ["in.svg", "query in.svg --json"]:
            result = self.run_tool("sh", "-c", f'"$0" {arguments} >/dev/full', PANTO, status=1)
            self.assertIn(b"No space left", result.stderr)

    def test_timeout(self) -> None:
        self.write("in.svg", GROWING)
        for flags in ["-f png", "-f webp", "-f gif", "--crop"]:
            with self.subTest(flags=flags):
                result = self.panto("in.svg", *ENDLESS_FILM, *flags.split(), "--timeout", "50ms",
                                    "-o", "out.png", status=1)
                self.assertIn(b"timeout", result.stderr)
                self.assert_untouched()

    def test_kill(self) -> None:
        with subprocess.Popen([PANTO, "in.svg", *ENDLESS_STILL, "-o", "out.png"],
                              cwd=self.folder) as process:
            counters = Path(f"/proc/{process.pid}/io")
            while process.poll() is None and "wchar: 0\n" in counters.read_text():
                os.sched_yield()
            process.kill()
        self.assertEqual(process.returncode, -9)
        self.assertEqual(self.output.read_text(), "old")

    @unittest.skipIf("PANTO_EMULATED" in os.environ, "the limit would bind the emulator")
    def test_out_of_memory(self) -> None:
        def allow_little_memory() -> None:
            resource.setrlimit(resource.RLIMIT_AS, (150 << 20, 150 << 20))

        result = self.panto("/dev/zero", "-u", "-o", "out.png", status=1,
                            preexec_fn=allow_little_memory)
        self.assertIn(b"out of memory", result.stderr)
        self.assert_untouched()

    def test_an_input_is_never_overwritten(self) -> None:
        (self.folder / "link.png").symlink_to("in.svg")
        self.write("f-0.png", svg())
        for arguments in ["in.svg -o in.svg", "in.svg -o ./link.png", "-f svg --out-dir . in.svg",
                          "in.svg -s out.png -o out.png", "f-0.png --frames auto -o f-%d.png"]:
            with self.subTest(arguments=arguments):
                self.assertIn(b"overwrite", self.panto(*arguments.split(), status=2).stderr)
        self.run_tool("sh", "-c", '"$0" -o in.svg <in.svg', PANTO, status=2)
        self.assertEqual((self.folder / "in.svg").read_text(), svg())

    def test_two_inputs_never_share_an_output(self) -> None:
        self.write("other/in.svg", svg())
        result = self.panto("--out-dir", "new", "in.svg", "other/in.svg", status=2)
        self.assertIn(b"in.svg and other/in.svg", result.stderr)
        self.assertFalse((self.folder / "new").exists())

    def test_a_pipe_is_written_and_not_replaced(self) -> None:
        pipe = self.folder / "pipe"
        os.mkfifo(pipe)
        with os.fdopen(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
            self.panto("in.svg", "-o", "pipe")
            self.assertEqual(Picture(reader.read()).pixel(), RED)
        self.assertTrue(pipe.is_fifo())


class Limits(CommandTest):
    def test_unlimited_lifts_a_limit(self) -> None:
        self.write("in.svg", svg("<g>" * 1100 + "</g>" * 1100))
        self.assertIn(b"-u", self.panto("in.svg", status=1).stderr)
        self.assertEqual(self.render("in.svg", "-u").size, (20, 10))

    def test_which_files_a_document_reads(self) -> None:
        self.write("art/near.css", "#a { fill: red }")
        self.write("theme/far.css", "#b { fill: blue }")
        document = self.write("art/in.svg", svg(
            '<style>@import "near.css"; @import "../theme/far.css";</style>'
            '<rect id="a" width="1" height="1"/><rect id="b" x="1" width="1" height="1"/>'))
        for arguments, colors in [("art/in.svg", [RED, BLACK]),
                                  ("art/in.svg --resource-root theme", [RED, BLUE]),
                                  ("art/in.svg --no-resources", [BLACK, BLACK]),
                                  ("-", [BLACK, BLACK]),
                                  ("- --resource-root art", [RED, BLACK])]:
            with self.subTest(arguments=arguments):
                picture = self.render(*arguments.split(), stdin=document.read_bytes())
                self.assertEqual([picture.pixel(0), picture.pixel(1)], colors)
