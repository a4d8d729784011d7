"""CairoSVG's five functions, with its arguments, defaults and sizing rules.

>>> from panto import cairosvg
>>> cairosvg.svg2png(url="in.svg", write_to="out.png", output_width=512)

Each takes one of `bytestring`, `file_obj` and `url`, and returns bytes unless it has `write_to`.
The network is never used.
"""

import base64
import io
import math
import os
import re
from pathlib import Path
from typing import Protocol, TypedDict, Unpack, cast, overload
from urllib.parse import unquote, unquote_to_bytes, urlsplit

from . import _checks, _files
from ._checks import StrPath
from ._document import Document, load, parse
from ._element import Element
from ._errors import Code, Error
from ._files import Format, Readable, Target
from ._geometry import Size
from ._options import LoadOptions, RenderOptions
from ._settings import Limits

__all__ = ["svg2eps", "svg2pdf", "svg2png", "svg2ps", "svg2svg"]

_CSS_DPI = 96
_INCHES = {"in": 1, "cm": 1 / 2.54, "mm": 1 / 25.4, "pt": 1 / 72, "pc": 1 / 6}
# The root's font is 12pt, and CairoSVG takes these to be half of it.
_INCHES |= {"em": 12 / 72, "ex": 6 / 72, "ch": 6 / 72}
_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"

# What CairoSVG allows only with `unsafe`: entities, very large files, and any number of `use`.
_UNSAFE_LIMITS = Limits(entity_bytes=None, input_bytes=None, elements=None, instances=None)


class _Arguments(TypedDict, total=False):
    file_obj: Readable | None
    url: StrPath | None
    dpi: float
    parent_width: float | None
    parent_height: float | None
    scale: float
    unsafe: bool
    background_color: str | None
    negate_colors: bool
    invert_images: bool
    output_width: float | None
    output_height: float | None


class _Converter(Protocol):
    """Tells type checkers that the result is bytes exactly where there is no `write_to`."""

    @overload
    def __call__(
        self,
        bytestring: bytes | str | None = None,
        *,
        write_to: None = None,
        **arguments: Unpack[_Arguments],
    ) -> bytes: ...
    @overload
    def __call__(
        self,
        bytestring: bytes | str | None = None,
        *,
        write_to: Target,
        **arguments: Unpack[_Arguments],
    ) -> None: ...


def _converter(format: Format) -> _Converter:
    def convert(
        bytestring: bytes | str | None = None,
        *,
        file_obj: Readable | None = None,
        url: StrPath | None = None,
        dpi: float = 96,
        parent_width: float | None = None,
        parent_height: float | None = None,
        scale: float = 1,
        unsafe: bool = False,
        background_color: str | None = None,
        negate_colors: bool = False,
        invert_images: bool = False,
        write_to: Target | None = None,
        output_width: float | None = None,
        output_height: float | None = None,
    ) -> bytes | None:
        dpi = _checks.positive("dpi", dpi)
        document = _open(bytestring, file_obj, url, unsafe)
        natural = _settle_size(document.root, dpi, parent_width, parent_height)
        size = _output_size(natural, scale, output_width, output_height)
        options = RenderOptions(
            canvas=_resize(document.root, size, format, dpi), background=background_color or None
        )
        _invert(document, colors=negate_colors, images=invert_images)
        if write_to is not None:
            document.save(write_to, format, **options)
            return None
        output = io.BytesIO()
        document.save(output, format, **options)
        return output.getvalue()

    convert.__name__ = convert.__qualname__ = f"svg2{format}"
    convert.__doc__ = (
        f"Converts SVG to {format.upper()}, with the arguments of CairoSVG's function."
    )
    return cast(_Converter, convert)


svg2png = _converter("png")
svg2pdf = _converter("pdf")
svg2ps = _converter("ps")
svg2eps = _converter("eps")
svg2svg = _converter("svg")


def _open(
    bytestring: bytes | str | None, file_obj: Readable | None, url: StrPath | None, unsafe: bool
) -> Document:
    if bytestring is None and file_obj is not None:
        bytestring, url = _files.read("file_obj", file_obj), _files.name_of(file_obj)
    if bytestring is None and url is None:
        raise TypeError("No input. Use one of bytestring, file_obj or url.")
    location = None if url is None else _checks.path("url", url)
    path = None if location is None else _local_path(location)

    options = LoadOptions(name=path)
    if unsafe:
        options["resource_roots"] = [Path(path or "").parent, Path("/")]
        options["limits"] = _UNSAFE_LIMITS
    if bytestring is not None:
        return parse(bytestring, **options)
    if path is None:
        return parse(_fetch(str(location)), **options)
    if path != location or not Path(path).exists():
        _reject_fragment(str(location))
    return load(path, **options)


