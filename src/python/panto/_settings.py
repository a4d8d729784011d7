"""The values of those options that are more than a number or a word."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass
from functools import lru_cache
from typing import Self, TypeAlias

from . import _checks, _native
from ._checks import StrPath
from ._outcome import unwrap

_UNLIMITED = 2**64 - 1
_GENERIC_FAMILIES = ("serif", "sans-serif", "monospace", "cursive", "fantasy")

_FontsKey: TypeAlias = tuple[tuple[str, ...], bool, frozenset[tuple[str, str]]]


class Fonts:
    """Font files and folders, which come before the system's fonts or replace them.

    `generic` names the families that CSS's generic ones stand for: `{"sans-serif": "Inter"}`.
    Each font is read once, so keep one set for all documents and threads. It pickles as its paths.
    """

    def __init__(
        self,
        paths: StrPath | Iterable[StrPath] = (),
        *,
        system: bool = True,
        generic: Mapping[str, str] | None = None,
    ) -> None:
        self._paths = tuple(map(os.path.abspath, _checks.paths("paths", paths)))
        self._system = _checks.flag("system", system)
        self._generic = dict(generic or {})
        if not self._generic.keys() <= set(_GENERIC_FAMILIES):
            raise ValueError(f"the keys of generic must be among {_GENERIC_FAMILIES}")
        names = (_checks.text(key, self._generic.get(key, "")) for key in _GENERIC_FAMILIES)
        families = _native.GenericFamilies(*names)
        self._fonts = unwrap(_native.Fonts.load(system, self._paths, families))

    def _key(self) -> _FontsKey:
        return self._paths, self._system, frozenset(self._generic.items())

    def __eq__(self, other: object) -> bool:
        return self._key() == other._key() if isinstance(other, Fonts) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._key())

    def __repr__(self) -> str:
        return f"Fonts({list(self._paths)}, system={self._system}, generic={self._generic})"

    def __reduce__(self) -> tuple[Callable[[_FontsKey], "Fonts"], tuple[_FontsKey]]:
        return _unpickle_fonts, (self._key(),)


# A worker that is sent the same set with each of its tasks reads the fonts once.
@lru_cache(maxsize=8)
def _unpickle_fonts(key: _FontsKey) -> Fonts:
    paths, system, generic = key
    return Fonts(paths, system=system, generic=dict(generic))


class Limits(Mapping[str, int | None]):
    """Caps on what one document may cost: `Limits(output_pixels=10**7, elements=None)`.

    None lifts a cap, and those that are not named keep their defaults. It reads as a mapping.
    `memory_bytes` is not set by default; it caps an estimate for the document and one call on it.
    """

    def __init__(self, **caps: int | None) -> None:
        self._limits = _native.Limits()
        for name, cap in caps.items():
            if name not in _native.Limit.__members__:
                raise TypeError(f"there is no limit {name!r}; there are {', '.join(self)}")
            value = _UNLIMITED if cap is None else _checks.integer(name, cap, most=_UNLIMITED)
            self._limits.set(_native.Limit[name], value)

    @classmethod
    def none(cls) -> Self:
        """No caps, for files that you trust."""
        limits = cls()
        limits._limits = _native.Limits.none()
        return limits

    def __iter__(self) -> Iterator[str]:
        return iter(_native.Limit.__members__)

    def __len__(self) -> int:
        return len(_native.Limit.__members__)

    def __getitem__(self, name: str) -> int | None:
        value = self._limits.get(_native.Limit[name])
        return None if value == _UNLIMITED else value

    def __hash__(self) -> int:
        return hash(tuple(self.values()))

    def __repr__(self) -> str:
        defaults = Limits()
        changed = (f"{name}={cap}" for name, cap in self.items() if cap != defaults[name])
        return f"Limits({', '.join(changed)})"

    def __getstate__(self) -> dict[str, int | None]:
        return dict(self)

    def __setstate__(self, caps: dict[str, int | None]) -> None:
        self._limits = Limits(**caps)._limits


@dataclass(frozen=True)
class Frames:
    """The frames of an animated PNG, WebP or GIF. Frame n shows `start + n / per_second` seconds.

    With no `count`, they run until all of the animation has been seen once. `plays` is 0 to loop
    for ever. `progress` is told how many frames are written, on any thread.
    """

    count: int | None = None
    _: KW_ONLY
    start: float = 0
    per_second: float = 30
    plays: int = 0
    progress: Callable[[int], object] | None = None

    def __post_init__(self) -> None:
        if self.count is not None:
            _checks.integer("count", self.count, least=1)
        _checks.seconds("start", self.start)
        _checks.positive("per_second", self.per_second)
        _checks.integer("plays", self.plays)
        if self.progress is not None and not callable(self.progress):
            _checks.reject_type("progress", self.progress, "callable")


class Stop:
    """Lets one thread cancel the calls that others have given it to, as `stop=`."""

    def __init__(self) -> None:
        self._source = _native.Stop()

    def request(self) -> None:
        """Those calls, and any later ones, raise an `Error` with the code `cancelled`."""
        self._source.request()

    @property
    def requested(self) -> bool:
        return self._source.is_requested()
