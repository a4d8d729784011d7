"""Each target's first inputs and its dictionary, from the project's fixtures and tests."""
import re
import struct
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import pairwise
from pathlib import Path
from random import Random
from xml.parsers import expat

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]

SVG = (b"<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'"
       b" width='100' height='100'>%s</svg>")
HTML_START = re.compile(rb"<(div|span|p|b|i|br|img|table|[ou]l|ruby|input|button|details|h\d)\b")
MATHML_START = re.compile(rb"<m(?!ask|arker|path|eta)[a-z]+\b")
ATTRIBUTE = re.compile(rb"""\s(?!xmlns)([\w:-]+)=(?:"([^"'<]*)"|'([^"'<]*)')""")


def fixtures(*suffixes: str) -> list[bytes]:
    paths = (path for folder in ("reftests", "testdata") for path in (ROOT / folder).rglob("*"))
    return [path.read_bytes() for path in sorted(paths) if path.suffix in suffixes]


def sources(pattern: str) -> list[bytes]:
    return [path.read_bytes() for path in sorted((ROOT / "src").rglob(pattern))]


@cache
def test_strings() -> list[bytes]:
    """The string literals of the unit tests, with neighbouring ones joined."""
    literal = re.compile(rb'R"(\w*)\((.*?)\)\1"|"((?:[^"\\\n]|\\.)*)"', re.DOTALL)
    strings: list[bytes] = []
    for source in sources("*_test.cpp"):
        end = 0
        for match in literal.finditer(source):
            text = match[2] or (match[3] or b"").replace(b'\\"', b'"').replace(b"\\n", b"\n")
            if source[end:match.start()].isspace():
                strings[-1] += text
            else:
                strings.append(text)
            end = match.end()
    return list(dict.fromkeys(strings))


def is_well_formed(content: bytes) -> bool:
    try:
        expat.ParserCreate().Parse(SVG % content, True)
    except expat.ExpatError:
        return False
    return True


@cache
def test_markup() -> list[bytes]:
    return [text for text in map(bytes.strip, test_strings())
            if text.startswith(b"<") and is_well_formed(text)]


@cache
def documents() -> list[bytes]:
    return fixtures(".svg") + [
        text if re.match(rb"<svg[^>]*xmlns=", text) else SVG % text
        for text in test_markup() if not HTML_START.match(text) and not MATHML_START.match(text)]


def excerpts(pattern: bytes, texts: Iterable[bytes] | None = None) -> list[bytes]:
    """What the pattern's group matches, by default in the documents."""
    return [found for text in texts or documents() for found in re.findall(pattern, text, re.S)]


def html() -> list[bytes]:
    return (excerpts(rb"<foreignObject[^>]*>(.*?)</foreignObject>")
            + [text for text in test_markup() if HTML_START.match(text)])


def mathml() -> list[bytes]:
    return (excerpts(rb"<math[^>]*>(.*?)</math>")
            + [text for text in test_markup() if MATHML_START.match(text)])


def style_sheets() -> list[bytes]:
    rules = [text for text in test_strings() if re.fullmatch(rb"[^<]*\{[^<]*\}\s*", text)]
    blocks = (b"".join(declarations()[start:start + 8])
              for start in range(0, len(declarations()), 8))
    return [*excerpts(rb"<style[^>]*>(.*?)</style>"), *fixtures(".css"), *rules, *blocks]


def animated_documents() -> list[bytes]:
    return [text for text in documents() if re.search(rb"<animate|<set|@keyframes", text)]


def animation_elements() -> list[bytes]:
    return [b"".join(excerpts(rb"<(?:animate|set|discard)[^>]*/>", [document]))
            for document in animated_documents()]


def transform_pairs() -> list[bytes]:
    lists = excerpts(rb"""[tT]ransform(?:=["']|: *)([^"';}]*)""")
    return [first + b"\n" + second for first, second in pairwise(lists)]


def edited_documents() -> Iterator[bytes]:
    """Each with a few edits that move its own attributes about."""
    chance = Random(0)
    for document in documents():
        own = attributes([document]) or [b""]
        edits = (b"<edit on='%d' time='%d'%s/>"
                 % (chance.randrange(99), chance.randrange(3), chance.choice(own))
                 for _ in range(3))
        content, end_tag, _ = document.rpartition(b"</svg>")
        yield content + b"".join(edits) + end_tag


def linked_files() -> Iterator[bytes]:
    include = b"<include xmlns='http://www.w3.org/2001/XInclude' %s><fallback/></include>"
    links = [include % b"href='1.svg'", b"<use href='1.svg#a'/>",
             b"<style>@import '2.css';</style>",
             b"<text>%s</text>" % (include % b"href='2.txt' parse='text' encoding='latin1'"),
             b"<image href='1.svg#svgView(viewBox(0,0,9,9))' width='9' height='9'/>",
             b"<rect width='9' height='9' fill='url(1.svg#p)' clip-path='url(0.svg#a)'/>"]
    sheet = b'@charset "shift_jis"; @import url(2.css) layer(a); rect { fill: red }'
    for outer in links:
        for inner in links:
            linked = b"<g id='a'>%s</g><pattern id='p' width='1' height='1' href='#a'/>" % inner
            yield b"\f".join([SVG % outer, SVG % linked, sheet])


