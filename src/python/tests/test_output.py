import base64
import gc
import io
import pickle
import subprocess

import numpy
import panto
import PIL.Image
import PIL.ImageSequence
import pytest
from support import BLUE, CLEAR, LIME, RED, filled, pixel, svg

ANIMATED = svg(
    '<rect width="4" height="2" fill="red">'
    '<set attributeName="fill" to="lime" begin="0s" dur="1s"/>'
    '<set attributeName="fill" to="blue" begin="1s" dur="1s" fill="freeze"/></rect>'
)


def test_numpy_and_pillow_share_the_pixels():
    image = panto.parse(filled("#ff000080")).render()
    array = numpy.asarray(image)
    pictures = [image.to_pil(), PIL.Image.fromarray(image)]
    assert (array.shape, array.dtype, pixel(image)) == ((2, 4, 4), numpy.uint8, (255, 0, 0, 128))
    array[1, 3] = LIME
    assert image.tobytes()[-4:] == bytes(LIME)
    del image, array
    gc.collect()
    assert [picture.getpixel((3, 1)) for picture in pictures] == [LIME, LIME]


def test_an_image_survives_png_and_pickle(tmp_path):
    image = panto.Image(2, 1, bytes(RED + LIME))
    image.save(tmp_path / "out.png")
    assert panto.Image.from_png(tmp_path / "out.png") == image
    assert panto.Image.from_png(image.to_png(compression="best")) == image
    assert pickle.loads(pickle.dumps(image)) == image != panto.Image(1, 2, bytes(RED + LIME))


def test_options_frame_the_picture():
    document = panto.parse(svg('<rect id="box" x="2" width="2" height="1" fill="red"/>'))
    assert document.render(height=10).size == (20, 10)
    assert document.render(viewport=(7, 5)).size == (7, 5)
    assert document.render(element=document.find("box")) == panto.Image(2, 1, bytes(RED * 2))
    assert pixel(document, background="blue") == pixel(document, background=(0, 0, 1, 1)) == BLUE
    moved = document.render(canvas=(3, 1), matrix=panto.Matrix(e=-2))
    assert moved.tobytes() == bytes(RED + RED + CLEAR)


def test_time_chooses_the_moment():
    document = panto.parse(ANIMATED)
    assert [pixel(document, time=time) for time in ("none", 0.5, "settled")] == [RED, LIME, BLUE]
    assert document.timing() == (2, 2)


def test_render_into_fills_a_part_of_an_array():
    sheet = numpy.full((3, 6, 4), 9, numpy.uint8)
    panto.parse(filled("#ff000080")).render_into(sheet[1:, 2:], "bgra-premultiplied")
    assert (sheet[1:, 2:] == (0, 0, 128, 128)).all()
    assert (sheet[0] == 9).all() and (sheet[:, :2] == 9).all()


@pytest.mark.parametrize("format", ["png", "webp", "gif"])
def test_a_film_has_each_different_frame(format):
    done = []
    write = getattr(panto.parse(ANIMATED), f"to_{format}")
    film = write(frames=panto.Frames(per_second=2, progress=done.append))
    with PIL.Image.open(io.BytesIO(film)) as picture:
        assert picture.format == format.upper()
        frames = PIL.ImageSequence.Iterator(picture)
        shown = [(each.convert("RGBA").getpixel((0, 0)), each.info["duration"]) for each in frames]
    assert (shown, done) == ([(LIME, 1000), (BLUE, 1000)], [1, 2, 3, 4])


def test_quality_reaches_jpeg_and_webp():
    document = panto.parse(filled("red"))
    assert document.to_jpeg() == document.to_jpeg(quality=90) != document.to_jpeg(quality=50)
    assert b"VP8L" in document.to_webp() and b"VP8 " in document.to_webp(quality=50)


@pytest.mark.parametrize("write", [panto.Document.to_png, panto.Document.to_jpeg])
def test_a_resolution_is_written_only_when_given(write):
    def info(**options):
        return PIL.Image.open(io.BytesIO(write(panto.parse(svg(), **options)))).info

    assert "dpi" not in info()
    assert [round(each) for each in info(dpi=(300, 150))["dpi"]] == [300, 150]


