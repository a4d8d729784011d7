"""--timeout ends work that the library cannot stop. A pipe with no writer stands for it."""
import os

from support import RED, CommandTest

MESSAGE = b"stalled.svg: error: stopped because the timeout passed\n"


class Watchdog(CommandTest):
    def setUp(self) -> None:
        super().setUp()
        os.mkfifo(self.folder / "stalled.svg")

    def test_the_old_output_stays(self) -> None:
        output = self.write("out", "old")
        for kind in ["png", "ps"]:
            result = self.panto("stalled.svg", "--timeout", "10ms", "-f", kind, "-o", "out",
                                status=1)
            self.assertEqual(result.stderr, MESSAGE)
            self.assertEqual(output.read_text(), "old")
            self.assertEqual(self.files(), ["in.svg", "out"])

    def test_an_output_that_nobody_reads(self) -> None:
        os.mkfifo(self.folder / "unread")
        for kind in ["png", "pdf", "ps"]:
            result = self.panto("in.svg", "--timeout", "50ms", "-f", kind, "-o", "unread", status=1)
            self.assertEqual(result.stderr, MESSAGE.replace(b"stalled", b"in"))

    def test_query(self) -> None:
        result = self.panto("query", "stalled.svg", "--timeout", "10ms", status=1)
        self.assertEqual(result.stderr, MESSAGE)

    def test_in_a_batch_it_costs_one_file(self) -> None:
        self.write("then.svg", (self.folder / "in.svg").read_text())
        result = self.panto("--out-dir", "out", "--jobs", "1", "--timeout", "3", "stalled.svg",
                            "then.svg", status=1)
        self.assertEqual(result.stderr, MESSAGE + b"failed: stalled.svg\n1 converted, 1 failed\n")
        self.assertEqual(self.files("out"), ["then.png"])
        self.assertEqual(self.read_picture("out/then.png").pixel(), RED)
