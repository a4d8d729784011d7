// Containment on boxes (CSS Containment Level 2).
//
// A box under size containment is sized as if it were empty, and so it is: the tree holds an empty
// shell, and the content goes into a copy of that. For a size container, the styles of the content
// depend on the size, so the copy is made only when layout has found it.
#pragma once

#include <functional>
#include <utility>
#include <vector>

#include "css/container_query.hpp"
#include "layout/box_tree/css_box.hpp"

namespace panto::layout {

/// Those of its style that apply to a box of its kind.
style::Containments containments_for(const CssBox& box);

class ContainedContent {
 public:
  using Fill = std::function<void(CssBox& copy)>;

  ContainedContent(BoxTree& tree, const CssBox& shell, Fill fill)
      : tree_(tree), shell_(shell), fill_(std::move(fill)) {}

  const CssBox& shell() const { return shell_; }
  /// With its content, for this size of its content box. It is built once for each size that
  /// container queries can tell apart.
  const CssBox& box_for(Size size);

 private:
  BoxTree& tree_;
  const CssBox& shell_;
  Fill fill_;
  std::vector<std::pair<css::ContainerSize, const CssBox*>> boxes_;
};

/// Makes `box` a shell. Unless it is a size container, `fill` is called at once and never again.
void contain_size(BoxTree& tree, CssBox& box, ContainedContent::Fill fill);
/// The same for a replaced box that has its image and its natural dimensions.
void contain_replaced_size(BoxTree& tree, CssBox& box);

}  // namespace panto::layout
