"""How two pictures differ."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, Unpack, cast

from . import _checks, _native
from ._checks import StrPath
from ._document import Document, load
from ._image import Array, Image
from ._options import RenderOptions, native_render_options
from ._outcome import unwrap

if TYPE_CHECKING:
    import PIL.Image

Picture: TypeAlias = "Image | Document | StrPath | Array | PIL.Image.Image"


@dataclass(frozen=True, repr=False)
class Comparison:
    """It is true if the pictures match, so `assert panto.compare(a, b)` is a test."""

    matches: bool
    sizes_match: bool
    total_pixels: int
    differing_pixels: int
    counted_pixels: int
    """Those of the differing pixels that are not forgiven."""
    largest: int
    """The largest difference in any channel, out of 255."""
    description: str
    _draw: Callable[[], Image] = field(compare=False)

    def draw(self) -> Image:
        """The first picture, pale, with the pixels that count in red and the forgiven in amber."""
        return self._draw()

    def __bool__(self) -> bool:
        return self.matches

    def __repr__(self) -> str:
        return f"<Comparison: {self.description}>"


def compare(
    one: Picture,
    other: Picture,
    *,
    tolerance: int = 0,
    forgive_antialiasing: bool = False,
    max_pixels: int = 0,
    max_share: float = 0,
    backdrop: Literal["none", "white"] = "none",
    **options: Unpack[RenderOptions],
) -> Comparison:
    """Compares images, documents, paths of SVG or PNG files, RGBA arrays or Pillow images.

    A pixel counts if a channel is off by more than `tolerance`, out of 255. The pictures match if
    they have the same size and no more than `max_pixels`, plus `max_share` of all, count. Documents
    are drawn with `options`.
    """
    leniency = _native.Tolerance(
        _checks.integer("tolerance", tolerance, most=255),
        _checks.flag("forgive_antialiasing", forgive_antialiasing),
        _checks.integer("max_pixels", max_pixels, most=2**63 - 1),
        _checks.number("max_share", max_share),
    )
    behind = _checks.choice("backdrop", backdrop, _native.Backdrop)
    native_render_options(options)  # A misspelt option is an error even if nothing is drawn.
    terms = _image_of(one, options), _image_of(other, options), leniency, behind
    return Comparison(
        **unwrap(_native.compare(*terms)),
        _draw=lambda: Image._taking(unwrap(_native.draw_difference(*terms))),
    )


def _image_of(picture: object, options: RenderOptions) -> Image:
    if _checks.is_path(picture):
        is_png = _checks.path("a picture", picture).lower().endswith(".png")
        picture = Image.from_png(picture) if is_png else load(picture)
    if isinstance(picture, Document):
        return picture.render(**options)
    if isinstance(picture, Image):
        return picture
    if hasattr(picture, "getbands"):
        rgba = cast("PIL.Image.Image", picture).convert("RGBA")
        return Image(rgba.width, rgba.height, rgba.tobytes())
    return _image_of_array(picture)


def _image_of_array(array: object) -> Image:
    match memoryview(cast(Any, array)):
        case memoryview(format="B", shape=(height, width, 4)) as view:
            return Image(width, height, view)
    raise TypeError("an array of pixels must be height x width x 4 unsigned bytes")
