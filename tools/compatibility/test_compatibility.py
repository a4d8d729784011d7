"""Changes a toy interface, and sees which statements about it stop being true."""
import subprocess
import tempfile
import unittest
from pathlib import Path

import command
import library

HEADER = """
namespace panto {
enum class Format { png, pdf };
class Reserved { long zeros[2]; };
struct Options { int width; Format format; bool strict; Reserved reserved; };
class Handle { int index_; };
}
"""
SOURCE = """
#include "toy.hpp"
namespace panto {
int draw(Options, Handle) { return 0; }
}
extern "C" void panto_free(int*) {}
"""
HELP = """
  -w, --width LENGTH              Width
      --format png|pdf            Format
      --strict                    Fail
"""


def describe_toy(changes):
    header, source = HEADER, SOURCE
    for old, new in changes.items():
        assert old in header + source
        header, source = header.replace(old, new), source.replace(old, new)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "toy.hpp").write_text(header)
        subprocess.run(["c++", "-g", "-shared", "-fPIC", "-I.", "-xc++", "-", "-o", "toy.so"],
                       input=source, text=True, cwd=folder, check=True)
        toy = folder / "toy.so"
        return {*library.describe_exports(toy), *library.DebugInfo(toy, folder, folder).describe()}


class Library(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.released = describe_toy({})

    def assert_breaks(self, changes, *statements):
        self.assertEqual(self.released - describe_toy(changes), set(statements))

    def test_functions_and_enumerators_may_be_added(self):
        self.assert_breaks({"pdf }": "pdf, gif }", "int draw": "void more() {} int draw"})

    def test_a_private_member_may_be_renamed(self):
        self.assert_breaks({"index_": "number_"})

    def test_a_member_may_take_reserved_room(self):
        self.assert_breaks({"Reserved reserved": "double quality; Reserved reserved",
                            "zeros[2]": "zeros[1]"})

    def test_a_member_may_not_take_padding(self):
        self.assert_breaks({"bool strict;": "bool strict; bool crop;"},
                           "member panto::Options::strict in bytes 8..16: bool")

    def test_a_structure_may_not_grow(self):
        self.assert_breaks({"Reserved reserved": "double quality; Reserved reserved"},
                           "type panto::Options has 32 bytes")

    def test_members_keep_their_order(self):
        self.assert_breaks({"int width; Format format;": "Format format; int width;"},
                           "member panto::Options::width in bytes 0..4: int",
                           "member panto::Options::format in bytes 4..8: panto::Format")

    def test_a_member_keeps_its_type(self):
        self.assert_breaks({"int width": "float width"},
                           "member panto::Options::width in bytes 0..4: int")

    def test_an_enumerator_keeps_its_value(self):
        self.assert_breaks({"png, pdf": "png, gif, pdf"}, "enumerator panto::Format::pdf = 1")

    def test_a_function_stays(self):
        self.assert_breaks({"panto_free": "panto_release"},
                           "symbol panto_free", "function panto_free(int*) -> void")

    def test_a_function_keeps_what_its_symbol_does_not_show(self):
        self.assert_breaks({"int*": "long*", "int draw": "long draw"},
                           "function panto_free(int*) -> void",
                           "function _ZN5panto4drawENS_7OptionsENS_6HandleE -> int")


class Command(unittest.TestCase):
    def broken_by(self, old, new):
        return (set(command.describe_options("panto", HELP))
                - set(command.describe_options("panto", HELP.replace(old, new))))

    def test_choices_and_short_forms_may_be_added(self):
        self.assertEqual(self.broken_by("    --format png|pdf", "-f, --format png|gif|pdf"), set())

    def test_an_option_keeps_its_forms(self):
        self.assertEqual(self.broken_by("-w,", "   "), {"option panto -w is --width"})
        self.assertEqual(self.broken_by("|pdf", "|gif"), {"option panto --format takes pdf"})
        self.assertEqual(self.broken_by("--strict ", "--strict LEVEL"), {"option panto --strict"})

    def test_a_field_is_described_by_its_shape(self):
        output = '[{"tag": "g", "at": [1, 0.5], "id": null}]'
        self.assertEqual(list(command.describe_fields(output)),
                         ["field tag of g: string", "field at of g: [number, number]",
                          "field id of g: null"])
