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

void HiddenText::write(cairo_t* cairo, const scene::TextSpan& span, const Matrix& user_from_node) {
  constexpr double smallest_em = 0.01;
  constexpr double farthest = 1e6;
  const Matrix user_from_span = user_from_node * span.node_from_span;
  std::u32string characters = decode_utf8(span.text);
  // Cairo refuses the whole text for a noncharacter.
  std::erase_if(characters, [](char32_t c) {
    return c == 0 || (c >= 0xfdd0 && c <= 0xfdef) || (c & 0xfffe) == 0xfffe;
  });
  const double reach = largest_scale(user_from_span) * (1 + std::abs(span.advance)) +
                       norm({user_from_span.e, user_from_span.f});
  if (characters.empty() || !(smallest_scale(user_from_span) > smallest_em && reach < farthest)) {
    return;
  }

  const double advance = span.advance / static_cast<double>(characters.size());
  const auto steps = static_cast<unsigned long>(
      std::clamp(std::round(advance * advance_steps_per_em), 1.0, advance_steps - 1.0));
  std::string text;
  std::vector<cairo_glyph_t> glyphs;
  std::vector<cairo_text_cluster_t> clusters;
  for (const char32_t character : characters) {
    const unsigned long number = numbers_.emplace(character, numbers_.size()).first->second;
    const Point origin = user_from_span * Point{advance * static_cast<double>(glyphs.size()), 0};
    glyphs.push_back({number * advance_steps + steps, origin.x, origin.y});
    const std::size_t start = text.size();
    append_utf8(text, character);
    clusters.push_back({static_cast<int>(text.size() - start), 1});
  }

  const cairo_matrix_t font_matrix = to_cairo(without_translation(user_from_span));
  cairo_set_font_face(cairo, font_.get());
  cairo_set_font_matrix(cairo, &font_matrix);
  cairo_set_source_rgb(cairo, 0, 0, 0);
  cairo_show_text_glyphs(cairo, text.data(), static_cast<int>(text.size()), glyphs.data(),
                         static_cast<int>(glyphs.size()), clusters.data(),
                         static_cast<int>(clusters.size()), {});
}

}  // namespace panto::paint
