"""Pictures of the kinds that servers draw, for timing against peers. They are always the same."""

import random
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import inputs
from inputs import SIDE, color, place

ROOT = Path(__file__).resolve().parents[2]
FONT = 'font-family="Liberation Sans"'


class Workload(NamedTuple):
    name: str
    width: int
    files: list[Path]


def icon(seed: int) -> Iterator[str]:
    """A disc under a few curved shapes."""
    rng = random.Random(seed)
    yield f'<circle cx="{SIDE / 2}" cy="{SIDE / 2}" r="{SIDE / 2}" fill="{color(rng)}"/>\n'
    for _ in range(6):
        start, *points = (" ".join(place(rng)) for _ in range(10))
        yield f'<path d="M{start}C{" ".join(points)}Z" fill="{color(rng)}"/>\n'


def chart() -> Iterator[str]:
    """Lines over a dashed grid, with labels."""
    rng = random.Random(0)
    yield f'<rect width="{SIDE}" height="{SIDE}" fill="white"/>\n'
    for at in range(50, SIDE, 50):
        yield f'<path d="M50 {at}H950M{at} 50V950" stroke="#ccc" stroke-dasharray="4"/>\n'
        for x, y in ((10, at), (at, 975)):
            yield f'<text x="{x}" y="{y}" {FONT} font-size="14">{at}</text>\n'
    for _ in range(6):
        height, points = rng.uniform(300, 700), []
        for x in range(50, 950, 3):
            height += rng.gauss(0, 8)
            points.append(f"{x},{height:.2f}")
        yield f'<polyline points="{" ".join(points)}" fill="none" stroke="{color(rng)}"/>\n'


def card() -> Iterator[str]:
    """A gradient, a panel with a shadow and a heading."""
    yield f"""
      <linearGradient id="sky" y2="1">
        <stop stop-color="#fd8"/><stop offset="1" stop-color="#38f"/>
      </linearGradient>
      <filter id="shadow"><feGaussianBlur stdDeviation="20"/></filter>
      <rect width="{SIDE}" height="{SIDE}" fill="url(#sky)"/>
      <rect x="100" y="320" width="800" height="400" rx="30" opacity="0.5" filter="url(#shadow)"/>
      <rect x="100" y="300" width="800" height="400" rx="30" fill="white"/>
      <text x="150" y="520" {FONT} font-size="72">Notes for spring</text>
    """


def make_workloads(folder: Path) -> list[Workload]:
    icons = [inputs.write(folder / f"icon-{seed}.svg", icon(seed)) for seed in range(400)]
    generated = {
        "Chart": chart(),
        "Card": card(),
        "Map": inputs.islands(100_000),
        "20,000 shapes": inputs.elements(20_000),
    }
    return [
        Workload("One icon", 128, icons[:1]),
        Workload("400 icons", 128, icons),
        Workload("The README's picture", 1200, [ROOT / "testdata/pantograph.svg"]),
        *(
            Workload(name, 1200, [inputs.write(folder / f"{name}.svg", parts)])
            for name, parts in generated.items()
        ),
    ]
