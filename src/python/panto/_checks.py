"""Checks of arguments. Each takes the argument's name and value, and gives the value to pass on."""

import operator
import os
from collections.abc import Iterable
from enum import Enum
from typing import Any, NoReturn, SupportsFloat, SupportsIndex, TypeAlias, TypeGuard, TypeVar, cast

StrPath: TypeAlias = str | os.PathLike[str]

_T = TypeVar("_T")
_Member = TypeVar("_Member", bound=Enum)

# The plain types come first because a check against a protocol is slow.
_NUMBER = (int, float, SupportsFloat)
_INTEGER = (int, SupportsIndex)


def reject_type(name: str, value: object, wanted: str) -> NoReturn:
    raise TypeError(f"{name} must be {wanted}, not {type(value).__name__}")


def instance(name: str, value: object, kind: type[_T]) -> _T:
    if not isinstance(value, kind):
        reject_type(name, value, kind.__name__)
    return value


def flag(name: str, value: object) -> bool:
    return instance(name, value, bool)


def text(name: str, value: object) -> str:
    string = instance(name, value, str)
    string.encode()  # A lone surrogate raises UnicodeEncodeError.
    return string


def number(name: str, value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, _NUMBER):
        reject_type(name, value, "a number")
    return float(value)


def positive(name: str, value: object) -> float:
    amount = number(name, value)
    if not 0 < amount < float("inf"):
        raise ValueError(f"{name} must be finite and above 0, not {amount}")
    return amount


def not_negative(name: str, value: object) -> float:
    amount = number(name, value)
    if not 0 <= amount < float("inf"):
        raise ValueError(f"{name} must be finite and 0 or more, not {amount}")
    return amount


def seconds(name: str, value: object) -> float:
    amount = number(name, value)
    if not amount >= 0:
        raise ValueError(f"{name} must be 0 or more seconds, not {amount}")
    return amount


def integer(name: str, value: object, least: int = 0, most: int = 2**31 - 1) -> int:
    if isinstance(value, bool) or not isinstance(value, _INTEGER):
        reject_type(name, value, "an integer")
    whole = operator.index(value)
    if not least <= whole <= most:
        raise ValueError(f"{name} must be from {least} to {most}, not {whole}")
    return whole


def items(name: str, value: object) -> list[Any]:
    if isinstance(value, str | bytes) or not isinstance(value, Iterable):
        reject_type(name, value, "a list")
    return list(value)


def numbers(name: str, value: object, count: int) -> list[float]:
    amounts = [number(f"each item of {name}", item) for item in items(name, value)]
    if len(amounts) != count:
        raise ValueError(f"{name} must have {count} numbers, not {len(amounts)}")
    return amounts


def choice(name: str, value: object, kind: type[_Member]) -> _Member:
    """A member of a native enumeration, whose name is spelt with hyphens."""
    word = text(name, value)
    members = {member.name.replace("_", "-"): member for member in kind}
    if word not in members:
        raise ValueError(f"{name} must be one of {', '.join(map(repr, members))}, not {word!r}")
    return members[word]


def is_path(value: object) -> TypeGuard[StrPath]:
    return isinstance(value, str | os.PathLike)


def path(name: str, value: object) -> str:
    if not is_path(value):
        reject_type(name, value, "a path")
    if b"\0" in os.fsencode(value):
        raise ValueError(f"{name} holds a null character")
    return os.fsdecode(value)


def paths(name: str, value: object) -> list[str]:
    """One path, or any number."""
    listed = [value] if is_path(value) else items(name, value)
    return [path(f"each item of {name}", item) for item in listed]


def data(name: str, value: object) -> bytes:
    if isinstance(value, bytes):
        return value
    try:
        view = memoryview(cast(Any, value))
    except TypeError:
        view = None
    if view is None:
        reject_type(name, value, "bytes")
    return view.tobytes()


def text_or_data(name: str, value: object) -> bytes:
    # The byte order mark overrules an XML declaration that names the encoding the text once had.
    return value.encode("utf-8-sig") if isinstance(value, str) else data(name, value)
