"""Loading documents and drawing them."""

import io
import math
from collections.abc import Iterable
from contextlib import closing
from typing import TYPE_CHECKING, Literal, NamedTuple, NoReturn, TypeAlias, Unpack, cast

from . import _checks, _files, _native
from ._element import Element
from ._files import Format, PageFormat, Source, Target
from ._geometry import Rect, Size
from ._image import Array, Image
from ._inspection import Geometry, geometry_of
from ._options import (
    CallOptions,
    LoadOptions,
    RenderOptions,
    SvgText,
    given_dpi,
    native_control,
    native_element,
    native_encoding,
    native_load_options,
    native_page_options,
    native_render_options,
)
from ._outcome import Callback, unwrap
from ._settings import Frames

if TYPE_CHECKING:
    from typing_extensions import Buffer

PixelFormat: TypeAlias = Literal["rgba", "bgra", "rgba-premultiplied", "bgra-premultiplied"]


class Timing(NamedTuple):
    """In seconds. Both are 0 for a document with no animation."""

    settled: float
    """When the last finite animation has ended."""
    duration: float
    """What it takes to see everything once."""


def load(source: Source, **options: Unpack[LoadOptions]) -> "Document":
    """Reads a path or a file object. The bytes may be gzipped, and in any encoding of XML's."""
    options["name"] = options.get("name") or _files.name_of(source)
    if not _checks.is_path(source):
        return parse(_files.read("source", source), **options)
    native, loader = native_load_options(options)
    tree = unwrap(_native.load(_checks.path("source", source), native), loader)
    return Document(tree, options["name"], loader, given_dpi(options))


def parse(svg: "str | Buffer", **options: Unpack[LoadOptions]) -> "Document":
    """Takes the document itself, as text or as the bytes of a file."""
    native, loader = native_load_options(options)
    tree = unwrap(_native.parse(_checks.text_or_data("svg", svg), native), loader)
    return Document(tree, options.get("name"), loader, given_dpi(options))


