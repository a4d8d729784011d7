"""Draws SVG as a browser would.

>>> import panto
>>> panto.load("in.svg").save("out.png", width=512)
"""

from . import _native, cairosvg
from ._compare import Comparison, compare
from ._document import Document, Timing, load, parse, save_pages
from ._element import Element
from ._errors import Code, DocumentWarning, Error, HarmlessWarning
from ._geometry import Matrix, MatrixParts, Point, Rect, Size
from ._image import Image
from ._inspection import Declaration, Explanation, Geometry, MatrixStep, PropertyExplanation
from ._options import CallOptions, LoadOptions, RenderOptions
from ._settings import Fonts, Frames, Limits, Stop
from ._transform import Transform, TransformList

__version__: str = _native.version()

__all__ = [
    "CallOptions",
    "Code",
    "Comparison",
    "Declaration",
    "Document",
    "DocumentWarning",
    "Element",
    "Error",
    "Explanation",
    "Fonts",
    "Frames",
    "Geometry",
    "HarmlessWarning",
    "Image",
    "Limits",
    "LoadOptions",
    "Matrix",
    "MatrixParts",
    "MatrixStep",
    "Point",
    "PropertyExplanation",
    "Rect",
    "RenderOptions",
    "Size",
    "Stop",
    "Timing",
    "Transform",
    "TransformList",
    "cairosvg",
    "compare",
    "load",
    "parse",
    "save_pages",
]

# Tracebacks, help() and pickles name them as users do.
for _name in __all__:
    if callable(globals()[_name]):
        globals()[_name].__module__ = __name__
