"""Describes the binary interface of libpanto, as libabigail reads it."""
import json
import re
import shlex
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

CLASSES = ("class-decl", "union-decl")
SCOPES = ("namespace-decl", *CLASSES)


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def read_abi(library: Path) -> Element:
    return ElementTree.fromstring(output_of("abidw", library))


def in_bytes(node: Element, attribute: str) -> int:
    return int(node.get(attribute, "0")) // 8


class DebugInfo:
    """The functions and types of a library that was compiled with -g in the folder `build`."""

    def __init__(self, library: Path, build: Path, headers: Path) -> None:
        self.corpus = read_abi(library)
        self.build = build
        self.headers = headers.resolve()
        self.parents = {child: node for node in self.corpus.iter() for child in node}
        self.types = {node.attrib["id"]: node for node in self.corpus.iterfind(".//*[@id]")}

    def name_of(self, node: Element) -> str:
        names = [node.attrib["name"]]
        while node in self.parents:
            node = self.parents[node]
            if node.tag in SCOPES:
                names.append(node.attrib["name"])
        return "::".join(reversed(names))

    def type_of(self, user: Element) -> str:
        """Aliases are resolved, as they mean nothing to a compiled program."""
        node = self.types[user.attrib["type-id"]]
        match node.tag:
            case "typedef-decl":
                return self.type_of(node)
            case "qualified-type-def":
                return self.type_of(node) + (" const" if node.get("const") else "")
            case "pointer-type-def":
                return self.type_of(node) + "*"
            case "reference-type-def":
                return self.type_of(node) + ("&&" if node.get("kind") == "rvalue" else "&")
            case "array-type-def":
                lengths = (f"[{part.get('length')}]" for part in node.iterfind("subrange"))
                return self.type_of(node) + "".join(lengths)
            case "function-type":
                return self.signature_of(node)
        return self.name_of(node)

    def signature_of(self, function: Element) -> str:
        parameters = ", ".join(map(self.type_of, function.iterfind("parameter")))
        return f"({parameters}) -> {self.result_of(function)}"

    def result_of(self, function: Element) -> str:
        result = function.find("return")
        return "void" if result is None else self.type_of(result)

    def is_public(self, node: Element) -> bool:
        file = node.get("filepath")
        return (file is not None and (self.build / file).resolve().is_relative_to(self.headers)
                and not node.get("is-declaration-only"))

    def describe_function(self, function: Element) -> str:
        symbol = function.attrib["elf-symbol-id"]
        if symbol.startswith("_Z"):  # A mangled name already holds the parameters.
            return f"function {symbol} -> {self.result_of(function)}"
        return f"function {symbol}{self.signature_of(function)}"

    def describe_enum(self, enum: Element) -> Iterator[str]:
        name = self.name_of(enum)
        for underlying in enum.iterfind("underlying-type"):
            size = in_bytes(self.types[underlying.attrib["type-id"]], "size-in-bits")
            yield f"type {name} has {size} bytes"
        for enumerator in enum.iterfind("enumerator"):
            yield f"enumerator {name}::{enumerator.get('name')} = {enumerator.get('value')}"

    def describe_class(self, node: Element) -> Iterator[str]:
        """A member's bytes run up to the next member, so that none can be added in padding, which
        older programs leave uninitialised. Nothing is said of `Reserved`, which may be used up."""
        name, size = self.name_of(node), in_bytes(node, "size-in-bits")
        yield f"type {name} has {size} bytes"
        for base in node.iterfind("base-class"):
            yield f"base {name}: {self.type_of(base)} at {in_bytes(base, 'layout-offset-in-bits')}"
        members = node.findall("data-member[@layout-offset-in-bits]")
        offsets = [in_bytes(member, "layout-offset-in-bits") for member in members]
        for member, start, end in zip(members, offsets, [*offsets[1:], size], strict=False):
            variable = member[0]
            label = variable.get("name") if member.get("access") == "public" else "(private)"
            if label != "reserved":
                yield f"member {name}::{label} in bytes {start}..{end}: {self.type_of(variable)}"

    def describe(self) -> Iterator[str]:
        functions = self.corpus.findall(".//function-decl[@elf-symbol-id]")
        yield from map(self.describe_function, functions)
        results = set(map(self.result_of, functions))
        for node in filter(self.is_public, self.types.values()):
            if node.tag == "enum-decl":
                yield from self.describe_enum(node)
            elif node.tag in CLASSES:
                name = self.name_of(node)
                is_private_instance = "<" in name and name not in results
                if not is_private_instance and name != "panto::Reserved":
                    yield from self.describe_class(node)


def describe_exports(library: Path) -> Iterator[str]:
    corpus = read_abi(library)
    yield f"soname {corpus.get('soname')}"
    for symbol in corpus.iter("elf-symbol"):
        yield f"symbol {symbol.get('name')}"


def describe_constants(header: Path) -> Iterator[str]:
    macros = output_of("cc", "-E", "-dM", f"-I{header.parents[1]}", header)
    for name, value in re.findall(r"^#define (PANTO_(?!API)\w+) (.+)$", macros, re.MULTILINE):
        yield f"constant {name} = {value}"


def build_api_with_debug_info(build: Path, scratch: Path, exports: Path) -> Path:
    """src/api alone uses every public type, so the rest of the library is left unresolved."""
    objects = []
    for unit in json.loads((build / "compile_commands.json").read_text()):
        if "libpanto_api" in unit["output"]:
            objects.append(scratch / Path(unit["output"]).name)
            command = shlex.split(unit["command"])
            flags = command[:command.index("-MD")]  # What follows names ninja's own files.
            subprocess.run([*flags, "-g", "-O0", "-c", unit["file"], "-o", objects[-1]],
                           cwd=build, check=True)
    library = scratch / "api.so"
    output_of("c++", "-shared", f"-Wl,--version-script={exports}", *objects, "-o", library)
    return library


def describe(root: Path, build: Path) -> Iterator[str]:
    yield from describe_exports(build / "packaging/libpanto.so")
    yield from describe_constants(root / "include/panto/panto.h")
    with tempfile.TemporaryDirectory() as scratch:
        api = build_api_with_debug_info(build, Path(scratch), root / "packaging/exports.map")
        yield from DebugInfo(api, build, root / "include").describe()
