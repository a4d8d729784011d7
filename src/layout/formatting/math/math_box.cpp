#include "layout/formatting/math/math_box.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

double inline_size_of(const ChildFragment& child) {
  if (const auto* const run = std::get_if<TextFragmentPtr>(&child.content)) {
    return (*run)->width;
  }
  return std::get<BoxFragmentPtr>(child.content)->size.width;
}

}  // namespace

void MathBox::place(const MathBox& part, Point origin) {
  for (const ChildFragment& fragment : part.fragments) {
    fragments.push_back({origin + fragment.offset, fragment.content});
  }
}

void MathBox::enclose(const MathBox& part, Point origin) {
  const bool is_first = fragments.empty();
  width = std::max(width, origin.x + part.width);
  ascent = is_first ? part.ascent - origin.y : std::max(ascent, part.ascent - origin.y);
  descent = is_first ? part.descent + origin.y : std::max(descent, part.descent + origin.y);
  place(part, origin);
}

double ink_pixels(double reach) {
  return std::ceil(reach - layout_unit / 2);
}

MathBox margin_box_of(BoxFragmentPtr fragment, double baseline) {
  const Edges margins = fragment->box->margins(0);
  const Point corner{fragment->box->is_rtl() ? margins.right : margins.left, -baseline};
  return {.width = fragment->size.width + horizontal(margins),
          .ascent = baseline + margins.top,
          .descent = fragment->size.height - baseline + margins.bottom,
          .fragments = {{corner, std::move(fragment)}}};
}

void fill_fragment(BoxFragment& fragment, const MathBox& content, double indent) {
  const Edges edges = fragment.border_padding();
  const double baseline = edges.top + content.ascent;
  fragment.first_baseline = baseline;
  fragment.last_baseline = baseline;
  for (const ChildFragment& child : content.fragments) {
    const double start = indent + child.offset.x;
    const double left = fragment.box->is_rtl()
                            ? fragment.size.width - edges.right - start - inline_size_of(child)
                            : edges.left + start;
    fragment.children.push_back({{left, baseline + child.offset.y}, child.content});
  }
  for (const CssBox* child : fragment.box->children) {
    if (child->role == BoxRole::absolute) {
      fragment.children.push_back({{edges.left, edges.top}, Placeholder{child}});
    }
  }
}

MathBox bar_of(const CssBox& owner, Size size) {
  // A bar that is thinner than a pixel must not be snapped to nothing.
  const double drawn = std::max(1.0, std::round(size.height));
  BoxFragment bar{
      .box = owner.children.back(), .size = {size.width, drawn}, .border = {.top = drawn}};
  MathBox box{size.width, size.height / 2, size.height / 2};
  if (size.height > 0) {
    box.fragments.push_back({{0, -std::floor(drawn / 2)}, share(std::move(bar))});
  }
  return box;
}

}  // namespace panto::layout
