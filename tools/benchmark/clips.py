"""Small elements that share one large clip path or mask, with four of its points to each."""
import math
import random
from collections.abc import Iterator

from inputs import SIDE, color, place

POINTS_PER_ELEMENT = 4


def ring(points: int, radius: float, roughness: float = 0.3) -> str:
    rng = random.Random(points)
    corners = []
    for index in range(points):
        angle = 2 * math.pi * index / points
        reach = radius * (0.85 + 0.1 * math.sin(9 * angle)) + rng.uniform(-roughness, roughness)
        corners.append(f"{SIDE / 2 + reach * math.cos(angle):.2f},"
                       f"{SIDE / 2 + reach * math.sin(angle):.2f}")
    return f'M{"L".join(corners)}Z'


def sharing(count: int, tag: str, content: str, is_rotated: bool = False) -> Iterator[str]:
    rng = random.Random(count)
    attribute = "mask" if tag == "mask" else "clip-path"
    yield f'<{tag} id="shared" fill="white">{content}</{tag}>\n'
    for _ in range(count):
        x, y = place(rng)
        turn = f' transform="rotate({rng.uniform(0, 90):.1f} {x} {y})"' if is_rotated else ""
        yield (f'<rect x="{x}" y="{y}" width="8" height="8" fill="{color(rng)}"{turn} '
               f'{attribute}="url(#shared)"/>\n')


def one_ring(count: int, roughness: float = 0.3) -> str:
    return f'<path d="{ring(count * POINTS_PER_ELEMENT, SIDE / 2, roughness)}"/>'


def plain(count: int) -> Iterator[str]:
    return sharing(count, "clipPath", one_ring(count))


def spiky(count: int) -> Iterator[str]:
    return sharing(count, "clipPath", one_ring(count, roughness=50))


def rotated(count: int) -> Iterator[str]:
    return sharing(count, "clipPath", one_ring(count), is_rotated=True)


def even_odd(count: int) -> Iterator[str]:
    rings = (ring(count, SIDE / 8 * size) for size in range(1, POINTS_PER_ELEMENT + 1))
    return sharing(count, "clipPath", f'<path clip-rule="evenodd" d="{"".join(rings)}"/>')


def several_children(count: int) -> Iterator[str]:
    return sharing(count, "clipPath", "".join(
        f'<path transform="translate({x} {y})" d="{ring(count, SIDE / 4)}"/>'
        for x in (-200, 200) for y in (-200, 200)))


def many_children(count: int) -> Iterator[str]:
    rng = random.Random(0)
    children = count // 10
    radius = f"{SIDE / 3 / math.sqrt(children):.2f}"
    places = (place(rng) for _ in range(children))
    return sharing(count, "clipPath",
                   "".join(f'<circle cx="{x}" cy="{y}" r="{radius}"/>' for x, y in places))


def masked(count: int) -> Iterator[str]:
    return sharing(count, "mask", one_ring(count))


def rotated_and_masked(count: int) -> Iterator[str]:
    return sharing(count, "mask", f'<g stroke="gray" stroke-width="3">{one_ring(count)}</g>',
                   is_rotated=True)
