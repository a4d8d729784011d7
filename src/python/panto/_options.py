"""The keyword arguments of calls, and their native forms. None is always the default."""

import os
import weakref
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, TypedDict

from . import _checks, _native
from ._checks import StrPath
from ._outcome import Callback
from ._settings import Fonts, Limits, Stop

if TYPE_CHECKING:
    from ._element import Element

Compression: TypeAlias = Literal["fast", "standard", "best"]
SvgText: TypeAlias = Literal["outlines", "text"]
ResourceLoader: TypeAlias = Callable[[str], bytes | bytearray | memoryview | str | None]


class CallOptions(TypedDict, total=False):
    """How one call runs."""

    timeout: float | None
    """In seconds, after which the call fails with the code `cancelled`."""
    stop: Stop | None
    """Cancels the call from another thread."""
    strict: bool | None
    """Makes the first warning an error, before any file is replaced."""
    threads: int | None
    """The most to work with. The default is one for each core; the result is the same."""


class LoadOptions(CallOptions, total=False):
    """The keyword arguments of `load` and `parse`."""

    name: str | None
    """What messages call the document. The default is its path."""
    resource_roots: StrPath | Iterable[StrPath] | None
    """The folders in and below which the document may read files; by default, none. For a document
    that has no path, relative URLs start at the first."""
    resource_loader: ResourceLoader | None
    """Gives the content for a URL, or None to leave it to the roots. Any thread may call it."""
    fonts: Fonts | None
    style_sheet: str | None
    """CSS with the user's origin, so it takes `!important` to overrule the document."""
    languages: Iterable[str] | None
    """BCP 47 tags for `systemLanguage`. The default is English."""
    color_scheme: Literal["light", "dark"] | None
    dpi: float | tuple[float, float] | None
    """Pixels to the inch, for a document whose size is in physical units. The default is 96. If it
    is given, the document's PNG and JPEG files carry it."""
    limits: Limits | None
    """They hold for loading and for every later call on the document."""


class RenderOptions(CallOptions, total=False):
    """The keyword arguments of the calls that draw or measure. Sizes are in CSS pixels."""

    width: float | None
    """With one side given the picture keeps its shape, and with both it is stretched to them."""
    height: float | None
    matrix: Sequence[float] | None
    """From the picture to the canvas."""
    canvas: Sequence[float] | None
    """A width and a height. The default is the picture's size."""
    viewport: Sequence[float] | None
    """Shows the document as a browser's window of this width and height does."""
    time: float | Literal["settled", "poster", "none"] | None
    """In seconds. The default is "settled", when the last finite animation has ended;
    "poster" is the moment that shows most."""
    element: "Element | None"
    """Draws this element alone, in the box around what it paints."""
    crop: bool | Sequence[float] | None
    """True makes the picture the box around what is painted, in all frames. Or x, y, width and
    height, in the document at its natural size."""
    padding: float | None
    """On each side, after cropping. It is part of the picture, and is scaled with it."""
    background: str | Sequence[float] | None
    """A CSS colour, or red, green, blue and alpha from 0 to 1. The default is transparent."""
    compression: Compression | None
    """Trades a file's size against the time that it takes to write."""


def native_control(options: CallOptions) -> _native.Control:
    _reject_unknown(options, CallOptions.__optional_keys__)
    return _control(options)


def native_load_options(options: LoadOptions) -> tuple[_native.LoadOptions, Callback | None]:
    """With the loader, which the native options refer to but do not keep alive."""
    _reject_unknown(options, LoadOptions.__optional_keys__)
    native = _native.LoadOptions()
    _fill(native, options, _LOAD_FIELDS)
    native.control = _control(options)
    if (name := options.get("name")) is not None:
        native.set_name(os.fsencode(_checks.instance("name", name, str)))
    if (sheet := options.get("style_sheet")) is not None:
        native.user_style_sheet = _checks.text("style_sheet", sheet)
    if (dpi := given_dpi(options)) is not None:
        native.dpi_x, native.dpi_y = dpi
    loader = _loader(options.get("resource_loader"))
    if loader is not None:
        # The garbage collector could not see a cycle through a native reference.
        native.set_resource_loader(weakref.proxy(loader))
    return native, loader


def native_render_options(options: RenderOptions) -> _native.RenderOptions:
    _reject_unknown(options, RenderOptions.__optional_keys__)
    native = _native.RenderOptions()
    _fill(native, options, _RENDER_FIELDS)
    native.control = _control(options)
    return native


def given_dpi(options: LoadOptions) -> list[float] | None:
    """Across and down."""
    if (dpi := options.get("dpi")) is None:
        return None
    return _size("dpi", dpi if isinstance(dpi, Sequence) else [dpi, dpi])


