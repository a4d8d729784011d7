"""The command in the place of rsvg-convert."""
import re

from support import BLUE, CLEAR, RED, CommandTest, Picture, svg

SQUARES = ('<g transform="scale(2)"><rect id="r" x="10" y="5" width="20" height="10" fill="red"'
           ' stroke="red" stroke-width="2" transform="scale(1.5 1)"/></g>')

DOCUMENTS = {
    "pixels.svg": svg(SQUARES, 'width="100" height="50"'),
    "fraction.svg": svg(SQUARES, 'width="100.25" height="33.5"'),
    "physical.svg": svg(SQUARES, 'width="2in" height="30mm"'),
    "view-box.svg": svg(SQUARES, 'viewBox="5 5 120 70"'),
    "percent.svg": svg(SQUARES, 'width="100%" height="100%" viewBox="0 0 90 30"'),
    "one-side.svg": svg(SQUARES, 'height="40" viewBox="0 0 200 300"'),
    "no-size.svg": svg(SQUARES, ""),
}

FLAGS = [
    "", "-w 33", "-h 77", "-w 33.3 -h 10.2", "-w 64 -h 64 -a", "--width=64 --height 20 -a",
    "-w=20", "-aw20", "-w 1in", "-h 2.54cm", "-w 30mm -h 20pt", "-w 3pc", "-w 40px",
    "-z 2", "--zoom=0.3", "-x 2", "--y-zoom 3", "-x 2 -y 3 -a", "-z 1 -w 500",
    "-z 2 -w 150", "-z 2 -w 150 -a", "-z 2 -h 60", "-z 2 -w 150 -h 60", "-z 2 -w 150 -h 60 -a",
    "-z 2 -w 500 -h 60", "-z 2 -w 500 -h 600", "-d 300", "-d 72 -p 72", "--dpi-x=150 -p 50 -w 1in",
    "--page-width 300.2 --page-height 1in", "--page-width=90 --page-height=90 -w 50 --top 5",
    "--left 20", "-i r", "--export-id=#r -w 200", "-u -b white --keep-image-data",
]


class DropIn(CommandTest):
    def both(self, *arguments: str) -> tuple[bytes, bytes]:
        return self.panto(*arguments).stdout, self.run_tool("rsvg-convert", *arguments).stdout

    def page_size(self, pdf: bytes) -> list[float]:
        info = self.run_tool("pdfinfo", "-", stdin=pdf).stdout.decode()
        return [float(side) for side in re.findall(r"Page size: +(\S+) x (\S+)", info)[0]]

    def test_every_option_is_known(self) -> None:
        theirs, ours = (set(re.findall(rb"(?:-., )?--[a-z-]+", text))
                        for text in reversed(self.both("--help")))
        self.assertGreater(len(theirs), 20)
        self.assertEqual(theirs - ours, set())

    def test_same_pixel_size(self) -> None:
        for name, text in DOCUMENTS.items():
            self.write(name, text)
            for flags in FLAGS:
                with self.subTest(document=name, flags=flags):
                    ours, theirs = self.both(*flags.split(), name)
                    self.assertEqual(Picture(ours).size, Picture(theirs).size)

    def test_same_page_size(self) -> None:
        for name in ["pixels.svg", "physical.svg"]:
            self.write(name, DOCUMENTS[name])
            for flags in ["", "-w 200", "-d 300 -p 150", "-w 210mm -h 297mm -a", "-w 2in -z 3",
                          "--page-width 300 --page-height 1in"]:
                with self.subTest(document=name, flags=flags):
                    ours, theirs = map(self.page_size, self.both("-f", "pdf", *flags.split(), name))
                    for our_side, their_side in zip(ours, theirs, strict=True):
                        self.assertAlmostEqual(our_side, their_side, delta=0.01)

    def test_same_picture(self) -> None:
        self.write("blue.css", "rect { fill: blue !important }")
        for name in ["pixels.svg", "view-box.svg"]:
            self.write(name, DOCUMENTS[name])
            for flags in ["", "-w 50 -h 200", "-z 3", "-b #00ff0080", "-s blue.css", "-i r -z 2",
                          "--page-width 150 --page-height 90 --left 20 --top=-4 -b white"]:
                with self.subTest(document=name, flags=flags):
                    self.panto(*flags.split(), name, "-o", "ours.png")
                    self.run_tool("rsvg-convert", *flags.split(), name, "-o", "theirs.png")
                    self.panto("compare", "ours.png", "theirs.png", "--tolerance", "24")

    def test_standard_streams(self) -> None:
        for arguments in [[], ["-"], ["-o", "-"], ["/dev/stdin", "-o", "/dev/stdout"]]:
            with self.subTest(arguments=arguments):
                self.assertEqual(self.render(*arguments, stdin=svg().encode()).pixel(), RED)

    def test_language_from_option_or_locale(self) -> None:
        self.write("in.svg", svg('<switch><rect systemLanguage="de" width="9" height="9" '
                                 'fill="blue"/><g/></switch>'))
        self.assertEqual(self.render("in.svg").pixel(), CLEAR)
        self.assertEqual(self.render("in.svg", "-l", "fr,de;q=0.5").pixel(), BLUE)
        self.assertEqual(self.render("in.svg", env={"LANG": "de_AT.UTF-8"}).pixel(), BLUE)
        self.assertEqual(self.render("in.svg", "-l", "en", env={"LANG": "de"}).pixel(), CLEAR)

    def test_wrong_usage_is_status_2(self) -> None:
        for flags in ["-w 0", "-w 50%", "-z 0", "-x 2 -z 3", "-d -1", "--page-width 9", "-b bleu",
                      "-f bmp", "-l x_y", "in.svg", "-f svg in.svg", "--time soon", "--fps 9",
                      "-o a.png --out-dir b", "--frames auto -f pdf", "--resource-root nowhere"]:
            with self.subTest(flags=flags):
                self.assertEqual(self.panto(*flags.split(), "in.svg", status=2).stdout, b"")

    def test_failed_input_is_status_1(self) -> None:
        self.write("flat.svg", svg(root='width="0" height="5"'))
        for flags in ["nowhere.svg", ".", "flat.svg", "flat.svg -w 9", "in.svg -i nobody",
                      "in.svg -s nowhere.css", "in.svg -w 1e9", "in.svg --font-file nowhere.ttf"]:
            with self.subTest(flags=flags):
                self.assertIn(b": error: ", self.panto(*flags.split(), status=1).stderr)
