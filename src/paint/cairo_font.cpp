#include "paint/cairo_font.hpp"

#include <cstddef>
#include <utility>

#include "base/utf8.hpp"
#include "geometry/matrix.hpp"
#include "paint/cairo_geometry.hpp"

namespace panto::paint {
namespace {

constexpr cairo_user_data_key_t glyphs_key{};

/// Cairo refuses the whole text for a noncharacter.
std::string without_noncharacters(std::string_view text) {
  std::u32string characters = decode_utf8(text);
  std::erase_if(characters, [](char32_t c) {
    return c == 0 || (c >= 0xfdd0 && c <= 0xfdef) || (c & 0xfffe) == 0xfffe;
  });
  return encode_utf8(characters);
}

/// Glyphs that share a font matrix.
struct CairoGlyphs {
  Matrix axes;
  std::string text;
  std::vector<cairo_glyph_t> glyphs;
  std::vector<cairo_text_cluster_t> clusters;

  void show(cairo_t* cairo) const {
    if (glyphs.empty()) {
      return;
    }
    const cairo_matrix_t font_matrix = to_cairo(axes);
    cairo_set_font_matrix(cairo, &font_matrix);
    cairo_show_text_glyphs(cairo, text.data(), static_cast<int>(text.size()), glyphs.data(),
                           static_cast<int>(glyphs.size()), clusters.data(),
                           static_cast<int>(clusters.size()), {});
  }
};

}  // namespace

CairoFont::CairoFont() : face_(cairo_user_font_face_create()) {
  auto glyphs = std::make_unique<std::vector<Key>>(1);
  require_success(
      cairo_font_face_set_user_data(face_.get(), &glyphs_key, glyphs.get(), [](void* data) {
        delete static_cast<std::vector<Key>*>(data);  // NOLINT(cppcoreguidelines-owning-memory)
      }));
  glyphs_ = glyphs.release();
  cairo_user_font_face_set_render_glyph_func(face_.get(), draw_glyph);
}

void CairoFont::show(cairo_t* cairo, const scene::GlyphRun& run, const Matrix& user_from_node,
                     bool is_visible) {
  cairo_set_font_face(cairo, face_.get());
  CairoGlyphs batch;
  for (const scene::Glyph& glyph : run.glyphs) {
    const Matrix user_from_glyph = user_from_node * glyph.node_from_glyph;
    if (const Matrix axes = without_translation(user_from_glyph); axes != batch.axes) {
      std::exchange(batch, {axes}).show(cairo);
    }
    const std::string text = without_noncharacters(glyph.text);
    batch.glyphs.push_back({index_of({is_visible ? glyph.outline : nullptr, glyph.width, text}),
                            user_from_glyph.e, user_from_glyph.f});
    if (text.empty() && !batch.clusters.empty()) {
      ++batch.clusters.back().num_glyphs;
    } else {
      batch.clusters.push_back({static_cast<int>(text.size()), 1});
    }
    batch.text += text;
  }
  batch.show(cairo);
}

cairo_status_t CairoFont::draw_glyph(cairo_scaled_font_t* font, unsigned long index, cairo_t* cairo,
                                     cairo_text_extents_t* extents) {
  const auto& glyphs = *static_cast<const std::vector<Key>*>(
      cairo_font_face_get_user_data(cairo_scaled_font_get_font_face(font), &glyphs_key));
  const auto& [outline, width, text] = glyphs[index < glyphs.size() ? index : 0];
  extents->x_advance = width;
  if (outline) {
    add_path(cairo, *outline, {});
    cairo_fill(cairo);
  }
  return CAIRO_STATUS_SUCCESS;
}

unsigned long CairoFont::index_of(const Key& key) {
  const auto [entry, is_new] = indices_.try_emplace(key, glyphs_->size());
  if (is_new) {
    glyphs_->push_back(key);
  }
  return entry->second;
}

}  // namespace panto::paint
