#include "paint/hidden_text.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "base/utf8.hpp"
#include "geometry/matrix.hpp"

namespace panto::paint {
namespace {

// A glyph's index ends in its advance, counted in these parts of an em.
constexpr double advance_steps_per_em = 32;
constexpr unsigned long advance_steps = 128;

cairo_status_t describe_blank_glyph(cairo_scaled_font_t* /*font*/, unsigned long glyph,
                                    cairo_t* /*cairo*/, cairo_text_extents_t* extents) {
  const double advance = static_cast<double>(glyph % advance_steps) / advance_steps_per_em;
  // Cairo drops text that claims no ink.
  *extents = {.y_bearing = -1, .width = advance, .height = 1, .x_advance = advance};
  return CAIRO_STATUS_SUCCESS;
}

}  // namespace

HiddenText::HiddenText() : font_(cairo_user_font_face_create()) {
  cairo_user_font_face_set_render_glyph_func(font_.get(), describe_blank_glyph);
}

void HiddenText::write(cairo_t* cairo, const scene::GlyphRun& run, const Matrix& user_from_node) {
  cairo_set_font_face(cairo, font_.get());
  cairo_set_source_rgb(cairo, 0, 0, 0);
  for (const scene::Glyph& glyph : run.glyphs) {
    write(cairo, glyph, user_from_node * glyph.node_from_glyph);
  }
}

void HiddenText::write(cairo_t* cairo, const scene::Glyph& glyph, const Matrix& user_from_glyph) {
  constexpr double smallest_em = 0.01;
  constexpr double farthest = 1e6;
  std::u32string characters = decode_utf8(glyph.text);
  // Cairo refuses the whole text for a noncharacter.
  std::erase_if(characters, [](char32_t c) {
    return c == 0 || (c >= 0xfdd0 && c <= 0xfdef) || (c & 0xfffe) == 0xfffe;
  });
  const Point origin = user_from_glyph * Point{};
  if (characters.empty() || !(smallest_scale(user_from_glyph) > smallest_em &&
                              largest_scale(user_from_glyph) + norm(origin) < farthest)) {
    return;
  }

  const std::string text = encode_utf8(characters);
  const auto steps = static_cast<unsigned long>(
      std::clamp(std::round(glyph.advance * advance_steps_per_em), 1.0, advance_steps - 1.0));
  const unsigned long number = numbers_.emplace(text, numbers_.size()).first->second;
  const cairo_glyph_t blank{number * advance_steps + steps, origin.x, origin.y};
  const cairo_text_cluster_t cluster{static_cast<int>(text.size()), 1};
  const cairo_matrix_t font_matrix = to_cairo(without_translation(user_from_glyph));
  cairo_set_font_matrix(cairo, &font_matrix);
  cairo_show_text_glyphs(cairo, text.data(), cluster.num_bytes, &blank, 1, &cluster, 1, {});
}

}  // namespace panto::paint
