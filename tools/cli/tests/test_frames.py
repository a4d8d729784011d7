"""--time, --frames and --fps."""
import re

from support import BLACK, BLUE, ENVIRONMENT, PANTO, RED, ROOT, CommandTest, svg

RED_THEN_BLUE = svg('<rect width="20" height="10"><animate attributeName="fill" values="red;blue"'
                    ' calcMode="discrete" dur="1s" fill="freeze"/></rect>')


class Frames(CommandTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("in.svg", RED_THEN_BLUE)

    def test_time(self) -> None:
        for time, color in [("0", RED), ("499ms", RED), ("0.5", BLUE), ("settled", BLUE),
                            ("none", BLACK)]:
            with self.subTest(time=time):
                self.assertEqual(self.render("in.svg", "--time", time).pixel(), color)
        self.assertEqual(self.render("in.svg").pixel(), BLUE)

    def test_a_film_loops_and_merges_equal_frames(self) -> None:
        for extension in ["png", "webp", "gif"]:
            with self.subTest(extension=extension):
                self.panto("in.svg", "--frames", "auto", "--fps", "4", "-o", f"out.{extension}")
                film = self.read_picture(f"out.{extension}")
                self.assertEqual(film.open().format, extension.upper())
                self.assertEqual(film.open().info["loop"], 0)
                self.assertEqual(film.timeline(), [(RED, 500), (BLUE, 500)])

    def test_plays(self) -> None:
        film = self.render("in.svg", "--frames", "auto", "--plays", "3")
        self.assertEqual(film.open().info["loop"], 3)
        self.assertIn(b"--frames", self.panto("in.svg", "--plays", "3", status=2).stderr)

    def test_films_in_a_batch(self) -> None:
        self.panto("in.svg", "--frames", "auto", "--fps", "2", "-f", "gif", "--out-dir", "out")
        self.assertEqual(self.read_picture("out/in.gif").timeline(), [(RED, 500), (BLUE, 500)])

    def test_jpeg_takes_numbered_frames_only(self) -> None:
        self.panto("in.svg", "--frames", "auto", "--fps", "2", "-o", "out-%d.jpg")
        self.assertEqual(self.read_picture("out-1.jpg").open().format, "JPEG")
        refused = self.panto("in.svg", "--frames", "auto", "-o", "out.jpg", status=2)
        self.assertIn(b"numbered", refused.stderr)
        self.assertEqual(self.files(), ["in.svg", "out-0.jpg", "out-1.jpg"])

    def test_the_manuals_recipe_for_mp4(self) -> None:
        manual = (ROOT / "docs/command.md").read_text()
        (recipe,) = re.findall(r"```sh\n([^`]*ffmpeg[^`]*)```", manual)
        # Its sides are odd, and it ends on a long still.
        self.write("intro.svg", RED_THEN_BLUE.replace('width="20"', 'width="21"'))
        self.run_tool("bash", "-o", "pipefail", "-c", recipe,
                      env={"PATH": f"{PANTO.parent}:{ENVIRONMENT['PATH']}"})
        decode = "ffmpeg -v error -i intro.mp4 -vf format=rgb24,crop=1:1:0:0 -f rawvideo -"
        pixels = self.run_tool(*decode.split()).stdout
        is_red = [red > blue for red, blue in zip(pixels[0::3], pixels[2::3], strict=True)]
        self.assertEqual(is_red, [True] * 15 + [False] * 15)

    def test_numbered_frames(self) -> None:
        (self.folder / "out").mkdir()
        self.panto("in.svg", "--frames", "250ms..1", "--fps", "4", "-o", "out/f-%03d.png")
        self.assertEqual(self.files("out"), ["f-000.png", "f-001.png", "f-002.png"])
        self.assertEqual([self.read_picture(f"out/{name}").pixel() for name in self.files("out")],
                         [RED, BLUE, BLUE])

    def test_a_still_is_one_frame(self) -> None:
        self.write("in.svg", svg())
        self.assertEqual(len(self.render("in.svg", "--frames", "auto").timeline()), 1)

    def test_a_document_cannot_ask_for_endless_frames(self) -> None:
        self.write("in.svg", RED_THEN_BLUE.replace("1s", "100001s"))
        result = self.panto("in.svg", "--frames", "auto", "--fps", "1", status=1)
        self.assertIn(b"-u", result.stderr)

    def test_progress_on_a_terminal(self) -> None:
        self.assertIn(b"] 1/30", self.on_terminal("in.svg", "--frames", "auto", "-o", "a.png")[1])


def blinking(backdrop: str = "") -> str:
    """It shows a red square, from 1 to 2 seconds of every 4."""
    return svg(f'{backdrop}<rect id="r" x="4" width="5" height="5" fill="red"><animate dur="4s"'
               ' attributeName="width" values="0;5;0;0" calcMode="discrete"'
               ' repeatCount="indefinite"/></rect>')


class Poster(CommandTest):
    def test_it_is_the_moment_that_shows_most(self) -> None:
        self.write("in.svg", blinking())
        self.assertEqual(self.render("in.svg", "--time", "poster").pixel(4), RED)
        self.assertEqual(self.render("in.svg", "--time", "poster", "--crop", "-z2").size, (10, 10))

    def test_a_blank_animation_names_it(self) -> None:
        for backdrop, flags, status in [("", "", 0), ("", "--strict -f pdf", 0), ("", "--crop", 1),
                                        ("", "-i r", 1), ("", "--out-dir out -b tan", 0),
                                        ('<rect width="20" height="10"/>', "-w 33", 0)]:
            with self.subTest(backdrop=backdrop, flags=flags):
                self.write("in.svg", blinking(backdrop))
                self.assertRegex(self.panto("in.svg", *flags.split(), status=status).stderr,
                                 rb"\Ain\.svg: note: [^\n]*--time poster")

    def test_nothing_else_names_it(self) -> None:
        for document, flags in [(blinking(), "--time 0"), (blinking(), "--time settled"),
                                (blinking(), "--quiet"), (blinking(), "--frames 0..0"),
                                (blinking('<circle r="3"/>'), ""), (RED_THEN_BLUE, ""),
                                (blinking().replace("0;5;0;0", "0;0"), ""), (svg(""), "")]:
            with self.subTest(document=document, flags=flags):
                self.write("in.svg", document)
                self.assertEqual(self.panto("in.svg", *flags.split()).stderr, b"")
