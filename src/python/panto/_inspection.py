"""What can be learnt about an element."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

from ._geometry import Matrix, Point, Rect

if TYPE_CHECKING:
    from ._element import Element

_Fields: TypeAlias = dict[str, Any]
_Wrap: TypeAlias = Callable[[Any], "Element | None"]


@dataclass(frozen=True)
class Geometry:
    """Where an element lies. The boxes are None for an element that has no geometry."""

    ctm: Matrix
    """From the element's user space to the canvas."""
    bbox: Rect | None
    """In user space, without the stroke."""
    stroke_bbox: Rect | None
    bounds: Rect | None
    """On the canvas."""
    transform: Matrix | None
    """The `transform` property alone, with percentages resolved; None for `none`."""
    transform_origin: Point
    ctm_3d: tuple[float, ...] = (1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1)
    """The CTM with depth and perspective: 16 numbers in the order of `matrix3d()`."""


@dataclass(frozen=True)
class Declaration:
    """One declaration that applies to an element, as it is written."""

    name: str
    value: str
    important: bool
    origin: Literal["user-agent", "user", "presentation-attribute", "author", "style-attribute"]
    selector: str | None
    specificity: tuple[int, int, int]
    layer: str | None
    file: str | None
    line: int | None
    column: int | None
    rejection: str | None
    """Why it lost or is invalid; None for the one that won."""


@dataclass(frozen=True)
class PropertyExplanation:
    computed_value: str
    value_before_animation: str | None
    """What the cascade alone gives, where an animation or a transition overrides it."""
    inherited_from: "Element | None"
    declarations: tuple[Declaration, ...]
    """The element's own, the strongest first, and then the one that it inherits."""


@dataclass(frozen=True)
class MatrixStep:
    """One factor of a CTM: the output's scale, a viewBox, an origin or a transform function."""

    description: str
    element: "Element | None"
    matrix: Matrix


@dataclass(frozen=True)
class Explanation:
    properties: dict[str, PropertyExplanation]
    """By name."""
    steps: tuple[MatrixStep, ...]
    """The outermost first. Their product is the CTM."""
    why_not_drawn: str | None


def geometry_of(fields: _Fields) -> Geometry:
    return Geometry(
        ctm=Matrix(*fields["ctm"]),
        bbox=fields["bbox"] and Rect(*fields["bbox"]),
        stroke_bbox=fields["stroke_bbox"] and Rect(*fields["stroke_bbox"]),
        bounds=fields["bounds"] and Rect(*fields["bounds"]),
        transform=fields["transform"] and Matrix(*fields["transform"]),
        transform_origin=Point(*fields["transform_origin"]),
        ctm_3d=tuple(fields["ctm_3d"]),
    )


def explanation_of(fields: _Fields, wrap: _Wrap) -> Explanation:
    return Explanation(
        properties={each["name"]: _property_of(each, wrap) for each in fields["properties"]},
        steps=tuple(
            MatrixStep(step["description"], wrap(step["element"]), Matrix(*step["matrix"]))
            for step in fields["steps"]
        ),
        why_not_drawn=fields["why_not_drawn"] or None,
    )


def _property_of(fields: _Fields, wrap: _Wrap) -> PropertyExplanation:
    return PropertyExplanation(
        computed_value=fields["computed_value"],
        value_before_animation=fields["value_before_animation"],
        inherited_from=wrap(fields["inherited_from"]),
        declarations=tuple(map(_declaration_of, fields["declarations"])),
    )


def _declaration_of(fields: _Fields) -> Declaration:
    return Declaration(
        name=fields["name"],
        value=fields["value"],
        important=fields["important"],
        origin=fields["origin"].name.replace("_", "-"),
        selector=fields["selector"] or None,
        specificity=tuple(fields["specificity"]),
        layer=fields["layer"] or None,
        file=fields["file"] or None,
        line=fields["line"] or None,
        column=fields["column"] or None,
        rejection=fields["rejection"] or None,
    )
