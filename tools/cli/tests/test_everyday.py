"""Messages, help, the manuals and completion."""
import re

from support import ROOT, CommandTest, svg

COMMANDS = [[], ["query"], ["explain"], ["compare"], ["reftest"]]
TWICE_WRONG = svg('\n<rect width="5" height="5" fill="bleu"/>'
                  '<rect width="5" height="5" fill="bleu"/>')


class Messages(CommandTest):
    def all_warnings(self, *arguments: str) -> list[bytes]:
        lines = self.panto(*arguments, "--verbose").stderr.splitlines()
        return [line for line in lines if not line.startswith(b"sandbox: ")]

    def test_a_warning_has_a_place_and_is_not_repeated(self) -> None:
        self.write("in.svg", TWICE_WRONG)
        [warning] = self.all_warnings("in.svg", "--frames", "0..1", "-o", "f%d.png")
        self.assertRegex(warning, rb"\Ain\.svg:2:34: warning: .*bleu")
        self.assertEqual(self.panto("in.svg", "--quiet").stderr, b"")

    def test_a_harmless_warning_is_silent_but_strict_counts_it(self) -> None:
        self.write("in.svg", TWICE_WRONG)
        self.assertEqual(self.panto("in.svg").stderr, b"")
        self.assertIn(b"bleu", self.panto("in.svg", "--strict", status=1).stderr)
        self.assertIn(b"bleu", self.panto("explain", "in.svg", "rect").stderr)

    def test_repeats_are_folded_unless_verbose(self) -> None:
        self.write("in.svg", svg("".join(f'<image href="{n}.png" width="1"/>' for n in range(20))))
        first, last = self.panto("in.svg").stderr.splitlines()
        self.assertRegex(first, rb'"0\.png".* \(and 19 more like it\)$')
        self.assertEqual(last, b"in.svg: note: --verbose prints the other 19 warnings")
        self.assertEqual(len(self.all_warnings("in.svg")), 20)

    def test_an_input_gets_eight_lines_at_most(self) -> None:
        kinds = ('& &#1; &nbsp; <x:g/><g id="a" id="a"/><image href="a.png" width="1"/>'
                 '<image href="https://example.com/a.png" width="1"/><g zoom="2" style="zoom: 2"/>'
                 '<text font-family="Absent">a</text>')
        self.write("in.svg", svg(kinds) + "more")
        every = self.all_warnings("in.svg")
        lines = self.panto("in.svg").stderr.splitlines()
        self.assertEqual(lines[:7], every[:7])
        self.assertEqual(lines[7:], [b"in.svg: note: --verbose prints the other %d warnings"
                                     % (len(every) - 7)])

    def test_colour_is_for_terminals_that_want_it(self) -> None:
        arguments = ["gone.svg", "-o", "out.png"]
        self.assertIn(b"\x1b[", self.on_terminal(*arguments)[1])
        self.assertNotIn(b"\x1b", self.on_terminal(*arguments, env={"NO_COLOR": "1"})[1])
        self.assertNotIn(b"\x1b", self.panto(*arguments, status=1).stderr)

    def test_file_names_cannot_steer_the_terminal(self) -> None:
        self.assertIn(rb"\x1b[2J.svg: error", self.panto("\x1b[2J.svg", status=1).stderr)

    def test_no_png_on_a_terminal(self) -> None:
        status, shown = self.on_terminal("in.svg")
        self.assertEqual(status, 2)
        self.assertNotIn(b"IHDR", shown)
        self.assertIn(b"<svg", self.on_terminal("in.svg", "-f", "svg")[1])

    def test_suggestions(self) -> None:
        self.assertIn(b"--height?", self.panto("--heigth", "5", status=2).stderr)
        self.assertIn(b"'panto query", self.panto("qeury", "in.svg", status=2).stderr)

    def test_a_font_configuration_is_found_from_the_working_folder(self) -> None:
        self.write("text.svg", svg('<text y="10">a</text>'))
        self.write("none.conf", f"<fontconfig><cachedir>{self.folder}</cachedir></fontconfig>")
        errors = self.panto("text.svg", env={"FONTCONFIG_FILE": "none.conf"}).stderr
        self.assertNotIn(b"Fontconfig error", errors)
        self.assertIn(b"install", errors)

    def test_decimal_commas_change_nothing(self) -> None:
        self.write("comma", 'LC_NUMERIC\ndecimal_point ","\nthousands_sep ""\ngrouping -1\n'
                            "END LC_NUMERIC\n")
        # The status says that it warned of the categories that are left out.
        self.run_tool("localedef", "--force", "-i", "./comma", "./xx_XX", status=1)
        german = {"LOCPATH": str(self.folder), "LC_NUMERIC": "xx_XX"}
        self.assertEqual(self.run_tool("locale", "decimal_point", env=german).stdout, b",\n")
        self.write("in.svg", svg('<circle id="c" r="7.5" opacity="0.5"/>'))
        for arguments in ["in.svg -z 1.5", "in.svg -f svg -z 1.25", "query in.svg --json"]:
            self.assertEqual(self.panto(*arguments.split(), env=german).stdout,
                             self.panto(*arguments.split()).stdout)


class Manuals(CommandTest):
    def options_of(self, command: list[str]) -> set[str]:
        text = self.panto(*command, "--help").stdout.decode()
        self.assertIn("Examples:", text)
        return set(re.findall(r"^  (?:-., |    )(--[a-z-]+)", text, re.MULTILINE))

    def complete(self, *words: str) -> list[str]:
        script = (self.panto("--completion", "bash").stdout.decode() +
                  'COMP_WORDS=(panto "$@") COMP_CWORD=$#; _panto; echo "${COMPREPLY[@]}"')
        return self.run_tool("bash", "-c", script, "bash", *words).stdout.decode().split()

    def test_the_manuals_list_exactly_the_options(self) -> None:
        options = set().union(*map(self.options_of, COMMANDS))
        man_page = (ROOT / "tools/cli/panto.1").read_text().replace("\\-", "-")
        tags = " ".join(re.findall(r"^\.T[PQ]\n(.*)", man_page, re.MULTILINE))
        self.assertEqual(set(re.findall(r"--[a-z-]+", tags)), options)
        pages = "".join((ROOT / "docs" / name).read_text()
                        for name in ["command.md", "reftests.md"])
        self.assertEqual(options - set(re.findall(r"--[a-z-]+", pages)), set())

    def test_bash_completion(self) -> None:
        for command in COMMANDS:
            self.assertEqual(set(self.complete(*command, "--")), self.options_of(command))
        self.assertEqual(self.complete("qu"), ["query"])
        self.assertEqual(self.complete("-f", "p"), ["png", "pdf", "ps"])
        self.assertEqual(self.complete("--time", ""), ["settled", "poster", "none"])
        self.assertEqual(self.complete("--color-scheme", "=", "d"), ["dark"])

    def test_other_shells_know_every_option(self) -> None:
        options = set().union(*map(self.options_of, COMMANDS))
        zsh, fish = (self.panto("--completion", shell).stdout.decode() for shell in ["zsh", "fish"])
        self.assertEqual(set(re.findall(r"'\*(--[a-z-]+)", zsh)), options)
        self.assertEqual({f"--{name}" for name in re.findall(r" -l (\S+)", fish)}, options)

    def test_version(self) -> None:
        self.assertRegex(self.panto("-v").stdout, rb"\Apanto version \d+\.\d+\.\d+\n\Z")
