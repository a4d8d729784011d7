#include "layout/formatting/layout_state.hpp"

#include "base/nesting.hpp"
#include "layout/formatting/containment.hpp"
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
    const IntrinsicSizes own = is_shell(box) ? contained_content_widths(*this, context_of(box), box)
                                             : context_of(box).content_widths(*this, box);
    // Columns multiply widths, so nested ones would overflow.
    widths = {std::min(own.min_content, longest_length), std::min(own.max_content, longest_length)};
  }
  return *widths;
}

BoxFragmentPtr LayoutState::lay_out(const CssBox& box, const ConstraintSpace& space) {
  auto& fragments = results_[&box].fragments;
  const bool is_measuring = is_measuring_ || space.is_measurement;
  for (const KnownFragment& known : fragments) {
    if (known.space == space && (is_measuring || !known.is_hollow)) {
      has_hollow_ = has_hollow_ || (known.is_hollow && is_measuring_);
      return known.fragment;
    }
  }
  require_stack_room(box.position());
  budget_.task().checkpoint();
  // Sizes that differ at every level defeat the cache, so each further layout counts for more.
  budget_.count_instances((1 + box.children.size()) * fragments.size(), box.position());
  const bool was_measuring = std::exchange(is_measuring_, is_measuring);
  const bool had_hollow = std::exchange(has_hollow_, false);
  BoxFragmentPtr fragment = lay_out_afresh(box, space);
  fragments.push_back({space, fragment, has_hollow_});
  has_hollow_ = had_hollow || (has_hollow_ && was_measuring);
  is_measuring_ = was_measuring;
  return fragment;
}

bool LayoutState::is_shell(const CssBox& box) const {
  return box.contained_content != nullptr && !turned_boxes_.changes_frame(box);
}

BoxFragmentPtr LayoutState::lay_out_afresh(const CssBox& box, const ConstraintSpace& space) {
  const FormattingContext& context = context_of(box);
  if (!is_shell(box)) {
    BoxFragment fragment = context.lay_out(*this, box, space);
    if (box.containments.has(style::Containment::layout)) {
      fragment.first_baseline = fragment.last_baseline = std::nullopt;
    }
    return share(std::move(fragment));
  }
  // Filling a container at each size that is tried would take time exponential in the nesting. Only
  // a line's height depends on what such a box holds, through its baseline.
  const bool may_stay_empty =
      space.is_measurement || (is_measuring_ && box.role != BoxRole::atomic);
  if (may_stay_empty && box.containments.has(style::Containment::size)) {
    has_hollow_ = true;
    return share(lay_out_shell(*this, context, box, space));
  }
  return lay_out_contained(*this, context, box, space);
}

const std::vector<InlineItem>& LayoutState::inline_items(const CssBox& block) {
  std::optional<std::vector<InlineItem>>& items = results_[&block].inline_items;
  if (!items) {
    items = pair_ruby(collect_inline_items(block));
  }
  return *items;
}

}  // namespace panto::layout
