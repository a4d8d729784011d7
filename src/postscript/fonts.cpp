#include "postscript/fonts.hpp"

#include <algorithm>
#include <set>
#include <string_view>
#include <utility>

#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "geometry/bounds.hpp"
#include "geometry/matrix.hpp"
#include "pdf/syntax.hpp"

namespace panto::postscript {
namespace {

constexpr std::size_t glyphs_in_font = 256;
/// Fine enough for outlines to be written in whole numbers. The prolog's FontMatrix undoes it.
constexpr Matrix glyph_space_from_ems{10'000, 0, 0, -10'000, 0, 0};

std::string font_name(std::size_t font) {
  return concat("/Pantograph", std::to_string(font));
}

/// By Adobe's Glyph List Specification, so that a PDF made from the file can be searched.
std::string glyph_name(std::string_view text) {
  constexpr std::size_t most_characters = 12;
  if (text.size() == 1 && is_letter(text.front())) {
    return std::string(text);
  }
  return text.empty()
             ? "part"
             : concat("uni", pdf::utf16_digits(decode_utf8(text).substr(0, most_characters)));
}

/// Glyphs of one font and matrix, for one `xyshow`.
class GlyphString {
 public:
  explicit GlyphString(pdf::Operators& content) : content_(content) {}

  void add(std::size_t number, const Matrix& user_from_ems) {
    constexpr std::size_t most_digits = 100;
    const std::size_t font = number / glyphs_in_font;
    const Matrix axes = without_translation(user_from_ems) * scaling(1, -1);
    const Point place{user_from_ems.e, user_from_ems.f};
    if (font != font_ || axes != axes_ || codes_.size() >= most_digits) {
      show();
    }
    if (codes_.empty()) {
      font_ = font;
      axes_ = axes;
      start_ = place;
    } else {
      steps_ += concat(coordinates(place - pen_), " ");
    }
    pen_ = place;
    const auto code = static_cast<char32_t>(number % glyphs_in_font);
    codes_ += pdf::utf16_digits({&code, 1}).substr(2);
  }

  void show() {
    if (codes_.empty()) {
      return;
    }
    content_.task().checkpoint();
    content_.set(pdf::Setting::font,
                 concat(font_name(font_), "[", pdf::numbers(axes_), "]selectfont"));
    content_.write(concat(coordinates(start_), " m <", std::exchange(codes_, {}), "> [",
                          std::exchange(steps_, {}), "0 0]xyshow n"));
  }

 private:
  /// The errors of steps add up, so these are finer than a path's.
  std::string coordinates(Point point) const {
    std::string text;
    pdf::append_number(text, point.x, content_.decimals() + 1);
    text += ' ';
    pdf::append_number(text, point.y, content_.decimals() + 1);
    return text;
  }

  pdf::Operators& content_;
  std::size_t font_ = 0;
  Matrix axes_;
  Point start_;
  /// Where the last glyph stands.
  Point pen_;
  std::string codes_;
  std::string steps_;
};

}  // namespace

void Fonts::show(const scene::GlyphRun& run, const Matrix& user_from_node,
                 pdf::Operators& content) {
  GlyphString string(content);
  for (const scene::Glyph& glyph : run.glyphs) {
    string.add(number_of(glyph), user_from_node * glyph.node_from_glyph);
  }
  string.show();
}

void Fonts::define(pdf::Operators& program) const {
  for (std::size_t font = 0; font * glyphs_in_font < glyphs_.size(); ++font) {
    program.task().checkpoint();
    define_font(font, program);
  }
}

std::size_t Fonts::number_of(const scene::Glyph& glyph) {
  const auto [entry, is_new] =
      numbers_.try_emplace({glyph.outline, glyph.width, glyph.text}, glyphs_.size());
  if (is_new) {
    glyphs_.push_back(&entry->first);
  }
  return entry->second;
}

void Fonts::define_font(std::size_t font, pdf::Operators& program) const {
  const std::size_t first = font * glyphs_in_font;
  const Path blank;
  std::set<std::string> names;
  program.write(concat(font_name(font), " begin_font"));
  for (std::size_t code = 0; code < std::min(glyphs_in_font, glyphs_.size() - first); ++code) {
    const auto& [outline, width, text] = *glyphs_[first + code];
    std::string name = glyph_name(text);
    if (!names.insert(name).second) {
      name += concat(".", std::to_string(code));
    }
    const Path& path = outline ? *outline : blank;
    const std::string bounds = whole_box(glyph_space_from_ems * control_bounds(path));
    program.write(concat(std::to_string(code), "/", name, "{",
                         pdf::number(width * glyph_space_from_ems.a), " 0 ", bounds,
                         " setcachedevice"));
    program.add_path(path, glyph_space_from_ems);
    program.write("f}add_glyph");
  }
  program.write("end_font");
}

}  // namespace panto::postscript
