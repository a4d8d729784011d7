# The extension, which is private: the modules beside it check arguments and give results a shape.
import os
from collections.abc import Callable, Sequence
from enum import Enum
from typing import Any, TypeAlias, TypeVar, overload

from typing_extensions import Buffer

_T = TypeVar("_T")
_Diagnostic: TypeAlias = tuple[int, str, str, int, int, bool]
_Outcome: TypeAlias = tuple[_T | None, _Diagnostic | None, list[_Diagnostic]]
_Numbers: TypeAlias = Sequence[float]
_Path: TypeAlias = str | os.PathLike[str]

def version() -> str: ...

# options.cpp

class ColorScheme(Enum):
    light = 0
    dark = 1

class Compression(Enum):
    fast = 0
    standard = 1
    best = 2

class Limit(Enum):
    input_bytes = 0
    entity_bytes = 1
    elements = 2
    attributes = 3
    css_tokens = 4
    nesting = 5
    instances = 6
    variable_tokens = 7
    selector_work = 8
    outside_files = 9
    output_pixels = 10
    image_pixels = 11
    layer_bytes = 12
    dashes = 13
    filter_work = 14
    animation_intervals = 15
    glyphs = 16
    font_bytes = 17
    memory_bytes = 18
    paint_work = 19

class Stop:
    def request(self) -> None: ...
    def is_requested(self) -> bool: ...

class Control:
    threads: int
    strict: bool
    def set_timeout(self, seconds: float, /) -> None: ...
    def set_stop(self, stop: Stop, /) -> None: ...

class Limits:
    @staticmethod
    def none() -> Limits: ...
    def get(self, limit: Limit, /) -> int: ...
    def set(self, limit: Limit, value: int, /) -> None: ...

class GenericFamilies:
    def __init__(
        self, serif: str, sans_serif: str, monospace: str, cursive: str, fantasy: str, /
    ) -> None: ...

class Fonts:
    @staticmethod
    def load(
        system_fonts: bool, paths: Sequence[_Path], families: GenericFamilies, /
    ) -> _Outcome[Fonts]: ...

class LoadOptions:
    resource_roots: Sequence[_Path]
    fonts: Fonts
    user_style_sheet: str
    languages: Sequence[str]
    color_scheme: ColorScheme
    dpi_x: float
    dpi_y: float
    limits: Limits
    control: Control
    def set_name(self, name: bytes, /) -> None: ...
    def set_resource_loader(self, load: Callable[[str], object], /) -> None: ...

class Time:
    @staticmethod
    def settled() -> Time: ...
    @staticmethod
    def none() -> Time: ...
    @staticmethod
    def poster() -> Time: ...
    @staticmethod
    def at(seconds: float, /) -> Time: ...

class Crop:
    @staticmethod
    def none() -> Crop: ...
    @staticmethod
    def painted() -> Crop: ...
    @staticmethod
    def to(area: _Numbers, /) -> Crop: ...

class RenderOptions:
    width: float | None
    height: float | None
    matrix: _Numbers
    canvas: _Numbers | None
    viewport: _Numbers | None
    time: Time
    element: Element | None
    crop: Crop
    padding: float
    background: _Numbers
    compression: Compression
    control: Control

class Frames:
    start: float
    count: int
    per_second: float
    plays: int
    def set_progress(self, tell: Callable[[int], object], /) -> None: ...

def parse_color(text: str, /) -> _Outcome[list[float]]: ...

# image.cpp

class Image:
    def __init__(self, width: int, height: int, rgba: bytes, /) -> None: ...

class Pixels(Buffer):
    def __init__(self, taken: Image, /) -> None: ...
    def __buffer__(self, flags: int, /) -> memoryview: ...
    @property
    def width(self) -> int: ...
    @property
    def height(self) -> int: ...

class Backdrop(Enum):
    none = 0
    white = 1

class Tolerance:
    def __init__(
        self, levels: int, forgives_antialiasing: bool, pixels: int, share: float, /
    ) -> None: ...

def decode_png(png: bytes, limits: Limits, /) -> _Outcome[Image]: ...
def compare(
    one: Pixels, other: Pixels, tolerance: Tolerance, backdrop: Backdrop, /
) -> _Outcome[dict[str, Any]]: ...
def draw_difference(
    one: Pixels, other: Pixels, tolerance: Tolerance, backdrop: Backdrop, /
) -> _Outcome[Image]: ...

# transform.cpp

class Decomposition(Enum):
    browser = 0
    level_1 = 1

class MatrixParts:
    def __init__(
        self,
        method: Decomposition,
        translate: _Numbers,
        angle: float,
        scale: _Numbers,
        remainder: _Numbers,
        /,
    ) -> None: ...
    @property
    def translate(self) -> list[float]: ...
    @property
    def angle(self) -> float: ...
    @property
    def scale(self) -> list[float]: ...
    @property
    def remainder(self) -> list[float]: ...

def multiply(outer: _Numbers, inner: _Numbers, /) -> list[float]: ...
def map_point(matrix: _Numbers, point: _Numbers, /) -> list[float]: ...
def inverse(matrix: _Numbers, /) -> list[float] | None: ...
def decompose(matrix: _Numbers, method: Decomposition, /) -> MatrixParts | None: ...
def recompose(parts: MatrixParts, /) -> list[float]: ...
def interpolate_matrices(
    start: _Numbers, end: _Numbers, progress: float, method: Decomposition, /
) -> list[float]: ...

class Grammar(Enum):
    attribute = 0
    property = 1

