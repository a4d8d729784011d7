#include "layout/formatting/containment.hpp"

#include <algorithm>
#include <optional>

#include "layout/box_tree/containment.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

// Whether it is the copy that a vertical writing mode is laid out with.
bool is_turned_shell(const CssBox& shell) {
  return &shell != &shell.contained_content->shell();
}

// CSS Box Sizing Level 4, section 5.2.
std::optional<double> explicit_intrinsic_size(const CssBox& shell, bool is_across) {
  const style::NoneOr<style::Length>& size = is_across != is_turned_shell(shell)
                                                 ? shell.style().contain_intrinsic_width()
                                                 : shell.style().contain_intrinsic_height();
  return size ? std::optional(used_length(*size, 0)) : std::nullopt;
}

}  // namespace

IntrinsicSizes contained_content_widths(LayoutState& state, const FormattingContext& inner,
                                        const CssBox& shell) {
  const std::optional<double> width = explicit_intrinsic_size(shell, true);
  return width ? IntrinsicSizes{*width, *width} : inner.content_widths(state, shell);
}

BoxFragment lay_out_shell(LayoutState& state, const FormattingContext& inner, const CssBox& shell,
                          const ConstraintSpace& space) {
  const std::optional<double> height = explicit_intrinsic_size(shell, false);
  if (!height) {
    return inner.lay_out(state, shell, space);
  }
  BoxFragment fragment = start_fragment(shell, space);
  fragment.size.height =
      height_sizing(shell, space).apply(*height + vertical(fragment.border_padding()));
  return fragment;
}

BoxFragmentPtr lay_out_contained(LayoutState& state, const FormattingContext& inner,
                                 const CssBox& shell, const ConstraintSpace& space) {
  const BoxFragment start = start_fragment(shell, space);
  Size content{start.content_width(), 0};
  ConstraintSpace own = space;
  if (shell.containments.has(style::Containment::size)) {
    own.height = lay_out_shell(state, inner, shell, space).size.height;
    own.is_height_indefinite = space.is_height_indefinite || !height_sizing(shell, space).preferred;
    content.height = std::max(0.0, *own.height - vertical(start.border_padding()));
  }
  if (!is_turned_shell(shell)) {
    return state.lay_out(shell.contained_content->box_for(content), own);
  }
  const CssBox& filled = shell.contained_content->box_for({content.height, content.width});
  return state.lay_out(state.turned_boxes().inside_of(filled), own);
}

}  // namespace panto::layout
