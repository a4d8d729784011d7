// The `x`, `y`, `dx`, `dy` and `rotate` of each character (SVG 2, section 11.5, step 3).
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "layout/svg_text/text_content.hpp"

namespace panto::layout {

/// In the line's space.
struct CharacterPosition {
  std::optional<double> along;
  std::optional<double> across;
  /// The sum of the relative shifts of this character and all before it.
  Point total_shift;
  double rotation = 0;
};

class TextPositions {
 public:
  TextPositions(const TextContent& content);

  CharacterPosition at(std::size_t character) const;
  Point total_shift_before(std::size_t character) const {
    return character == 0 ? Point{} : at(character - 1).total_shift;
  }

 private:
  void read(const TextContent& content, const TextContentElement& part);
  CharacterPosition& entry(std::size_t character);

  /// As far as the last character that has any.
  std::vector<CharacterPosition> positions_;
};

}  // namespace panto::layout
