"""query and explain."""
import json
from typing import Any

from support import CommandTest, svg

LOGO = svg("""
<style>@layer base { .mark { fill: red } } #logo { fill: blue; fill: bleu }</style>
<g id="group" transform="translate(1 2)" stroke="black">
  <rect id="logo" class="mark" width="4" height="2" transform="scale(2)" transform-origin="1 1"/>
  <circle r="1" display="none"/>
</g>""", 'viewBox="0 0 20 10"')


class Inspect(CommandTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("in.svg", LOGO)

    def query(self, *arguments: str) -> list[dict[str, Any]]:
        return json.loads(self.panto("query", "in.svg", "--json", *arguments).stdout)

    def explain(self, *arguments: str) -> str:
        return self.panto("explain", "in.svg", *arguments).stdout.decode()

    def test_the_roots_zoom_is_part_of_the_ctm(self) -> None:
        self.write("zoom.svg", svg('<g id="a"/>', 'width="20" height="10" style="zoom: 4"'))
        answer = self.panto("query", "zoom.svg", "--json").stdout
        self.assertIn(b'"ctm": [4, 0, 0, 4, 0, 0]', answer)

    def test_json_fields(self) -> None:
        self.assertEqual(self.query("rect", "-w", "200"), [{
            "id": "logo", "tag": "rect", "line": 4, "ctm": [20, 0, 0, 20, 0, 10],
            "bbox": [0, 0, 4, 2], "stroke_bbox": [-0.5, -0.5, 5, 3], "bounds": [-10, 0, 100, 60],
            "transform": "matrix(2, 0, 0, 2, 0, 0)", "transform_origin": [1, 1],
            "ctm_3d": [20, 0, 0, 0, 0, 20, 0, 0, 0, 0, 1, 0, 0, 10, 0, 1]}])

    def test_selection(self) -> None:
        self.assertEqual([found["id"] for found in self.query()], ["group", "logo"])
        self.assertEqual([(found["id"], found["transform"]) for found in self.query("circle")],
                         [(None, "none")])
        self.assertEqual(self.query("path"), [])
        self.panto("query", "in.svg", "g >", status=2)

    def test_table(self) -> None:
        lines = self.panto("query", "in.svg").stdout.decode().splitlines()
        self.assertEqual([line.split()[:2] for line in lines],
                         [["ELEMENT", "LINE"], ["g#group", "3"], ["rect#logo", "4"]])

    def test_explain_a_property(self) -> None:
        text = self.explain("#logo", "fill")
        self.assertRegex(text, r"\* fill: blue +\(wins\)\n +in\.svg:2:.*specificity \(1,0,0\)")
        self.assertRegex(text, r"fill: red .*\n.*\.mark.*layer base")
        self.assertRegex(text, r"fill: bleu .*invalid")
        self.assertNotIn("stroke", text)

    def test_explain_everything(self) -> None:
        text = self.explain("#logo", "-w", "200")
        self.assertRegex(text, r"stroke: .*inherited from g#group, line 3")
        self.assertIn("CTM: matrix(20, 0, 0, 20, 0, 10)", text)
        self.assertRegex(text, r"(?s)viewBox.*translate\(1px, 2px\).*origin.*scale\(2")
        self.assertRegex(self.explain("circle"), "not drawn: .*display")

    def test_explain_needs_an_element_and_a_property(self) -> None:
        self.panto("explain", "in.svg", "path", status=1)
        self.panto("explain", "in.svg", "rect", "colour", status=2)

    def test_document_text_stays_text(self) -> None:
        self.write("in.svg", svg('<g id="a&quot;\\&#10;&#x9b;2J" fill="&#x9b;2J"/>'))
        self.assertEqual(self.query()[0]["id"], 'a"\\\n\x9b2J')
        for arguments in ["query in.svg", "query in.svg --json", "explain in.svg g"]:
            with self.subTest(arguments=arguments):
                result = self.panto(*arguments.split())
                self.assertIn(b"2J", result.stdout)
                self.assertNotIn("\x9b".encode(), result.stdout + result.stderr)
