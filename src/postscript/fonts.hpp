// The text of one page, in Type 3 fonts (5.7) of the glyphs that it shows.
#pragma once

#include <cstddef>
#include <map>
#include <memory>
#include <string>
#include <tuple>
#include <vector>

#include "pdf/operators.hpp"
#include "scene/annotation.hpp"

namespace panto::postscript {

class Fonts {
 public:
  /// In the current colour. The run is one that `pdf::can_embed`.
  void show(const scene::GlyphRun& run, const Matrix& user_from_node, pdf::Operators& content);
  /// Once, when all text has been shown. `program` runs before that text does.
  void define(pdf::Operators& program) const;

 private:
  /// An outline or null, a width, and a text: a glyph's name can tell only one.
  using Glyph = std::tuple<std::shared_ptr<const Path>, double, std::string>;

  /// Counts through all fonts.
  std::size_t number_of(const scene::Glyph& glyph);
  void define_font(std::size_t font, pdf::Operators& program) const;

  std::map<Glyph, std::size_t> numbers_;
  std::vector<const Glyph*> glyphs_;
};

}  // namespace panto::postscript
