#include "text/bidi.hpp"

#include <algorithm>
#include <new>
#include <numeric>

#include <fribidi.h>

namespace panto::text {
namespace {

/// FriBidi may search the whole text for each bracket and isolate, and cannot be stopped. This is
/// how many characters it is given at once.
std::size_t affordable_length(std::span<const FriBidiCharType> types,
                              std::span<const FriBidiBracketType> brackets) {
  constexpr std::size_t most_steps = 1 << 25;
  std::size_t searches = 0;
  for (std::size_t length = 0; length < types.size(); ++length) {
    const bool is_control = FRIBIDI_IS_ISOLATE(types[length]) || FRIBIDI_IS_EXPLICIT(types[length]);
    searches += is_control || brackets[length] != FRIBIDI_NO_BRACKET ? 1 : 0;
    if (searches * length > most_steps) {
      return length;
    }
  }
  return types.size();
}

}  // namespace

std::vector<BidiLevel> bidi_levels(std::u32string_view paragraph, Direction base,
                                   const Task& task) {
  constexpr char32_t first_right_to_left = 0x590;
  std::vector<BidiLevel> levels(paragraph.size());
  if (paragraph.empty() ||
      (base == Direction::ltr && std::ranges::max(paragraph) < first_right_to_left)) {
    return levels;
  }
  const std::vector<FriBidiChar> characters(paragraph.begin(), paragraph.end());
  const auto length = static_cast<FriBidiStrIndex>(characters.size());
  std::vector<FriBidiCharType> types(length);
  fribidi_get_bidi_types(characters.data(), length, types.data());
  std::vector<FriBidiBracketType> brackets(length);
  fribidi_get_bracket_types(characters.data(), length, types.data(), brackets.data());

  for (std::size_t start = 0, size = 0; start < levels.size(); start += size) {
    task.checkpoint();
    size = affordable_length(std::span(types).subspan(start), std::span(brackets).subspan(start));
    FriBidiParType direction = base == Direction::ltr ? FRIBIDI_PAR_LTR : FRIBIDI_PAR_RTL;
    if (fribidi_get_par_embedding_levels_ex(&types[start], &brackets[start],
                                            static_cast<FriBidiStrIndex>(size), &direction,
                                            reinterpret_cast<FriBidiLevel*>(&levels[start])) == 0) {
      throw std::bad_alloc();
    }
  }
  return levels;
}

// Rule L2: from the highest level down to 1, reverse every stretch at that level or above.
std::vector<std::size_t> visual_order(std::span<const BidiLevel> levels) {
  std::vector<std::size_t> order(levels.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  for (int level = levels.empty() ? 0 : std::ranges::max(levels); level > 0; --level) {
    const auto is_within = [&](std::size_t run) { return levels[run] >= level; };
    for (auto first = order.begin(); first != order.end();) {
      first = std::find_if(first, order.end(), is_within);
      const auto last = std::find_if_not(first, order.end(), is_within);
      std::reverse(first, last);
      first = last;
    }
  }
  return order;
}

}  // namespace panto::text
