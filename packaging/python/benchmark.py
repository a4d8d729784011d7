"""Times the package against CairoSVG, or watches its memory over many calls."""

import argparse
import contextlib
import os
import statistics
import sys
import time
import warnings
from collections.abc import Callable
from pathlib import Path

import panto
from panto import cairosvg as ours

ROOT = Path(__file__).resolve().parents[2]
ROUNDS = 3
# After the first tenth of the calls, when the caches are full.
MOST_GROWTH = 2 << 20


def cpu_seconds(convert: Callable[..., object], svg: bytes, width: int) -> float | None:
    """The least of some rounds, over all threads. None if the file cannot be converted."""
    times = []
    for _ in range(ROUNDS):
        start = time.process_time()
        try:
            convert(svg, output_width=width)
        except Exception:  # CairoSVG raises whatever a file leads it to.
            return None
        times.append(time.process_time() - start)
    return min(times)


def report_speed(files: list[Path], width: int) -> None:
    import cairosvg as theirs

    timed = [
        [cpu_seconds(module.svg2png, file.read_bytes(), width) for module in (ours, theirs)]
        for file in files
    ]
    pairs = [(mine, other) for mine, other in timed if mine and other]
    if not pairs:
        sys.exit("benchmark: there is no file that both convert")
    print(f"svg2png at {width} pixels wide, in CPU time; both convert {len(pairs)} of {len(files)}")
    for column, name in enumerate(["panto", f"CairoSVG {theirs.__version__}"]):
        times = [pair[column] for pair in pairs]
        failures = sum(row[column] is None for row in timed)
        median = statistics.median(times) * 1000
        print(f"{name:16}{sum(times):8.2f} s in all{median:8.2f} ms median{failures:6} failed")
    ratios = [other / mine for mine, other in pairs]
    print(
        f"{statistics.geometric_mean(ratios):.1f} times as fast (geometric mean); "
        f"slower on {sum(ratio < 1 for ratio in ratios)} files"
    )


def resident_bytes() -> int:
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")


def serve_request(number: int) -> None:
    """Each has text, a loaded resource and a warning of its own, and the kinds of call rotate."""
    svg = f"""<svg xmlns="http://www.w3.org/2000/svg" width="48" height="24">
      <style>@import "{number}.css";</style>
      <text id="label" y="16" stroke="no-{number}">{number}</text>
    </svg>"""
    document = panto.parse(svg, resource_loader=lambda _: "text { fill: teal }")
    match number % 5:
        case 0:
            document.to_png()
        case 1:
            panto.compare(document.render(), document.render(background="red")).draw()
        case 2:
            document.to_pdf()
        case 3:
            document.root.set_style("opacity", 0.5)
            document.select("text")[0].explain()
        case 4:
            with contextlib.suppress(panto.Error):
                ours.svg2png(svg[:-3])


def report_memory(calls: int) -> bool:
    sizes = []
    for tenth in range(10):
        for number in range(tenth * calls // 10, (tenth + 1) * calls // 10):
            serve_request(number)
        sizes.append(resident_bytes())
        print(f"{number + 1:8} requests{sizes[-1] / 2**20:8.1f} MiB resident", flush=True)
    return sizes[-1] - sizes[0] <= MOST_GROWTH


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    measures = parser.add_subparsers(dest="measure", required=True)
    speed = measures.add_parser("speed")
    speed.add_argument("files", type=Path, nargs="*", help="the default is the reftests")
    speed.add_argument("--width", type=int, default=512)
    measures.add_parser("memory").add_argument("--calls", type=int, default=100_000)
    args = parser.parse_args()

    warnings.showwarning = lambda *_: None
    if args.measure == "memory":
        return 0 if report_memory(args.calls) else 1
    report_speed(args.files or sorted((ROOT / "reftests").rglob("*.svg")), args.width)
    return 0


if __name__ == "__main__":
    sys.exit(main())
