"""Builds a meson folder and runs its unit tests, the reftests and the command's own tests."""
import argparse
import json
import os
import re
import subprocess
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[2]
# Another Python on the path would not see the modules that tools/setup installs.
SYSTEM_PYTHON = "/usr/bin/python3"


@dataclass(frozen=True)
class Tally:
    name: str
    passed: int
    failed: int
    output: str = ""


Suite = Callable[[], Tally]


def run(command: list[str], build: Path) -> subprocess.CompletedProcess[str]:
    environment = {**os.environ, "PANTO": str(build / "panto"), "PANTO_BUILD": str(build),
                   "FONTCONFIG_FILE": str(ROOT / "testdata/fonts.conf")}
    return subprocess.run(command, cwd=ROOT, env=environment, stdin=subprocess.DEVNULL,
                          capture_output=True, text=True, errors="replace")


def tally(name: str, passed: int, failed: int, result: subprocess.CompletedProcess[str]) -> Tally:
    """A crash, or a sanitizer's report at exit, is a failure even if no test says so."""
    failed = max(failed, int(result.returncode != 0))
    return Tally(name, passed, failed, result.stdout + result.stderr if failed else "")


def run_unit_tests(name: str, command: list[str], build: Path) -> Tally:
    result = run([*command, "--reporter", "xml"], build)
    try:
        verdicts = ElementTree.fromstring(result.stdout).iter("OverallResult")
        outcomes = [verdict.get("success") == "true" for verdict in verdicts]
    except ElementTree.ParseError:
        outcomes = [False]
    if not all(outcomes):
        result = run(command, build)  # The console's report is the readable one.
    return tally(name, outcomes.count(True), outcomes.count(False), result)


def run_counting(name: str, command: list[str], build: Path) -> Tally:
    """For a command that ends with its own counts."""
    result = run(command, build)
    counts = re.search(r"^(\d+) passed, (\d+) failed", result.stdout, re.MULTILINE)
    passed, failed = map(int, counts.groups()) if counts else (0, 1)
    return tally(name, passed, failed, result)


def run_python_tests(file: Path, build: Path) -> Tally:
    result = run([SYSTEM_PYTHON, "-m", "unittest", "discover", "-s", str(file.parent),
                  "-p", file.name], build)
    ran = re.search(r"^Ran (\d+) test", result.stderr, re.MULTILINE)
    failed = len(set(re.findall(r"^(?:FAIL|ERROR): (\w+)", result.stderr, re.MULTILINE)))
    skipped = re.search(r"skipped=(\d+)", result.stderr)
    passed = (int(ran[1]) if ran else 0) - failed - (int(skipped[1]) if skipped else 0)
    return tally(file.stem, passed, failed if ran else 1, result)


def unit_test_programs(build: Path) -> dict[str, Path]:
    listing = subprocess.check_output(["meson", "introspect", "--tests", build])
    # A wrap brings tests of its own.
    own = (test for test in json.loads(listing) if test["suite"] == ["panto"])
    return {test["name"]: Path(test["cmd"][0]) for test in own}


def choose_suites(build: Path, programs: dict[str, Path], threads_only: bool) -> list[Suite]:
    selection = ["[threads]"] if threads_only else []
    suites: list[Suite] = [partial(run_unit_tests, name, [str(program), *selection], build)
                           for name, program in programs.items()]
    jobs = ["--jobs", "4"] if threads_only else []
    reftests = [str(build / "panto"), "reftest", *jobs, "reftests"]
    return [*suites, partial(run_counting, "reftests", reftests, build)]


def run_all(suites: list[Suite], build: Path, packages: list[str]) -> Iterator[Tally]:
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        yield from pool.map(lambda suite: suite(), suites)
    # Each of these configures the build folder anew, so it needs it to itself.
    for package in packages:
        yield run_counting(package, [f"packaging/{package}/test"], build)


def has_threaded_tests(name: str) -> bool:
    tests = (ROOT / "src" / name).rglob("*_test.cpp")
    return any("[threads]" in test.read_text() for test in tests)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=lambda text: Path(text).resolve())
    parser.add_argument("--threads-only", action="store_true",
                        help="only the unit tests tagged [threads], and the reftests")
    parser.add_argument("--no-scripts", action="store_true",
                        help="leave out the tests written in Python")
    parser.add_argument("--skip", action="append", default=[], metavar="NAME",
                        help="leave out one file of Python tests; may be repeated")
    parser.add_argument("--packages", nargs="+", default=[], choices=["python", "node"],
                        help="also build these in the folder `build`, and run their tests")
    args = parser.parse_args()

    programs = {name: program for name, program in unit_test_programs(args.build).items()
                if not args.threads_only or has_threaded_tests(name)}
    targets = [str(program.relative_to(args.build)) for program in programs.values()]
    subprocess.run(["ninja", "-C", args.build, "panto" if args.no_scripts else "all", *targets],
                   check=True)

    suites = choose_suites(args.build, programs, args.threads_only)
    if not args.no_scripts:
        scripts = [*ROOT.glob("packaging/**/test_*.py"), *ROOT.glob("tools/**/test_*.py")]
        suites += [partial(run_python_tests, script, args.build) for script in scripts
                   if script.stem not in args.skip]
    passed = failed = 0
    for result in run_all(suites, args.build, args.packages):
        print(f"{result.output}{result.name:24}{result.passed:5} ok{result.failed:5} wrong",
              flush=True)
        passed, failed = passed + result.passed, failed + result.failed
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    sys.exit(main())
