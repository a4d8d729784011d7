#include "style/precedence.hpp"

#include <algorithm>
#include <tuple>

namespace panto::style {

void Ceiling::lower(css::WideKeyword keyword, const MatchedBlock& match) {
  if (keyword == css::WideKeyword::revert_rule) {
    match_ = &match;
  } else if (keyword == css::WideKeyword::revert_layer) {
    level_ = match.level();
  } else {
    // For `revert`, presentation attributes are part of the author's origin.
    level_ = level_of(std::min(match.origin, DeclarationOrigin::presentation_attribute));
  }
}

void sort_matches(std::span<MatchedBlock> matches) {
  // Rules of one origin lie in one array, in order of appearance.
  std::ranges::sort(matches, {}, [](const MatchedBlock& match) {
    return std::tuple(match.level(), match.specificity(), unscoped - match.proximity, match.rule);
  });
}

void order_entries(std::span<const MatchedBlock> matches, std::vector<CascadeEntry>& entries) {
  entries.clear();
  for (auto match = matches.rbegin(); match != matches.rend(); ++match) {
    if (match->block->has_important()) {
      entries.push_back({&*match, true});
    }
  }
  // Importance reverses origins and layers, but a style attribute still beats the author's rules.
  std::ranges::stable_sort(entries, {}, [](const CascadeEntry& entry) {
    const MatchedBlock& match = *entry.match;
    return match.origin == DeclarationOrigin::style_attribute
               ? level_of(DeclarationOrigin::presentation_attribute)
               : match.level();
  });
  for (auto match = matches.rbegin(); match != matches.rend(); ++match) {
    entries.push_back({&*match, false});
  }
}

}  // namespace panto::style
