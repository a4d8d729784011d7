// Token elements and <mspace> (MathML Core, section 3.2).
#include <algorithm>
#include <limits>

#include "layout/formatting/math/constants.hpp"
#include "layout/formatting/math/schemata.hpp"
#include "layout/formatting/math/stretched_glyph.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

using text::MathConstant;
using text::StretchAxis;

// From the baseline of a block that holds one line of text.
Box ink_of_line(const BoxFragment& block) {
  Box ink;
  for (const ChildFragment& child : block.children) {
    const auto* const run = std::get_if<TextFragmentPtr>(&child.content);
    if (run == nullptr) {
      continue;
    }
    for (const text::ShapedGlyph& glyph : (*run)->glyphs) {
      const Box& bounds = glyph.font->glyph(glyph.id).bounds;
      if (bounds.has_area()) {
        ink = united(ink, translation(glyph.offset) * scaling(glyph.size, glyph.size) * bounds);
      }
    }
  }
  return ink;
}

// Section 3.2.1.1. Text alone is as tall as its ink; anything else is a stack of blocks.
MathBox lay_out_token_content(LayoutState& state, const CssBox& token) {
  MathBox content;
  for (const CssBox* child : token.children) {
    if (child->role == BoxRole::absolute) {
      continue;
    }
    const BoxFragmentPtr block =
        lay_out_to_fit(state, *child, {outer_widths(state, *child).max_content});
    const MathBox part = margin_box_of(block, block->first_baseline.value_or(block->size.height));
    content.enclose(part, {0, content.fragments.empty() ? 0 : content.descent + part.ascent});
    if (!text_of_token(token).empty()) {
      const Box ink = ink_of_line(*block);
      content.ascent = ink.has_area() ? ink_pixels(-ink.top) : 0;
      content.descent = ink.has_area() ? ink_pixels(ink.bottom) : 0;
    }
  }
  return content;
}

// With its middle `height` above the baseline.
MathBox centred_at(const MathBox& glyph, double height) {
  MathBox moved{.italic_correction = glyph.italic_correction};
  moved.enclose(glyph, {0, (glyph.ascent - glyph.descent) / 2 - height});
  return moved;
}

// Section 3.2.4.3, for an operator with a block stretch size constraint.
MathBox stretch_vertically(const MathNode& node, const StretchyGlyph& glyph, StretchTarget target) {
  const double axis = MathConstants(node.box)[MathConstant::axis_height];
  if (node.properties.symmetric) {
    const double half = std::max(target.ascent - axis, target.descent + axis);
    target.ascent = half + axis;
    target.descent = half - axis;
  }
  const double natural = glyph.variant_for(StretchAxis::vertical, 0).height();
  const double least =
      std::max(0.0, read_math_length(node.box, "minsize", natural).value_or(natural));
  const double most = std::max(least, read_math_length(node.box, "maxsize", natural)
                                          .value_or(std::numeric_limits<double>::infinity()));
  const double asked = target.ascent + target.descent;
  const double size = std::clamp(asked, least, most);
  const double above_axis = asked > 0 ? (target.ascent - axis) * size / asked : size / 2;
  return centred_at(glyph.stretched_to(StretchAxis::vertical, size), axis + above_axis - size / 2);
}

MathBox enlarge_operator(const MathNode& node, const StretchyGlyph& glyph) {
  const MathConstants constants(node.box);
  const MathBox large = glyph.variant_for(StretchAxis::vertical,
                                          constants[MathConstant::display_operator_min_height]);
  return node.properties.symmetric ? centred_at(large, constants[MathConstant::axis_height])
                                   : large;
}

}  // namespace

MathBox lay_out_token(LayoutState& state, const MathNode& node, const Stretch& stretch) {
  const std::u32string_view content = text_of_token(node.box);
  const bool is_stretched = stretch && node.stretches(stretch->axis);
  const bool is_enlarged = node.is_large_operator() && content.size() == 1 &&
                           node.box.style().math_style() == style::MathStyle::normal;
  const std::optional<StretchyGlyph> glyph =
      is_stretched || is_enlarged ? StretchyGlyph::of(state.budget(), node.box, content.front())
                                  : std::nullopt;
  if (!glyph) {
    return lay_out_token_content(state, node.box);
  }
  if (!is_stretched) {
    return enlarge_operator(node, *glyph);
  }
  return stretch->axis == StretchAxis::horizontal
             ? glyph->stretched_to(StretchAxis::horizontal, stretch->width)
             : stretch_vertically(node, *glyph, *stretch);
}

MathBox lay_out_space(const MathNode& node) {
  const auto size = [&](std::string_view name) {
    return std::max(0.0, read_math_length(node.box, name, 0).value_or(0));
  };
  return {size("width"), size("height"), size("depth")};
}

}  // namespace panto::layout
