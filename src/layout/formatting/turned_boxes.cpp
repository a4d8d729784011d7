#include "layout/formatting/turned_boxes.hpp"

#include <array>
#include <utility>

#include "base/nesting.hpp"
#include "layout/formatting/line_metrics.hpp"
#include "style/properties/style_builder.hpp"
#include "style/properties/value_type.hpp"

namespace panto::layout {
namespace {

using style::WritingMode;

style::ComputedStyle turned_style(const style::ComputedStyle& physical, WritingMode mode) {
  using enum style::Property;
  using Pair = std::pair<style::Property, style::Property>;
  const style::ComputeContext no_lengths;
  style::StyleBuilder builder(physical, physical, no_lengths);
  for (const auto& [across, down] : {Pair{width, height}, Pair{min_width, min_height},
                                     Pair{max_width, max_height}, Pair{overflow_x, overflow_y}}) {
    builder.set(across, physical.value(down));
    builder.set(down, physical.value(across));
  }
  for (const auto& edges :
       {Sides<style::Property>{margin_top, margin_right, margin_bottom, margin_left},
        Sides<style::Property>{padding_top, padding_right, padding_bottom, padding_left}}) {
    for (const Side side : all_sides) {
      builder.set(edges[side], physical.value(edges[physical_sides(mode)[side]]));
    }
  }
  if (style::AspectRatio inverse = physical.aspect_ratio(); inverse.ratio) {
    std::swap(inverse.ratio->width, inverse.ratio->height);
    builder.set(aspect_ratio, style::make_value(inverse));
  }
  return std::move(builder).finish();
}

// Section 3.2: what has no formatting context of its own follows its parent's writing mode.
bool has_own_writing_mode(const CssBox& box) {
  return box.kind != BoxKind::replaced && box.kind != BoxKind::bullet &&
         box.kind != BoxKind::inline_box && box.kind != BoxKind::row_group &&
         box.kind != BoxKind::row && box.kind != BoxKind::column;
}

// Glyphs have their tops to the right whichever way the lines stack, except in `sideways-lr`.
ChildFragment physical_text(TextFragment run, Point pen, Size outer, WritingMode mode) {
  const LayoutBounds bounds = content_area(*run.box);
  const Box area = physical_area(
      {pen.x, pen.y - bounds.ascent, pen.x + run.width, pen.y + bounds.descent}, outer, mode);
  const LayoutBounds alphabetic = alphabetic_content_area(*run.box);
  for (text::ShapedGlyph& glyph : run.glyphs) {
    glyph.offset.y -= glyph.upright ? (alphabetic.ascent - alphabetic.descent) / 2 : 0;
  }
  const bool runs_up = mode == WritingMode::sideways_lr;
  run.course = runs_up ? TextCourse::up : TextCourse::down;
  return {runs_up ? Point{area.left + alphabetic.ascent, area.bottom}
                  : Point{area.right - alphabetic.ascent, area.top},
          std::make_shared<const TextFragment>(std::move(run))};
}

}  // namespace

bool TurnedBoxes::changes_frame(const CssBox& box) const {
  const auto origin = origins_.find(&box);
  return origin != origins_.end() ? origin->second.is_stand_in
                                  : box.is_vertical() && has_own_writing_mode(box);
}

bool TurnedBoxes::is_orthogonal(const CssBox& box) const {
  return changes_frame(box) && box.is_vertical() != origins_.contains(&box);
}

const CssBox& TurnedBoxes::inside_of(const CssBox& box) {
  const CssBox& original = original_of(box);
  if (!original.is_vertical()) {
    return original;
  }
  CssBox*& root = roots_[&original];
  if (root == nullptr) {
    const WritingMode mode = original.style().writing_mode();
    root = &add_copy(original, mode, false);
    copy_content(*root, mode);
  }
  return *root;
}

BoxFragment TurnedBoxes::to_outside(const CssBox& box, const BoxFragment& inside) const {
  BoxFragment physical = box.is_vertical() ? turn_back(inside, box.style().writing_mode()) : inside;
  if (!origins_.contains(&box)) {
    return physical;
  }
  const Size size{physical.size.height, physical.size.width};
  return {.box = &box, .size = size, .children = {{{}, share(std::move(physical))}}};
}

CssBox& TurnedBoxes::add_copy(const CssBox& original, WritingMode mode, bool is_stand_in) {
  require_stack_room(original.position());
  budget_.count_instances(instances_per_box, original.position());
  CssBox& copy = copies_.emplace_back(original);
  copy.styled.style = turned_style(original.style(), mode);
  copy.borders = turned_sides(original.borders, mode);
  std::swap(copy.natural.width, copy.natural.height);
  if (copy.natural.ratio) {
    copy.natural.ratio = 1 / *copy.natural.ratio;
  }
  origins_[&copy] = {&original, is_stand_in};
  return copy;
}

CssBox& TurnedBoxes::member(const CssBox& original, WritingMode mode) {
  CssBox*& copy = members_[&original];
  if (copy == nullptr) {
    // An absolutely positioned box is laid out later, from its original.
    const bool is_stand_in =
        original.role == BoxRole::absolute ||
        (has_own_writing_mode(original) && original.style().writing_mode() != mode);
    copy = &add_copy(original, mode, is_stand_in);
    if (original.inline_box != nullptr) {
      copy->inline_box = &member(*original.inline_box, mode);
    }
    if (!is_stand_in) {
      copy_content(*copy, mode);
    }
  }
  return *copy;
}

void TurnedBoxes::copy_content(CssBox& copy, WritingMode mode) {
  const auto redirect = [&](auto*& box) { box = box != nullptr ? &member(*box, mode) : nullptr; };
  std::ranges::for_each(copy.children, redirect);
  redirect(copy.marker);
  if (copy.inline_content) {
    for (InlineContent::Entry& entry : copy.inline_content->entries) {
      redirect(entry.inline_box);
      redirect(entry.box);
    }
  }
}

const CssBox& TurnedBoxes::original_of(const CssBox& box) const {
  const auto origin = origins_.find(&box);
  return origin != origins_.end() ? *origin->second.box : box;
}

BoxFragment TurnedBoxes::turn_back(const BoxFragment& fragment, WritingMode mode) const {
  require_stack_room(fragment.box->position());
  budget_.count_instances(fragment.children.size(), fragment.box->position());
  const Size size{fragment.size.height, fragment.size.width};
  if (const auto origin = origins_.find(fragment.box);
      origin != origins_.end() && origin->second.is_stand_in) {
    BoxFragment physical = *std::get<BoxFragmentPtr>(fragment.children.front().content);
    physical.size = size;
    return physical;
  }
  BoxFragment physical{.box = &original_of(*fragment.box),
                       .size = size,
                       .border = physical_edges(fragment.border, mode),
                       .padding = physical_edges(fragment.padding, mode)};
  physical.grid_lines = fragment.grid_lines;
  physical.caption_room = physical_edges(fragment.caption_room, mode);
  for (const ChildFragment& child : fragment.children) {
    const auto corner_of = [&](Size own) {
      const Box area = Box::from_size(child.offset.x, child.offset.y, own.width, own.height);
      return physical_area(area, fragment.size, mode).origin();
    };
    if (const auto* box = std::get_if<BoxFragmentPtr>(&child.content)) {
      physical.children.push_back({corner_of((*box)->size), share(turn_back(**box, mode))});
    } else if (const auto* text = std::get_if<TextFragmentPtr>(&child.content)) {
      TextFragment run = **text;
      run.box = &original_of(*run.box);
      physical.children.push_back(physical_text(std::move(run), child.offset, fragment.size, mode));
    } else {
      Placeholder placeholder = std::get<Placeholder>(child.content);
      placeholder.box = &original_of(*placeholder.box);
      physical.children.push_back({corner_of({}), placeholder});
    }
  }
  return physical;
}

}  // namespace panto::layout
