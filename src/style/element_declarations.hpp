// The declarations that an element carries in its own attributes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "css/work_meter.hpp"
#include "dom/element.hpp"
#include "style/declaration_block.hpp"
#include "style/element_view.hpp"
#include "style/precedence.hpp"
#include "style/presentational_hints.hpp"

namespace panto::style {

/// Reads one element after another, reusing its memory.
///
/// Attributes such as `x`, `d` and `transform` differ between elements that are otherwise alike.
/// They can be set apart, so that the rest of the style is computed once and shared.
class ElementDeclarations {
 public:
  enum class GeometryAttributes : std::uint8_t { apart, with_the_rest };

  explicit ElementDeclarations(css::WorkMeter& work) : work_(work) {}

  /// Sorts the attributes out, and parses only those that are set apart. A pseudo-element has none.
  void read(ElementView view, GeometryAttributes geometry);

  std::span<const Longhand> geometry() const { return geometry_; }
  /// Appends bytes that are equal for two elements only if the rest of their declarations are.
  void append_identity(std::string& key) const;
  /// Parses the rest. The blocks live until the next `read`.
  void append_matches(std::vector<MatchedBlock>& matches);

 private:
  struct PresentationAttribute {
    PropertyName name;
    dom::Attribute attribute;
  };
  struct StyleText {
    std::string_view text;
    BareLengths bare_lengths = BareLengths::refused;

    bool operator==(const StyleText&) const = default;
  };
  struct StyleTextHash {
    std::size_t operator()(const StyleText& style) const {
      return std::hash<std::string_view>()(style.text);
    }
  };
  using Blocks = std::unordered_map<StyleText, DeclarationBlock, StyleTextHash>;

  bool set_apart(PropertyName name, const dom::Attribute& attribute);
  const DeclarationBlock& style_block(const dom::Attribute& attribute);

  css::WorkMeter& work_;

  std::vector<Longhand> geometry_;
  std::vector<PresentationAttribute> presentation_;
  PresentationalHints hints_;
  std::optional<dom::Attribute> style_;
  BareLengths bare_lengths_ = BareLengths::refused;

  DeclarationBlock presentation_block_;
  std::vector<css::TokenList> hint_tokens_;
  /// By their text. Computed styles point into those with custom properties, so they stay.
  Blocks recent_styles_;
  Blocks styles_with_variables_;
  std::size_t recent_bytes_ = 0;
};

}  // namespace panto::style
