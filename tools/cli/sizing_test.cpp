#include "sizing.hpp"

#include "testing/catch.hpp"

namespace panto::cli {
namespace {

RenderOptions sized_100_by_50(const SizeRequest& request,
                              OutputMedium medium = OutputMedium::screen) {
  RenderOptions options;
  apply_size(request, {100, 50}, medium, options);
  return options;
}

}  // namespace

TEST_CASE("Width, height and zoom combine as in rsvg-convert") {
  const auto [request, canvas] = GENERATE(table<SizeRequest, Size>({
      {{}, {100, 50}},
      {{.width = Length{33}}, {33, 16.5}},
      {{.height = Length{1, 1}}, {192, 96}},
      {{.width = Length{10}, .height = Length{40}}, {10, 40}},
      {{.width = Length{90}, .height = Length{40}, .keep_aspect_ratio = true}, {80, 40}},
      {{.width = Length{110}, .height = Length{110}, .keep_aspect_ratio = true}, {110, 55}},
      {{.zoom_x = 2, .zoom_y = 3}, {200, 150}},
      {{.width = Length{500}, .height = Length{600}, .zoom_x = 2, .zoom_y = 2}, {200, 100}},
      {{.width = Length{150}, .zoom_x = 2, .zoom_y = 2}, {150, 100}},
      {{.width = Length{150}, .keep_aspect_ratio = true, .zoom_x = 2, .zoom_y = 2}, {150, 75}},
  }));
  CHECK(sized_100_by_50(request).canvas == canvas);
}

TEST_CASE("A width lays the picture out anew, and a zoom only enlarges it") {
  CHECK(sized_100_by_50({.width = Length{200}}).width == 200);
  const RenderOptions zoomed = sized_100_by_50({.zoom_x = 2, .zoom_y = 2});
  CHECK(zoomed.width == 100);
  CHECK(zoomed.matrix == Matrix{2, 0, 0, 2});
}

TEST_CASE("On paper the resolution says how large a pixel is") {
  const RenderOptions options = sized_100_by_50({.dpi_x = 200,
                                                 .dpi_y = 200,
                                                 .page_width = Length{2, 1},
                                                 .page_height = Length{200},
                                                 .left = {36, 72}},
                                                OutputMedium::paper);
  CHECK(options.canvas == Size{192, 96});
  CHECK(options.matrix == Matrix{0.48, 0, 0, 0.48, 48, 0});
}

}  // namespace panto::cli
