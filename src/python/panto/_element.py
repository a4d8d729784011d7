"""One element of a document: reading, measuring, explaining and editing it."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Unpack

from . import _checks, _native
from ._inspection import Explanation, Geometry, explanation_of
from ._options import RenderOptions, native_render_options
from ._outcome import unwrap
from ._transform import Transform, TransformList

if TYPE_CHECKING:
    from ._document import Document


class Element:
    """Comes from a document's `root`, `find` or `select`, and keeps the document alive.

    An edit raises RuntimeError while another call is using the document.
    """

    __slots__ = ("_document", "_element")

    def __init__(self, document: "Document", element: _native.Element) -> None:
        self._document = document
        self._element = element

    @property
    def document(self) -> "Document":
        return self._document

    @property
    def tag(self) -> str:
        """Without a namespace prefix."""
        return self._element.tag()

    @property
    def id(self) -> str | None:
        return self._element.id() or None

    @property
    def line(self) -> int:
        """Of its start tag, counted from 1."""
        return self._element.line()

    @property
    def parent(self) -> "Element | None":
        return self._document._wrap(self._element.parent())

    def get_attribute(self, name: str) -> str | None:
        return self._element.attribute(_checks.text("name", name))

    def set_attribute(self, name: str, value: str | float) -> None:
        name = _checks.text("name", name)
        unwrap(self._tree.set_attribute(self._element, name, _value_text(value)))

    def remove_attribute(self, name: str) -> None:
        unwrap(self._tree.remove_attribute(self._element, _checks.text("name", name)))

    def set_style(self, name: str, value: str | float) -> None:
        """Sets one declaration of the `style` attribute. The value may end in `!important`."""
        name = _checks.text("name", name)
        unwrap(self._tree.set_style(self._element, name, _value_text(value)))

    def remove_style(self, name: str) -> None:
        unwrap(self._tree.remove_style(self._element, _checks.text("name", name)))

    @property
    def transform(self) -> TransformList:
        """The `transform` attribute, or a gradient's or a pattern's own. It can be assigned."""
        return TransformList._of(unwrap(self._tree.base_transform(self._element)))

    @transform.setter
    def transform(self, transforms: Iterable[Transform]) -> None:
        unwrap(self._tree.set_transform(self._element, TransformList(transforms)._functions()))

    def animated_transform(self, **options: Unpack[RenderOptions]) -> TransformList:
        """The computed `transform` at `time`, with style sheets and animation applied."""
        native = native_render_options(options)
        outcome = _native.animated_transform(self._tree, self._element, native)
        return TransformList._of(unwrap(outcome, self._document._loader))

    def measure(self, **options: Unpack[RenderOptions]) -> Geometry:
        """Where it lies in the picture that the options describe."""
        return self._document.measure([self], **options)[0]

    def computed_value(self, name: str, **options: Unpack[RenderOptions]) -> str:
        """Of a longhand or a custom property, as CSS serialises it."""
        name, native = _checks.text("name", name), native_render_options(options)
        outcome = _native.computed_value(self._tree, self._element, name, native)
        return unwrap(outcome, self._document._loader)

    def explain(self, name: str | None = None, **options: Unpack[RenderOptions]) -> Explanation:
        """Which declaration won and why, for one property or for all that are declared."""
        name = "" if name is None else _checks.text("name", name)
        outcome = _native.explain(self._tree, self._element, name, native_render_options(options))
        return explanation_of(unwrap(outcome, self._document._loader), self._document._wrap)

    @property
    def _tree(self) -> _native.Document:
        return self._document._tree

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Element):
            return NotImplemented
        return self._element.is_same(other._element)

    def __hash__(self) -> int:
        return hash((self.tag, self.line))

    def __repr__(self) -> str:
        return f"<Element {self.tag}{f'#{self.id}' if self.id else ''} at line {self.line}>"


def _value_text(value: object) -> str:
    if isinstance(value, str):
        return _checks.text("value", value)
    return repr(_checks.number("value", value)).removesuffix(".0")
