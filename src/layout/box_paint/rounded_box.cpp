#include "layout/box_paint/rounded_box.hpp"

#include <cmath>
#include <memory>
#include <utility>

namespace panto::layout {

Box snapped(const Box& box) {
  const auto snap = [](double edge) { return std::floor(edge + 0.5); };
  // As in Chromium, a box that is thin, but not as thin as an error of rounding, does not vanish.
  const auto snap_end = [&](double start, double end) {
    constexpr double thinnest = 1.0 / 16;
    return std::max(snap(end), snap(start) + (end - start > thinnest ? 1 : 0));
  };
  return {snap(box.left), snap(box.top), snap_end(box.left, box.right),
          snap_end(box.top, box.bottom)};
}

RoundedBox rounded(const Box& border_box, const style::ComputedStyle& style, OpenSides open) {
  const Size size = border_box.size();
  const auto corner = [&](const style::LengthPair& radius, bool is_open) {
    return is_open ? Size{}
                   : Size{used_length(radius.x, size.width), used_length(radius.y, size.height)};
  };
  const CornerRadii radii{corner(style.border_top_left_radius(), open.left),
                          corner(style.border_top_right_radius(), open.right),
                          corner(style.border_bottom_right_radius(), open.right),
                          corner(style.border_bottom_left_radius(), open.left)};
  return RoundedBox{border_box, radii}.fitted();
}

scene::NodePtr fill_path(Path path, const Color& color) {
  if (color.alpha <= 0 || path.is_empty()) {
    return nullptr;
  }
  return place(make_node(scene::Shape{.path = std::make_shared<const Path>(std::move(path)),
                                      .fill = scene::Fill{{color}, FillRule::evenodd}}));
}

scene::Shape stroked_shape(Path path, Pen pen, const Color& color) {
  return {.path = std::make_shared<const Path>(std::move(path)),
          .stroke = std::make_shared<const scene::Stroke>(scene::Stroke{{color}, std::move(pen)})};
}

scene::NodePtr clipped(scene::NodePtr node, Path path) {
  const std::optional<Box> box = as_rectangle(path);
  if (!node || (box && node->extent.host_outset == 0 && box->contains(node->extent.box))) {
    return node;
  }
  return place(std::move(node), {}, {.clips = {clip_to(std::move(path), FillRule::evenodd)}});
}

Path ring_between(const RoundedBox& outer, const RoundedBox& inner) {
  Path path = outer.path();
  if (inner.box.has_area()) {
    path.append(inner.path());
  }
  return path;
}

}  // namespace panto::layout
