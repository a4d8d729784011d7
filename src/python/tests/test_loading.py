import gc
import gzip
import io
import os
import pickle
import re
import subprocess
import sys
import warnings
import weakref

import panto
import pytest
from support import BLUE, CLEAR, LIME, RED, ROOT, filled, pixel, svg

SHOWS_IMAGE = svg('<image href="inner.svg" width="4" height="2"/>')


@pytest.mark.parametrize("convert", [str, str.encode, lambda text: bytearray(text, "utf-16")])
def test_parse_takes_text_and_bytes(convert):
    assert pixel(panto.parse(convert(filled("red")))) == RED


def test_load_takes_paths_and_file_objects(tmp_path):
    path = tmp_path / os.fsdecode(b"\xff.svgz")
    path.write_bytes(gzip.compress(filled("red").encode()))
    with path.open("rb") as file:
        for source in [path, str(path), file, io.StringIO(filled("red"))]:
            assert pixel(panto.load(source)) == RED


def test_text_is_not_decoded_again_by_its_declaration():
    text = '<?xml version="1.0" encoding="ISO-8859-1"?>' + svg('<g id="é"/>')
    assert panto.parse(text).find("é")
    assert panto.parse(text.encode("latin-1")).find("é")


def test_an_error_has_its_code_and_position_even_after_pickling(tmp_path):
    path = tmp_path / os.fsdecode(b"bad\xff.svg")
    path.write_text(svg("\n  <g a=1/>"))
    with pytest.raises(panto.Error) as caught:
        panto.load(path)
    for error in [caught.value, pickle.loads(pickle.dumps(caught.value))]:
        assert (error.code, error.file, error.line) == (panto.Code.MALFORMED_XML, str(path), 2)
        assert str(error) == f"{path}:2:{error.column}: {error.message}"


def test_a_missing_file_has_no_line(tmp_path):
    with pytest.raises(panto.Error) as caught:
        panto.load(tmp_path / "missing.svg")
    assert (caught.value.code, caught.value.line) == ("cannot_read", None)


def test_codes_and_limits_are_those_of_the_headers():
    headers = ROOT / "include/panto"
    codes = re.findall(r"^  (\w+) = (\d+),", (headers / "diagnostic.hpp").read_text(), re.MULTILINE)
    assert codes == [(code, str(number)) for number, code in enumerate(panto.Code, start=1)]
    limits = re.findall(r"^  (\w+), +///<", (headers / "limits.hpp").read_text(), re.MULTILINE)
    assert limits == list(panto.Limits())


def test_a_warning_names_the_callers_line_and_the_documents():
    with pytest.warns(panto.DocumentWarning) as caught:
        panto.parse(svg('\n<rect width="1" height="1" fill="rde"/>'), name="in.svg").render()
    warning = caught[0].message
    assert (warning.code, warning.file, warning.line) == ("invalid_value", "in.svg", 2)
    assert caught[0].filename == __file__


def test_only_warnings_that_may_change_the_picture_are_shown_by_default():
    source = svg('<rect width="1" height="1" fill="rde"/><image href="a.png" width="1"/>')
    with pytest.warns(panto.DocumentWarning) as caught:
        panto.parse(source).render()
    assert [each.category for each in caught] == [panto.HarmlessWarning, panto.DocumentWarning]

    program = f"import panto; panto.parse({source!r}).render()"
    printed = subprocess.run([sys.executable, "-c", program], capture_output=True, check=True)
    assert b"a.png" in printed.stderr
    assert b"rde" not in printed.stderr


def test_a_repeated_warning_is_shown_once_but_not_remembered_for_ever():
    def count_shown(names):
        with warnings.catch_warnings(record=True) as shown:
            warnings.simplefilter("default")
            for name in names:
                panto.parse(filled("rde"), name=name).render()
        return len(shown)

    assert count_shown(["a", "a"]) == 1
    assert count_shown(["a", *map(str, range(1100)), "a"]) == 1102


def test_strict_makes_a_warning_an_error():
    with pytest.raises(panto.Error) as caught:
        panto.parse(filled("rde"), strict=True).render(strict=True)
    assert caught.value.code == "invalid_value"


def test_files_are_read_only_below_the_roots(tmp_path):
    (tmp_path / "inner.svg").write_text(filled("lime"))
    (tmp_path / "outer.svg").write_text(SHOWS_IMAGE)
    assert pixel(panto.load(tmp_path / "outer.svg", resource_roots=tmp_path)) == LIME
    assert pixel(panto.parse(SHOWS_IMAGE, resource_roots=[tmp_path])) == LIME
    with pytest.warns(panto.DocumentWarning, match="turned off"):
        assert pixel(panto.load(tmp_path / "outer.svg")) == CLEAR


