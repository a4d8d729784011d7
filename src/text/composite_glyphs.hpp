// Glyphs that are made of other glyphs (OpenType 1.9, "glyf: Glyph Data").
#pragma once

#include <cstddef>
#include <cstdint>

#include "base/task.hpp"

namespace panto::text {

class Face;

/// In the `head` table: 0 if `loca` has short offsets, 1 if long ones.
inline constexpr std::size_t loca_format_field = 50;

/// What each component starts with.
struct ComponentFlags {
  static constexpr std::uint32_t more_components = 0x20;
  static constexpr std::uint32_t instructions = 0x100;

  std::uint32_t bits = 0;

  bool has(std::uint32_t flag) const { return (bits & flag) != 0; }
  /// Of what follows the flags: the glyph's id and its placement.
  std::size_t fields_size() const;
};

/// Fails with `bad_font` if a glyph has too many components, counting theirs in turn. HarfBuzz 6
/// follows them all and cannot be stopped, though their number may double at each level.
void check_composite_glyphs(const Face& face, const Task& task);

}  // namespace panto::text