class Transform:
    @staticmethod
    def from_matrix(matrix: _Numbers, /) -> Transform: ...
    @staticmethod
    def translate(x: float, y: float, /) -> Transform: ...
    @staticmethod
    def scale(x: float, y: float, /) -> Transform: ...
    @staticmethod
    def rotate(angle: float, center: _Numbers, /) -> Transform: ...
    @staticmethod
    def skew_x(angle: float, /) -> Transform: ...
    @staticmethod
    def skew_y(angle: float, /) -> Transform: ...
    def name(self) -> str: ...
    def angle(self) -> float: ...
    def matrix(self, reference_box: _Numbers, /) -> list[float]: ...
    def is_same(self, other: Transform, /) -> bool: ...

def parse_transform(text: str, grammar: Grammar, /) -> _Outcome[list[Transform]]: ...
def serialize(functions: list[Transform], grammar: Grammar, /) -> _Outcome[str]: ...
def to_matrix(functions: list[Transform], reference_box: _Numbers, /) -> _Outcome[list[float]]: ...
def interpolate_lists(
    start: list[Transform], end: list[Transform], progress: float, method: Decomposition, /
) -> _Outcome[list[Transform]]: ...

# document.cpp

class Element:
    def tag(self) -> str: ...
    def id(self) -> str: ...
    def line(self) -> int: ...
    def attribute(self, name: str, /) -> str | None: ...
    def parent(self) -> Element | None: ...
    def is_same(self, other: Element, /) -> bool: ...

class Document:
    def root(self) -> Element: ...
    def find(self, id: str, /) -> Element | None: ...
    def select(self, selectors: str, control: Control, /) -> _Outcome[list[Element]]: ...
    def timing(self, control: Control, /) -> _Outcome[tuple[float, float]]: ...
    def set_attribute(self, element: Element, name: str, value: str, /) -> _Outcome[None]: ...
    def remove_attribute(self, element: Element, name: str, /) -> _Outcome[None]: ...
    def set_style(self, element: Element, name: str, value: str, /) -> _Outcome[None]: ...
    def remove_style(self, element: Element, name: str, /) -> _Outcome[None]: ...
    def set_edit_time(self, seconds: float, /) -> _Outcome[None]: ...
    def base_transform(self, element: Element, /) -> _Outcome[list[Transform]]: ...
    def set_transform(self, element: Element, functions: list[Transform], /) -> _Outcome[None]: ...

def load(path: _Path, options: LoadOptions, /) -> _Outcome[Document]: ...
def parse(data: bytes, options: LoadOptions, /) -> _Outcome[Document]: ...

# inspection.cpp

class Origin(Enum):
    user_agent = 0
    user = 1
    presentation_attribute = 2
    author = 3
    style_attribute = 4

def natural_size(document: Document, options: RenderOptions, /) -> _Outcome[list[float]]: ...
def poster_time(document: Document, options: RenderOptions, /) -> _Outcome[float]: ...
def painted_area(document: Document, options: RenderOptions, /) -> _Outcome[list[float]]: ...
def measure(
    document: Document, elements: list[Element], options: RenderOptions, /
) -> _Outcome[list[dict[str, Any]]]: ...
def computed_value(
    document: Document, element: Element, name: str, options: RenderOptions, /
) -> _Outcome[str]: ...
def explain(
    document: Document, element: Element, name: str, options: RenderOptions, /
) -> _Outcome[dict[str, Any]]: ...
def animated_transform(
    document: Document, element: Element, options: RenderOptions, /
) -> _Outcome[list[Transform]]: ...

# output.cpp

class PixelFormat(Enum):
    rgba = 0
    bgra = 1
    rgba_premultiplied = 2
    bgra_premultiplied = 3

class ImageFormat(Enum):
    png = 0
    jpeg = 1
    webp = 2
    gif = 3

class Encoding:
    format: ImageFormat
    quality: int | None
    dpi: _Numbers | None

class PageFormat(Enum):
    pdf = 0
    pdf_1_4 = 1
    ps = 2
    eps = 3
    svg = 4

class SvgText(Enum):
    outlines = 0
    text = 1

class ImageData(Enum):
    keep = 0
    decode = 1

class PageOptions:
    def __init__(self) -> None: ...
    format: PageFormat
    creation_time: int | None
    svg_text: SvgText
    image_data: ImageData

class Destination:
    @overload
    def __init__(self) -> None: ...
    @overload
    def __init__(self, path: _Path, /) -> None: ...
    def contents(self) -> bytes: ...

class Pages:
    @staticmethod
    def open(destination: Destination, options: PageOptions, /) -> _Outcome[Pages]: ...
    def add(self, document: Document, options: RenderOptions, /) -> _Outcome[None]: ...
    def finish(self) -> _Outcome[None]: ...
    def close(self) -> None: ...

def render(document: Document, options: RenderOptions, /) -> _Outcome[Image]: ...
def render_into(
    document: Document, buffer: Buffer, format: PixelFormat, options: RenderOptions, /
) -> _Outcome[None]: ...
def write_image(
    document: Document, destination: Destination, encoding: Encoding, options: RenderOptions, /
) -> _Outcome[None]: ...
def write_film(
    document: Document,
    destination: Destination,
    frames: Frames,
    encoding: Encoding,
    options: RenderOptions,
    /,
) -> _Outcome[None]: ...
def write_pixels_png(
    pixels: Pixels, destination: Destination, compression: Compression, /
) -> _Outcome[None]: ...