class Document:
    """A parsed SVG document, from `load` or `parse`. Any number of threads may draw it at once."""

    def __init__(
        self,
        tree: _native.Document,
        name: str | None = None,
        loader: Callback | None = None,
        dpi: list[float] | None = None,
    ) -> None:
        if not isinstance(tree, _native.Document):
            raise TypeError("a Document comes from panto.load() or panto.parse()")
        self._tree = tree
        self._name = name
        self._loader = loader
        self._dpi = dpi

    def natural_size(self, **options: Unpack[RenderOptions]) -> Size:
        """In CSS pixels: from `width` and `height`, else the `viewBox`, else the content."""
        outcome = _native.natural_size(self._tree, native_render_options(options))
        return Size(*unwrap(outcome, self._loader))

    def timing(self, **options: Unpack[CallOptions]) -> Timing:
        return Timing(*unwrap(self._tree.timing(native_control(options)), self._loader))

    def poster_time(self, **options: Unpack[RenderOptions]) -> float:
        """The moment that shows most, in seconds, which `time="poster"` draws."""
        return unwrap(_native.poster_time(self._tree, native_render_options(options)), self._loader)

    def painted_area(self, **options: Unpack[RenderOptions]) -> Rect:
        """The box around what is painted, at the natural size. It is an `Error` if nothing is."""
        outcome = _native.painted_area(self._tree, native_render_options(options))
        return Rect(*unwrap(outcome, self._loader))

    def render(self, **options: Unpack[RenderOptions]) -> Image:
        outcome = _native.render(self._tree, native_render_options(options))
        return Image._taking(unwrap(outcome, self._loader))

    def render_into(
        self, buffer: Array, format: PixelFormat = "rgba", **options: Unpack[RenderOptions]
    ) -> None:
        """Replaces the pixels of an array of height x width x 4 bytes, which is the canvas."""
        order = _checks.choice("format", format, _native.PixelFormat)
        native = native_render_options(options)
        with memoryview(cast("Buffer", buffer)) as view:
            if view.readonly or view.format != "B":
                raise TypeError("buffer must be a writable array of unsigned bytes")
            if view.ndim != 3 or view.shape is None or view.shape[2] != 4:
                raise ValueError(f"buffer must have the shape (height, width, 4), not {view.shape}")
            unwrap(_native.render_into(self._tree, view, order, native), self._loader)

    def to_png(self, *, frames: Frames | None = None, **options: Unpack[RenderOptions]) -> bytes:
        """With `frames`, it is an animated PNG."""
        return self._to_bytes("png", options, frames)

    def to_jpeg(self, *, quality: int | None = None, **options: Unpack[RenderOptions]) -> bytes:
        """Over the background, or else white. The default quality is 90."""
        return self._to_bytes("jpeg", options, quality=quality)

    def to_webp(
        self,
        *,
        frames: Frames | None = None,
        quality: int | None = None,
        **options: Unpack[RenderOptions],
    ) -> bytes:
        """It is lossless unless a quality is given."""
        return self._to_bytes("webp", options, frames, quality)

    def to_gif(self, *, frames: Frames | None = None, **options: Unpack[RenderOptions]) -> bytes:
        return self._to_bytes("gif", options, frames)

    def to_pdf(
        self, *, keep_image_data: bool | None = None, **options: Unpack[RenderOptions]
    ) -> bytes:
        return self._to_bytes("pdf", options, keep_image_data=keep_image_data)

    def to_ps(
        self, *, keep_image_data: bool | None = None, **options: Unpack[RenderOptions]
    ) -> bytes:
        return self._to_bytes("ps", options, keep_image_data=keep_image_data)

    def to_svg(
        self,
        *,
        svg_text: SvgText | None = None,
        keep_image_data: bool | None = None,
        **options: Unpack[RenderOptions],
    ) -> bytes:
        """What is drawn, as static SVG 1.1. Text becomes outlines unless `svg_text` is "text"."""
        return self._to_bytes("svg", options, svg_text=svg_text, keep_image_data=keep_image_data)

    def save(
        self,
        target: Target,
        format: Format | None = None,
        *,
        frames: Frames | None = None,
        quality: int | None = None,
        svg_text: SvgText | None = None,
        keep_image_data: bool | None = None,
        **options: Unpack[RenderOptions],
    ) -> None:
        """Writes to a path or a binary file object, which a failure leaves as it was.

        The default format is the one that the target's name ends in. `frames` makes a PNG, WebP or
        GIF a film. `quality` is from 1 to 100, for JPEG and WebP. With `keep_image_data=False`, a
        vector file holds its images' pixels and never their own bytes.
        """
        chosen = _files.choose_format(target, format)
        if frames is not None and chosen not in ("png", "webp", "gif"):
            raise ValueError(f"only PNG, WebP and GIF have frames, not {chosen}")
        if quality is not None and chosen not in ("jpeg", "webp"):
            raise ValueError(f"only JPEG and WebP have a quality, not {chosen}")
        if svg_text is not None and chosen != "svg":
            raise ValueError(f"svg_text is for SVG, not {chosen}")
        if not _files.is_image_format(chosen):
            file = native_page_options(chosen, svg_text, keep_image_data)
            _write_pages(target, file, [(self, options)])
            return
        if keep_image_data is not None:
            raise ValueError(f"keep_image_data is for vector formats, not {chosen}")
        native = native_render_options(options)
        encoding = native_encoding(chosen, quality, self._dpi)
        with _files.destination_for(target) as destination:
            if frames is None:
                unwrap(_native.write_image(self._tree, destination, encoding, native), self._loader)
            else:
                film = _checks.instance("frames", frames, Frames)
                self._write_film(destination, film, encoding, native)

    @property
    def root(self) -> Element:
        return Element(self, self._tree.root())

    def find(self, id: str) -> Element | None:
        """The element with this `id`."""
        return self._wrap(self._tree.find(_checks.text("id", id)))

    def select(self, selectors: str, **options: Unpack[CallOptions]) -> list[Element]:
        """The elements that match a CSS selector list, in document order."""
        outcome = self._tree.select(_checks.text("selectors", selectors), native_control(options))
        return [Element(self, element) for element in unwrap(outcome)]

    def measure(
        self, elements: Iterable[Element], **options: Unpack[RenderOptions]
    ) -> list[Geometry]:
        """Measures many elements with one layout."""
        listed = _checks.items("elements", elements)
        subjects = [native_element("each element", element) for element in listed]
        outcome = _native.measure(self._tree, subjects, native_render_options(options))
        return [geometry_of(fields) for fields in unwrap(outcome, self._loader)]

    def set_edit_time(self, seconds: float) -> None:
        """Edits from now on start their CSS transitions at this time, which cannot go back."""
        unwrap(self._tree.set_edit_time(_checks.seconds("seconds", seconds)), self._loader)

    def _wrap(self, element: _native.Element | None) -> Element | None:
        return None if element is None else Element(self, element)

    def _to_bytes(
        self,
        format: Format,
        options: RenderOptions,
        frames: Frames | None = None,
        quality: int | None = None,
        svg_text: SvgText | None = None,
        keep_image_data: bool | None = None,
    ) -> bytes:
        file = io.BytesIO()
        self.save(
            file,
            format,
            frames=frames,
            quality=quality,
            svg_text=svg_text,
            keep_image_data=keep_image_data,
            **options,
        )
        return file.getvalue()

    def _write_film(
        self,
        destination: _native.Destination,
        frames: Frames,
        encoding: _native.Encoding,
        options: _native.RenderOptions,
    ) -> None:
        native = _native.Frames()
        native.start, native.per_second = float(frames.start), float(frames.per_second)
        native.plays = frames.plays
        native.count = frames.count or self._count_frames(frames, options.control)
        progress = None if frames.progress is None else Callback(frames.progress)
        if progress is not None:
            native.set_progress(progress)
        outcome = _native.write_film(self._tree, destination, native, encoding, options)
        unwrap(outcome, self._loader, progress)

    def _count_frames(self, frames: Frames, control: _native.Control) -> int:
        _, duration = unwrap(self._tree.timing(control), self._loader)
        # 0.1 s at 30 frames a second is three frames, though the product is a little more.
        exact = round(max(duration - frames.start, 0) * frames.per_second, 6)
        return _checks.integer("the number of frames", max(math.ceil(exact), 1))

    def __repr__(self) -> str:
        return f"<Document {self._name}>" if self._name else "<Document>"

    def __reduce__(self) -> NoReturn:
        raise TypeError("a Document cannot be pickled or copied; send its path or its text")

    def _repr_png_(self) -> bytes:
        return self.to_png()


