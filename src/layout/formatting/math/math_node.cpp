#include "layout/formatting/math/math_node.hpp"

#include <algorithm>
#include <cstddef>

#include "base/nesting.hpp"
#include "layout/core/attributes.hpp"

namespace panto::layout {
namespace {

using dom::Tag;

bool is_prescripts_mark(const MathNode& node) {
  return node.tag() == Tag::math_mprescripts;
}

// Section 3.4.3: a base, pairs of scripts, and perhaps <mprescripts> with more pairs.
bool has_valid_multiscripts(const std::vector<MathNode>& children) {
  const auto mark = std::ranges::find_if(children, is_prescripts_mark);
  const bool has_whole_prescripts = mark == children.end() || (children.end() - mark) % 2 == 1;
  return (mark - children.begin()) % 2 == 1 && has_whole_prescripts &&
         std::ranges::count_if(children, is_prescripts_mark) <= 1;
}

MathSchema schema_of(const MathNode& node) {
  const auto with_children = [&](std::size_t count, MathSchema schema) {
    return node.children.size() == count ? schema : MathSchema::row;
  };
  switch (node.tag()) {
    case Tag::math_mspace:
      return MathSchema::space;
    case Tag::math_mpadded:
      return MathSchema::padded;
    case Tag::math_msqrt:
      return MathSchema::square_root;
    case Tag::math_mroot:
      return with_children(2, MathSchema::root);
    case Tag::math_mfrac:
      return with_children(2, MathSchema::fraction);
    case Tag::math_msub:
    case Tag::math_msup:
      return with_children(2, MathSchema::scripts);
    case Tag::math_msubsup:
      return with_children(3, MathSchema::scripts);
    case Tag::math_mmultiscripts:
      return has_valid_multiscripts(node.children) ? MathSchema::scripts : MathSchema::row;
    case Tag::math_munder:
    case Tag::math_mover:
      return with_children(2, MathSchema::under_over);
    case Tag::math_munderover:
      return with_children(3, MathSchema::under_over);
    default:
      return MathSchema::row;
  }
}

bool is_grouping(const MathNode& node) {
  return node.schema == MathSchema::row || node.schema == MathSchema::padded;
}

bool is_scripted(const MathNode& node) {
  return node.schema == MathSchema::scripts || node.schema == MathSchema::under_over;
}

// Section 3.2.4.1.
const CssBox* core_operator_of(const MathNode& node) {
  if (is_scripted(node) || node.schema == MathSchema::fraction) {
    return node.children.front().core_operator;
  }
  const auto is_solid = [](const MathNode& child) { return !child.is_space_like; };
  if (is_grouping(node) && std::ranges::count_if(node.children, is_solid) == 1) {
    return std::ranges::find_if(node.children, is_solid)->core_operator;
  }
  return nullptr;
}

MathNode build_math_node(const CssBox& box) {
  require_stack_room(box.position());
  MathNode node{box};
  if (box.kind != BoxKind::math) {
    return node;
  }
  if (dom::is_math_token(node.tag())) {
    node.schema = MathSchema::token;
    node.is_space_like = node.tag() == Tag::math_mtext;
    node.core_operator = node.tag() == Tag::math_mo ? &box : nullptr;
    return node;
  }
  for (const CssBox* child : box.children) {
    if (!child->is_anonymous && child->role != BoxRole::absolute) {
      node.children.push_back(build_math_node(*child));
    }
  }
  node.schema = schema_of(node);
  node.is_space_like =
      node.schema == MathSchema::space ||
      (is_grouping(node) && std::ranges::all_of(node.children, &MathNode::is_space_like));
  node.core_operator = core_operator_of(node);
  return node;
}

OperatorForm form_by_position(const MathNode& parent, std::size_t index) {
  if (is_scripted(parent)) {
    return index > 0 ? OperatorForm::postfix : OperatorForm::infix;
  }
  const bool is_row = is_grouping(parent) || parent.schema == MathSchema::square_root;
  if (!is_row || parent.children.size() == 1) {
    return OperatorForm::infix;
  }
  if (index == 0) {
    return OperatorForm::prefix;
  }
  return index + 1 == parent.children.size() ? OperatorForm::postfix : OperatorForm::infix;
}

// Section 3.2.4.2.
OperatorProperties dictionary_properties(const CssBox& mo, OperatorForm by_position) {
  using enum OperatorForm;
  const std::u32string_view content = text_of_token(mo);
  if (const std::optional<OperatorForm> given = read_keyword<OperatorForm>(
          mo.styled, "form", {{"infix", infix}, {"prefix", prefix}, {"postfix", postfix}})) {
    return find_operator(content, *given).value_or(OperatorProperties{});
  }
  for (const OperatorForm form : {by_position, infix, postfix, prefix}) {
    if (const std::optional<OperatorProperties> found = find_operator(content, form)) {
      return *found;
    }
  }
  return {};
}

OperatorProperties properties_of_operator(const CssBox& mo, OperatorForm form) {
  const OperatorProperties usual = dictionary_properties(mo, form);
  const double em = mo.style().font_size().pixels();
  const auto space = [&](std::string_view name, double ems) {
    const std::optional<double> pixels = read_math_length(mo, name, ems * em);
    return pixels && em > 0 ? std::max(0.0, *pixels) / em : ems;
  };
  return {.lspace = space("lspace", usual.lspace),
          .rspace = space("rspace", usual.rspace),
          .stretchy = read_math_boolean(mo, "stretchy").value_or(usual.stretchy),
          .symmetric = read_math_boolean(mo, "symmetric").value_or(usual.symmetric),
          .largeop = read_math_boolean(mo, "largeop").value_or(usual.largeop),
          .movablelimits = read_math_boolean(mo, "movablelimits").value_or(usual.movablelimits)};
}

// An operator's form is that of the outermost embellished operator around it.
void assign_operator_properties(MathNode& parent) {
  for (std::size_t index = 0; index < parent.children.size(); ++index) {
    MathNode& child = parent.children[index];
    if (child.is_operator()) {
      child.properties =
          child.core_operator == parent.core_operator
              ? parent.properties
              : properties_of_operator(*child.core_operator, form_by_position(parent, index));
    }
    assign_operator_properties(child);
  }
}

}  // namespace

bool MathNode::stretches(text::StretchAxis axis) const {
  if (!is_operator() || !properties.stretchy) {
    return false;
  }
  const std::u32string_view content = text_of_token(*core_operator);
  return content.size() == 1 && stretch_axis_of(content.front()) == axis;
}

MathNode analyse_formula(const CssBox& root) {
  MathNode node = build_math_node(root);
  node.core_operator = nullptr;
  assign_operator_properties(node);
  return node;
}

std::u32string_view text_of_token(const CssBox& token) {
  const auto is_text = [](const InlineContent::Entry& entry) {
    return entry.kind == InlineContent::Kind::text;
  };
  if (token.children.size() != 1 || !token.children.front()->is_anonymous) {
    return {};
  }
  const std::optional<InlineContent>& content = token.children.front()->inline_content;
  if (!content || !std::ranges::all_of(content->entries, is_text)) {
    return {};
  }
  const std::u32string_view text = content->text;
  return text.substr(0, text.find_last_not_of(U' ') + 1);
}

std::optional<bool> read_math_boolean(const CssBox& box, std::string_view name) {
  return read_keyword<bool>(box.styled, name, {{"true", true}, {"false", false}});
}

std::optional<double> read_math_length(const CssBox& box, std::string_view name, double reference) {
  const std::optional<double> length = read_length(box.styled, name, reference);
  return length ? std::optional(std::clamp(*length, -longest_length, longest_length))
                : std::nullopt;
}

}  // namespace panto::layout
