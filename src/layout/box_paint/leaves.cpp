#include "layout/box_paint/leaves.hpp"

#include <algorithm>
#include <utility>

#include "geometry/matrix.hpp"
#include "layout/box_paint/rounded_box.hpp"
#include "layout/formatting/bullet.hpp"

namespace panto::layout {
namespace {

// CSS Images Level 3, section 4.5.
Size fitted_size(style::ObjectFit fit, Size natural, Size room) {
  const double across = room.width / natural.width;
  const double down = room.height / natural.height;
  const auto scaled = [&](double factor) {
    return Size{natural.width * factor, natural.height * factor};
  };
  switch (fit) {
    case style::ObjectFit::contain:
      return scaled(std::min(across, down));
    case style::ObjectFit::cover:
      return scaled(std::max(across, down));
    case style::ObjectFit::none:
      return natural;
    case style::ObjectFit::scale_down:
      return scaled(std::min({across, down, 1.0}));
    case style::ObjectFit::fill:
      break;
  }
  return room;
}

}  // namespace

scene::NodePtr paint_replaced(Resources& resources, const CssBox& box,
                              const RoundedBox& content_edge) {
  const Box& content = content_edge.box;
  if (box.styled.tag() == dom::Tag::svg) {
    const NestingGuard nesting = resources.budget.descend(box.styled.element);
    const Viewport viewport = outer_viewport(box.styled, Box::from_size(content.size()));
    return place(resources.subtrees.lay_out_in_viewport(box.styled, viewport).node,
                 translation(content.origin()));
  }
  if (box.image == nullptr || !content.has_area() ||
      box.style().visibility() != style::Visibility::visible) {
    return nullptr;
  }
  const Size natural = concrete_size(box.natural, std::nullopt, std::nullopt, content.size());
  if (!Box::from_size(natural).has_area()) {
    return nullptr;
  }
  const Size size = fitted_size(box.style().object_fit(), natural, content.size());
  const Size spare{content.width() - size.width, content.height() - size.height};
  const Size offset = box.style().object_position().size_in(spare);
  const Box drawn = snapped(Box::from_size(content.left + offset.width, content.top + offset.height,
                                           size.width, size.height));
  scene::NodePtr node =
      resources.images.lay_out(*box.image, drawn, {.fit = AspectRatio::Fit::stretch}, box.style());
  return clipped(std::move(node), content_edge.path());
}

scene::NodePtr paint_bullet(const CssBox& box, const Box& area) {
  return fill_path(bullet_path(box, snapped(bullet_square(box, area))),
                   box.style().resolve(box.style().text_fill_color()));
}

}  // namespace panto::layout