def native_encoding(format: str, quality: int | None, dpi: list[float] | None) -> _native.Encoding:
    native = _native.Encoding()
    native.format = _checks.choice("format", format, _native.ImageFormat)
    if quality is not None:
        native.quality = _checks.integer("quality", quality, least=1, most=100)
    if dpi is not None:
        native.dpi = dpi
    return native


def native_element(name: str, value: object) -> _native.Element:
    from ._element import Element  # Its module imports this one.

    return _checks.instance(name, value, Element)._element


_Fields: TypeAlias = Mapping[str, Callable[[str, Any], object]]


def _reject_unknown(options: Mapping[str, object], known: frozenset[str]) -> None:
    if unknown := options.keys() - known:
        names = ", ".join(sorted(known))
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}; the options are {names}")


def _fill(native: object, options: Mapping[str, object], fields: _Fields) -> None:
    for name, value in options.items():
        if value is not None and name in fields:
            setattr(native, name, fields[name](name, value))


def _control(options: CallOptions) -> _native.Control:
    control = _native.Control()
    _fill(control, options, _CONTROL_FIELDS)
    if (timeout := options.get("timeout")) is not None:
        control.set_timeout(_checks.seconds("timeout", timeout))
    if (stop := options.get("stop")) is not None:
        control.set_stop(_checks.instance("stop", stop, Stop)._source)
    return control


def _loader(function: ResourceLoader | None) -> Callback | None:
    if function is None:
        return None
    if not callable(function):
        _checks.reject_type("resource_loader", function, "callable")

    def load(url: str) -> bytes | None:
        found = function(url)
        return None if found is None else _checks.text_or_data("a loaded resource", found)

    return Callback(load)


def _size(name: str, value: object) -> list[float]:
    return [_checks.positive(name, side) for side in _checks.numbers(name, value, 2)]


def _time(name: str, value: object) -> _native.Time:
    if not isinstance(value, str):
        return _native.Time.at(_checks.seconds(name, value))
    if value not in _NAMED_TIMES:
        names = ", ".join(map(repr, _NAMED_TIMES))
        raise ValueError(f"{name} must be a number of seconds or one of {names}, not {value!r}")
    return _NAMED_TIMES[value]()


def _crop(name: str, value: object) -> _native.Crop:
    if isinstance(value, bool):
        return _native.Crop.painted() if value else _native.Crop.none()
    area = _checks.numbers(name, value, 4)
    for side in area[2:]:
        _checks.positive(f"the width and height of {name}", side)
    return _native.Crop.to(area)


def _color(name: str, value: object) -> list[float]:
    if isinstance(value, str):
        color, *_ = _native.parse_color(_checks.text(name, value))
        if color is None:
            raise ValueError(f"{name} must be a CSS colour, not {value!r}")
        return color
    channels = _checks.numbers(name, value, 4)
    if not all(0 <= channel <= 1 for channel in channels):
        raise ValueError(f"the channels of {name} must be from 0 to 1, not {channels}")
    return channels


def _languages(name: str, value: object) -> list[str]:
    return [_checks.text(f"each item of {name}", tag) for tag in _checks.items(name, value)]


_NAMED_TIMES: Mapping[str, Callable[[], _native.Time]] = {
    "settled": _native.Time.settled,
    "poster": _native.Time.poster,
    "none": _native.Time.none,
}

_CONTROL_FIELDS: _Fields = {"threads": _checks.integer, "strict": _checks.flag}

_LOAD_FIELDS: _Fields = {
    "resource_roots": lambda name, value: list(map(os.path.abspath, _checks.paths(name, value))),
    "fonts": lambda name, value: _checks.instance(name, value, Fonts)._fonts,
    "languages": _languages,
    "color_scheme": lambda name, value: _checks.choice(name, value, _native.ColorScheme),
    "limits": lambda name, value: _checks.instance(name, value, Limits)._limits,
}

_RENDER_FIELDS: _Fields = {
    "width": _checks.positive,
    "height": _checks.positive,
    "matrix": lambda name, value: _checks.numbers(name, value, 6),
    "canvas": _size,
    "viewport": _size,
    "time": _time,
    "element": native_element,
    "crop": _crop,
    "padding": _checks.not_negative,
    "background": _color,
    "compression": lambda name, value: _checks.choice(name, value, _native.Compression),
}


def native_page_options(
    format: str,
    svg_text: SvgText | None,
    keep_image_data: bool | None,
    creation_time: int | None = None,
) -> _native.PageOptions:
    native = _native.PageOptions()
    native.format = _checks.choice("format", format.replace(".", "-"), _native.PageFormat)
    if svg_text is not None:
        native.svg_text = _checks.choice("svg_text", svg_text, _native.SvgText)
    if keep_image_data is not None and not _checks.flag("keep_image_data", keep_image_data):
        native.image_data = _native.ImageData.decode
    if creation_time is not None:
        native.creation_time = _checks.integer("creation_time", creation_time, most=2**63 - 1)
    return native
