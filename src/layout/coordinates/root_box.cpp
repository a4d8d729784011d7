#include "layout/coordinates/root_box.hpp"

#include <algorithm>

namespace panto::layout {

RootBox root_box(const StyledElement& root) {
  const Size size = root.inherited.viewport;
  const Edges edges = widths_of(borders_of(root.style)) + padding_of(root.style, size.width);
  const Size outer =
      root.style.box_sizing() == style::BoxSizing::border_box
          ? Size{std::max(size.width, horizontal(edges)), std::max(size.height, vertical(edges))}
          : Size{size.width + horizontal(edges), size.height + vertical(edges)};
  const Edges margins = margins_of(root.style, size.width);
  return {Box::from_size(margins.left, margins.top, outer.width, outer.height), edges};
}

}  // namespace panto::layout
