"""JPEG, WebP and GIF, their quality and resolution, --crop and --padding."""
import json

from support import BLUE, CLEAR, RED, CommandTest, svg

SQUARE = '<rect id="r" x="4" y="2" width="6" height="6" fill="red"/>'
SLIDING = svg('<rect y="3" width="2" height="2" fill="red">'
              '<animate attributeName="x" from="1" to="11" dur="1s"/></rect>')


class Formats(CommandTest):
    def test_by_name_by_extension_and_in_a_batch(self) -> None:
        for name, extension, kind in [("jpeg", "jpg", "JPEG"), ("jpg", "JPEG", "JPEG"),
                                      ("webp", "webp", "WEBP"), ("gif", "gif", "GIF")]:
            with self.subTest(name=name):
                picture = self.render("in.svg", "-f", name)
                self.assertEqual((picture.open().format, picture.size), (kind, (20, 10)))
                self.assertEqual(self.panto("in.svg", "-o", f"a.{extension}").stderr, b"")
                self.assertEqual(self.read_picture(f"a.{extension}"), picture)
                self.panto("in.svg", "-f", name, "--out-dir", "out")
        self.assertEqual(self.files("out"), ["in.gif", "in.jpg", "in.webp"])
        self.assertEqual(self.read_picture("out/in.webp").pixel(), RED)

    def test_jpeg_lies_over_the_background_or_white(self) -> None:
        self.write("in.svg", svg(""))
        self.assertEqual(self.render("in.svg", "-f", "jpeg").pixel(), (255, 255, 255, 255))
        self.assertEqual(self.render("in.svg", "-f", "jpeg", "-b", "black").pixel(), (0, 0, 0, 255))

    def test_quality(self) -> None:
        jpeg = self.render("in.svg", "-f", "jpeg")
        self.assertEqual(self.render("in.svg", "-f", "jpeg", "--quality", "90"), jpeg)
        self.assertNotEqual(self.render("in.svg", "-f", "jpeg", "--quality", "50"), jpeg)
        self.assertIn(b"VP8L", self.render("in.svg", "-f", "webp").data)
        self.assertIn(b"VP8 ", self.render("in.svg", "-f", "webp", "--quality", "50").data)

    def test_a_resolution_is_written_only_when_given(self) -> None:
        for name in ["png", "jpeg"]:
            with self.subTest(name=name):
                self.assertNotIn("dpi", self.render("in.svg", "-f", name, "-w2in").open().info)
                dpi = self.render("in.svg", "-f", name, "-d300", "-p150").open().info["dpi"]
                self.assertEqual([round(each) for each in dpi], [300, 150])

    def test_a_resolution_that_no_file_can_hold_is_left_out(self) -> None:
        for dpi in ["0.5", "70000"]:
            self.assertNotIn("dpi", self.render("in.svg", "-d", dpi).open().info)

    def test_a_picture_too_large_for_its_format_leaves_no_file(self) -> None:
        for name in ["a.jpg", "a.webp", "a.gif"]:
            self.panto("in.svg", "-w", "70000", "-h", "1", "-o", name, status=1)
        self.assertEqual(self.files(), ["in.svg"])

    def test_wrong_usage(self) -> None:
        for flags in ["--quality 50", "-f gif --quality 50", "-f pdf --quality 50",
                      "-f jpeg --quality 0", "-f jpeg --quality 101", "-f webp --quality 7.5",
                      "--padding -1", "--padding 5%"]:
            with self.subTest(flags=flags):
                option = flags.split()[-2].encode()
                self.assertIn(option, self.panto("in.svg", *flags.split(), status=2).stderr)


class Cropping(CommandTest):
    def test_sizes(self) -> None:
        self.write("in.svg", svg(SQUARE))
        for flags, size in [("--crop", (6, 6)), ("--padding 2", (24, 14)),
                            ("--crop --padding 1", (8, 8)), ("--crop --padding 1 -z 3", (24, 24)),
                            ("--crop -w 60 -h 30 -a", (30, 30)), ("--crop -x 2", (12, 6)),
                            ("--crop --padding 0.5in -d 10 -p 10", (16, 16))]:
            with self.subTest(flags=flags):
                self.assertEqual(self.render("in.svg", *flags.split()).size, size)

    def test_padding_shows_the_background(self) -> None:
        self.write("in.svg", svg(SQUARE))
        picture = self.render("in.svg", "--crop", "--padding", "1", "-b", "blue")
        self.assertEqual([picture.pixel(x, x) for x in (0, 1, 6, 7)], [BLUE, RED, RED, BLUE])

    def test_a_zoomed_crop_is_cut_from_the_zoomed_picture(self) -> None:
        self.write("in.svg", svg(SQUARE + '<rect x="1.3" y="0.9" width="15.1" height="1"/>'))
        for zoom in ["1", "2", "3", "7"]:
            with self.subTest(zoom=zoom):
                whole = self.render("in.svg", "-z", zoom).open().convert("RGBA")
                cut = whole.crop(whole.getchannel("A").getbbox())
                cropped = self.render("in.svg", "-z", zoom, "--crop").open().convert("RGBA")
                self.assertEqual((cropped.size, cropped.tobytes()), (cut.size, cut.tobytes()))

    def test_a_width_is_filled_to_the_edges(self) -> None:
        self.write("in.svg", svg('<rect x="4.5" width="2" height="4" fill="red"/>'))
        picture = self.render("in.svg", "--crop", "-w", "50")
        self.assertEqual((picture.size, picture.pixel(), picture.pixel(49)), ((50, 100), RED, RED))

    def test_pages_and_queries(self) -> None:
        self.write("in.svg", svg(SQUARE))
        self.panto("in.svg", "--crop", "--padding", "1", "-o", "out.pdf")
        self.assertIn(b"6 x 6 pts", self.run_tool("pdfinfo", "out.pdf").stdout)
        (square,) = json.loads(self.panto("query", "in.svg", "--json", "--crop").stdout)
        self.assertEqual(square["bounds"], [0, 0, 6, 6])

    def test_all_frames_share_one_crop(self) -> None:
        self.write("in.svg", SLIDING)
        flags = ["in.svg", "--frames", "auto", "--fps", "5", "--crop"]
        film = self.render(*flags)
        self.assertEqual(film.size, (10, 2))
        self.assertEqual([pixel for pixel, _ in film.timeline(9)], [CLEAR] * 4 + [RED])
        self.assertEqual(self.render(*flags, "-w", "20").size, (20, 4))
        self.panto(*flags, "-o", "f%d.png")
        first, last = self.read_picture("f0.png"), self.read_picture("f4.png")
        self.assertEqual((first.size, first.pixel(), last.pixel(9)), ((10, 2), RED, RED))

    def test_nothing_painted_is_an_error(self) -> None:
        self.write("in.svg", svg(""))
        self.assertRegex(self.panto("in.svg", "--crop", status=1).stderr,
                         rb"\Ain\.svg: error: nothing is painted")
