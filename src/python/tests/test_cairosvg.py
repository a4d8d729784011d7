"""Each test that has `both` runs CairoSVG itself side by side."""

import base64
import gzip
import inspect
import io
import itertools
import re
import socket
import subprocess

import cairosvg as theirs
import panto
import pytest
from panto import cairosvg as ours
from support import CLEAR, LIME, filled, pixel, svg

NAMES = ["svg2png", "svg2pdf", "svg2ps", "svg2eps", "svg2svg"]
SHAPES = (
    '<rect width="20" height="10" fill="#36c"/><rect x="8" y="4" width="8" height="4" fill="red"/>'
)


def both(name, *arguments, **options):
    return [getattr(module, name)(*arguments, **options) for module in (ours, theirs)]


def compare_pngs(*arguments, **options):
    pictures = map(panto.Image.from_png, both("svg2png", *arguments, **options))
    return panto.compare(*pictures, tolerance=2, forgive_antialiasing=True)


def png_url(text):
    return "data:image/png;base64," + base64.b64encode(panto.parse(text).to_png()).decode()


@pytest.mark.parametrize("name", NAMES)
def test_the_signatures_are_the_same(name):
    def parameters(module):
        found = inspect.signature(getattr(module, name)).parameters.values()
        return [(each.name, each.kind, each.default) for each in found]

    assert parameters(ours) == parameters(theirs)


ROOTS = [
    'width="40" height="20"',
    'width="40.5" height="21.5"',
    'viewBox="-5,0 40 20"',
    'width="100%" style="max-width: 30px" viewBox="0 0 40 20"',
    'width="80" viewBox="0 0 40 20"',
    'width="50%" height="100%" viewBox="0 0 40 20"',
    'width="2cm" height="30pt" viewBox="0 0 40 20"',
    'width="3em" height="4ex" viewBox="0 0 40 20" preserveAspectRatio="none"',
    'width="40" height="40" viewBox="0 0 40 20" preserveAspectRatio="xMinYMax slice"',
    'width="9" height="9" style="width: 60px; height: 0.5in" viewBox="0 0 40 20"',
]
SIZINGS = [
    {},
    {"scale": 2.5},
    {"dpi": 200},
    {"output_width": 100},
    {"output_height": 33, "scale": 9},
    {"output_width": 60, "output_height": 90},
    {"parent_width": 120, "parent_height": 50},
]


@pytest.mark.parametrize(("root", "options"), list(itertools.product(ROOTS, SIZINGS)))
def test_a_png_has_the_same_size_and_picture(root, options):
    assert compare_pngs(svg(SHAPES, root), **options)


def test_the_background_lies_under_all_of_the_output():
    text = svg(SHAPES, 'viewBox="0 0 40 20"')
    assert compare_pngs(text, output_width=40, output_height=60, background_color="rgba(9,0,99,.5)")


def test_a_document_with_no_size_takes_its_parents_or_the_outputs():
    text = svg(SHAPES, "")
    assert compare_pngs(text, parent_width=30, parent_height=20, scale=2)
    assert compare_pngs(text, output_width=30, output_height=20).sizes_match
    for module, options in itertools.product((ours, theirs), [{}, {"output_width": 30}]):
        with pytest.raises(ValueError, match="size is undefined"):
            module.svg2png(text, **options)


@pytest.mark.parametrize("options", SIZINGS)
def test_pages_have_the_same_size_and_picture(options):
    text = svg(SHAPES, 'width="2in" height="96" viewBox="0 0 24 12"')
    drawn = [
        subprocess.check_output(["pdftoppm", "-png", "-r", "144"], input=pdf)
        for pdf in both("svg2pdf", text, **options)
    ]
    assert panto.compare(*map(panto.Image.from_png, drawn), tolerance=2, forgive_antialiasing=True)
    for name, pattern in [
        ("svg2ps", rb"%%DocumentMedia: \S+ \d+ \d+"),
        ("svg2eps", rb"EPSF|%%BoundingBox: .*"),
        ("svg2svg", rb'viewBox="[^"]*"'),
    ]:
        mine, other = (re.findall(pattern, output) for output in both(name, text, **options))
        assert mine == other != []


@pytest.mark.parametrize(("colors", "images"), list(itertools.product([False, True], repeat=2)))
def test_colours_and_images_are_inverted_alike(colors, images):
    picture = f'<image x="20" width="4" height="2" href="{png_url(filled("#c80"))}"/>'
    text = svg(SHAPES + picture + '<rect y="12" width="5" height="5"/>', 'width="30" height="20"')
    assert compare_pngs(text, negate_colors=colors, invert_images=images, background_color="lime")


def test_every_kind_of_input_and_output(tmp_path):
    path, text = tmp_path / "a b.svg", filled("lime")
    path.write_text(text)
    expected = ours.svg2png(text)
    assert ours.svg2png(gzip.compress(text.encode())) == expected
    assert ours.svg2png(file_obj=io.StringIO(text)) == expected
    data = "data:image/svg+xml;base64," + base64.b64encode(text.encode()).decode()
    for url in [path, str(path), path.as_uri(), data]:
        assert ours.svg2png(url=url) == expected
    file = io.BytesIO()
    for target in [file, str(tmp_path / "out.any")]:
        assert ours.svg2png(text, write_to=target) is None
    assert file.getvalue() == (tmp_path / "out.any").read_bytes() == expected
    upload = io.BytesIO(text.encode())
    upload.name = "logo #1.svg"
    assert ours.svg2png(file_obj=upload) == expected
    with pytest.raises(ValueError, match="fragment"):
        ours.svg2png(url=f"{path}#box")
    with pytest.raises(TypeError, match="No input"):
        ours.svg2png()


def test_only_unsafe_reads_files(tmp_path):
    panto.parse(filled("lime")).save(tmp_path / "secret.png")
    path = tmp_path / "folder/in.svg"
    path.parent.mkdir()
    path.write_text(svg('<image href="../secret.png" width="4" height="2"/>'))
    with pytest.warns(panto.DocumentWarning, match="left out"):
        safe = both("svg2png", url=str(path))
    unsafe = both("svg2png", url=str(path), unsafe=True)
    with path.open("rb") as file:
        unsafe.append(ours.svg2png(file_obj=file, unsafe=True))
    assert [pixel(panto.Image.from_png(png)) for png in safe + unsafe] == [CLEAR] * 2 + [LIME] * 3


def test_not_even_unsafe_uses_the_network():
    with socket.create_server(("127.0.0.1", 0)) as server:
        url = f"http://127.0.0.1:{server.getsockname()[1]}/a.svg"
        with pytest.raises(panto.Error, match="network"):
            ours.svg2png(url=url, unsafe=True)
        with pytest.warns(panto.DocumentWarning, match="network"):
            ours.svg2png(svg(f'<image href="{url}" width="4" height="2"/>'), unsafe=True)
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()
