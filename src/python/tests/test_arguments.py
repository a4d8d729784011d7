import copy
import io
import itertools
import math
import warnings

import numpy
import panto
import pytest
from panto import cairosvg
from support import filled

DOCUMENT = panto.parse(filled("red"))
CANVAS = numpy.zeros((2, 4, 4), numpy.uint8)


@pytest.mark.parametrize(
    ("error", "words", "call"),
    [
        (TypeError, "svg must be", lambda: panto.parse(None)),
        (TypeError, "path or a file object", lambda: panto.load(b"<svg/>")),
        (ValueError, "null character", lambda: panto.load("a\0b")),
        (TypeError, "'widht'", lambda: DOCUMENT.render(widht=1)),
        (TypeError, "width must be a number", lambda: DOCUMENT.render(width="1")),
        (ValueError, "width must be finite", lambda: DOCUMENT.render(width=-1)),
        (ValueError, "6 numbers", lambda: DOCUMENT.render(matrix=(1, 2))),
        (ValueError, "'settled'", lambda: DOCUMENT.render(time="soon")),
        (ValueError, "rde", lambda: DOCUMENT.render(background="rde")),
        (ValueError, "'fast'", lambda: DOCUMENT.to_png(compression="max")),
        (TypeError, "must be a list", lambda: panto.parse("", languages="de")),
        (TypeError, "no limit 'size'", lambda: panto.Limits(size=1)),
        (ValueError, "count must be", lambda: panto.Frames(0)),
        (ValueError, "give format", lambda: DOCUMENT.save(io.BytesIO())),
        (TypeError, "binary file", lambda: DOCUMENT.save(io.StringIO(), "svg")),
        (ValueError, "only PNG", lambda: DOCUMENT.save(io.BytesIO(), "pdf", frames=panto.Frames())),
        (ValueError, "only JPEG", lambda: DOCUMENT.save(io.BytesIO(), "gif", quality=50)),
        (ValueError, "from 1 to 100", lambda: DOCUMENT.to_jpeg(quality=0)),
        (ValueError, "no pages", lambda: panto.save_pages("a.gif", [DOCUMENT])),
        (ValueError, "height of crop", lambda: DOCUMENT.render(crop=(0, 0, 1, 0))),
        (ValueError, "padding must be", lambda: DOCUMENT.render(padding=-1)),
        (ValueError, "8 bytes", lambda: panto.Image(2, 1, b"short")),
        (TypeError, "writable", lambda: DOCUMENT.render_into(bytes(32))),
        (TypeError, "unsigned bytes", lambda: DOCUMENT.render_into(CANVAS.astype(float))),
        (ValueError, "shape", lambda: DOCUMENT.render_into(bytearray(32))),
        (ValueError, "downwards", lambda: DOCUMENT.render_into(CANVAS[::-1])),
        (ValueError, "no gaps", lambda: DOCUMENT.render_into(CANVAS[:, ::2])),
        (ValueError, "above 0", lambda: DOCUMENT.render_into(CANVAS[:0])),
        (ValueError, "share", lambda: panto.compare(DOCUMENT, DOCUMENT, max_share=2)),
        (ValueError, "attribute's name", lambda: DOCUMENT.root.set_attribute("a b", "")),
        (TypeError, "cannot be pickled", lambda: copy.copy(DOCUMENT)),
        (TypeError, "panto.load", lambda: panto.Document("in.svg")),
        (BufferError, "once it has any", lambda: memoryview(panto.Image.__new__(panto.Image))),
    ],
)
def test_a_bad_argument_is_named(error, words, call):
    with pytest.raises(error, match=words):
        call()


ODD_VALUES = [None, True, -1, 0, 2**70, 1e300, math.nan, math.inf, "", "\0", "\ud800", b"\xff"]
ODD_VALUES += [(), (math.nan,) * 2, (1e300,) * 6, (math.nan,) * 6, [None], object(), len, CANVAS]


def calls_with(value):
    def fresh():
        return panto.parse(filled("red"))

    for name in panto.LoadOptions.__optional_keys__:
        yield lambda name=name: panto.parse(filled("red"), **{name: value}).render()
    methods = [DOCUMENT.render, DOCUMENT.to_pdf, DOCUMENT.root.measure]
    for method, name in itertools.product(methods, panto.RenderOptions.__optional_keys__):
        yield lambda method=method, name=name: method(**{name: value})
    for name in ["dpi", "scale", "parent_width", "output_width", "background_color", "url"]:
        yield lambda name=name: cairosvg.svg2png(filled("red"), **{name: value})
    functions = [panto.parse, panto.load, panto.Fonts, panto.Image.from_png, panto.TransformList]
    functions += [DOCUMENT.find, DOCUMENT.select, DOCUMENT.measure, DOCUMENT.render_into]
    functions += [DOCUMENT.root.explain, DOCUMENT.root.computed_value, fresh().set_edit_time]
    functions += [panto.TransformList.parse, panto.Transform.rotate, panto.Transform.from_matrix]
    for function in functions:
        yield lambda function=function: repr(function(value))
    yield lambda: fresh().root.set_attribute(value, value)
    yield lambda: fresh().root.set_style("fill", value)
    yield lambda: panto.compare(value, value)


@pytest.mark.parametrize("value", ODD_VALUES)
def test_no_value_gives_a_strange_error(value):
    for call in calls_with(value):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            try:
                call()
            except panto.Error as error:
                assert error.code != "internal"
            except (TypeError, ValueError, OSError) as error:
                assert "incompatible function arguments" not in str(error)
