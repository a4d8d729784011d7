// The ways of laying out the inside of a box (CSS Display Level 3, section 2.2).
#pragma once

#include <optional>

#include "layout/formatting/fragment.hpp"
#include "layout/formatting/grid/inherited_tracks.hpp"

namespace panto::layout {

/// What percentages refer to.
struct ContainingBlock {
  double width = 0;
  /// Nothing where it depends on the content.
  std::optional<double> height;

  bool operator==(const ContainingBlock&) const = default;
};

/// What a parent has decided for a box. Sizes are of the border box.
struct ConstraintSpace {
  ContainingBlock container;
  double width = 0;
  /// Nothing leaves the height to the box's own style and content.
  std::optional<double> height;
  /// Asks for the height of the content, whatever the box's own style says.
  bool ignores_own_height = false;
  /// Whether percentages inside the box cannot refer to `height`, which came from its content.
  bool is_height_indefinite = false;
  /// Lets the box give a fragment that has only its size.
  bool is_measurement = false;
  Subgrid subgrid;

  bool operator==(const ConstraintSpace&) const = default;
};

struct IntrinsicSizes {
  double min_content = 0;
  double max_content = 0;
};

class LayoutState;

/// Each reaches a box's children only through `LayoutState`, and so knows of no other.
struct FormattingContext {
  /// Of the content box, whatever the box's own style says of its width.
  IntrinsicSizes (*content_widths)(LayoutState& state, const CssBox& box);
  BoxFragment (*lay_out)(LayoutState& state, const CssBox& box, const ConstraintSpace& space);
};

extern const FormattingContext block_formatting_context;
extern const FormattingContext flex_formatting_context;
extern const FormattingContext grid_formatting_context;
extern const FormattingContext math_formatting_context;
extern const FormattingContext table_formatting_context;
extern const FormattingContext fieldset_formatting_context;
extern const FormattingContext control_content;
/// These two hold no boxes.
extern const FormattingContext replaced_content;
extern const FormattingContext bullet_content;

/// With the box's width, borders and padding, and nothing in it yet.
inline BoxFragment start_fragment(const CssBox& box, const ConstraintSpace& space) {
  return {.box = &box,
          .size = {space.width, 0},
          .border = box.border_widths(),
          .padding = box.padding(space.container.width)};
}

}  // namespace panto::layout
