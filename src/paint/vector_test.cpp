#include "paint/vector.hpp"

#include <stdexcept>
#include <string>

#include "paint/cairo_handles.hpp"
#include "paint/page_file.hpp"
#include "paint/testing.hpp"
#include "scene/filter.hpp"
#include "testing/catch.hpp"
#include "testing/failure_of.hpp"

namespace panto::paint::testing {
namespace {

constexpr int page_side = 60;
constexpr Size page_size{page_side, page_side};

std::string write_pages(const scene::NodePtr& root, const PageOptions& options, int pages = 1) {
  std::string bytes;
  PageFile writer(options, [&](std::string_view more) { bytes += more; });
  Task task;
  for (int page = 0; page < pages; ++page) {
    writer.add_page({.root = root}, {}, page_size, task);
  }
  writer.finish(task);
  return bytes;
}

bool has(const std::string& bytes, std::string_view part) {
  return bytes.find(part) != std::string::npos;
}

/// Hands `draw` a context on a new bitmap.
template <class Draw>
Bitmap drawn_by_cairo(const Draw& draw) {
  Bitmap bitmap(page_side, page_side);
  const Owned<cairo_surface_t> surface(cairo_image_surface_create_for_data(
      reinterpret_cast<unsigned char*>(bitmap.row(0).data()), CAIRO_FORMAT_ARGB32, page_side,
      page_side, 4 * page_side));
  draw(Owned<cairo_t>(cairo_create(surface.get())).get());
  return bitmap;
}

Bitmap replayed(const scene::NodePtr& root) {
  const Owned<cairo_surface_t> recording(
      cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, nullptr));
  Task task;
  paint_on_cairo({.root = root}, {}, page_size, Owned<cairo_t>(cairo_create(recording.get())).get(),
                 task);
  return drawn_by_cairo([&](cairo_t* cairo) {
    cairo_set_source_surface(cairo, recording.get(), 0, 0);
    cairo_paint(cairo);
  });
}

TEST_CASE("a page is charged for what it rasterises, and for nothing else") {
  const Box page = Box::from_size(page_size);
  const auto steps_to_write = [](const scene::NodePtr& root) {
    Task task;
    PageFile({}, [](std::string_view /*bytes*/) {}).add_page({.root = root}, {}, page_size, task);
    return task.spent(Limit::paint_work);
  };
  const scene::Effects blur{
      .filters = {shared(scene::Filter{
          page,
          {{scene::fe::GaussianBlur{{2, 2}}, {scene::StandardInput::source_graphic}, page}}})}};
  scene::NodePtr heap = filled(page, red);
  CHECK(steps_to_write(heap) == 0);
  heap = filled(page, gradient(scene::LinearGeometry{{0, 0}, {0.1, 0}}, scene::Spread::repeat));
  for (int digit = 0; digit < 6; ++digit) {
    heap = group(std::vector(10, heap));
  }
  CHECK(panto::testing::failure_of([&] { steps_to_write(with(heap, blur)); }) ==
        Code::limit_exceeded);
}

TEST_CASE("vectors look like pixels") {
  const Box box{10, 10, 50, 50};
  const scene::NodePtr square = filled(box, red);
  const scene::Clip halves{
      {{shared(rectangle_path({0, 0, 20, 60}))}, {shared(rectangle_path({0, 0, 60, 20}))}}};
  const scene::NodePtr root = GENERATE_COPY(
      filled(path_of("M-1e9 -1e9L1e9 1e9H-1e9Z"), red),
      stroked(path_of("M10 10H50V50"), {.width = 4, .dashes = {6, 4}, .dash_offset = -2}),
      stroked(path_of("M30 30z"), {10, LineCap::square}),
      stroked(path_of("M10 50L30 20L50 50"), {10, LineCap::butt, LineJoin::miter_clip, 1.2}),
      filled(box, gradient(scene::LinearGeometry{{10, 0}, {30, 9}}, scene::Spread::reflect)),
      filled(box, gradient(scene::RadialGeometry{{30, 30}, 20, {25, 25}})),
      filled(box, gradient(scene::LinearGeometry{{0, 0}, {1e7, 0}})),
      filled(box, pattern({10, 10}, filled(Box{0, 0, 5, 5}, blue))),
      image(checkerboard(4, 4), scaling(10, 10), scene::Sampling::nearest),
      with(square, {.clips = {halves}}),
      with(square, {.masks = {{filled(Box{0, 0, 30, 60}, white), box}}}),
      group({square, with(filled(Box{0, 0, 30, 30}, blue),
                          {.opacity = 0.5F, .blend = BlendMode::screen})}));
  // Two rasterisers may differ by a sample or two at an edge.
  CHECK(difference(replayed(root), render(root, page_side, page_side)) <= 20);
}

TEST_CASE("a context on pixels gets the same pixels, and is left as it was") {
  const scene::NodePtr root = filled(ellipse_path({20, 20}, {15, 9}), red);
  const Bitmap bitmap = drawn_by_cairo([&](cairo_t* cairo) {
    Task task;
    cairo_translate(cairo, 7, 3);
    cairo_move_to(cairo, 1, 2);
    paint_on_cairo({.root = root}, {}, page_size, cairo, task);
    Point pen;
    cairo_get_current_point(cairo, &pen.x, &pen.y);
    CHECK(pen == Point{1, 2});
  });
  CHECK(difference(bitmap, render(group({root}, translation(7, 3)), page_side, page_side)) == 0);
}

TEST_CASE("shapes and gradients stay vectors") {
  const Path disc = ellipse_path({30, 30}, {20, 20});
  const scene::NodePtr root = group({filled(disc, gradient(scene::LinearGeometry{{0, 0}, {60, 0}})),
                                     with(stroked(disc, {2}), {.clips = {clip_of(disc)}})});
  const std::string pdf = write_pages(root, {PageFormat::pdf_1_4});
  CHECK(has(pdf, "/ShadingType 2"));
  CHECK_FALSE(has(pdf, "/Subtype/Image"));
}

TEST_CASE("a PDF maps its text back to characters") {
  const scene::GlyphRun run{.glyphs = {{nullptr, translation(5, 15) * scaling(10, 10), 1, 1, "é"}}};
  const scene::Group label{{filled(Box{5, 5, 25, 15}, black)},
                           shared(scene::Annotation{.text = run})};
  CHECK(has(write_pages(node_of(label, {5, 5, 25, 15}), {PageFormat::pdf}), "/ToUnicode"));
}

TEST_CASE("files carry the caller's date and pages") {
  const scene::NodePtr root = filled(Box{0, 0, 9, 9}, red);
  const std::int64_t date = 86400;
  const std::string pdf = write_pages(root, {PageFormat::pdf_1_4, date}, 3);
  CHECK(pdf.starts_with("%PDF-1.4"));
  CHECK(has(pdf, "/Count 3"));
  CHECK(has(pdf, "19700102000000"));
  const std::string ps = write_pages(root, {PageFormat::ps, date}, 2);
  CHECK(has(ps, "%%Pages: 2"));
  CHECK(has(ps, "%%CreationDate: 1970-01-02T00:00:00Z\n"));
  CHECK(has(write_pages(root, {PageFormat::eps}), "EPSF"));
}

TEST_CASE("what the sink throws reaches the caller") {
  PageFile writer({PageFormat::ps}, [](std::string_view) { throw std::length_error("full"); });
  Task task;
  writer.add_page({}, {}, page_size, task);
  CHECK_THROWS_AS(writer.finish(task), std::length_error);
}

}  // namespace
}  // namespace panto::paint::testing
