"""What went wrong, and where."""

from enum import StrEnum, auto


class Code(StrEnum):
    """The kind of a problem. Later releases may add more."""

    # In the order of their numbers in the library, from 1.
    CANNOT_READ = auto()
    CANNOT_WRITE = auto()
    NOT_SVG = auto()
    BAD_ENCODING = auto()
    MALFORMED_XML = auto()
    REPAIRED = auto()
    INVALID_VALUE = auto()
    INVALID_RULE = auto()
    UNSUPPORTED = auto()
    BROKEN_REFERENCE = auto()
    REFERENCE_CYCLE = auto()
    RESOURCE_REFUSED = auto()
    BAD_IMAGE = auto()
    BAD_FONT = auto()
    MISSING_FONT = auto()
    INVALID_SIZE = auto()
    INVALID_ARGUMENT = auto()
    LIMIT_EXCEEDED = auto()
    OUT_OF_MEMORY = auto()
    CANCELLED = auto()
    INTERNAL = auto()
    UNUSED = auto()


class _Diagnostic(Exception):
    def __init__(
        self,
        code: Code,
        message: str,
        file: str | None = None,
        line: int | None = None,
        column: int | None = None,
    ) -> None:
        super().__init__(code, message, file, line, column)
        self.code = code
        self.message = message
        self.file = file
        self.line = line
        self.column = column

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line, self.column) if part)
        return f"{place}: {self.message}" if place else self.message


class Error(_Diagnostic):
    """A call failed.

    It has a `code` and a `message`. `file`, `line` and `column` are None where the problem has no
    one place; lines and columns count from 1.
    """


class ArgumentError(Error, ValueError):
    """An `Error` with the code `invalid_argument`, which is also Python's usual error for that."""


class DocumentWarning(_Diagnostic, UserWarning):
    """Something in a document was mended or left out. It has the attributes of `Error`."""


class HarmlessWarning(DocumentWarning):
    """A warning that leaves the picture as a browser draws it. By default it is not shown."""
