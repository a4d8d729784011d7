import threading
from concurrent.futures import ThreadPoolExecutor

import panto
import pytest
from support import ROOT, endless, run_script


def test_threads_draw_one_document_alike():
    document = panto.load(ROOT / "testdata/pantograph.svg")
    with ThreadPoolExecutor(4) as pool:
        pictures = set(pool.map(lambda _: document.to_png(width=100), range(16)))
    assert pictures == {document.to_png(width=100)}


def test_python_runs_during_a_render_and_can_stop_it_but_not_edit():
    started, stop = threading.Event(), panto.Stop()
    document = endless(started.set)
    with ThreadPoolExecutor(1) as pool:
        render = pool.submit(document.render, stop=stop)
        try:
            assert started.wait(60)
            with pytest.raises(RuntimeError, match="in use"):
                document.root.set_attribute("width", 1)
        finally:
            stop.request()
        assert render.exception().code == "cancelled"
    document.root.set_attribute("width", 1)


def test_a_timeout_stops_a_render():
    with pytest.raises(panto.Error, match="timeout") as caught:
        endless().to_png(timeout=0.05)
    assert caught.value.code == "cancelled"


def test_ctrl_c_stops_a_render_and_leaves_the_package_usable():
    output = run_script("""
        import os, signal, panto, support
        signal.signal(signal.SIGINT, signal.default_int_handler)
        try:
            support.endless(lambda: os.kill(os.getpid(), signal.SIGINT)).render()
        except KeyboardInterrupt:
            print(panto.parse(support.svg()).render())
    """)
    assert output == "<Image 4x2>"


def test_a_handler_runs_during_a_render_and_need_not_stop_it():
    output = run_script("""
        import os, signal, threading, panto, support
        handled = threading.Event()
        def handle(*_):
            print(panto.parse(support.svg()).render())
            handled.set()
        def load(url):
            os.kill(os.getpid(), signal.SIGUSR1)
            handled.wait()
            return support.filled("red")
        signal.signal(signal.SIGUSR1, handle)
        text = support.svg('<image href="a" width="4" height="2"/>')
        print(support.pixel(panto.parse(text, resource_loader=load)))
    """)
    assert output.splitlines() == ["<Image 4x2>", "(255, 0, 0, 255)"]


@pytest.mark.parametrize("busy_threads", [0, 2])
def test_a_child_renders_after_fork(busy_threads):
    output = run_script(f"""
        import os, signal, threading, warnings, panto, support
        path = support.ROOT / "testdata/pantograph.svg"
        document = panto.load(path)
        expected = document.to_png(width=900, threads=4)
        def keep_busy():
            while True:
                panto.load(path).render(width=50)
        for _ in range({busy_threads}):
            warnings.filterwarnings("ignore", ".*multi-threaded")
            threading.Thread(target=keep_busy, daemon=True).start()
        for _ in range(5):
            if os.fork() == 0:
                signal.alarm(60)
                documents = [document, panto.load(path)]
                pictures = {{each.to_png(width=900, threads=4) for each in documents}}
                os._exit(pictures != {{expected}})
            print(os.wait()[1], end="")
    """)
    assert output == "00000"


def test_the_process_ends_with_a_daemon_threads_render_in_flight():
    output = run_script("""
        import threading, support
        started = threading.Event()
        threading.Thread(target=support.endless(started.set).render, daemon=True).start()
        print(started.wait())
    """)
    assert output == "True"
