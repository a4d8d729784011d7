#include "layout/formatting/replaced.hpp"

#include <utility>

#include "geometry/matrix.hpp"
#include "layout/coordinates/viewport.hpp"
#include "layout/core/nodes.hpp"
#include "layout/formatting/layout_state.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout::html {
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

double replaced_content_width(const CssBox& box, const ContainingBlock& container,
                              double available) {
  const NaturalDimensions& natural = box.natural;
  const SizingProperties rule = height_sizing(box, container);
  const double border_padding = vertical(border_padding_of(box, container.width));
  if (natural.ratio && (rule.preferred || natural.height)) {
    return (rule.apply(natural.height.value_or(0) + border_padding) - border_padding) *
           *natural.ratio;
  }
  if (natural.ratio && !natural.width) {
    return std::max(0.0, available);
  }
  return concrete_size(natural, std::nullopt, std::nullopt).width;
}

Fragment lay_out_replaced(const CssBox& box, const ConstraintSpace& constraints) {
  Fragment fragment = start_fragment(box, constraints);
  const double height = concrete_size(box.natural, fragment.content_width(), std::nullopt).height;
  fragment.size.height =
      height_sizing(box, constraints).apply(height + vertical(fragment.border_padding()));
  return fragment;
}

scene::NodePtr paint_replaced(Context& context, const CssBox& box, const Box& content) {
  if (box.styled.element.tag() == dom::Tag::svg) {
    const NestingGuard nesting = context.descend(box.styled.element);
    return place(lay_out_outer_svg(context, box.styled, content.size()).node,
                 translation(content.origin()));
  }
  if (box.picture == nullptr || !content.has_area() ||
      box.style().visibility() != style::Visibility::visible) {
    return nullptr;
  }
  const Size natural = concrete_size(box.natural, std::nullopt, std::nullopt, content.size());
  if (!Box::from_size(natural).has_area()) {
    return nullptr;
  }
  const Size size = fitted_size(box.style().object_fit(), natural, content.size());
  const Point corner = content.center() - Point{size.width / 2, size.height / 2};
  const Box drawn = translation(corner) * Box::from_size(size);
  scene::NodePtr node = lay_out_picture(context, *box.picture, drawn,
                                        {.fit = AspectRatio::Fit::stretch}, box.style());
  return size == content.size() ? node : place(std::move(node), {}, {.clips = {clip_to(content)}});
}

}  // namespace panto::layout::html