def test_the_poster_is_cropped_and_padded():
    document = panto.parse(
        svg(
            '<rect x="1" height="1" fill="red">'
            '<animate attributeName="width" values="0;2;0;0" calcMode="discrete" dur="4s"/></rect>'
        )
    )
    assert document.poster_time() == 1
    assert document.painted_area(time="poster") == panto.Rect(1, 0, 2, 1)
    assert document.render(time="poster", crop=True) == panto.Image(2, 1, bytes(RED * 2))
    assert document.render(time=1, crop=(2, 0, 2, 1)).tobytes() == bytes(RED + CLEAR)
    assert document.render(crop=False, padding=1).size == (6, 4)
    film = document.to_gif(frames=panto.Frames(per_second=1), crop=True)
    assert PIL.Image.open(io.BytesIO(film)).size == (2, 1)
    with pytest.raises(panto.Error, match="nothing is painted"):
        document.render(crop=True)


def test_a_failure_leaves_the_target_as_it_was(tmp_path):
    path, file = tmp_path / "out.png", io.BytesIO()
    path.write_bytes(b"before")
    frames = panto.Frames(3, progress=lambda done: 1 / (2 - done))
    for target in [path, file]:
        with pytest.raises(ZeroDivisionError):
            panto.parse(ANIMATED).save(target, "png", frames=frames)
    with pytest.raises(TypeError):
        panto.save_pages(path, [panto.parse(svg()), "no document"], "pdf")
    assert (path.read_bytes(), file.getvalue()) == (b"before", b"")
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(
    ("name", "format", "start"),
    [
        ("a.PNG", None, b"\x89PNG"),
        ("a.jpg", None, b"\xff\xd8"),
        ("a.jpeg", None, b"\xff\xd8"),
        ("a.webp", None, b"RIFF"),
        ("a.gif", None, b"GIF8"),
        ("a.pdf", None, b"%PDF-1.5"),
        ("a.pdf", "pdf-1.4", b"%PDF-1.4"),
        ("a.ps", None, b"%!PS-Adobe-3.0\n"),
        ("a.eps", None, b"%!PS-Adobe-3.0 EPSF"),
        ("a.svg", None, b"<?xml"),
    ],
)
def test_save_chooses_the_format(tmp_path, name, format, start):
    path = tmp_path / name
    panto.parse(svg()).save(path, format)
    assert path.read_bytes().startswith(start)
    with path.open("wb") as file:
        panto.parse(svg()).save(file, format)
    assert path.read_bytes().startswith(start)


def test_a_file_that_takes_little_at_a_time_gets_everything():
    class Trickle(io.RawIOBase):
        taken = b""

        def write(self, data):
            self.taken += data[:7]
            return len(data[:7])

    document, file = panto.parse(filled("red")), Trickle()
    document.save(file, "png")
    assert file.taken == document.to_png()


def test_vector_output_holds_the_drawing():
    document = panto.parse(filled("lime"))
    assert pixel(panto.parse(document.to_svg())) == LIME
    assert b"0 1 0 rg" in document.to_ps()


def test_plain_svg_has_outlines_or_text():
    document = panto.parse(svg('<text y="9">A</text>'))
    assert b"<text" not in document.to_svg()
    assert b">A</text>" in document.to_svg(svg_text="text")
    with pytest.raises(ValueError, match="'outlines', 'text'"):
        document.to_svg(svg_text="paths")
    with pytest.raises(ValueError, match="svg_text is for SVG"):
        document.save(io.BytesIO(), "pdf", svg_text="text")


def test_vector_files_keep_a_jpeg_unless_asked():
    jpeg = panto.parse(filled("lime")).to_jpeg()
    url = "data:image/jpeg;base64," + base64.b64encode(jpeg).decode()
    document = panto.parse(svg(f'<image href="{url}"/>'))
    assert url.encode() in document.to_svg()
    assert b"image/jpeg" not in document.to_svg(keep_image_data=False)
    assert jpeg in document.to_pdf()
    assert jpeg not in document.to_pdf(keep_image_data=False)
    with pytest.raises(ValueError, match="for vector formats"):
        document.save(io.BytesIO(), "png", keep_image_data=True)


def test_pages_have_their_own_options_and_a_fixed_date(tmp_path):
    document, path = panto.parse(svg()), tmp_path / "out.pdf"
    panto.save_pages(path, iter([document, (document, {"width": 80})]), width=40, creation_time=0)
    facts = subprocess.check_output(["pdfinfo", "-l", "9", "-isodates", path], text=True)
    assert "30 x 15 pts" in facts and "60 x 30 pts" in facts and "1970-01-01" in facts


def test_a_notebook_gets_a_png():
    document = panto.parse(filled("red"))
    for shown in [document, document.render()]:
        assert pixel(panto.Image.from_png(shown._repr_png_())) == RED
