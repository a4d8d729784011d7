"""What docs/plain-svg.md promises of `-f svg`."""
import base64
import re
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from xml.sax.saxutils import escape, quoteattr

from support import ROOT, CommandTest, svg

SVG, XLINK = "{http://www.w3.org/2000/svg}", "{http://www.w3.org/1999/xlink}"
REFTESTS = ROOT / "reftests"
IMAGES = ROOT / "testdata/images"
XHTML = 'xmlns="http://www.w3.org/1999/xhtml"'
PAGE = 'width="200" height="100" font-family="DejaVu Sans"'
ELEMENTS = {
    "svg", "title", "desc", "defs", "g", "a", "use", "path", "rect", "circle", "ellipse", "image",
    "text", "tspan", "linearGradient", "radialGradient", "stop", "pattern", "clipPath", "mask",
    "filter"}
# Rounding may move an edge across a few of the points at which a pixel is sampled.
ROUNDING = ["--tolerance", "4", "--forgive-antialiasing"]
# A box under perspective becomes an image of a finer grid, so its edges are smoothed twice.
RESAMPLED = ["--tolerance", "64", "--forgive-antialiasing"]
# Another program smooths edges and sets glyphs in its own way.
OTHER_READER = ["--tolerance", "32", "--forgive-antialiasing", "--max-pixels", "0.5%"]


def name(element: Element) -> str:
    return element.tag.removeprefix(SVG)


def named(root: Element, tag: str) -> list[Element]:
    return list(root.iter(SVG + tag))


def texts(root: Element) -> list[str]:
    return ["".join(text.itertext()) for text in named(root, "text")]


def label(html: str) -> str:
    return f'<foreignObject width="200" height="100"><div {XHTML}>{html}</div></foreignObject>'


def data_url(image: str) -> str:
    return "data:;base64," + base64.b64encode((IMAGES / image).read_bytes()).decode()


class PlainSvgTest(CommandTest):
    def read_plain(self, path: Path) -> Element:
        """Holds a file to the promises that every output keeps."""
        markup = path.read_text(encoding="utf-8")
        self.assertNotRegex(markup.partition("\n")[2], "<[!?]")
        root = ElementTree.fromstring(markup)
        ids = [element.attrib["id"] for element in root.iter() if "id" in element.attrib]
        self.assertEqual(len(ids), len(set(ids)))
        for element in root.iter():
            if not name(element).startswith("fe"):
                self.assertIn(name(element), ELEMENTS)
            for attribute, value in element.attrib.items():
                self.assertNotRegex(attribute, "^(on|class$|href$)")
                if attribute == "style":
                    self.assertRegex(value, "^(isolation|mix-blend-mode):[a-z-]+$")
                elif attribute == XLINK + "href" and name(element) == "a":
                    self.assertRegex(value, "(?i)^(#|https?:|mailto:)")
                elif attribute == XLINK + "href" and not value.startswith("#"):
                    self.assertRegex(value, "^data:image/(png|jpeg);base64,[A-Za-z0-9+/=]+$")
                elif attribute == XLINK + "href":
                    self.assertIn(value[1:], ids)
                elif attribute not in ("id", "font-family") and "url(" in value:
                    self.assertIn(re.sub(r"^url\(#(.*)\)$", r"\1", value), ids)
        return root

    def convert(self, content: str, *options: str, root: str = PAGE) -> Element:
        """The output, which must draw as the input does."""
        self.write("in.svg", svg(content, root))
        self.panto("in.svg", "-o", "out.svg", *options)
        self.panto("out.svg", "--strict", "-o", "out.png")
        self.panto("compare", "in.svg", "out.png", *ROUNDING)
        return self.read_plain(self.folder / "out.svg")

    def assert_librsvg_agrees(self) -> None:
        self.run_tool("rsvg-convert", "out.svg", "-o", "rsvg.png")
        self.panto("compare", "in.svg", "rsvg.png", *OTHER_READER)


