"""--out-dir."""
import os
import re

from support import PANTO, RED, ROOT, CommandTest, svg


class Batch(CommandTest):
    def test_files_and_folders(self) -> None:
        for name in ["icons/a.svg", "icons/small/a.svg", "icons/readme.txt"]:
            self.write(name, svg())
        result = self.panto("--out-dir", "out/new", "-w", "8", "in.svg", "icons")
        self.assertEqual(self.files("out/new"), ["a.png", "in.png", "small/a.png"])
        self.assertEqual(self.read_picture("out/new/small/a.png").size, (8, 4))
        self.assertEqual(result.stderr, b"3 converted, 0 failed\n")

    def test_other_formats(self) -> None:
        self.panto("--out-dir", "out", "-f", "pdf", "in.svg")
        self.assertEqual(self.files("out"), ["in.pdf"])

    def test_lists_with_odd_names(self) -> None:
        names = ["with space", "größe", "-dash", "100%d", "line\nbreak", os.fsdecode(b"\xff"),
                 "n" * 250]
        for name in names:
            self.write(f"{name}.svg", svg())
        listing = b"\0".join(os.fsencode(f"{name}.svg") for name in names)
        self.panto("--files-from", "-", "--out-dir", "out", stdin=listing)
        self.assertEqual(self.files("out"), sorted(f"{name}.png" for name in names))

        self.write("list", "in.svg\nwith space.svg\n")
        self.panto("--files-from", "list", "--out-dir", "lines")
        self.assertEqual(self.files("lines"), ["in.png", "with space.png"])

    def test_one_bad_file_stops_no_other(self) -> None:
        self.write("bad.svg", "<svg")
        result = self.panto("--out-dir", "out", "bad.svg", "gone.svg", "in.svg", status=1)
        self.assertEqual(self.files("out"), ["in.png"])
        self.assertEqual(result.stderr.splitlines()[-3:],
                         [b"failed: bad.svg", b"failed: gone.svg", b"1 converted, 2 failed"])

    def test_bytes_do_not_depend_on_jobs(self) -> None:
        self.write("in.svg", svg('<circle cx="10" cy="5" r="7" fill="teal" stroke="red"/>'))
        self.panto("in.svg", "-w", "1500", "--jobs", "5", "--out-dir", "out")
        self.assertEqual(self.read_picture("out/in.png"),
                         self.render("in.svg", "-w", "1500", "--jobs", "1"))

    def test_progress_is_for_terminals(self) -> None:
        self.write("other.svg", svg())
        arguments = ["--out-dir", "out", "in.svg", "other.svg"]
        self.assertIn(b"] 1/2", self.on_terminal(*arguments)[1])
        self.assertEqual(self.on_terminal(*arguments, "--quiet"), (0, b""))

    def test_the_manuals_gnu_parallel_recipe(self) -> None:
        manual = (ROOT / "docs/command.md").read_text()
        recipe = re.findall(r"```sh\n(find [^`]*parallel[^`]*)```", manual)[0]
        for number in range(7):
            self.write(f"icons/icon {number}.svg", svg())
        path = f"{PANTO.parent}:{os.environ['PATH']}"
        result = self.run_tool("sh", "-c", recipe.replace("1000", "3"),
                               env={"PATH": path, "HOME": str(self.folder)})
        self.assertEqual(len(self.files("png")), 7)
        self.assertEqual(result.stderr.count(b" converted, 0 failed"), 3)
        self.assertEqual(self.read_picture("png/icon 6.png").pixel(), RED)
