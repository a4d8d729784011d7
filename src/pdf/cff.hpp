// Font programs in the Compact Font Format (Adobe's Technical Notes 5176 and 5177). They are made
// from outlines, so every kind of font, variable instance and synthetic style is embedded alike.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "geometry/path.hpp"

namespace panto::pdf {

inline constexpr double glyph_units_per_em = 1000;

/// Whole glyph units take half the bytes of sixteenths.
enum class GlyphPrecision : std::uint8_t { whole_units, sixteenths };

/// Whether an outline, in ems, is within what a charstring can hold.
bool fits_charstring(const Path& outline);

/// `outline` is in ems with y downwards, and fits. `width` is in glyph units, and fits 16 bits.
std::string make_charstring(const Path& outline, int width, GlyphPrecision precision);

/// A CID-keyed font in which each glyph's CID is its index. There are from 2 to 65,535, and the
/// first is .notdef. `bounds` is in glyph units.
std::string make_cff(std::string_view name, std::span<const std::string> charstrings,
                     const Box& bounds);

}  // namespace panto::pdf