class RoundTrip(PlainSvgTest):
    def convert_reftests(self, text: str) -> list[str]:
        """Gives their names, without the extension."""
        how = [str(REFTESTS), "--resource-root", str(ROOT), "-q"]
        self.panto(*how, "--out-dir", "pictures")
        self.panto(*how, "--out-dir", "plain", "-f", "svg", "--svg-text", text)
        stems = [file.removesuffix(".svg") for file in self.files("plain")]
        self.assertEqual(len(stems), len(self.files("pictures")))
        for stem in stems:
            with self.subTest(file=stem):
                self.read_plain(self.folder / f"plain/{stem}.svg")
        return stems

    def assert_same_pictures(self, stems: list[str], *options: str) -> None:
        def is_resampled(stem: str) -> bool:
            return (stem.startswith("box-transform/")
                    and b"<image" in (self.folder / f"plain/{stem}.svg").read_bytes())

        for resampled, tolerance in [(False, ROUNDING), (True, RESAMPLED)]:
            chosen = [stem for stem in stems if is_resampled(stem) == resampled]
            self.write("reftest.list",
                       "".join(f"== plain/{stem}.svg pictures/{stem}.png\n" for stem in chosen))
            self.panto("reftest", "reftest.list", "--no-resources", *tolerance, *options)

    def test_every_reftest_draws_the_same_without_fonts_or_files(self) -> None:
        self.assert_same_pictures(self.convert_reftests("outlines"), "--no-system-fonts")

    def test_text_draws_the_same_unless_it_had_a_web_font_or_features(self) -> None:
        beyond_svg_text = {str(path.relative_to(REFTESTS).with_suffix(""))
                           for path in REFTESTS.rglob("*.svg")
                           if re.search(b"@font-face|font-feature", path.read_bytes())}
        self.assert_same_pictures(sorted(set(self.convert_reftests("text")) - beyond_svg_text))


class Options(CommandTest):
    def test_svg_text_is_checked(self) -> None:
        for kind, value, message in [("svg", "paths", b"outlines"), ("pdf", "text", b"for svg")]:
            run = self.panto("in.svg", "-f", kind, "--svg-text", value, status=2)
            self.assertIn(message, run.stderr)

    def test_the_last_word_on_image_data_holds(self) -> None:
        self.write("in.svg", svg(f'<image href="{data_url("baseline.jpg")}"/>'))
        flags = ["--keep-image-data", "--no-keep-image-data"]
        self.assertIn(b"image/png", self.panto("in.svg", "-f", "svg", *flags).stdout)
        self.assertIn(b"image/jpeg", self.panto("in.svg", "-f", "svg", *reversed(flags)).stdout)


class Cleaning(PlainSvgTest):
    def test_nothing_active_or_outside_survives(self) -> None:
        self.write("part.svg", svg('<circle id="dot" cx="50" cy="50" r="9"/>'))
        self.write("sheet.css", "rect { fill: blue }")
        root = self.convert(
            '<script>leak()</script><style>@import "sheet.css";</style><!-- leak -->'
            '<metadata>leak</metadata><text display="none">leak</text>'
            '<rect class="leak" data-leak="" onclick="leak()" width="9" height="9">'
            '<set attributeName="x" to="5"/></rect>'
            '<use href="part.svg#dot"/><image href="part.svg" width="9" height="9"/>'
            '<a href="javascript:leak()"><circle r="3"/></a><a href="leak.html"><circle r="4"/></a>'
            + label("<script>leak()</script>Label"))
        self.assertNotIn("leak", (self.folder / "out.svg").read_text())
        self.assertEqual(named(root, "rect")[0].attrib,
                         {"x": "5", "width": "9", "height": "9", "fill": "#00f"})
        self.assertEqual(named(root, "a") + named(root, "image"), [])

    def test_text_and_ids_stay_text(self) -> None:
        odd = "\"'><script>a&b</script>]]>"
        content = (f"<title>{escape(odd)}</title><a href={quoteattr('https://example.com/' + odd)}>"
                   f"<text id={quoteattr(odd)} y='20'>{escape(odd)}</text></a>")
        for mode, holder in [("outlines", "desc"), ("text", "text")]:
            root = self.convert(content, "--svg-text", mode)
            self.assertEqual([named(root, tag)[0].text for tag in ("title", holder)], [odd, odd])
            self.assertIn(odd, [element.get("id") for element in root.iter()])
            self.assertEqual(named(root, "a")[0].get(XLINK + "href"), "https://example.com/" + odd)


