"""Turns what a native call gives into a value, warnings and exceptions."""

import sys
import warnings
from collections.abc import Callable
from typing import Any, TypeAlias, TypeVar, cast

from ._errors import ArgumentError, Code, DocumentWarning, Error, HarmlessWarning

_T = TypeVar("_T")
_Diagnostic: TypeAlias = tuple[int, str, str, int, int, bool]

_CODES = dict(enumerate(Code, start=1))

# `warnings.warn` would remember each message for ever, and documents choose the messages.
_MOST_REMEMBERED = 1000
_shown: dict[Any, Any] = {}

# It comes last, so that any filter of the program's own wins.
warnings.filterwarnings("ignore", category=HarmlessWarning, append=True)


class Callback:
    """Keeps a function's exception while the library unwinds, for `unwrap` to raise again."""

    def __init__(self, function: Callable[[Any], object]) -> None:
        self._function = function
        self.exception: BaseException | None = None

    def __call__(self, argument: object) -> object:
        try:
            return self._function(argument)
        except BaseException as exception:
            self.exception = exception
            raise


def unwrap(
    outcome: tuple[_T | None, _Diagnostic | None, list[_Diagnostic]], *callbacks: Callback | None
) -> _T:
    value, error, problems = outcome
    for problem in problems:
        *_, is_harmless = problem
        _warn((HarmlessWarning if is_harmless else DocumentWarning)(*_fields(problem)))
    if error is None:
        return cast(_T, value)
    raise _exception_for(error, callbacks)


def _fields(diagnostic: _Diagnostic) -> tuple[Code, str, str | None, int | None, int | None]:
    code, message, file, line, column, _ = diagnostic
    return _CODES[code], message, file or None, line or None, column or None


def _exception_for(error: _Diagnostic, callbacks: tuple[Callback | None, ...]) -> BaseException:
    code, *_ = fields = _fields(error)
    for callback in callbacks:
        if code is Code.INTERNAL and callback and callback.exception is not None:
            exception, callback.exception = callback.exception, None
            return exception
    return ArgumentError(*fields) if code is Code.INVALID_ARGUMENT else Error(*fields)


def _warn(warning: DocumentWarning) -> None:
    """Lays the warning at the line that called into this package."""
    frame = sys._getframe()
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
    if len(_shown) > _MOST_REMEMBERED:
        _shown.clear()
    warnings.warn_explicit(
        warning,
        type(warning),
        frame.f_code.co_filename,
        frame.f_lineno,
        frame.f_globals.get("__name__", "<string>"),
        _shown,
    )
