"""Generated HTML for the benchmark of layout. The same size always gives the same bytes."""
import random
from collections.abc import Callable, Iterable, Iterator

from inputs import SIDE, color

# So that the shallowest documents take long enough to time.
NESTS = 100


def page(parts: Iterable[str]) -> Iterator[str]:
    yield (f'<foreignObject width="{SIDE}" height="{SIDE}">'
           '<div xmlns="http://www.w3.org/1999/xhtml" style="font: 10px Liberation Sans">\n')
    yield from parts
    yield "</div></foreignObject>\n"


def nests(depth: int, opening: Callable[[int], str], closing: str) -> Iterator[str]:
    """`opening` is given the number of levels that lie within."""
    nest = "".join(opening(depth - level) for level in range(depth)) + "end" + closing * depth
    return page([f"{nest}\n"] * NESTS)


def stretcher(height: int) -> str:
    """Each is higher than all within its neighbour, which so has a new height at every level."""
    return f'<div style="height: {20 + height}px">a</div>'


def nested_grids(depth: int) -> Iterator[str]:
    grid = '<div style="display: grid; grid-template-columns: auto 1fr">'
    return nests(depth, lambda inner: grid + stretcher(inner), "</div>")


def nested_flex_boxes(depth: int) -> Iterator[str]:
    """Rows and columns by turns."""
    def opening(inner: int) -> str:
        direction = "column" if inner % 2 else "row"
        return (f'<div style="display: flex; flex: auto; flex-direction: {direction}">'
                + stretcher(inner * inner))

    return nests(depth, opening, "</div>")


def nested_tables(depth: int) -> Iterator[str]:
    return nests(depth, lambda inner: f"<table><tr><td>{stretcher(inner)}</td><td>",
                 "</td></tr></table>")


def items(container: str, count: int, style: Callable[[random.Random], str]) -> Iterator[str]:
    rng = random.Random(count)
    children = (f'<div style="{style(rng)}; background: {color(rng)}">a</div>\n'
                for _ in range(count))
    return page([f'<div style="{container}">', *children, "</div>"])


def grid_items(count: int) -> Iterator[str]:
    """Of many shapes, packed densely."""
    return items("display: grid; grid: auto-flow dense / repeat(40, auto)", count,
                 lambda rng: f"grid-area: span {rng.randint(1, 3)} / span {rng.randint(1, 4)}")


def flex_items(count: int) -> Iterator[str]:
    return items("display: flex; flex-wrap: wrap", count,
                 lambda rng: f"flex: auto; max-width: {rng.randint(6, 30)}px")


def floats(count: int) -> Iterator[str]:
    return items("display: flow-root", count,
                 lambda rng: f"float: {rng.choice(['left', 'right'])}; "
                             f"width: {rng.randint(6, 60)}px; height: {rng.randint(6, 60)}px")


def table_cells(count: int) -> Iterator[str]:
    columns = 20
    return page(["<table>", *[f"<tr>{'<td>a</td>' * columns}</tr>\n"] * (count // columns),
                 "</table>"])
