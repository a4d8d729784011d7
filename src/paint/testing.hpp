// Small scenes built by hand, and their pixels.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <string_view>
#include <utility>
#include <vector>

#include "geometry/bounds.hpp"
#include "geometry/matrix.hpp"
#include "geometry/path_data.hpp"
#include "geometry/shapes.hpp"
#include "paint/raster.hpp"
#include "scene/node.hpp"

namespace panto::paint::testing {

inline constexpr Color red{1, 0, 0, 1};
inline constexpr Color blue{0, 0, 1, 1};
inline constexpr Color white{1, 1, 1, 1};
inline constexpr Color black{0, 0, 0, 1};
inline constexpr Pixel red_pixel = 0xffff0000;
inline constexpr Pixel blue_pixel = 0xff0000ff;

template <class T>
std::shared_ptr<const T> shared(T value) {
  return std::make_shared<const T>(std::move(value));
}

inline Path path_of(std::string_view data) {
  return parse_path(data).value;
}

template <class Content>
scene::NodePtr node_of(Content content, const Box& box, const Matrix& matrix = {}) {
  return shared(scene::Node{matrix, {box}, {matrix * box}, nullptr, std::move(content)});
}

inline scene::NodePtr filled(const Path& path, scene::PaintSource source,
                             const Matrix& matrix = {}) {
  return node_of(scene::Shape{shared(path), scene::Fill{{std::move(source)}}}, fill_bounds(path),
                 matrix);
}

inline scene::NodePtr filled(const Box& box, scene::PaintSource source, const Matrix& matrix = {}) {
  return filled(rectangle_path(box), std::move(source), matrix);
}

inline scene::NodePtr stroked(const Path& path, const Pen& pen, scene::PaintSource source = black) {
  return node_of(scene::Shape{shared(path), {}, shared(scene::Stroke{{std::move(source)}, pen})},
                 loose_stroke_bounds(fill_bounds(path), pen));
}

inline scene::NodePtr group(std::vector<scene::NodePtr> children, const Matrix& matrix = {}) {
  Box box;
  for (const scene::NodePtr& child : children) {
    box = united(box, child->extent.box);
  }
  const bool has_blending = std::ranges::any_of(
      children, [](const scene::NodePtr& child) { return blends_with_backdrop(*child); });
  return node_of(scene::Group{.children = std::move(children), .has_blending = has_blending}, box,
                 matrix);
}

inline scene::NodePtr image(Bitmap bitmap, const Matrix& matrix,
                            scene::Sampling sampling = scene::Sampling::smooth) {
  const Box box = to_box({0, 0, bitmap.width(), bitmap.height()});
  return node_of(scene::Image{shared(std::move(bitmap)), sampling}, box, matrix);
}

inline scene::NodePtr with(const scene::NodePtr& node, scene::Effects effects) {
  scene::Node copy = *node;
  copy.effects = shared(std::move(effects));
  return shared(std::move(copy));
}

inline scene::Clip clip_of(const Path& path) {
  return scene::Clip({{shared(path)}});
}

/// From red to blue.
inline scene::PaintSource gradient(decltype(scene::Gradient::geometry) shape,
                                   scene::Spread spread = scene::Spread::pad,
                                   std::vector<scene::GradientStop> stops = {{0, red}, {1, blue}}) {
  return shared(scene::Gradient{shape, shared(std::move(stops)), spread});
}

inline scene::PaintSource pattern(Size tile, scene::NodePtr content, const Matrix& matrix = {}) {
  return shared(scene::Pattern{tile, matrix, std::move(content)});
}

inline Bitmap checkerboard(int width, int height) {
  Bitmap bitmap(width, height);
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      bitmap.row(y)[x] = (x + y) % 2 == 0 ? red_pixel : blue_pixel;
    }
  }
  return bitmap;
}

inline Bitmap render(const scene::NodePtr& root, int width, int height,
                     const TaskOptions& options = {}) {
  Task task(options);
  Bitmap bitmap = Bitmap::uninitialized(width, height);
  paint_bitmap({.root = root}, {}, bitmap.view(), task);
  return bitmap;
}

/// The greatest difference in any channel.
inline int difference(Pixel one, Pixel other) {
  int most = 0;
  for (const auto channel : {alpha_of, red_of, green_of, blue_of}) {
    most =
        std::max(most, std::abs(static_cast<int>(channel(one)) - static_cast<int>(channel(other))));
  }
  return most;
}

inline int difference(const Bitmap& one, const Bitmap& other) {
  int most = 0;
  for (int y = 0; y < one.height(); ++y) {
    if (!std::ranges::equal(one.row(y), other.row(y))) {
      for (int x = 0; x < one.width(); ++x) {
        most = std::max(most, difference(one.row(y)[x], other.row(y)[x]));
      }
    }
  }
  return most;
}

/// The sum of all alphas, in pixels.
inline double ink_of(const Bitmap& bitmap) {
  double ink = 0;
  for (int y = 0; y < bitmap.height(); ++y) {
    for (const Pixel pixel : bitmap.row(y)) {
      ink += alpha_of(pixel);
    }
  }
  return ink / 255;
}

}  // namespace panto::paint::testing
