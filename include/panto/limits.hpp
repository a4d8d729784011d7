// Caps on what one document may cost. docs/limits.md gives the defaults and their reasons.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "panto/export.h"

namespace panto {

enum class Limit {
  input_bytes,          ///< Of one file, after gzip.
  entity_bytes,         ///< Added to a document by expanding entities.
  elements,             ///< In one document.
  attributes,           ///< On one element.
  css_tokens,           ///< In all style sheets.
  nesting,              ///< Of elements, references, CSS blocks, `calc()` and selectors.
  instances,            ///< Elements drawn through `use`, markers, patterns, masks and clips.
  variable_tokens,      ///< In one value after expanding `var()`.
  selector_work,        ///< Steps spent on matching selectors and applying styles.
  outside_files,        ///< Files read for one document, `data:` URLs apart.
  output_pixels,        ///< Of one picture.
  image_pixels,         ///< Of all decoded images together.
  layer_bytes,          ///< Of intermediate pictures alive at once.
  dashes,               ///< Visible dashes in one picture.
  filter_work,          ///< Pixel operations of filters in one picture.
  animation_intervals,  ///< SMIL intervals worked out to reach a moment.
  glyphs,               ///< Laid out for one picture.
  font_bytes,           ///< Of web fonts, once unpacked.
  memory_bytes,         ///< Of a document and one call on it, by estimate. Not set by default.
  paint_work,           ///< Steps of painting one picture, as estimated beforehand.
};

class PANTO_API Limits {
 public:
  /// The defaults, which lie above what ordinary files need.
  Limits();
  /// No caps, for files that you trust.
  static Limits none();

  std::uint64_t get(Limit limit) const { return values_.at(static_cast<std::size_t>(limit)); }
  void set(Limit limit, std::uint64_t value) {
    values_.at(static_cast<std::size_t>(limit)) = value;
  }

 private:
  // Spare room lets later releases add limits without changing this type's size.
  std::array<std::uint64_t, 32> values_{};
};

}  // namespace panto
