"""Generated documents for the benchmark. The same size always gives the same bytes."""
import math
import random
from collections.abc import Iterable, Iterator
from pathlib import Path

SIDE = 1000


def write(path: Path, parts: Iterable[str]) -> Path:
    with path.open("w") as file:
        file.write(f'<svg xmlns="http://www.w3.org/2000/svg" width="{SIDE}" height="{SIDE}">\n')
        file.writelines(parts)
        file.write("</svg>\n")
    return path


def place(rng: random.Random) -> tuple[str, str]:
    return f"{rng.uniform(0, SIDE):.2f}", f"{rng.uniform(0, SIDE):.2f}"


def color(rng: random.Random) -> str:
    return f"#{rng.getrandbits(24):06x}"


def elements(count: int) -> Iterator[str]:
    """Small shapes, each with a place, a size and a colour of its own."""
    rng = random.Random(count)
    for index in range(count):
        (x, y), size, fill = place(rng), f"{rng.uniform(1, 6):.2f}", color(rng)
        if index % 3 == 0:
            yield f'<circle cx="{x}" cy="{y}" r="{size}" fill="{fill}"/>\n'
        elif index % 3 == 1:
            yield f'<rect x="{x}" y="{y}" width="{size}" height="4" fill="{fill}"/>\n'
        else:
            yield f'<path d="M{x} {y}q{size} -3 5 {size}" fill="none" stroke="{fill}"/>\n'


def coastline(rng: random.Random, points: int, radius: float) -> str:
    """A ragged ring, filled and stroked."""
    x, y = rng.uniform(radius, SIDE - radius), rng.uniform(radius, SIDE - radius)
    corners = []
    for index in range(points):
        angle = 2 * math.pi * index / points
        reach = radius * (0.8 + 0.15 * math.sin(9 * angle)) + rng.uniform(-0.3, 0.3)
        corners.append(f"{x + reach * math.cos(angle):.2f},{y + reach * math.sin(angle):.2f}")
    return (f'<path d="M{"L".join(corners)}Z" fill="{color(rng)}" stroke="white" '
            'stroke-width="0.5" stroke-linejoin="round"/>\n')


def path_data(points: int) -> Iterator[str]:
    """All in one path."""
    yield coastline(random.Random(points), points, 0.45 * SIDE)


def islands(points: int) -> Iterator[str]:
    """A map, in paths of a few hundred points each."""
    rng = random.Random(points)
    points_per_island = 400
    for _ in range(points // points_per_island):
        yield coastline(rng, points_per_island, rng.uniform(5, 40))


def rules(count: int) -> Iterator[str]:
    """So many rules, for ten times as many elements."""
    rng = random.Random(count)
    yield "<style>\n"
    for index in range(count):
        selector = (f".c{index}", f"g > rect.c{index}", f"svg .c{index}:not(.off)")[index % 3]
        yield f"{selector} {{ fill: {color(rng)} }}\n"
    yield "</style>\n<g>\n"
    for _ in range(10 * count):
        x, y = place(rng)
        yield f'<rect class="c{rng.randrange(count)}" x="{x}" y="{y}" width="3" height="3"/>\n'
    yield "</g>\n"
