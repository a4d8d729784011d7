"""The command confines itself, and all that it could do before still works."""
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from support import BLUE, ENVIRONMENT, PANTO, RED, CommandTest, Picture, svg

SERIF = Path("/usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf")
TEXT = svg('<text y="9" font-size="10" font-family="DejaVu Serif">Wg</text>')
BLUE_SVG = svg('<rect id="r" width="20" height="10" fill="blue"/>')


class Denials(CommandTest):
    def require(self, protection):
        if f"sandbox: {protection} holds".encode() not in self.panto("in.svg", "--verbose").stderr:
            self.skipTest(f"this system does not offer {protection}")

    def run_on_pipe(self, meanwhile, *arguments):
        """Calls `meanwhile` once the command has opened its input, and before it gets any."""
        path = self.folder / "pipe.svg"
        os.mkfifo(path)
        with (subprocess.Popen([PANTO, *arguments], cwd=self.folder, env=ENVIRONMENT,
                               stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process,
              path.open("w") as pipe):
            meanwhile(process)
            pipe.write(svg())
        path.unlink()
        return process.returncode

    def test_each_command_is_confined_before_it_reads(self):
        self.require("seccomp")

        def check(process):
            for thread in Path(f"/proc/{process.pid}/task").iterdir():
                status = (thread / "status").read_text()
                self.assertIn("NoNewPrivs:\t1", status)
                self.assertIn("Seccomp:\t2", status)

        for arguments in [["pipe.svg"], ["pipe.svg", "in.svg", "--out-dir", "out"],
                          ["query", "pipe.svg"], ["explain", "pipe.svg", "rect"],
                          ["compare", "pipe.svg", "in.svg"]]:
            self.assertEqual(self.run_on_pipe(check, *arguments), 0)

    def test_an_output_cannot_be_led_out_of_its_folder(self):
        self.require("Landlock")
        victim = self.write("elsewhere/victim", "old")
        output = self.folder / "out/a.png"
        output.parent.mkdir()

        def lead_astray(_process):
            output.symlink_to(victim)

        self.assertEqual(self.run_on_pipe(lead_astray, "pipe.svg", "-o", output), 1)
        self.assertEqual(victim.read_text(), "old")
        output.unlink()
        self.assertEqual(self.run_on_pipe(lead_astray, "pipe.svg", "-o", output, "--no-sandbox"), 0)
        self.assertEqual(self.read_picture("elsewhere/victim").pixel(), RED)

    def test_only_verbose_speaks_of_it(self):
        self.assertEqual(self.panto("in.svg").stderr, b"")
        self.assertEqual(self.panto("in.svg", "--verbose").stderr.count(b"sandbox: "), 3)
        self.assertEqual(self.panto("in.svg", "--verbose", "--no-sandbox").stderr,
                         b"sandbox: off, by --no-sandbox\n")


class Paths(CommandTest):
    def link(self, name, target):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).symlink_to(self.folder / target)

    def test_inputs_and_outputs_may_be_links(self):
        self.write("store/blue.svg", BLUE_SVG)
        self.write("site/old.png", "old")
        self.link("art/a.svg", "store/blue.svg")
        self.link("out/a.png", "site/old.png")
        self.link("out/frame-0.png", "site/new.png")
        for arguments, written in [(["art/a.svg", "-o", "out/a.png"], "old"),
                                   (["art", "--out-dir", "out", "--no-resources"], "old"),
                                   (["art/a.svg", "--frames", "0..0.01", "-o", "out/frame-%d.png"],
                                    "new")]:
            self.panto(*arguments)
            self.assertEqual(self.read_picture(f"site/{written}.png").pixel(), BLUE)
            self.write("site/old.png", "old")

    def test_resource_roots(self):
        self.write("shared/blue.svg", BLUE_SVG)
        self.write("art/a.svg", svg('<use href="../shared/blue.svg#r"/>'))
        self.assertEqual(self.render("art/a.svg", "--resource-root", "shared").pixel(), BLUE)

    def test_names_of_open_files(self):
        with tempfile.TemporaryFile() as source, tempfile.TemporaryFile() as target:
            source.write(BLUE_SVG.encode())
            source.seek(0)
            subprocess.run([PANTO, "/dev/stdin", "-o", "/dev/stdout"], stdin=source, stdout=target,
                           check=True)
            target.seek(0)
            self.assertEqual(Picture(target.read()).pixel(), BLUE)
        self.panto("in.svg", "-o", "/dev/null")

    def test_reftest_with_references_and_reports_elsewhere(self):
        self.write("references/blue.svg", BLUE_SVG)
        self.write("suite/a.svg", BLUE_SVG)
        self.write("suite/reftest.list", "== a.svg ../references/blue.svg\n== a.svg ../new/a.png\n")
        (self.folder / "new").mkdir()
        self.panto("reftest", "suite", "--update", "--report", "x/report", "--junit", "y/z.xml")
        self.assertEqual(self.read_picture("new/a.png").pixel(), BLUE)
        self.assertIn("index.html", self.files("x/report"))
        self.assertEqual(self.files("y"), ["z.xml"])


