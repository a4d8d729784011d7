"""--time, --frames and --fps."""
import struct

from support import BLACK, BLUE, RED, CommandTest, svg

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

    def test_animated_png(self) -> None:
        picture = self.render("in.svg", "--frames", "auto", "--fps", "4")
        chunks = dict(picture.chunks())
        self.assertEqual(struct.unpack(">II", chunks[b"acTL"]), (4, 0))
        numerator, denominator = struct.unpack_from(">HH", chunks[b"fcTL"], 20)
        self.assertEqual(numerator / denominator, 0.25)
        self.assertEqual([picture.pixel(frame=index) for index in range(4)], [RED, RED, BLUE, BLUE])

    def test_numbered_frames(self) -> None:
        (self.folder / "out").mkdir()
        self.panto("in.svg", "--frames", "250ms..1", "--fps", "4", "-o", "out/f-%03d.png")
        self.assertEqual(self.files("out"), ["f-000.png", "f-001.png", "f-002.png"])
        self.assertEqual([self.read_png(f"out/{name}").pixel() for name in self.files("out")],
                         [RED, BLUE, BLUE])

    def test_a_still_is_one_frame(self) -> None:
        self.write("in.svg", svg())
        self.assertEqual(len(self.render("in.svg", "--frames", "auto").frames()), 1)

    def test_a_document_cannot_ask_for_endless_frames(self) -> None:
        self.write("in.svg", RED_THEN_BLUE.replace("1s", "100001s"))
        result = self.panto("in.svg", "--frames", "auto", "--fps", "1", status=1)
        self.assertIn(b"-u", result.stderr)

    def test_progress_on_a_terminal(self) -> None:
        self.assertIn(b"] 1/30", self.on_terminal("in.svg", "--frames", "auto", "-o", "a.png")[1])
