import re
import shutil
import subprocess
import sys
from importlib import resources

import panto
import pytest
from support import RED, ROOT, filled, pixel, run_script, svg


def test_the_command_is_installed():
    command = [sys.executable, "-m", "panto"]
    png = subprocess.check_output(command, input=filled("red").encode())
    assert pixel(panto.Image.from_png(png)) == RED
    assert (
        subprocess.check_output([*command, "--version"], text=True).split()[-1] == panto.__version__
    )
    assert (
        subprocess.run([*command, "--no-such-option"], capture_output=True, check=False).returncode
        == 2
    )


def test_the_types_are_installed_and_name_all_of_the_extension():
    package = resources.files(panto)
    assert (package / "py.typed").is_file()
    stub = (package / "_native.pyi").read_text()
    described = set(re.findall(r"^(?:class|def) (\w+)", stub, re.MULTILINE))
    assert described == {name for name in vars(panto._native) if not name.startswith("_")}


def test_the_manuals_examples_run(tmp_path, monkeypatch):
    shutil.copy(ROOT / "examples/gauge.svg", tmp_path)
    monkeypatch.chdir(tmp_path)
    names = {}
    for example in re.findall(
        r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL
    ):
        exec(example, names)
    names["test_gauge"]()

    (tmp_path / "gauge.png").unlink()
    exec(re.findall(r"```python\n(.*?)```", (ROOT / "README.md").read_text(), re.DOTALL)[0], {})
    assert (tmp_path / "gauge.png").read_bytes().startswith(b"\x89PNG")


def test_text_is_drawn_where_the_system_has_no_font(tmp_path, monkeypatch):
    text = svg('<text y="15" font-family="Arial, serif">Hi</text>', 'width="40" height="20"')
    expected = panto.parse(text, style_sheet="text { font-family: DejaVu Sans !important }")
    expected.save(tmp_path / "expected.png")
    assert not panto.compare(expected, panto.parse(text))
    (tmp_path / "fonts.conf").write_text(
        f"<fontconfig><cachedir>{tmp_path}</cachedir></fontconfig>"
    )
    monkeypatch.setenv("FONTCONFIG_FILE", str(tmp_path / "fonts.conf"))
    output = run_script(f"""
        import panto
        print(panto.compare(panto.parse({text!r}), {str(tmp_path / "expected.png")!r}).matches)
    """)
    assert output == "True"


@pytest.mark.parametrize("order", ["ours, pillow, pycairo, plot", "plot, pycairo, pillow, ours"])
def test_it_shares_a_process_with_other_copies_of_its_libraries(order):
    output = run_script(f"""
        import io
        def ours():
            import panto
            text = "<svg xmlns='http://www.w3.org/2000/svg'><text y='20'>Hi</text></svg>"
            return panto.parse(text).render().tobytes()
        def pillow():
            from PIL import ImageFont
            return bytes(ImageFont.truetype("DejaVuSans.ttf", 20).getmask("Hi"))
        def pycairo():
            import cairo
            surface = cairo.ImageSurface(cairo.FORMAT_A8, 40, 40)
            context = cairo.Context(surface)
            context.move_to(0, 20)
            context.show_text("Hi")
            return bytes(surface.get_data())
        def plot():
            from matplotlib.figure import Figure
            figure, file = Figure(figsize=(1, 1)), io.BytesIO()
            figure.text(0, 0.5, "Hi")
            figure.savefig(file, format="raw", transparent=True)
            return file.getvalue()[3::4]
        first, again = ([draw() for draw in ({order})] for _ in range(2))
        print(first == again and all(map(any, first)))
    """)
    assert output == "True"