def _reject_fragment(url: str) -> None:
    if urlsplit(url).fragment:
        raise ValueError("a URL's fragment is not supported; see `element=` of panto.Document")


def _local_path(url: str) -> str | None:
    """None for a URL that names no file of this machine."""
    parts = urlsplit(url)
    if os.access(url, os.F_OK):
        return url
    if parts.scheme not in ("", "file") or parts.netloc not in ("", "localhost"):
        return None
    return unquote(parts.path) if parts.scheme else url


def _fetch(url: str) -> bytes:
    header, _, content = url.partition(",")
    if not header.lower().startswith("data:"):
        raise Error(Code.RESOURCE_REFUSED, "the network is never used; pass the bytes instead", url)
    data = unquote_to_bytes(content)
    return base64.b64decode(data) if header.lower().endswith(";base64") else data


def _settle_size(
    root: Element, dpi: float, parent_width: float | None, parent_height: float | None
) -> Size:
    """Gives the size by CairoSVG's rules, and makes sure of a viewBox to fit into the output."""
    across = _checks.number("parent_width", parent_width or 0)
    down = _checks.number("parent_height", parent_height or 0)
    width, height = _declared(root, "width"), _declared(root, "height")
    size = Size(_pixels(width, dpi, across), _pixels(height, dpi, down))
    match [float(each) for each in re.findall(_NUMBER, root.get_attribute("viewBox") or "")]:
        case [_, _, box_width, box_height]:
            return Size(size.width or box_width, size.height or box_height)
    # Lengths inside the document stay at 96 to the inch, so the resolution scales it as a whole.
    box = _pixels(width, _CSS_DPI, across), _pixels(height, _CSS_DPI, down)
    if all(box):
        root.set_attribute("viewBox", f"0 0 {box[0]} {box[1]}")
    return size


def _declared(root: Element, name: str) -> str:
    """The root's width or height as it is written. `explain` would cost a layout to say so."""
    styled = re.findall(rf"(?:^|;)\s*{name}\s*:([^;!]*)", root.get_attribute("style") or "")
    return styled[-1] if styled else root.get_attribute(name) or "100%"


def _pixels(length: str, dpi: float, whole: float) -> float:
    """0 for a length that CairoSVG does not know."""
    parts = re.fullmatch(rf"\s*({_NUMBER})(\S*)\s*", length)
    if parts is None:
        return 0
    amount, unit = float(parts[1]), parts[2].lower()
    if unit == "%":
        return amount * whole / 100
    return amount if unit in ("", "px") else amount * (dpi * _INCHES.get(unit, 0))


def _output_size(natural: Size, scale: float, width: float | None, height: float | None) -> Size:
    width = _checks.number("output_width", width or 0)
    height = _checks.number("output_height", height or 0)
    if width and height:
        return Size(width, height)
    if width:
        return Size(width, natural.height * (width / (natural.width or width)))
    if height:
        return Size(natural.width * (height / (natural.height or height)), height)
    factor = _checks.number("scale", scale)
    return Size(natural.width * factor, natural.height * factor)


def _resize(root: Element, size: Size, format: Format, dpi: float) -> Size:
    """Makes the root's box the output's, into which its viewBox is fitted. Gives the canvas."""
    # A page has the size in inches that the pixels have at `dpi`.
    zoom = 1 if format in ("png", "svg") else _CSS_DPI / dpi
    box = Size(size.width * zoom, size.height * zoom)
    if not all(0 <= side < math.inf for side in box):
        raise ValueError(f"The SVG size is impossible: {size.width} by {size.height}")
    canvas = Size(round(box.width), round(box.height)) if format == "png" else box
    if 0 in canvas:
        raise ValueError("The SVG size is undefined")
    root.set_style("width", f"{box.width}px !important")
    root.set_style("height", f"{box.height}px !important")
    return canvas


def _invert(document: Document, *, colors: bool, images: bool) -> None:
    """Inverting the root inverts its images too, which inverting them again undoes."""
    subjects = [document.root] if colors else []
    if bool(colors) != bool(images):
        subjects += [image for image in document.select("image") if not _shows_svg(image)]
    filters = [element.computed_value("filter") for element in subjects]
    for element, own in zip(subjects, filters, strict=True):
        element.set_style("filter", f"{'' if own == 'none' else own} invert(1) !important")


def _shows_svg(image: Element) -> bool:
    url = image.get_attribute("href") or image.get_attribute("xlink:href") or ""
    return re.match(r"\s*data:image/svg|[^?#]*\.svgz?([?#]|$)", url, re.IGNORECASE) is not None
