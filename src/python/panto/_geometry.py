"""Points, rectangles and matrices. The y axis points down."""

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias, overload

from . import _checks, _native

Decomposition: TypeAlias = Literal["browser", "level-1"]


class Point(NamedTuple):
    x: float
    y: float


class Size(NamedTuple):
    width: float
    height: float


class Rect(NamedTuple):
    x: float
    y: float
    width: float
    height: float


class Matrix(NamedTuple):
    """SVG's `matrix(a b c d e f)`, which takes (x, y) to (ax + cy + e, bx + dy + f).

    `outer @ inner` applies `inner` first, and `matrix @ Point(x, y)` maps a point.
    """

    a: float = 1
    b: float = 0
    c: float = 0
    d: float = 1
    e: float = 0
    f: float = 0

    @overload
    def __matmul__(self, other: "Matrix") -> "Matrix": ...
    @overload
    def __matmul__(self, other: Point) -> Point: ...
    def __matmul__(self, other: "Matrix | Point") -> "Matrix | Point":
        if isinstance(other, Matrix):
            return Matrix(*_native.multiply(self, other))
        if isinstance(other, Point):
            return Point(*_native.map_point(self, other))
        return NotImplemented

    def inverse(self) -> "Matrix | None":
        """None where the matrix is singular or not finite."""
        inverse = _native.inverse(self)
        return None if inverse is None else Matrix(*inverse)

    def decompose(self, method: Decomposition = "browser") -> "MatrixParts | None":
        """As browsers do it, or as CSS Transforms Level 1 does. None where it is singular."""
        parts = _native.decompose(self, native_method(method))
        if parts is None:
            return None
        translate, scale = Point(*parts.translate), Point(*parts.scale)
        return MatrixParts(translate, parts.angle, scale, Matrix(*parts.remainder), method)

    def interpolate(
        self, to: Sequence[float], progress: float, method: Decomposition = "browser"
    ) -> "Matrix":
        """`progress` is 0 here and 1 at `to`. With a singular matrix, the value jumps halfway."""
        end, share = _checks.numbers("to", to, 6), _checks.number("progress", progress)
        return Matrix(*_native.interpolate_matrices(self, end, share, native_method(method)))


class MatrixParts(NamedTuple):
    """A matrix taken apart. The angle is in degrees, clockwise."""

    translate: Point = Point(0, 0)
    angle: float = 0
    scale: Point = Point(1, 1)
    remainder: Matrix = Matrix()
    method: Decomposition = "browser"

    def recompose(self) -> Matrix:
        method = native_method(self.method)
        parts = _native.MatrixParts(method, self.translate, self.angle, self.scale, self.remainder)
        return Matrix(*_native.recompose(parts))


def native_method(method: Decomposition) -> _native.Decomposition:
    return _checks.choice("method", method, _native.Decomposition)
