// The order of the cascade (CSS Cascading and Inheritance Level 5, section 6).
#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "css/rules.hpp"
#include "css/selector.hpp"
#include "css/wide_keyword.hpp"
#include "style/declaration_block.hpp"
#include "style/origin.hpp"

namespace panto::style {

/// An origin and a layer within it, as one number that is greater the stronger they are for normal
/// declarations.
enum class CascadeLevel : std::uint64_t { above_all = std::numeric_limits<std::uint64_t>::max() };

constexpr CascadeLevel level_of(DeclarationOrigin origin, std::uint32_t layer_rank = 0) {
  return static_cast<CascadeLevel>(static_cast<std::uint64_t>(origin) << 32 | layer_rank);
}

/// A block of declarations that applies to an element.
struct MatchedBlock {
  const DeclarationBlock* block = nullptr;
  DeclarationOrigin origin = DeclarationOrigin::author;
  std::uint32_t layer_rank = 0;
  /// Both null for attributes.
  const css::Selector* selector = nullptr;
  const css::StyleRule* rule = nullptr;

  CascadeLevel level() const { return level_of(origin, layer_rank); }
  css::Specificity specificity() const {
    return selector != nullptr ? selector->specificity : css::Specificity();
  }
};

constexpr bool is_reverting(css::WideKeyword keyword) {
  return keyword == css::WideKeyword::revert || keyword == css::WideKeyword::revert_layer;
}

/// Only what lies below this level can take the place of a reverting keyword.
CascadeLevel ceiling_after(css::WideKeyword keyword, const MatchedBlock& match);

/// The weakest first, for normal declarations.
void sort_matches(std::span<MatchedBlock> matches);

/// The normal or the important declarations of one match.
struct CascadeEntry {
  const MatchedBlock* match = nullptr;
  bool is_important = false;
};

/// From sorted matches, the strongest first.
void order_entries(std::span<const MatchedBlock> matches, std::vector<CascadeEntry>& entries);

/// Calls `visit(declaration, match)` from the strongest declaration to the weakest. `list` is
/// `DeclarationBlock::longhands` or `DeclarationBlock::variables`.
template <class List, class Visitor>
void for_each_declaration(std::span<const CascadeEntry> entries, List list, const Visitor& visit) {
  for (const CascadeEntry& entry : entries) {
    const auto declarations = (entry.match->block->*list)();
    for (auto declared = declarations.rbegin(); declared != declarations.rend(); ++declared) {
      if (declared->is_important == entry.is_important) {
        visit(*declared, *entry.match);
      }
    }
  }
}

}  // namespace panto::style
