#include "style/precedence.hpp"

#include <algorithm>
#include <tuple>

namespace panto::style {

Level ceiling_after(css::WideKeyword keyword, const Match& match) {
  if (keyword == css::WideKeyword::revert_layer) {
    return match.level();
  }
  // For `revert`, presentation attributes are part of the author's origin.
  return level_of(std::min(match.origin, DeclarationOrigin::presentation_attribute));
}

void sort_matches(std::span<Match> matches) {
  // Rules of one origin lie in one array, in order of appearance.
  std::ranges::sort(matches, {}, [](const Match& match) {
    return std::tuple(match.level(), match.specificity(), match.rule);
  });
}

void order_contenders(std::span<const Match> matches, std::vector<Contender>& contenders) {
  contenders.clear();
  for (auto match = matches.rbegin(); match != matches.rend(); ++match) {
    if (match->block->has_important()) {
      contenders.push_back({&*match, true});
    }
  }
  // Importance reverses origins and layers, but a style attribute still beats the author's rules.
  std::ranges::stable_sort(contenders, {}, [](const Contender& contender) {
    const Match& match = *contender.match;
    return match.origin == DeclarationOrigin::style_attribute
               ? level_of(DeclarationOrigin::presentation_attribute)
               : match.level();
  });
  for (auto match = matches.rbegin(); match != matches.rend(); ++match) {
    contenders.push_back({&*match, false});
  }
}

}  // namespace panto::style
