"""Small documents that are slow to paint, each in another way. As they are, they take a few tenths
of a second; `times` multiplies that."""
import base64
import random
import struct
import zlib
from collections.abc import Iterator

from inputs import SIDE

COVER = f'<rect x=".5" y=".5" width="{SIDE - 1}" height="{SIDE - 1}"'
DISC = f'<circle cx="{SIDE / 2}" cy="{SIDE / 2}" r="{SIDE / 2}"'
TRANSLUCENT = f'{DISC} fill="#0808"/>'
XHTML = 'xmlns="http://www.w3.org/1999/xhtml"'


def repeated(content: str, count: int) -> str:
    """Through `use`, with no two instances in just the same place."""
    parts = [f'<defs><g id="r0">{content}</g>']
    level = 0
    while count > 50:
        parts.append(f'<g id="r{level + 1}">')
        parts += [f'<use href="#r{level}" x="{n / 10 ** (level + 1)}"/>' for n in range(10)]
        parts.append("</g>")
        level, count = level + 1, count // 10
    parts.append("</defs>")
    parts += [f'<use href="#r{level}" y="{n / 100}"/>' for n in range(count)]
    return "".join(parts)


def scribble(points: int, height: int = SIDE) -> str:
    rng = random.Random(points)
    return "M" + " ".join(f"{rng.randrange(SIDE)},{rng.randrange(height)}" for _ in range(points))


def gradient(tag: str, attributes: str = "", stops: int = 2) -> str:
    colors = ("#f008", "#00f8")
    listed = "".join(f'<stop offset="{n / (stops - 1):.5f}" stop-color="{colors[n % 2]}"/>'
                     for n in range(stops))
    return f'<{tag} id="p" {attributes}>{listed}</{tag}>{DISC} fill="url(#p)"/>'


def pattern(size: str, content: str, name: str = "p") -> str:
    return (f'<pattern id="{name}" patternUnits="userSpaceOnUse" {size}>{content}</pattern>'
            f'{COVER} fill="url(#{name})"/>')


def nested_patterns(levels: int) -> str:
    content = TRANSLUCENT
    for level in range(levels):
        name = f"p{level}"
        content = pattern('width="3000" height="3000"', content, name)
        content += f'{DISC} fill="url(#{name})"/>'
    return content


def image(side: int, transform: str) -> str:
    def chunk(data: bytes) -> bytes:
        return struct.pack(">I", len(data) - 4) + data + struct.pack(">I", zlib.crc32(data))

    header = b"IHDR" + struct.pack(">IIBBBBB", side, side, 8, 0, 0, 0, 0)
    rows = b"IDAT" + zlib.compress(bytes(side * (side + 1)))
    file = b"\x89PNG\r\n\x1a\n" + chunk(header) + chunk(rows) + chunk(b"IEND")
    return (f'<image width="{SIDE}" height="{SIDE}" transform="{transform}" '
            f'href="data:image/png;base64,{base64.b64encode(file).decode()}"/>')


def filtered(primitives: str) -> str:
    return f'<filter id="f">{primitives}</filter><g filter="url(#f)">{TRANSLUCENT}{TRANSLUCENT}</g>'


def boxes(style: str, count: int = 1, depth: int = 1) -> str:
    box = f'<div style="position:absolute;inset:0;background:#0808;{style}">'
    return (f'<foreignObject width="{SIDE}" height="{SIDE}"><div {XHTML}>'
            f'{(box * depth + "</div>" * depth) * count}</div></foreignObject>')


def line(data: str, style: str) -> str:
    return f'<path d="{data}" fill="none" stroke="#0808" {style}/>'


# The content, and how many instances of it.
KINDS = {
    "Opaque fills": (f"{COVER}/>", 1000),
    "Translucent fills": (TRANSLUCENT, 500),
    "Small shapes": ('<path d="M1 1l60 9l-50 9z" fill="#0808"/>', 30_000),
    "Linear gradients": (gradient("linearGradient"), 200),
    "Radial gradients": (gradient("radialGradient", 'fx=".3"'), 100),
    "Many stops": (gradient("linearGradient", stops=5000), 5),
    "Fine repeats": (gradient("radialGradient", 'r=".001" spreadMethod="repeat"', 5), 10),
    "Patterns": (pattern('width="9" height="9" patternTransform="rotate(9)"', f"{COVER}/>"), 40),
    "Thin patterns": (pattern('width="9e6" height="1"', TRANSLUCENT), 10),
    "Nested patterns": (nested_patterns(6), 2),
    "Images": (image(900, "rotate(1)"), 40),
    "Clips": (f'<clipPath id="c">{DISC}/>{DISC}/></clipPath>{DISC} clip-path="url(#c)"/>', 200),
    "Masks": (f'<mask id="m">{TRANSLUCENT}</mask>{DISC} mask="url(#m)"/>', 100),
    "Layers": (f'<g opacity=".5">{TRANSLUCENT}{TRANSLUCENT}</g>', 100),
    "Blending": (f'{DISC} fill="#0808" style="mix-blend-mode:hue"/>', 40),
    "Blurs": (filtered('<feGaussianBlur stdDeviation="3"/>'), 10),
    "Morphology": (filtered('<feMorphology radius="30" operator="dilate"/>'), 10),
    "Convolution": (filtered(f'<feConvolveMatrix order="9" kernelMatrix="{"1 " * 81}"/>'), 2),
    "Turbulence": (filtered('<feTurbulence baseFrequency=".1" numOctaves="4"/>'), 4),
    "Lighting": (filtered('<feSpecularLighting specularExponent="9"><feSpotLight z="99" '
                          'pointsAtX="500" pointsAtY="500"/></feSpecularLighting>'), 10),
    "Displacement": (filtered('<feDisplacementMap in2="SourceGraphic" scale="50"/>'), 10),
    "Colour matrices": (filtered('<feColorMatrix type="hueRotate" values="9"/>' * 5), 10),
    "Small filters": ('<circle cx="9" cy="9" r="5" style="filter:drop-shadow(1px 1px 1px)"/>',
                      5000),
    "Backdrop filters": (boxes("backdrop-filter:blur(9px)", count=3), 3),
    "Shadows": (boxes("inset:99px;box-shadow:0 0 40px red,0 0 9px blue inset"), 30),
    "Wide strokes": (line(scribble(200), 'stroke-width="500" stroke-linejoin="round"'), 5),
    "Wide dashes": (line(f"M0 0L{SIDE} {SIDE}", 'stroke-width="900" stroke-dasharray=".5"'), 3),
    "Long edges": (f'<path d="{scribble(2000)}" fill="#0808"/>', 3),
    "Crossing edges": (f'<path d="{scribble(10_000, height=8)}" fill="#0808"/>', 3),
    "Hatching": (line("".join(f"M{x} 0l99 {SIDE}" for x in range(0, SIDE, 4)), ""), 10),
    "Huge glyphs": (f'<text y="{SIDE * 0.8}" font-size="{SIDE}" fill="#0808">@</text>', 400),
    "Perspective": (boxes("transform:perspective(900px) rotateY(30deg)"), 20),
    "Nested perspective": (boxes("transform:perspective(2000px) rotateY(3deg)", depth=5), 2),
}


def document(kind: str, times: int = 1) -> Iterator[str]:
    content, count = KINDS[kind]
    yield repeated(content, count * times)
