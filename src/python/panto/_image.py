"""Pixels in memory."""

import io
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol, Self, TypeAlias

from . import _checks, _files, _native
from ._files import Source, Target
from ._options import Compression
from ._outcome import unwrap
from ._settings import Limits

if TYPE_CHECKING:
    import PIL.Image
    from typing_extensions import Buffer


class _NumpyArray(Protocol):
    """NumPy's types do not say before Python 3.12 that an array is a buffer."""

    @property
    def __array_interface__(self) -> object: ...


Array: TypeAlias = "Buffer | _NumpyArray"


class Image(_native.Pixels):
    """Height x width x 4 bytes: sRGB and alpha, not premultiplied.

    `numpy.asarray(image)`, `memoryview(image)` and `image.to_pil()` share its memory.
    """

    def __init__(self, width: int, height: int, rgba: Array) -> None:
        """Copies the pixels, which are rows from the top with no gaps."""
        width, height = _checks.integer("width", width, 1), _checks.integer("height", height, 1)
        pixels = _checks.data("rgba", rgba)
        if len(pixels) != 4 * width * height:
            raise ValueError(f"rgba must have {4 * width * height} bytes, not {len(pixels)}")
        super().__init__(_native.Image(width, height, pixels))

    @classmethod
    def _taking(cls, native: _native.Image) -> Self:
        image = cls.__new__(cls)
        _native.Pixels.__init__(image, native)
        return image

    @classmethod
    def from_png(cls, png: "Source | Buffer", *, limits: Limits | None = None) -> Self:
        """Decodes a PNG from a path, a file object or bytes."""
        if _checks.is_path(png):
            png = Path(_checks.path("png", png)).read_bytes()
        data = _files.read("png", png) if hasattr(png, "read") else _checks.data("png", png)
        caps = Limits() if limits is None else _checks.instance("limits", limits, Limits)
        return cls._taking(unwrap(_native.decode_png(data, caps._limits)))

    @property
    def size(self) -> tuple[int, int]:
        """The width and the height."""
        return self.width, self.height

    def tobytes(self) -> bytes:
        return memoryview(self).tobytes()

    def to_pil(self) -> "PIL.Image.Image":
        """Needs Pillow, which copies the pixels only once they are changed through it."""
        import PIL.Image

        pixels: Any = self
        return PIL.Image.frombuffer("RGBA", self.size, pixels, "raw", "RGBA", 0, 1)

    def to_png(self, *, compression: Compression = "standard") -> bytes:
        png = io.BytesIO()
        self.save(png, compression=compression)
        return png.getvalue()

    def save(self, target: Target, *, compression: Compression = "standard") -> None:
        """Writes a PNG to a path or a binary file object."""
        effort = _checks.choice("compression", compression, _native.Compression)
        with _files.destination_for(target) as destination:
            unwrap(_native.write_pixels_png(self, destination, effort))

    @property
    def __array_interface__(self) -> dict[str, object]:
        """For `PIL.Image.fromarray`. With no "data", the pixels are the object's buffer."""
        return {"version": 3, "shape": (self.height, self.width, 4), "typestr": "|u1"}

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Image):
            return NotImplemented
        return self.size == other.size and self.tobytes() == other.tobytes()

    def __repr__(self) -> str:
        return f"<Image {self.width}x{self.height}>"

    def __reduce__(self) -> tuple[type[Self], tuple[int, int, bytes]]:
        return type(self), (self.width, self.height, self.tobytes())

    def _repr_png_(self) -> bytes:
        return self.to_png()
