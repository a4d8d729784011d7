// Where boxes end up, for this folder's tests.
#pragma once

#include <cstdint>
#include <ostream>
#include <string_view>
#include <variant>
#include <vector>

#include "layout/box_tree/box_builder.hpp"
#include "layout/formatting/positioned.hpp"
#include "layout/svg/view_layout.hpp"
#include "layout/testing.hpp"

namespace panto::layout::testing {

/// A border box in the space of the `foreignObject`.
struct Placed {
  double x = 0;
  double y = 0;
  double width = 0;
  double height = 0;

  bool operator==(const Placed&) const = default;

  friend std::ostream& operator<<(std::ostream& out, const Placed& box) {
    return out << box.width << "x" << box.height << " at " << box.x << "," << box.y;
  }
};

using Boxes = std::vector<Placed>;

inline void collect_marked(const BoxFragment& fragment, Point origin, Boxes& boxes) {
  if (!fragment.box->is_anonymous && fragment.box->styled.element.attribute("mark")) {
    boxes.push_back({origin.x, origin.y, fragment.size.width, fragment.size.height});
  }
  for (const ChildFragment& child : fragment.children) {
    if (const auto* inner = std::get_if<BoxFragmentPtr>(&child.content)) {
      collect_marked(**inner, origin + child.offset, boxes);
    }
  }
}

struct LaidOut {
  Boxes marked;
  /// What was charged to the budget.
  std::uint64_t instances = 0;
};

/// Lays HTML out in 200 by 100 pixels, and gives the fragments of the elements that have a `mark`
/// attribute, in the order of the fragment tree. Lines are 20 pixels high, and an `i` element is an
/// inline block of 30 by 10 at the top of its line.
inline LaidOut lay_out_html(std::string_view html) {
  Sample sample(square_svg(concat(
      "<style>i { display: inline-block; width: 30px; height: 10px; vertical-align: top }"
      "td { padding: 0 }</style><foreignObject id='f' style='font: 16px/20px Liberation Sans'>"
      "<div xmlns='http://www.w3.org/1999/xhtml'>",
      html, "</div></foreignObject>")));
  ViewLayout layout(sample.main(), {}, sample.task());
  Resources& resources = layout.builder().resources();
  BoxTree tree(resources.budget);
  const CssBox& root =
      build_boxes(tree, resources.images, style_child(*sample.element("f"), layout.root()));
  LayoutState state(tree);
  Boxes boxes;
  collect_marked(*position_descendants(state, *state.lay_out(root, {{200, 100}, 200, 100})), {},
                 boxes);
  return {boxes, resources.budget.instances()};
}

inline Boxes marked_boxes(std::string_view html) {
  return lay_out_html(html).marked;
}

}  // namespace panto::layout::testing
