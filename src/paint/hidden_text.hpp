#pragma once

#include <map>
#include <string>

#include <cairo.h>

#include "paint/cairo_handles.hpp"
#include "scene/node.hpp"

namespace panto::paint {

/// Writes text in a font whose glyphs are all blank. Laid over the outlines that are seen, it makes
/// them selectable and searchable in a PDF.
class HiddenText {
 public:
  HiddenText();

  void write(cairo_t* cairo, const scene::GlyphRun& run, const Matrix& user_from_node);

 private:
  void write(cairo_t* cairo, const scene::Glyph& glyph, const Matrix& user_from_glyph);

  Owned<cairo_font_face_t> font_;
  /// A PDF maps each glyph to one text, so each text needs glyphs of its own.
  std::map<std::string, unsigned long> numbers_;
};

}  // namespace panto::paint
