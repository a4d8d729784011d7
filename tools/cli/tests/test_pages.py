"""PDF, PostScript and SVG output."""
from pathlib import Path

from support import RED, ROOT, CommandTest, svg

# Poppler smooths edges and samples images in its own way, so pixels along edges may differ.
TOLERANCE = ["--tolerance", "32", "--forgive-antialiasing", "--max-pixels", "1%"]
REFTEST_OPTIONS = ["-b", "white", "-w", "200", "-h", "200", "--resource-root", str(ROOT), "-q"]


class Pages(CommandTest):
    def test_extension_chooses_the_format(self) -> None:
        for name, start in [("a.pdf", b"%PDF"), ("a.PS", b"%!PS"), ("a.eps", b"%!PS"),
                            ("a.svg", b"<?xml"), ("a.dat", b"\x89PNG")]:
            with self.subTest(name=name):
                self.panto("in.svg", "-o", name)
                self.assertTrue((self.folder / name).read_bytes().startswith(start))
        self.panto("in.svg", "-f", "png", "-o", "b.pdf")
        self.assertEqual(self.read_picture("b.pdf").pixel(), RED)
        self.assertIn(b"warning", self.panto("in.svg", "-o", "a.tiff").stderr)

    def test_one_page_for_each_input_with_selectable_text(self) -> None:
        for word in ["First page", "Zweite Größe"]:
            self.write(f"{word}.svg", svg(f'<text y="30">{word}</text>', 'width="200" height="50"'))
        self.panto("First page.svg", "Zweite Größe.svg", "-o", "out.pdf")
        pages = self.run_tool("pdftotext", "-enc", "UTF-8", "out.pdf", "-").stdout.decode()
        self.assertEqual([page.strip() for page in pages.split("\f")],
                         ["First page", "Zweite Größe", ""])

    def test_only_filters_become_pixels(self) -> None:
        for style, is_rasterised in [("opacity: 0.5", False), ("filter: blur(1px)", True)]:
            self.write("in.svg", svg(f'<circle cx="9" cy="5" r="4" style="{style}"/>'))
            self.panto("in.svg", "-o", "out.pdf")
            images = self.run_tool("pdfimages", "-list", "out.pdf").stdout
            self.assertEqual(b" image " in images, is_rasterised)

    def test_svg_output_draws_the_same(self) -> None:
        self.panto("in.svg", "-w", "40", "-o", "out.svg")
        picture = self.render("out.svg")
        self.assertEqual((picture.size, picture.pixel(39, 19)), ((40, 20), RED))

    def test_source_date_epoch(self) -> None:
        env = {"SOURCE_DATE_EPOCH": "86400"}
        pdf = self.panto("in.svg", "-f", "pdf", env=env).stdout
        self.assertIn(b"1970-01-02T00:00:00", self.run_tool("pdfinfo", "-isodates", "-",
                                                            stdin=pdf).stdout)
        self.panto("in.svg", "-f", "pdf", env={"SOURCE_DATE_EPOCH": "yesterday"}, status=2)

    def write_reftests(self, output: str, but: str = "") -> list[Path]:
        tests = [path for path in sorted((ROOT / "reftests").rglob("*.svg"))
                 if b'rel="match"' in path.read_bytes() and path.name != but]
        self.assertTrue(tests)
        self.panto(*tests, *REFTEST_OPTIONS, "-o", output)
        return tests

    def assert_pages_look_like(self, tests: list[Path]) -> None:
        pages = sorted(self.folder.glob("page-*.png"))
        self.assertEqual(len(pages), len(tests))
        for test, page in zip(tests, pages, strict=True):
            with self.subTest(test=str(test.relative_to(ROOT))):
                self.panto("compare", test, page, *REFTEST_OPTIONS, *TOLERANCE)

    def test_pdf_looks_like_png_on_the_reftests(self) -> None:
        tests = self.write_reftests("all.pdf")
        self.run_tool("pdftoppm", "-png", "-r", "96", "all.pdf", "page")
        self.assert_pages_look_like(tests)

    def test_postscript_looks_like_png_on_the_reftests(self) -> None:
        # A page cannot turn its reader's anti-aliasing off.
        tests = self.write_reftests("all.ps", but="crisp-edges.svg")
        self.run_tool("gs", "-q", "-sDEVICE=png16m", "-r576", "-dDownScaleFactor=6", "-o",
                      "page-%04d.png", "all.ps")
        self.assert_pages_look_like(tests)
