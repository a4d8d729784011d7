#include "layout/formatting/layout_state.hpp"

#include "base/nesting.hpp"
#include "layout/formatting/multicolumn.hpp"
#include "layout/formatting/orthogonal_flow.hpp"
#include "layout/formatting/ruby.hpp"

namespace panto::layout {
namespace {

const FormattingContext& formatting_context_of(const CssBox& box) {
  switch (box.kind) {
    case BoxKind::flex:
      return flex_formatting_context;
    case BoxKind::grid:
      return grid_formatting_context;
    case BoxKind::math:
      return math_formatting_context;
    case BoxKind::table:
      return table_formatting_context;
    case BoxKind::replaced:
      return replaced_content;
    case BoxKind::control:
      return control_content;
    case BoxKind::fieldset:
      return fieldset_formatting_context;
    case BoxKind::bullet:
      return bullet_content;
    default:
      return has_columns(box) ? multicolumn_formatting_context : block_formatting_context;
  }
}

}  // namespace

const FormattingContext& LayoutState::context_of(const CssBox& box) const {
  return turned_boxes_.changes_frame(box) ? other_writing_mode : formatting_context_of(box);
}

IntrinsicSizes LayoutState::content_widths(const CssBox& box) {
  std::optional<IntrinsicSizes>& widths = results_[&box].content_widths;
  if (!widths) {
    require_stack_room(box.position());
    budget_.task().checkpoint();
    widths = context_of(box).content_widths(*this, box);
  }
  return *widths;
}

BoxFragmentPtr LayoutState::lay_out(const CssBox& box, const ConstraintSpace& space) {
  auto& fragments = results_[&box].fragments;
  for (const auto& [known, fragment] : fragments) {
    if (known == space) {
      return fragment;
    }
  }
  require_stack_room(box.position());
  budget_.task().checkpoint();
  // Sizes that differ at every level defeat the cache, so each further layout counts for more.
  budget_.count_instances((1 + box.children.size()) * fragments.size(), box.position());
  BoxFragmentPtr fragment = share(context_of(box).lay_out(*this, box, space));
  fragments.emplace_back(space, fragment);
  return fragment;
}

const std::vector<InlineItem>& LayoutState::inline_items(const CssBox& block) {
  std::optional<std::vector<InlineItem>>& items = results_[&block].inline_items;
  if (!items) {
    items = pair_ruby(collect_inline_items(block));
  }
  return *items;
}

}  // namespace panto::layout