class Structure(PlainSvgTest):
    def test_a_simple_file_stays_simple(self) -> None:
        self.convert('<g id="layer" style="--c: red; transform: translate(1px, 2px)">'
                     '<circle r="5" style="fill: var(--c)"/>'
                     '<path d="M 10.0 0.50 h 5 v 5 z" fill="red"/></g>')
        self.assertEqual((self.folder / "out.svg").read_text().splitlines()[2:], [
            '<g id="layer" transform="translate(1 2)" fill="#f00">', '<circle r="5"/>',
            '<path d="M10 .5h5v5z"/>', "</g>", "</svg>"])

    def test_made_up_ids_avoid_those_of_the_document(self) -> None:
        root = self.convert(
            '<linearGradient id="g"><stop/><stop offset="1" stop-color="red"/></linearGradient>'
            '<use href="#a" x="20"/>'
            '<a href="#b"><rect id="a" width="9" height="9" fill="url(#g)"/></a>')
        self.assertNotIn(named(root, "linearGradient")[0].get("id"), ("a", "b"))
        self.assertIn("a", [element.get("id") for element in named(root, "a")[0].iter()])

    def test_a_link_in_a_label_can_be_clicked(self) -> None:
        link, = named(self.convert(label('<a href="mailto:me@example.com">Write</a>')), "a")
        self.assertEqual(link.get(XLINK + "href"), "mailto:me@example.com")
        self.assertEqual(link[0].get("pointer-events"), "all")

    def test_shared_nodes_are_written_once(self) -> None:
        levels = "".join(f'<g id="n{level + 1}"><use href="#n{level}"/>'
                         f'<use href="#n{level}" x="{2 ** level / 64}"/></g>'
                         for level in range(12))
        root = self.convert(f'<defs><rect id="n0" width="9" height="9"/>{levels}</defs>'
                            '<use href="#n12"/>')
        self.assertLess(len(list(root.iter())), 100)

    def test_a_shared_node_is_as_exact_as_its_largest_instance_needs(self) -> None:
        self.convert('<defs><path id="p" d="M0 0h.000123456v.000087654z"/></defs>'
                     '<use href="#p"/><use href="#p" transform="scale(1e6)"/>')

    def test_a_clip_at_a_fractional_edge_of_the_canvas_is_kept(self) -> None:
        self.convert('<svg><circle r="99"/></svg>', root='width="20" height="10.5"')

    def test_it_is_cropped_and_padded_as_a_png_is(self) -> None:
        self.write("in.svg", svg('<a href="#x"><text x="50" y="50">ace</text></a>', PAGE))
        for output in ("out.svg", "out.png"):
            self.panto("in.svg", "--crop", "--padding", "3", "-z", "2", "-o", output)
        self.panto("compare", "out.svg", "out.png", *ROUNDING)

    def test_the_same_input_gives_the_same_bytes(self) -> None:
        source = ROOT / "testdata/pantograph.svg"
        self.assertEqual(self.panto(source, "-f", "svg", "-j", "1").stdout,
                         self.panto(source, "-f", "svg", "-j", "3").stdout)


class Effects(PlainSvgTest):
    def test_what_svg_1_1_lacks_is_built_of_vectors(self) -> None:
        box = 'x="20" y="20" width="120" height="60"'
        stops = '<stop stop-color="red"/><stop offset="1" stop-color="blue"/>'
        layers = "linear-gradient(#000, transparent), linear-gradient(90deg, #000, transparent)"
        for content in [
                f'<rect {box} stroke="red" stroke-width="20" paint-order="stroke"/>',
                '<path d="M5 9h30v70" transform="scale(5 1)" fill="none" stroke="red" '
                'stroke-width="8" vector-effect="non-scaling-stroke"/>',
                '<path d="M20 20L150 50L20 80" fill="none" stroke="red" stroke-width="20" '
                'stroke-linejoin="miter-clip" stroke-miterlimit="2"/>',
                f'<radialGradient id="g" fr=".2" fx=".4">{stops}</radialGradient>'
                f'<rect {box} fill="url(#g)"/>',
                f'<linearGradient id="g" color-interpolation="linearRGB">{stops}</linearGradient>'
                f'<rect {box} fill="url(#g)"/>',
                f'<rect {box} style="filter: drop-shadow(9px 9px 4px red) invert(1)"/>',
                f'<mask id="m" mask-type="alpha"><circle r="70"/></mask>'
                f'<rect {box} mask="url(#m)"/>',
                *(f'<rect {box} style="mask-image: {layers}; mask-composite: {operator}"/>'
                  for operator in ("add", "subtract", "intersect", "exclude")),
                label('<div style="height: 80px; background: conic-gradient(red, blue, red)"/>'),
                '<g opacity=".5" stroke="blue" stroke-width="9">'
                '<path d="M0 9h99"/><path d="M9 0v99"/></g>']:
            with self.subTest(content=content):
                self.assertEqual(named(self.convert(content), "image"), [])
                self.assertNotRegex((self.folder / "out.svg").read_text(),
                                    "paint-order|vector-effect|miter-clip|fr=|mask-type|style=")
                self.assert_librsvg_agrees()

    def test_a_filter_still_reads_the_background(self) -> None:
        self.convert('<filter id="f" width="9"><feOffset in="BackgroundImage" dx="20"/></filter>'
                     '<g style="isolation: isolate"><rect width="9" height="9"/>'
                     '<rect width="9" height="9" filter="url(#f)"/></g>')

    def test_transfer_functions_stay_short(self) -> None:
        root = self.convert(
            '<filter id="f"><feComponentTransfer><feFuncR type="linear" slope="2"/>'
            '<feFuncG type="discrete" tableValues="0 1 .2"/>'
            '<feFuncB type="table" tableValues="1 0 1 0"/>'
            '</feComponentTransfer></filter>'
            '<rect width="9" height="9" fill="#579" filter="url(#f)"/>')
        self.assertEqual([function.attrib for function in named(root, "feComponentTransfer")[0]], [
            {"type": "linear", "slope": "2"}, {"type": "discrete", "tableValues": "0 1 .2"},
            {"type": "table", "tableValues": "1 0 1 0"}])


