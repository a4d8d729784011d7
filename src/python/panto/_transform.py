"""Transform functions and lists of them (CSS Transforms Level 1)."""

import pickle
from collections.abc import Callable, Iterable, Sequence
from typing import Literal, Self, TypeAlias, get_args, overload

from . import _checks, _native
from ._geometry import Decomposition, Matrix, native_method
from ._outcome import unwrap

Grammar: TypeAlias = Literal["attribute", "property"]


class Transform:
    """One function of a list. It keeps its kind and its arguments, which a matrix does not.

    Angles are in degrees, clockwise. Make one with a class method, or by parsing a list.
    """

    __slots__ = ("_function",)

    def __init__(self, function: _native.Transform) -> None:
        self._function = _checks.instance("the argument", function, _native.Transform)

    @classmethod
    def from_matrix(cls, matrix: Sequence[float]) -> Self:
        return cls(_native.Transform.from_matrix(_checks.numbers("matrix", matrix, 6)))

    @classmethod
    def translate(cls, x: float, y: float = 0) -> Self:
        return cls(_native.Transform.translate(_checks.number("x", x), _checks.number("y", y)))

    @classmethod
    def scale(cls, x: float, y: float | None = None) -> Self:
        """With no `y`, both axes are scaled by `x`."""
        across = _checks.number("x", x)
        return cls(_native.Transform.scale(across, across if y is None else _checks.number("y", y)))

    @classmethod
    def rotate(cls, angle: float, center: Sequence[float] = (0, 0)) -> Self:
        degrees, pivot = _checks.number("angle", angle), _checks.numbers("center", center, 2)
        return cls(_native.Transform.rotate(degrees, pivot))

    @classmethod
    def skew_x(cls, angle: float) -> Self:
        return cls(_native.Transform.skew_x(_checks.number("angle", angle)))

    @classmethod
    def skew_y(cls, angle: float) -> Self:
        return cls(_native.Transform.skew_y(_checks.number("angle", angle)))

    @property
    def name(self) -> str:
        """As CSS spells it: "matrix", "translate", "skewX", "rotate3d" and so on."""
        return self._function.name()

    @property
    def angle(self) -> float:
        """Of a rotation or a skew along one axis; 0 for other functions."""
        return self._function.angle()

    def matrix(self, reference_box: Sequence[float] = (0, 0)) -> Matrix:
        """Percentages are of the box's width and height. A 3D function is flattened."""
        return Matrix(*self._function.matrix(_checks.numbers("reference_box", reference_box, 2)))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Transform):
            return NotImplemented
        return self._function.is_same(other._function)

    def __hash__(self) -> int:
        return hash(self.name)

    def __repr__(self) -> str:
        return f"<Transform {TransformList([self])}>"

    def __reduce__(self) -> tuple[Callable[[str, Grammar], "Transform"], tuple[str, Grammar]]:
        alone = TransformList([self])
        for grammar in get_args(Grammar):
            native = _checks.choice("grammar", grammar, _native.Grammar)
            text, *_ = _native.serialize(alone._functions(), native)
            functions, *_ = _native.parse_transform(text or "", native)
            if text and TransformList._of(functions or []) == alone:
                return _parse_one, (text, grammar)
        raise pickle.PicklingError(f"{self!r} has no exact form as text")


def _parse_one(text: str, grammar: Grammar) -> Transform:
    return TransformList.parse(text, grammar)[0]


class TransformList(Sequence[Transform]):
    """An immutable list whose first function is the outermost. An empty one is `none`."""

    def __init__(self, transforms: Iterable[Transform] = ()) -> None:
        self._items = tuple(
            _checks.instance("each item", item, Transform)
            for item in _checks.items("transforms", transforms)
        )

    @classmethod
    def parse(cls, text: str, grammar: Grammar = "attribute") -> Self:
        """Reads the attribute's `rotate(45 5 5)`, or the property's `translate(10px, 50%)`."""
        native = _checks.choice("grammar", grammar, _native.Grammar)
        return cls._of(unwrap(_native.parse_transform(_checks.text("text", text), native)))

    def serialize(self, grammar: Grammar = "attribute") -> str:
        native = _checks.choice("grammar", grammar, _native.Grammar)
        return unwrap(_native.serialize(self._functions(), native))

    def matrix(self, reference_box: Sequence[float] = (0, 0)) -> Matrix:
        """The product of the functions. Percentages are of the box's width and height."""
        box = _checks.numbers("reference_box", reference_box, 2)
        return Matrix(*unwrap(_native.to_matrix(self._functions(), box)))

    def consolidate(self) -> "TransformList":
        """A list of its one matrix, unless it is empty."""
        return TransformList([Transform.from_matrix(self.matrix())] if self else [])

    def interpolate(
        self, to: Iterable[Transform], progress: float, method: Decomposition = "browser"
    ) -> Self:
        """Function by function as far as the lists agree, and the rest as matrices."""
        end, share = TransformList(to)._functions(), _checks.number("progress", progress)
        between = _native.interpolate_lists(self._functions(), end, share, native_method(method))
        return self._of(unwrap(between))

    @classmethod
    def _of(cls, functions: list[_native.Transform]) -> Self:
        return cls(map(Transform, functions))

    def _functions(self) -> list[_native.Transform]:
        return [item._function for item in self._items]

    @overload
    def __getitem__(self, index: int) -> Transform: ...
    @overload
    def __getitem__(self, index: slice) -> "TransformList": ...
    def __getitem__(self, index: int | slice) -> "Transform | TransformList":
        return TransformList(self._items[index]) if isinstance(index, slice) else self._items[index]

    def __len__(self) -> int:
        return len(self._items)

    def __add__(self, inner: Iterable[Transform]) -> "TransformList":
        return TransformList([*self, *inner])

    def __eq__(self, other: object) -> bool:
        return self._items == other._items if isinstance(other, TransformList) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._items)

    def __str__(self) -> str:
        return self.serialize("property")

    def __repr__(self) -> str:
        return f"<TransformList {self}>"
