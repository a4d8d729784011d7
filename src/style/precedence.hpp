// The order of the cascade (CSS Cascading and Inheritance Level 6, section 2).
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

/// How many generations lie between a scoping root and the subject of a rule.
using Proximity = std::uint32_t;
inline constexpr Proximity unscoped = std::numeric_limits<Proximity>::max();

/// A block of declarations that applies to an element.
struct MatchedBlock {
  const DeclarationBlock* block = nullptr;
  DeclarationOrigin origin = DeclarationOrigin::author;
  std::uint32_t layer_rank = 0;
  /// Both null for attributes.
  const css::Selector* selector = nullptr;
  const css::StyleRule* rule = nullptr;
  Proximity proximity = unscoped;

  CascadeLevel level() const { return level_of(origin, layer_rank); }
  css::Specificity specificity() const {
    return selector != nullptr ? selector->specificity : css::Specificity();
  }
};

/// What can still take the place of the reverting keywords that have been met.
class Ceiling {
 public:
  /// All matches must lie in one sorted array.
  bool admits(const MatchedBlock& match) const {
    return match.level() < level_ && (match_ == nullptr || &match < match_);
  }
  bool admits_attributes() const {
    return level_ > level_of(DeclarationOrigin::presentation_attribute);
  }
  void lower(css::WideKeyword keyword, const MatchedBlock& match);

 private:
  CascadeLevel level_ = CascadeLevel::above_all;
  const MatchedBlock* match_ = nullptr;
};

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