class Fonts(CommandTest):
    def setUp(self):
        super().setUp()
        self.write("art/text.svg", TEXT)
        self.expected = self.panto("art/text.svg").stdout
        (self.folder / "store").mkdir()
        shutil.copy(SERIF, self.folder / "store/serif.ttf")

    def assert_finds_font(self, *arguments, **environment):
        home = {"HOME": str(self.folder / "home")}
        result = self.panto("art/text.svg", *arguments, env=home | environment)
        self.assertEqual(result.stderr, b"")
        self.assertEqual(result.stdout, self.expected)

    def test_a_configuration_is_followed_and_its_cache_is_written(self):
        self.write("etc/fonts.conf", """<fontconfig>
            <!-- <dir>/</dir> -->
            <include prefix="xdg">rules</include>
            <cachedir prefix="xdg">fontconfig</cachedir>
          </fontconfig>""")
        self.write("available/50-own.conf", "<fontconfig><dir>~/R&amp;D</dir></fontconfig>")
        (self.folder / "home/.config/rules").mkdir(parents=True)
        (self.folder / "home/.config/rules/50-own.conf").symlink_to(
            self.folder / "available/50-own.conf")
        (self.folder / "home/R&D/deep").mkdir(parents=True)
        (self.folder / "home/R&D/deep/linked").symlink_to(self.folder / "store")
        self.assert_finds_font(FONTCONFIG_FILE="etc/fonts.conf")
        self.assertTrue(any(".cache-" in name for name in self.files("home/.cache/fontconfig")))

    def test_a_configuration_on_the_search_path_with_relative_folders(self):
        self.write("etc/own.conf", """<fontconfig>
            <dir prefix='relative'>../store</dir><cachedir>cache</cachedir></fontconfig>""")
        self.assert_finds_font(FONTCONFIG_FILE="own.conf", FONTCONFIG_PATH=str(self.folder / "etc"))

    def test_the_users_own_rules_are_reached_through_the_systems(self):
        self.write("home/.config/fontconfig/fonts.conf", f"""<fontconfig>
            <dir>{self.folder}/store</dir>
            <selectfont><rejectfont><glob>/usr/*</glob></rejectfont></selectfont></fontconfig>""")
        self.assert_finds_font(FONTCONFIG_FILE="fonts.conf")

    def test_fonts_that_the_command_line_names(self):
        (self.folder / "fonts").mkdir()
        (self.folder / "fonts/linked.ttf").symlink_to(self.folder / "store/serif.ttf")
        (self.folder / "fonts/circle").symlink_to(self.folder / "fonts")
        self.assert_finds_font("--no-system-fonts", "--font-dir", "fonts")
        self.assert_finds_font("--no-system-fonts", "--font-file", "store/serif.ttf")
