"""Describes the command's interface: its subcommands, options and JSON fields."""
import json
import re
import subprocess
from collections.abc import Iterator
from pathlib import Path

SUBCOMMAND = re.compile(r"^  panto (\w+)  +[A-Z]", re.MULTILINE)
OPTION = re.compile(r"^  (?:(-\S), |    )(--[\w-]+)(?: (\S+))?", re.MULTILINE)

# The rectangle has a value for every field, and `defs` lacks all that an element can lack.
DOCUMENT = """<svg xmlns="http://www.w3.org/2000/svg">
  <rect id="box" width="1" height="1" transform="scale(2)"/><defs/>
</svg>"""


def output_of(panto: Path, *arguments: str, stdin: str = "") -> str:
    return subprocess.run([panto, *arguments], input=stdin, check=True, stdout=subprocess.PIPE,
                          text=True).stdout


def describe_options(command: str, help_text: str) -> Iterator[str]:
    for short, long, value in OPTION.findall(help_text):
        yield f"option {command} {long}{' VALUE' if value else ''}"
        if short:
            yield f"option {command} {short} is {long}"
        if "|" in value:
            yield from (f"option {command} {long} takes {choice}" for choice in value.split("|"))


def json_type(value: object) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(json_type, value))}]"
    names = {type(None): "null", bool: "boolean", str: "string", dict: "object"}
    return names.get(type(value), "number")


def describe_fields(query_output: str) -> Iterator[str]:
    for element in json.loads(query_output):
        for name, value in element.items():
            yield f"field {name} of {element.get('tag')}: {json_type(value)}"


def describe(panto: Path) -> Iterator[str]:
    help_text = output_of(panto, "--help")
    yield from describe_options("panto", help_text)
    for name in SUBCOMMAND.findall(help_text):
        yield f"subcommand {name}"
        yield from describe_options(f"panto {name}", output_of(panto, name, "--help"))
    yield from describe_fields(output_of(panto, "query", "-", "rect, defs", "--json",
                                         stdin=DOCUMENT))
