import os
import signal
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress

import panto
import pytest
from dask.distributed import Client
from support import RED, ROOT, filled, pixel


@pytest.fixture
def client(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "examples")
    from convert_on_dask import local_cluster

    with local_cluster(n_workers=2) as cluster, Client(cluster) as client:
        yield client


def open_once_read(pipe, conversion):
    while not wait([conversion], timeout=0.02).done:
        with suppress(OSError):  # It has no reader yet.
            return os.fdopen(os.open(pipe, os.O_WRONLY | os.O_NONBLOCK), "w")
    pytest.fail(f"the conversion ended without reading the pipe: {conversion.result()}")


def test_a_bad_file_costs_only_itself_and_killed_workers_lose_nothing(client, tmp_path):
    from convert_on_dask import convert_folder

    sources, targets = tmp_path / "in", tmp_path / "out"
    (sources / "deeper").mkdir(parents=True)
    for number in range(40):
        (sources / f"deeper/{number}.svg").write_text(filled("red"))
    (sources / "bad.svg").write_text("<svg")
    # A worker that reads this pipe waits, and so is surely killed in the middle of a task.
    pipe = sources / "slow.svg"
    os.mkfifo(pipe)
    workers = client.run(os.getpid).values()

    with ThreadPoolExecutor(1) as pool:
        conversion = pool.submit(convert_folder, client, sources, targets, width=8)
        with open_once_read(pipe, conversion):
            pipe.unlink()
            pipe.write_text(filled("red"))
            for worker in workers:
                os.kill(worker, signal.SIGKILL)
        failures = conversion.result()

    assert {path.name: error.code for path, error in failures.items()} == {
        "bad.svg": "malformed_xml"
    }
    pictures = [panto.Image.from_png(path) for path in targets.rglob("*.png")]
    assert [(picture.size, pixel(picture)) for picture in pictures] == [((8, 4), RED)] * 41