def encoded_texts() -> Iterator[bytes]:
    labels = excerpts(rb'"([a-z][\w.:-]+)[ "]', sources("encodings.cpp"))
    for label in labels:
        try:
            yield label + b"\n" + "aé€яあ漢한𠀀".encode(label.decode(), "ignore")
        except LookupError:
            yield label + b"\na\xa4\xa2\x1b$B"


def color_paints() -> Iterator[bytes]:
    """One of each format of COLR version 1, inside a glyph's outline."""
    solid = struct.pack(">BHH", 2, 0, 1 << 14)
    color_line = struct.pack(">BH6H", 1, 2, 0, 0, 1 << 14, 1 << 14, 1, 1 << 14)
    fields = struct.pack(">8H", 0, 100, 500, 900, 300, 700, 1, 0)
    for form in range(1, 33):
        child = color_line if 4 <= form <= 9 else solid
        own = b"\3\0\0\x14" + fields[4:] if form == 32 else fields
        yield b"\x0a\0\0\6\0\1" + struct.pack(">I", form << 24 | 4 + len(own)) + own + child


def font_parts() -> Iterator[bytes]:
    yield from (bytes([form]) + bytes(size) for form in b"ctw2gm" for size in (3, 48))
    yield from (b"p" + paint for paint in color_paints())
    yield b"c" + struct.pack(">HHIIH7H", 0, 1, 14, 20, 2, 1, 0, 2, 1, 0, 2, 1)
    tags = set(excerpts(rb'make_tag\("(....)"\)', sources("*.?pp")))
    yield from (b"a" + tag + b"\0\1" + bytes(62) for tag in sorted(tags))


SEEDS: dict[str, Callable[[], Iterable[bytes]]] = {
    "xml": lambda: fixtures(".svg", ".svgz") + [text for text in test_strings() if b"<" in text],
    "encoding": encoded_texts,
    "resources": linked_files,
    "css": style_sheets,
    "transform": transform_pairs,
    "path": lambda: excerpts(rb"""\bd=["']([^"']*)"""),
    "timing": animation_elements,
    "image": lambda: fixtures(".png", ".jpg", ".gif", ".webp", ".avif", ".bmp", ".ico"),
    "font": font_parts,
    "html": html,
    "mathml": mathml,
    "render": documents,
    "pages": documents,
    "film": animated_documents,
    "edits": edited_documents,
}


def attributes(texts: Iterable[bytes]) -> list[bytes]:
    return sorted({b" %s='%s'" % (name, double or single)
                   for text in texts for name, double, single in ATTRIBUTE.findall(text)})


def elements(texts: Iterable[bytes]) -> list[bytes]:
    """A few for each tag, so that rare ones are not lost among the rectangles."""
    by_tag: dict[bytes, set[bytes]] = {}
    for tag, rest, text in excerpts(rb"<(\w+)([^<>]*?)/?>([^<\n]*)", texts):
        element = b"<%s%s>%s</%s>" % (tag, b"".join(attributes([rest])), text, tag)
        by_tag.setdefault(tag, set()).add(element)
    return [element for found in by_tag.values()
            for element in Random(0).sample(sorted(found), min(len(found), 12))]


@cache
def declarations() -> list[bytes]:
    """Those in the documents and tests, and each property with each of its keywords."""
    style = sources("*.def") + sources("*.hpp")
    rows = excerpts(rb'PANTO_PROPERTY\(\w+, "([\w-]+)", (\w+)', style)
    keywords = dict(excerpts(rb"PANTO_KEYWORD_ENUM\((\w+),([^)]*)\)", style))
    pairs = {(name, word.strip(b"_").replace(b"_", b"-"))
             for name, kind in rows for word in re.findall(rb"\w+", keywords.get(kind, b""))}
    written = (excerpts(rb"""(?:^|[{;"'])\s*([a-z-]+): *([^;{}"'<\n]+)""",
                        documents() + test_strings())
               + excerpts(rb'"([a-z-]+)", "([^"]+)"', sources("*_test.cpp")))
    names = [name for name, _ in rows]
    # A shorthand's name starts those of its longhands.
    known = {name[:match.start()] for name in names for match in re.finditer(rb"-|$", name)}
    pairs.update((name, value.strip()) for name, value in written if name in known)
    return sorted(b"%s:%s;" % pair for pair in pairs)


def keywords(folder: str) -> list[bytes]:
    """The short string literals of the library, among which is every word that it knows."""
    return excerpts(rb'"([\w<!?#&@:(\[ -]{2,32})"', sources(f"{folder}/*.?pp"))


def dictionary(target: str) -> bytes:
    """In libFuzzer's format. markup_mutator.cpp takes its phrases from it too."""
    seeds = list(SEEDS[target]())
    folders = {"xml": ["dom"], "encoding": ["base"], "resources": ["dom", "base"],
               "transform": ["transform", "css/values"], "path": ["geometry"], "image": ["codec"],
               "font": ["text"]}
    if target in folders:
        entries = [word for folder in folders[target] for word in keywords(folder)]
    else:
        entries = declarations() + keywords("css/**") + keywords("style/**") + keywords("animation")
    if target not in ("image", "font", "encoding"):
        entries += elements(seeds) + attributes(seeds)
    needs_no_escape = re.compile(rb"[ !#-\[\]-~]+").fullmatch
    lines = sorted({b'"%s"\n' % entry for entry in entries if needs_no_escape(entry)})
    own = HERE / f"{target}.dict"
    return (own.read_bytes() if own.exists() else b"") + b"".join(lines)
