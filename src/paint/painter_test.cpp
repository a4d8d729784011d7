#include <numbers>
#include <string>

#include "paint/testing.hpp"
#include "testing/catch.hpp"

namespace panto::paint::testing {
namespace {

Pixel pixel_at(const scene::NodePtr& root, int x, int y) {
  return render(root, x + 1, y + 1).row(y)[x];
}

TEST_CASE("a shape's ink is its area") {
  CHECK(ink_of(render(filled(Box{1.25, 2.5, 11.5, 4}, red), 20, 20)) ==
        Approx(15.375).margin(0.05));
  CHECK(ink_of(render(filled(ellipse_path({30.3, 30}, {20, 20}), red), 60, 60)) ==
        Approx(400 * std::numbers::pi).epsilon(0.005));
  CHECK(ink_of(render(stroked(ellipse_path({30, 30}, {20, 20}), {3}), 60, 60)) ==
        Approx(120 * std::numbers::pi).epsilon(0.005));
}

TEST_CASE("hairlines and tiny dashes keep their ink") {
  const Path line = path_of(GENERATE("M0 10.5h100", "M10.5 0v100", "M0 0l60 80"));
  CHECK(ink_of(render(stroked(line, {0.04}), 100, 100)) == Approx(4).epsilon(0.1));
  CHECK(ink_of(render(stroked(line, {.width = 2, .dashes = {1e-9, 3e-9}}), 100, 100)) ==
        Approx(50).epsilon(0.02));
}

TEST_CASE("a hairline that is traced twice is darker, unless it is translucent") {
  const Path twice = path_of("M0 2H9M9 2H0");
  CHECK(difference(pixel_at(stroked(twice, {1}), 4, 2), 0xc0000000) <= 12);
  CHECK(difference(pixel_at(stroked(twice, {1}, Color{0, 0, 0, 0.5F}), 4, 2), 0x40000000) <= 6);
}

TEST_CASE("a squeezed hairline has the mean of its two widths") {
  const scene::NodePtr line = group({stroked(path_of("M0 2.5H50"), {0.8})}, scaling(0.5, 1));
  CHECK(ink_of(render(line, 25, 5)) == Approx(25 * 0.6).epsilon(0.02));
}

TEST_CASE("an aliased edge on a pixel's centre takes the pixel before it") {
  const Box box{0, 0, 2.5, 2.5};
  scene::Shape shape{shared(rectangle_path(box)), scene::Fill{{red}}};
  shape.antialias = false;
  CHECK(ink_of(render(node_of(shape, box), 5, 5)) == 9);
}

TEST_CASE("a large shape under a fractional rectangle is cut at the rim alone") {
  const Box box{1.5, 2.25, 98.75, 97.5};
  const scene::NodePtr clipped =
      with(filled(Box{0, 0, 100, 100}, red), {.clips = {clip_of(rectangle_path(box))}});
  CHECK(difference(render(clipped, 100, 100), render(filled(box, red), 100, 100)) == 0);
}

TEST_CASE("a polygon that is converted in parts is whole") {
  // Teeth of a comb, either upright, which are parted by columns, or slanted, which are by rows.
  const double slant = GENERATE(0, 150);
  Path comb;
  for (int tooth = 0; tooth < 400; ++tooth) {
    comb.append(rectangle_path({0, 0, 0.25, 200}), {1, 0, slant / 200, 1, tooth * 0.5, 0});
  }
  const Bitmap bitmap = render(filled(comb, black), 350, 200);
  const Bitmap middle = Bitmap::copy_of(bitmap.view().part(152, 0, 46, 200));
  CHECK(difference(middle, render(filled(Box{0, 0, 46, 200}, Color{0, 0, 0, 0.5F}), 46, 200)) <= 3);
}

TEST_CASE("geometry far outside Cairo's range is right") {
  const Bitmap expected = render(filled(path_of("M0 0L40 40H0Z"), black), 40, 40);
  for (const double far : {1e5, 1e7, 1e12}) {
    const std::vector<Point> corners{{-far, -far}, {far, far}, {-far, far}};
    CHECK(difference(render(filled(polygon_path(corners), black), 40, 40), expected) <= 1);
  }
  CHECK(ink_of(render(stroked(path_of("M10 -1e6H30"), {1e7}), 40, 40)) == 20 * 40);
  CHECK(ink_of(render(stroked(ellipse_path({}, {5, 5}), {1e9}), 40, 40)) ==
        Approx(40 * 40).epsilon(0.01));
}

TEST_CASE("stamped shapes lie within a sixteenth of a pixel of their place") {
  const Path disc = ellipse_path({5, 5}, {3.3, 3.3});
  const scene::NodePtr mark = GENERATE_COPY(filled(disc, red), stroked(disc, {1.5}));
  // Rounding an output's size stretches it about this much.
  const Matrix stretch = scaling(1, GENERATE(1.0, 1.0005));
  std::vector<scene::NodePtr> marks;
  marks.reserve(100);
  for (int index = 0; index < 100; ++index) {
    marks.push_back(group({mark}, translation((99 - index) * 12.013 + 0.3, 0.57) * stretch));
  }
  const int error = difference(render(group(marks), 12, 12), render(marks.back(), 12, 12));
  CHECK(error == 0);
  const Bitmap row = render(group(marks), 1200, 12);
  const int stamped =
      difference(Bitmap::copy_of(row.view().part(0, 0, 12, 12)), render(marks.back(), 12, 12));
  CHECK(stamped > 0);
  CHECK(stamped < 32);
}

TEST_CASE("gradients spread beyond their ends") {
  const auto [spread, expected] = GENERATE(table<scene::Spread, Pixel>({
      {scene::Spread::pad, blue_pixel},
      {scene::Spread::repeat, 0xffcc0033},
      {scene::Spread::reflect, 0xff3300cc},
  }));
  const Box all{0, 0, 50, 50};
  CHECK(pixel_at(filled(all, gradient(scene::LinearGeometry{{0.5, 0}, {10.5, 0}}, spread)), 12,
                 3) == expected);
  const Point center{0.5, 0.5};
  CHECK(pixel_at(filled(all, gradient(scene::RadialGeometry{center, 10, center}, spread)), 0, 12) ==
        expected);
}

TEST_CASE("a sweep follows the angle all the way round") {
  const Point center{20.2, 19.9};
  const Bitmap bitmap =
      render(filled(Box{0, 0, 40, 40}, gradient(scene::SweepGeometry{center, 0.25, 0.5})), 40, 40);
  for (int y = 0; y < 40; ++y) {
    for (int x = 0; x < 40; ++x) {
      const double turns = std::fmod(direction_of(Point{x + 0.5, y + 0.5} - center) / 360 + 1, 1);
      const double blueness = std::clamp((turns - 0.25) / 0.5, 0.0, 1.0);
      REQUIRE((bitmap.row(y)[x] & 0xff) == Approx(255 * blueness).margin(0.51));
    }
  }
}

TEST_CASE("a hard stop is exact across a wide picture") {
  const std::vector<scene::GradientStop> stops{{0, red}, {0.7, red}, {0.7, blue}, {1, blue}};
  const scene::PaintSource paint =
      gradient(scene::LinearGeometry{{0, 0}, {1, 0}}, scene::Spread::pad, stops);
  const Bitmap bitmap = render(filled(Box{0, 0, 1, 1}, paint, scaling(30000, 1)), 30000, 1);
  CHECK(bitmap.row(0)[20999] == red_pixel);
  CHECK(bitmap.row(0)[21000] == blue_pixel);
}

TEST_CASE("a focus outside the circle makes a cone") {
  const scene::NodePtr cone =
      filled(Box{0, 0, 60, 60}, gradient(scene::RadialGeometry{{40.5, 20.5}, 10, {10.5, 20.5}}));
  // The later of the two circles through this point has the offset 10 / 20.
  CHECK(difference(pixel_at(cone, 20, 20), 0xff800080) <= 1);
  CHECK(pixel_at(cone, 55, 20) == blue_pixel);
  CHECK(pixel_at(cone, 5, 20) == 0);
  CHECK(pixel_at(cone, 20, 30) == 0);
}

TEST_CASE("gradients may mix in linear light") {
  const scene::Gradient ramp{scene::LinearGeometry{{0.5, 0}, {100.5, 0}},
                             shared(std::vector<scene::GradientStop>{{0, black}, {1, white}}),
                             scene::Spread::pad, ColorInterpolation::linear_rgb};
  const Bitmap bitmap = render(filled(Box{0, 0, 100, 1}, shared(ramp)), 100, 1);
  CHECK(difference(bitmap.row(0)[2], 0xff272727) <= 1);
  CHECK(difference(bitmap.row(0)[30], 0xff959595) <= 1);
}

TEST_CASE("patterns have no seams, whatever their size and turn") {
  const double side = GENERATE(0.3, 10.4, 3000.7, 1e9);
  const double angle = GENERATE(0, 33);
  const scene::PaintSource tiles = pattern({side, side}, filled(Box{0, 0, side, side}, red),
                                           translation(20.3, 20.6) * rotation(angle));
  const Box all{0, 0, 300, 40};
  CHECK(difference(render(filled(all, tiles), 300, 40), render(filled(all, red), 300, 40)) == 0);
}

TEST_CASE("a tile far thinner than a pixel is its mean, however long it is") {
  const scene::PaintSource bars = pattern({1e-7, 1e7}, filled(Box{0, 0, 1, 10}, red));
  CHECK(ink_of(render(filled(Box{0, 0, 300, 300}, bars), 300, 300)) == 300 * 10);
}

TEST_CASE("patterns are sharp at any zoom") {
  const double zoom = GENERATE(10, 1e4, 1e7);
  const scene::PaintSource stripes = pattern({2, 2}, filled(Box{0, 0, 1, 2}, red));
  const Bitmap bitmap =
      render(filled(Box{-9, -9, 9, 9}, stripes, translation(5 - 3 * zoom, 0) * scaling(zoom, zoom)),
             10, 4);
  CHECK(bitmap.row(2)[4] == red_pixel);
  CHECK(bitmap.row(2)[5] == 0);
}

TEST_CASE("images are copied, enlarged without fading and shrunk without aliasing") {
  CHECK(difference(render(image(checkerboard(21, 5), {}), 21, 5), checkerboard(21, 5)) == 0);
  const Bitmap smooth = render(image(checkerboard(2, 1), scaling(5, 5)), 10, 5);
  CHECK(smooth.row(0)[0] == red_pixel);
  CHECK(difference(smooth.row(4)[4], 0xff990066) <= 1);
  CHECK(pixel_at(image(checkerboard(2, 1), scaling(5, 5), scene::Sampling::nearest), 4, 4) ==
        red_pixel);
  const Bitmap small = render(image(checkerboard(300, 300), scaling(0.09, 0.09)), 27, 27);
  CHECK(difference(small, render(filled(Box{0, 0, 27, 27}, Color{0.5F, 0, 0.5F, 1}), 27, 27)) <= 2);
}

TEST_CASE("opacity applies to a group as a whole") {
  const scene::NodePtr below = filled(Box{0, 0, 4, 4}, red);
  CHECK(pixel_at(with(group({below, filled(Box{0, 0, 2, 2}, blue)}), {.opacity = 0.6F}), 1, 1) ==
        0x99000099);
  CHECK(pixel_at(with(group({with(below, {.opacity = 0.5F})}), {.opacity = 0.4F}), 1, 1) ==
        0x33330000);
}

TEST_CASE("a clip unites its shapes, and clips intersect") {
  const auto box = [](double left, double right) {
    return shared(rectangle_path({left, 0, right, 1}));
  };
  const auto cuts = std::make_shared<std::vector<scene::Clip>>(1, scene::Clip({{box(7.5, 20)}}));
  const scene::Clip pair({{box(0, 4)}, {.path = box(6, 10), .cuts = cuts}});
  const Bitmap bitmap = render(
      with(filled(Box{0, 0, 12, 1}, black), {.clips = {pair, scene::Clip({{box(2, 9)}})}}), 12, 1);
  std::string alphas;
  for (const Pixel pixel : bitmap.row(0)) {
    alphas += std::to_string((alpha_of(pixel) + 1) / 128);
  }
  CHECK(alphas == "002200012000");
  CHECK(ink_of(render(with(filled(Box{0, 0, 9, 9}, red), {.clips = {scene::Clip{}}}), 9, 9)) == 0);
}

TEST_CASE("masks take luminance or alpha, and combine") {
  const Box all{0, 0, 2, 2};
  const auto alpha_under = [&](std::vector<scene::Mask> masks) {
    return alpha_of(pixel_at(with(filled(all, black), {.masks = std::move(masks)}), 1, 1));
  };
  const scene::NodePtr gray = filled(all, Color{0.6F, 0.6F, 0.6F, 1});
  CHECK(alpha_under({{filled(all, red), all}}) == 54);
  CHECK(alpha_under({{gray, all, MaskType::alpha}}) == 255);
  CHECK(alpha_under({{gray, all, MaskType::luminance, ColorInterpolation::linear_rgb}}) == 81);
  CHECK(alpha_under({{gray, {0, 0, 1, 1}}}) == 0);
  const auto [composite, expected] = GENERATE(table<MaskComposite, unsigned>({
      {MaskComposite::add, 173},
      {MaskComposite::subtract, 122},
      {MaskComposite::intersect, 31},
      {MaskComposite::exclude, 142},
  }));
  CHECK(alpha_under({{.content = gray, .region = all, .composite = composite},
                     {filled(all, Color{1, 1, 1, 0.2F}), all}}) == expected);
}

TEST_CASE("blending stops at an isolated group, but not at a clip") {
  const Box all{0, 0, 2, 2};
  const scene::NodePtr top = group({with(filled(all, blue), {.blend = BlendMode::screen})});
  const auto over_red = [&](scene::Effects effects) {
    return pixel_at(group({filled(all, red), with(top, std::move(effects))}), 1, 1);
  };
  CHECK(over_red({.clips = {clip_of(ellipse_path({1, 1}, {9, 9}))}}) == 0xffff00ff);
  CHECK(over_red({.isolate = true}) == blue_pixel);
  CHECK(over_red({.opacity = 0.6F}) == 0xff660099);
}

}  // namespace
}  // namespace panto::paint::testing
