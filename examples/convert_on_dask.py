#!/usr/bin/env python3
"""Converts a folder of SVG files to PNG on a Dask cluster, whose workers see the same folders.

    convert_on_dask.py icons/ png/ --width 256 [--scheduler tcp://HOST:8786]

A bad file costs only itself. A PNG appears whole or not at all, so Dask can safely run the tasks of
a worker that dies again.
"""

import argparse
import sys
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import Unpack

import dask
import panto
from dask.distributed import Client, KilledWorker, LocalCluster, as_completed

# Enough to keep the workers busy, and few enough for the scheduler however many files there are.
MOST_IN_FLIGHT = 10_000

Job = tuple[Path, Path]
Outcome = tuple[Job, BaseException | None]


def local_cluster(n_workers: int | None = None) -> LocalCluster:
    # Dask would give up for good on a worker that takes more than 15 seconds to start again.
    dask.config.set({"distributed.deploy.lost-worker-timeout": "10 minutes"})
    return LocalCluster(n_workers=n_workers, threads_per_worker=1, dashboard_address="127.0.0.1:0")


def convert(job: Job, options: panto.RenderOptions) -> None:
    source, target = job
    target.parent.mkdir(parents=True, exist_ok=True)
    document = panto.load(source, resource_roots=source.parent, timeout=options.get("timeout"))
    document.save(target, **options)


def run(client: Client, jobs: Iterable[Job], options: panto.RenderOptions) -> Iterator[Outcome]:
    waiting = iter(jobs)
    while batch := list(islice(waiting, MOST_IN_FLIGHT)):
        futures = client.map(convert, batch, options=options, pure=False)
        job_of = dict(zip(futures, batch, strict=True))
        for future in as_completed(futures):
            yield job_of[future], future.exception()


def convert_folder(
    client: Client, sources: Path, targets: Path, **options: Unpack[panto.RenderOptions]
) -> dict[Path, BaseException]:
    """Gives the files that failed, with the reasons."""
    jobs = (
        (source.absolute(), (targets / source.relative_to(sources)).with_suffix(".png").absolute())
        for source in sources.rglob("*.svg")
    )
    failures = {job: error for job, error in run(client, jobs, options) if error}
    # Dask blames all that a dying worker held. Alone, only the file that kills it fails again.
    suspects = [job for job, error in failures.items() if isinstance(error, KilledWorker)]
    for suspect in suspects:
        del failures[suspect]
        failures |= {job: error for job, error in run(client, [suspect], options) if error}
    return {source: error for (source, _), error in failures.items()}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("sources", type=Path)
    parser.add_argument("targets", type=Path)
    parser.add_argument("--width", type=float)
    parser.add_argument("--timeout", type=float, default=60, help="seconds for one file")
    parser.add_argument("--scheduler", help="its address; the default is a cluster on this machine")
    args = parser.parse_args()

    with Client(args.scheduler or local_cluster()) as client:
        # The cluster already uses every core.
        options = panto.RenderOptions(width=args.width, timeout=args.timeout, threads=1)
        failures = convert_folder(client, args.sources, args.targets, **options)
    for source, error in failures.items():
        print(error if isinstance(error, panto.Error) else f"{source}: {error}", file=sys.stderr)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
