#pragma once

#include <map>
#include <memory>
#include <string>
#include <tuple>
#include <vector>

#include <cairo.h>

#include "paint/cairo_handles.hpp"
#include "scene/annotation.hpp"

namespace panto::paint {

/// A font of whatever glyphs are shown with it, which Cairo embeds as Type 3 fonts.
class CairoFont {
 public:
  CairoFont();

  /// With the context's source. Unless `is_visible`, the glyphs are blank.
  void show(cairo_t* cairo, const scene::GlyphRun& run, const Matrix& user_from_node,
            bool is_visible);

 private:
  /// An outline or null, a width, and a text: a file maps each glyph to only one.
  using Key = std::tuple<std::shared_ptr<const Path>, double, std::string>;

  static cairo_status_t draw_glyph(cairo_scaled_font_t* font, unsigned long index, cairo_t* cairo,
                                   cairo_text_extents_t* extents);
  unsigned long index_of(const Key& key);

  Owned<cairo_font_face_t> face_;
  /// Belongs to the face, which Cairo keeps until the file is finished.
  std::vector<Key>* glyphs_;
  std::map<Key, unsigned long> indices_;
};

}  // namespace panto::paint
