#include "suggestion.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

namespace panto::cli {
namespace {

/// Counts letters that are added, dropped, changed, or swapped with their neighbour.
std::size_t typing_distance(std::string_view one, std::string_view other) {
  std::vector<std::size_t> row(other.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  std::vector<std::size_t> last_row = row;
  for (std::size_t i = 1; i <= one.size(); ++i) {
    const std::vector<std::size_t> row_before_last = last_row;
    last_row = row;
    row[0] = i;
    for (std::size_t j = 1; j <= other.size(); ++j) {
      const std::size_t change = one[i - 1] == other[j - 1] ? 0 : 1;
      row[j] = std::min({last_row[j] + 1, row[j - 1] + 1, last_row[j - 1] + change});
      if (i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1]) {
        row[j] = std::min(row[j], row_before_last[j - 2] + 1);
      }
    }
  }
  return row.back();
}

}  // namespace

std::optional<std::string_view> closest_word(std::string_view word,
                                             std::span<const std::string_view> known) {
  constexpr std::size_t shortest_telling_word = 3;
  if (word.size() < shortest_telling_word) {
    return std::nullopt;
  }
  std::optional<std::string_view> best;
  std::size_t best_distance = word.size() / shortest_telling_word + 1;
  for (const std::string_view candidate : known) {
    const bool is_part = candidate.find(word) != std::string_view::npos;
    const std::size_t distance =
        std::min(typing_distance(word, candidate), is_part ? 1 : word.size());
    if (distance < best_distance) {
      best = candidate;
      best_distance = distance;
    }
  }
  return best;
}

}  // namespace panto::cli
