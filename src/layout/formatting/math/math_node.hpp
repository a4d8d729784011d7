// A formula's boxes, with what its operators need to know of their surroundings (MathML Core,
// section 3.2.4).
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "layout/formatting/math/math_box.hpp"
#include "layout/formatting/math/operator_dictionary.hpp"

namespace panto::layout {

/// Which algorithm lays a box out. An element with the wrong number of children is a row.
enum class MathSchema : std::uint8_t {
  /// Any other kind of box, such as a table.
  foreign,
  token,
  space,
  row,
  padded,
  fraction,
  square_root,
  root,
  scripts,
  under_over
};

struct MathNode {
  const CssBox& box;
  MathSchema schema = MathSchema::foreign;
  /// Those in the flow.
  std::vector<MathNode> children;
  bool is_space_like = false;
  /// For an embellished operator, the `mo` at its core, and that one's properties.
  const CssBox* core_operator = nullptr;
  OperatorProperties properties;
  /// Its layout where nothing stretches it, which a stretched parent may need again.
  mutable std::optional<MathBox> unstretched;

  dom::Tag tag() const { return box.styled.tag(); }
  bool is_operator() const { return core_operator != nullptr; }
  bool is_large_operator() const { return is_operator() && properties.largeop; }
  bool stretches(text::StretchAxis axis) const;
};

MathNode analyse_formula(const CssBox& root);

/// Without the spaces around it. Empty if the token holds more than text.
std::u32string_view text_of_token(const CssBox& token);

/// An attribute that is "true" or "false".
std::optional<bool> read_math_boolean(const CssBox& box, std::string_view name);
/// In pixels, and no longer than any other length of a box. 100% is `reference`.
std::optional<double> read_math_length(const CssBox& box, std::string_view name, double reference);

}  // namespace panto::layout
