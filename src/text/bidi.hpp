// The Unicode Bidirectional Algorithm (UAX #9).
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "base/task.hpp"

namespace panto::text {

enum class Direction : std::uint8_t { ltr, rtl };

/// An embedding level: odd ones run from right to left.
using BidiLevel = std::uint8_t;

constexpr Direction direction_at(BidiLevel level) {
  return level % 2 == 0 ? Direction::ltr : Direction::rtl;
}

/// The level of each character of a paragraph. Embeddings, overrides and isolates are given by
/// their control characters in the text. A paragraph with very many of those or of brackets is
/// resolved in parts, as if each were a paragraph.
std::vector<BidiLevel> bidi_levels(std::u32string_view paragraph, Direction base, const Task& task);

/// Given the levels of a line's runs in logical order, the runs' indices from left to right.
std::vector<std::size_t> visual_order(std::span<const BidiLevel> levels);

}  // namespace panto::text
