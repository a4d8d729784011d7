"""PDF files, as qpdf, Poppler and MuPDF read them."""
import base64
import json
import re
import shutil
from typing import Any

from support import ROOT, CommandTest, svg

PAGE = 'width="400" height="200" font-family="DejaVu Sans" font-size="20"'
XHTML = 'xmlns="http://www.w3.org/1999/xhtml"'
SQUARE = '<rect x="20" y="20" width="160" height="160" fill="teal" {}/>'
RAMP = '<stop stop-color="red"/><stop offset="1" stop-color="blue" stop-opacity="{}"/>'
TOLERANCE = ["--tolerance", "32", "--forgive-antialiasing", "--max-pixels", "0.5%"]


def label(html: str) -> str:
    return f'<foreignObject width="400" height="200"><div {XHTML}>{html}</div></foreignObject>'


def image(name: str, more: str = 'width="320" height="160"') -> str:
    data = base64.b64encode((ROOT / "testdata/images" / name).read_bytes()).decode()
    return f'<image href="data:;base64,{data}" {more}/>'


class Pdf(CommandTest):
    def convert(self, *pages: str) -> bytes:
        names = [self.write(f"{index}.svg", svg(page, PAGE)) for index, page in enumerate(pages)]
        self.panto(*names, "-o", "out.pdf")
        self.run_tool("qpdf", "--check", "out.pdf")
        return (self.folder / "out.pdf").read_bytes()

    def poppler(self, tool: str, *options: str) -> str:
        result = self.run_tool(tool, *options, "out.pdf", *["-"] * (tool == "pdftotext"))
        self.assertEqual(result.stderr, b"")
        return result.stdout.decode()

    def words(self) -> list[str]:
        return re.sub("[\u202a-\u202c]", "", self.poppler("pdftotext", "-enc", "UTF-8")).split()

    def rows(self, tool: str, *options: str) -> list[list[str]]:
        return [line.split() for line in self.poppler(tool, *options).splitlines()[2:]]

    def links(self) -> list[dict[str, Any]]:
        objects = json.loads(self.run_tool("qpdf", "--json", "out.pdf").stdout)["qpdf"][1]
        values = [entry.get("value") for entry in objects.values()]
        return [value for value in values
                if isinstance(value, dict) and value.get("/Subtype") == "/Link"]

    def assert_looks_right(self, *readers: str) -> None:
        if "poppler" in readers:
            self.run_tool("pdftoppm", "-png", "-r", "96", "-singlefile", "out.pdf", "poppler")
        if "mupdf" in readers:
            self.run_tool("mutool", "draw", "-q", "-r", "96", "-o", "mupdf.png", "out.pdf")
        for reader in readers:
            self.panto("compare", "0.svg", f"{reader}.png", "-b", "white", *TOLERANCE)

    def test_text_is_read_in_order(self) -> None:
        for content, words in [
            ('<text y="50">Efficient office</text>', "Efficient office"),
            ('<text y="50">שלום עולם</text>', "שלום עולם"),
            ('<text y="50">سلام مرحبا</text>', "سلام مرحبا"),
            ('<text y="50">q\u0323\u0307uite</text>', "q\u0323\u0307uite"),
            ('<text y="50">Good 😀 day</text>', "Good 😀 day"),
            ('<text transform="translate(30 190) rotate(-90)">Up we go</text>', "Up we go"),
            ('<text transform="translate(30 10) rotate(90)">Down we go</text>', "Down we go"),
            ('<text y="50" filter="blur(1px)">Under a filter</text>', "Under a filter"),
            ('<text y="50" style="text-shadow: 9px 30px">Once</text>', "Once"),
            ('<text y="50" stroke="red" stroke-width="5" paint-order="stroke">Halo</text>', "Halo"),
            (label("An <b>HTML</b> label<br/>of two lines"), "An HTML label of two lines"),
            (label('<p dir="rtl">שלום עולם</p>'), "שלום עולם"),
        ]:
            with self.subTest(words=words):
                self.convert(content)
                self.assertEqual(self.words(), words.split())
                self.assert_looks_right("poppler", "mupdf")

    def test_mupdf_copies_right_to_left_text_in_reading_order(self) -> None:
        for words in ["שלום עולם", "مرحبا"]:
            with self.subTest(words=words):
                self.convert(f'<text y="50">{words}</text>')
                copied = self.run_tool("mutool", "draw", "-q", "-F", "txt", "out.pdf").stdout
                self.assertEqual(copied.decode().split(), words.split())

    def test_text_is_drawn_by_fonts_whatever_its_paint(self) -> None:
        gradient = f'<linearGradient id="g">{RAMP.format(0.5)}</linearGradient>'
        for paint in ['fill="url(#g)"', 'fill="none" stroke="red"', 'fill="gold" stroke="red"',
                      'font-style="italic"', 'rotate="20"', 'style="font-size: 190px"']:
            with self.subTest(paint=paint):
                self.convert(f'{gradient}<text y="160" font-size="70" {paint}>Text</text>')
                trace = self.run_tool("mutool", "trace", "out.pdf").stdout
                self.assertRegex(trace, rb"<(fill|stroke|clip)_text")
                self.assertNotRegex(trace, rb"<(fill|stroke)_path")
                self.assert_looks_right("poppler", "mupdf")

    def test_pages_share_one_subset_of_a_font(self) -> None:
        pdf = self.convert('<text y="50">One</text>', '<text y="50" font-size="9">Two</text>')
        (font,) = self.rows("pdffonts")
        self.assertRegex(font[0], r"^[A-Z]{6}\+DejaVuSans$")
        self.assertEqual(font[-5:-2], ["yes", "yes", "yes"])
        self.assertLess(len(pdf), 4000)

    def test_links_lie_where_they_are_drawn(self) -> None:
        box = '<rect width="40" height="20" fill="none"/>'
        self.convert(f'<a href="https://a.example/" transform="translate(40 80)">{box}</a>'
                     f'<a href="mailto:b@a.example" transform="translate(40) rotate(90)">{box}</a>'
                     f'<svg width="20"><a href="http://c.example/">{box}</a></svg>'
                     f'<a href="javascript:alert(1)">{box}</a><a href="next.svg">{box}</a>'
                     + label('<a href="https://d.example/" style="display: block; height: 8px"/>'))
        links = {link["/A"]["/URI"]: link for link in self.links()}
        self.assertEqual({url: link["/Rect"] for url, link in links.items()},
                         {"u:https://a.example/": [30, 75, 60, 90],
                          "u:mailto:b@a.example": [15, 120, 30, 150],
                          "u:http://c.example/": [0, 135, 15, 150],
                          "u:https://d.example/": [0, 144, 300, 150]})
        self.assertEqual(links["u:mailto:b@a.example"]["/QuadPoints"],
                         [15, 150, 15, 120, 30, 120, 30, 150])

    def test_a_url_stays_text(self) -> None:
        self.convert("""<a href="https://a.example/')&gt;&gt;/JS(é\\"><text y="50">a</text></a>""")
        self.assertEqual([link["/A"] for link in self.links()],
                         [{"/S": "/URI", "/URI": "u:https://a.example/')>>/JS(%C3%A9\\"}])

    def test_links_within_the_file(self) -> None:
        links = [f'<a href="#{name}"><text y="50">a</text></a>' for name in ["here", "far", "none"]]
        self.convert("".join(links) + '<rect id="here" x="40" y="80" width="9" height="9"/>',
                     '<rect id="here" width="9" height="9"/><circle id="far" cx="8" cy="8" r="4"/>')
        listed = json.loads(self.run_tool("qpdf", "--json", "out.pdf").stdout)["pages"]
        first, second = (page["object"] for page in listed)
        self.assertEqual([link["/Dest"] for link in self.links()],
                         [[first, "/XYZ", 30, 90, None], [second, "/XYZ", 3, 147, None]])

    def test_title(self) -> None:
        self.convert("<title> Größe\n(2) </title>")
        self.assertRegex(self.poppler("pdfinfo", "-enc", "UTF-8"), r"Title: +Größe \(2\)\n")
        self.assertIn(rb"%%Title: (Gr\303\266\303\237e \0502\051)",
                      self.panto("0.svg", "-f", "eps").stdout)

    def test_images_keep_their_looks_and_jpegs_their_bytes(self) -> None:
        for path in sorted((ROOT / "testdata/images").glob("*.*g")):
            with self.subTest(name=path.name):
                pdf = self.convert(image(path.name, 'width="32" height="16"'))
                is_kept = path.suffix == ".jpg" and path.name != "cmyk.jpg"
                self.assertEqual(path.read_bytes() in pdf, is_kept)
                self.assert_looks_right("poppler")

    def test_an_image_is_stored_once(self) -> None:
        for name in ["baseline.jpg", "lossy.webp"]:
            shutil.copy(ROOT / "testdata/images" / name, self.folder)
            page = f'<image href="{name}"/>' + image(name, 'x="50" width="64" opacity=".5"')
            self.convert(page, page)
            objects = [row[10] for row in self.rows("pdfimages", "-list")]
            self.assertEqual(objects, [objects[0]] * 4)

    def test_effects_stay_vectors(self) -> None:
        circles = '<circle cx="70" cy="99" r="50" fill="lime"/><circle cx="130" cy="99" r="50"/>'
        paint = '<rect x="20" y="20" width="360" height="160" fill="url(#a)"/>'
        for content in [
            f'<mask id="a">{circles}</mask>' + SQUARE.format('mask="url(#a)"'),
            f'<mask id="a" mask-type="alpha">{circles}</mask>' + SQUARE.format('mask="url(#a)"'),
            '<mask id="a"><rect width="99" height="200" fill="white" opacity=".5"/></mask>'
            + SQUARE.format('mask="url(#a)"'),
            f'<clipPath id="a">{circles}</clipPath>' + SQUARE.format('clip-path="url(#a)"'),
            f'<g opacity=".5" stroke="red" stroke-width="9">{circles}</g>',
            circles + SQUARE.format('style="mix-blend-mode: difference"'),
            f'<linearGradient id="a" x2=".3" spreadMethod="reflect">{RAMP.format(0)}'
            f"</linearGradient>{paint}",
            f'<linearGradient id="a">{RAMP.format(0.9)}</linearGradient>'
            + paint.replace("fill=", 'opacity=".5" fill='),
            f'<radialGradient id="a" r=".3" fr=".1" spreadMethod="reflect">{RAMP.format(1)}'
            f"</radialGradient>{paint}",
            f'<pattern id="a" width=".5" height="1">{circles}</pattern>{paint}',
            f'<pattern id="a" width="1" height="1">{circles}</pattern>{paint}',
        ]:
            with self.subTest(content=content):
                self.convert(content)
                self.assertEqual(self.rows("pdfimages", "-list"), [])
                self.assert_looks_right("poppler", "mupdf")

    def test_the_rest_is_rasterised_in_its_own_box_at_288_dpi(self) -> None:
        square = '<rect x="20" y="20" width="30" height="10" fill="teal" style="{}"/>'
        for content in [square.format("filter: invert(1)"),
                        f'<g style="isolation: isolate">{square.format("")}'
                        f'{square.format("mix-blend-mode: plus-lighter")}</g>']:
            with self.subTest(content=content):
                self.convert(content + '<circle cx="300" cy="99" r="50"/>')
                (row,) = self.rows("pdfimages", "-list")
                self.assertEqual(row[3:5] + row[12:14], ["90", "30", "288", "288"])
                self.assert_looks_right("poppler", "mupdf")

    def test_the_page_starts_no_background_image(self) -> None:
        self.convert('<filter id="a" filterUnits="userSpaceOnUse"><feOffset in="BackgroundImage"'
                     ' dx="200"/></filter>' + SQUARE.format("") + '<g filter="url(#a)"/>')
        self.assertEqual(self.rows("pdfimages", "-list"), [])

    def test_the_same_input_gives_the_same_bytes(self) -> None:
        self.convert('<a href="#a"><text id="a" y="50" filter="blur(1px)">One</text></a>'
                     '<text y="90">Two 😀</text>' + image("baseline.jpg"))
        for kind in ["pdf", "ps"]:
            one, other = (self.panto("0.svg", "-f", kind, "--jobs", threads,
                                     env={"SOURCE_DATE_EPOCH": "1"}).stdout for threads in "13")
            self.assertEqual(one, other)

    def test_postscript_has_fonts_and_jpegs(self) -> None:
        self.convert('<text y="190">Text</text>' + image("baseline.jpg"))
        postscript = self.panto("0.svg", "-f", "ps").stdout
        self.assertIn(b"/FontType 3", postscript)
        self.assertIn(b"/DCTDecode", postscript)
