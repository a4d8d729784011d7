"""Paths and file objects, as sources and targets."""

import io
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import PurePath
from typing import Literal, Protocol, TypeAlias, get_args

from . import _checks, _native
from ._checks import StrPath

PageFormat: TypeAlias = Literal["pdf", "pdf-1.4", "ps", "eps", "svg"]
ImageFormat: TypeAlias = Literal["png", "jpeg", "webp", "gif"]
Format: TypeAlias = Literal[ImageFormat, PageFormat]


class Readable(Protocol):
    def read(self) -> bytes | str: ...


class Writable(Protocol):
    def write(self, data: bytes, /) -> object: ...


Source: TypeAlias = StrPath | Readable
Target: TypeAlias = StrPath | Writable


def name_of(file: object) -> str | None:
    """A path's own, or that of the file behind a file object."""
    name = file if _checks.is_path(file) else getattr(file, "name", None)
    return os.fsdecode(name) if isinstance(name, str | bytes | os.PathLike) else None


def read(name: str, file: object) -> bytes:
    if not hasattr(file, "read"):
        _checks.reject_type(name, file, "a path or a file object")
    return _checks.text_or_data("what the file gives", file.read())


def choose_format(target: Target, format: str | None) -> str:
    known = get_args(Format)
    if format is None:
        format = PurePath(name_of(target) or "").suffix.removeprefix(".").lower()
        format = "jpeg" if format == "jpg" else format
        if format not in known:
            raise ValueError(f"the target's name shows no format; give format= one of {known}")
    elif _checks.text("format", format) not in known:
        raise ValueError(f"format must be one of {known}, not {format!r}")
    return format


def is_image_format(format: str) -> bool:
    return format in get_args(ImageFormat)


@contextmanager
def destination_for(target: object) -> Iterator[_native.Destination]:
    """A file object is written once the output is whole, so a failure leaves it untouched."""
    if _checks.is_path(target):
        yield _native.Destination(_checks.path("target", target))
        return
    if not hasattr(target, "write") or isinstance(target, io.TextIOBase):
        _checks.reject_type("target", target, "a path or a binary file object")
    destination = _native.Destination()
    yield destination
    if isinstance(target, io.RawIOBase):
        _write_unbuffered(target, destination.contents())
    else:
        target.write(destination.contents())


def _write_unbuffered(file: io.RawIOBase, data: bytes) -> None:
    rest = memoryview(data)
    while rest:
        written = file.write(rest)
        if written is None:
            raise BlockingIOError("the target would block")
        rest = rest[written:]