class Images(PlainSvgTest):
    def stored(self, image: str, *options: str) -> bytes:
        url = data_url(image)
        root = self.convert(f'<image href="{url}"/><image x="99" href="{url}"/>', *options)
        only, = named(root, "image")
        return base64.b64decode(only.attrib[XLINK + "href"].partition(",")[2])

    def test_a_jpeg_keeps_its_bytes_unless_asked(self) -> None:
        self.assertEqual(self.stored("baseline.jpg"), (IMAGES / "baseline.jpg").read_bytes())
        self.assertEqual(self.stored("baseline.jpg", "--no-keep-image-data")[:4], b"\x89PNG")

    def test_an_orientation_becomes_a_transform(self) -> None:
        stored = self.stored("turned.jpg")
        self.assertEqual(stored[:2], b"\xff\xd8")
        self.assertNotIn(b"Exif", stored)

    def test_other_formats_become_png(self) -> None:
        for image in ("lossy.webp", "animated.gif", "cmyk.jpg", "turned.png"):
            self.assertEqual(self.stored(image)[:4], b"\x89PNG")


class Text(PlainSvgTest):
    def as_text(self, content: str) -> Element:
        return self.convert(content, "--svg-text", "text")

    def test_outlines_are_the_default_and_each_is_written_once(self) -> None:
        root = self.convert('<text y="20">banana</text><text y="60" font-size="30">nab</text>')
        self.assertEqual([len(named(root, tag)) for tag in ("path", "use", "text")], [3, 9, 0])

    def test_each_line_of_a_label_is_one_text(self) -> None:
        root = self.as_text(label("One <b>bold</b> <i>word</i><br/>and more"))
        self.assertEqual(texts(root), ["One bold word", "and more"])
        self.assert_librsvg_agrees()

    def test_labels_that_share_a_baseline_stay_apart(self) -> None:
        root = self.as_text('<text y="20">10</text><text x="40" y="20">20</text>')
        self.assertEqual(texts(root), ["10", "20"])

    def test_text_keeps_its_place_and_order(self) -> None:
        for attributes, characters in [
                ('text-anchor="middle" letter-spacing="2"', "office hours"),
                ('dx="1 2 3 4" dy="4 -4"', "moved"),
                ('rotate="10 20 30"', "turned"),
                ('rotate="30"', "alike"),
                ('textLength="90" lengthAdjust="spacingAndGlyphs"', "wide"),
                ('writing-mode="tb"', "down"),
                ('xml:space="preserve"', " a  b"),
                ('font-variant="small-caps"', "Caps"),
                ('style="font-kerning: none"', "AVATAR"),
                ('direction="rtl"', "שלום, עולם!"),
                ('direction="rtl"', "مَرحبا بكم")]:
            with self.subTest(attributes=attributes):
                root = self.as_text(f'<text x="100" y="30" {attributes}>{characters}</text>')
                self.assertEqual(texts(root), [characters])

    def test_text_on_a_path_is_placed_glyph_by_glyph(self) -> None:
        root = self.as_text('<path id="p" d="M9 80Q99 0 190 80" fill="none"/>'
                            '<text><textPath href="#p">over the hill</textPath></text>')
        self.assertEqual(texts(root), ["over the hill"])

    def test_joined_letters_that_are_spread_out_stay_outlines(self) -> None:
        self.assertEqual(texts(self.as_text('<text y="30" textLength="150">مرحبا</text>')), [])

    def test_a_web_font_is_left_out_with_a_warning(self) -> None:
        self.write("in.svg", svg('<style>@font-face { font-family: W; src: local("DejaVu Serif") }'
                                 '</style><text y="9" font-family="W">A</text>'))
        run = self.panto("in.svg", "-f", "svg", "--svg-text", "text")
        self.assertIn(b">A</text>", run.stdout)
        self.assertIn(b"cannot hold the web font", run.stderr)

    def test_a_colour_glyph_stays_a_picture(self) -> None:
        root = self.as_text('<text y="30" font-family="Noto Color Emoji">🦀</text>')
        self.assertEqual((texts(root), len(named(root, "image"))), ([], 1))