@pytest.mark.parametrize("content", [filled("lime"), filled("lime").encode()])
def test_a_loader_gives_resources(content):
    assert pixel(panto.parse(SHOWS_IMAGE, resource_loader={"inner.svg": content}.get)) == LIME


@pytest.mark.parametrize("text", [SHOWS_IMAGE, svg('<style>@import "a.css";</style>')])
@pytest.mark.parametrize(("load", "error"), [({}.__getitem__, KeyError), (len, TypeError)])
def test_a_loaders_fault_comes_out_of_the_call(text, load, error):
    with pytest.raises(error):
        panto.parse(text, resource_loader=load).render()


def test_a_loader_may_use_the_package():
    def load(_url):
        return panto.parse(filled("blue")).to_png()

    assert pixel(panto.parse(SHOWS_IMAGE, resource_loader=load)) == BLUE


def test_a_cycle_through_a_loader_is_collected():
    class Owner:
        def load(self, _url):
            return None

    owner = Owner()
    owner.document = panto.parse(svg(), resource_loader=owner.load)
    watch = weakref.ref(owner)
    del owner
    gc.collect()
    assert watch() is None


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("", {"style_sheet": "rect { fill: lime }"}),
        (
            "<style>@media (prefers-color-scheme: dark) { rect { fill: lime } }</style>",
            {"color_scheme": "dark"},
        ),
    ],
)
def test_options_reach_the_cascade(content, options):
    text = svg(content + '<rect width="4" height="2"/>')
    assert pixel(panto.parse(text)) != LIME
    assert pixel(panto.parse(text, **options)) == LIME


def test_languages_and_dpi():
    text = svg('<rect width="4" height="2" fill="red" systemLanguage="de"/>')
    assert pixel(panto.parse(text)) == CLEAR
    assert pixel(panto.parse(text, languages=["de"])) == RED
    inch = svg(root='width="1in" height="1in"')
    assert panto.parse(inch, dpi=300).natural_size() == (300, 300)
    assert panto.parse(inch, dpi=(100, 200)).natural_size() == (100, 200)


def test_limits_hold_for_later_calls():
    document = panto.parse(svg(), limits=panto.Limits(output_pixels=8))
    assert document.render().size == (4, 2)
    with pytest.raises(panto.Error) as caught:
        document.render(width=5)
    assert caught.value.code == "limit_exceeded"
    assert panto.Limits.none()["elements"] is None


def test_the_memory_limit_counts_documents_and_pictures():
    assert panto.Limits()["memory_bytes"] is None
    limits = panto.Limits(memory_bytes=8 * 2**20)
    with pytest.raises(panto.Error, match="memory_bytes"):
        panto.parse(svg("<g/>" * 20_000), limits=limits)
    document = panto.parse(svg(), limits=limits)
    with pytest.raises(panto.Error, match="memory_bytes") as caught:
        document.render(width=4000)
    assert caught.value.code == "limit_exceeded"
    assert document.render() == panto.parse(svg()).render()


def test_fonts_replace_the_systems():
    text = svg('<text y="20" font-family="sans-serif">Wig</text>', 'width="40" height="30"')
    named = panto.parse(text.replace("sans-serif", "DejaVu Serif")).render()
    fonts = panto.Fonts("/usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf", system=False)
    assert panto.parse(text, fonts=fonts).render() == named != panto.parse(text).render()
    renamed = pickle.loads(pickle.dumps(panto.Fonts(generic={"sans-serif": "DejaVu Serif"})))
    assert panto.parse(text, fonts=renamed).render() == named


def test_options_pickle():
    load = panto.LoadOptions(
        fonts=panto.Fonts(["/usr/share/fonts/truetype/dejavu"], system=False),
        limits=panto.Limits(elements=7, dashes=None),
    )
    render = panto.RenderOptions(matrix=panto.Matrix(e=1), canvas=panto.Size(2, 3))
    values = [load, render, panto.Frames(3, plays=1)]
    copy = pickle.loads(pickle.dumps(values))
    assert copy == values
    assert repr(copy[0]["limits"]) == "Limits(elements=7, dashes=None)"
    assert panto.parse(svg(), **copy[0]).render(**copy[1]).size == (2, 3)
