// The names of the longhand properties. All else about each is in its row, under rows/.
#pragma once

#include <cstddef>
#include <cstdint>

namespace panto::style {

/// In the order in which they must be computed: what others depend on comes first.
enum class Property : std::uint16_t {
#define PANTO_PROPERTY(id, ...) id,
#include "style/properties/rows/all.def"
};

inline constexpr std::size_t property_count = 0
// NOLINTNEXTLINE(bugprone-macro-parentheses): each row adds one term to a sum.
#define PANTO_PROPERTY(...) +1
#include "style/properties/rows/all.def"
    ;

}  // namespace panto::style
