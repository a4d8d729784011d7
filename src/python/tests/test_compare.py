import numpy
import panto
import pytest
from support import RED, filled, svg


def greys(*levels):
    return panto.Image(len(levels), 1, b"".join(bytes((grey, grey, grey, 255)) for grey in levels))


def test_every_kind_of_picture_can_be_compared(tmp_path):
    document = panto.parse(filled("red"))
    image = document.render(width=8)
    (tmp_path / "a.svg").write_text(filled("red"))
    image.save(tmp_path / "a.png")
    files = [tmp_path / "a.svg", str(tmp_path / "a.png")]
    for picture in [*files, document, numpy.asarray(image)[::-1], image.to_pil().convert("RGB")]:
        assert panto.compare(picture, image, width=8)
        assert not panto.compare(picture, panto.parse(filled("lime")), width=8)


@pytest.mark.parametrize(
    ("options", "matches"),
    [
        ({}, False),
        ({"tolerance": 59}, False),
        ({"tolerance": 60}, True),
        ({"max_pixels": 1}, True),
        ({"max_share": 0.2}, False),
        ({"max_share": 0.25}, True),
        ({"forgive_antialiasing": True}, True),
    ],
)
def test_tolerances(options, matches):
    assert bool(panto.compare(greys(0, 0, 100, 255), greys(0, 0, 160, 255), **options)) is matches


def test_white_on_white_is_nothing():
    pair = panto.parse(filled("white")), panto.parse(svg())
    assert panto.compare(*pair, backdrop="white") and not panto.compare(*pair)


def test_a_comparison_says_and_shows_what_differs():
    comparison = panto.compare(greys(0, 0), greys(0, 9))
    assert repr(comparison) == "<Comparison: 1 of 2 pixels differ; the largest difference is 9>"
    assert comparison.draw().tobytes()[4:] == bytes(RED)