def save_pages(
    target: Target,
    pages: Iterable[Document | tuple[Document, RenderOptions]],
    format: PageFormat | None = None,
    *,
    creation_time: int | None = None,
    keep_image_data: bool | None = None,
    **options: Unpack[RenderOptions],
) -> None:
    """Writes a PDF or PostScript file with a page for each document, one at a time.

    A page's own options overrule the common ones. `creation_time` is in seconds since 1970, for
    output that must be reproducible.
    """
    chosen = _files.choose_format(target, format)
    if _files.is_image_format(chosen):
        raise ValueError(f"a {chosen.upper()} has no pages")
    file = native_page_options(chosen, None, keep_image_data, creation_time)
    paired = (page if isinstance(page, tuple) else (page, RenderOptions()) for page in pages)
    _write_pages(target, file, ((page, options | own) for page, own in paired))


def _write_pages(
    target: Target, native: _native.PageOptions, pages: Iterable[tuple[Document, RenderOptions]]
) -> None:
    with (
        _files.destination_for(target) as destination,
        closing(unwrap(_native.Pages.open(destination, native))) as file,
    ):
        for page, options in pages:
            document = _checks.instance("each page", page, Document)
            unwrap(file.add(document._tree, native_render_options(options)), document._loader)
        unwrap(file.finish())
