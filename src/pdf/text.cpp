#include "pdf/text.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "geometry/matrix.hpp"
#include "pdf/syntax.hpp"

namespace panto::pdf {
namespace {

// With more user units to the em than this, half a glyph unit is a fifth of one of them.
constexpr double largest_coarse_em = 400;
// A code that says nothing would be read as a character of its own number.
constexpr char32_t zero_width_space = 0x200b;

/// Readers take a line's characters to be in the order of the page, and turn right-to-left ones
/// round. So the characters of one cluster go from left to right as well.
std::u32string characters_of(const scene::Glyph& first, const scene::GlyphRun& run) {
  // A font's map takes 512 bytes for a code.
  constexpr std::size_t most_characters = 128;
  std::u32string characters = decode_utf8(first.text).substr(0, most_characters);
  if (run.is_right_to_left) {
    std::ranges::reverse(characters);
  }
  return characters;
}

/// MuPDF copies text in the order in which it is drawn.
std::vector<std::span<const scene::Glyph>> clusters_in_reading_order(const scene::GlyphRun& run) {
  std::vector<std::span<const scene::Glyph>> clusters;
  for (std::span<const scene::Glyph> rest = run.glyphs; !rest.empty();) {
    std::size_t count = 1;
    while (count < rest.size() && rest[count].text.empty()) {
      ++count;
    }
    clusters.push_back(rest.first(count));
    rest = rest.subspan(count);
  }
  if (run.is_right_to_left) {
    std::ranges::reverse(clusters);
  }
  return clusters;
}

class TextWriter {
 public:
  TextWriter(const scene::GlyphRun& run, const Matrix& user_from_node, TextMode mode, Fonts& fonts,
             Content& content)
      : run_(run), user_from_node_(user_from_node), mode_(mode), fonts_(fonts), content_(content) {}

  /// The glyphs share out the characters, for readers that pass over ActualText (14.9.4).
  void add_cluster(std::span<const scene::Glyph> glyphs) {
    const std::u32string characters = characters_of(glyphs.front(), run_);
    if (glyphs.size() > 1) {
      end_array();
      content_.write(concat("/Span<</ActualText", text_string(encode_utf8(characters)), ">>BDC"));
    }
    for (std::size_t index = 0; index < glyphs.size(); ++index) {
      const std::size_t count = index + 1 < glyphs.size() ? 1 : std::u32string::npos;
      add_glyph(glyphs[index], index < characters.size() ? characters.substr(index, count)
                                                         : std::u32string{zero_width_space});
    }
    if (glyphs.size() > 1) {
      end_array();
      content_.write("EMC");
    }
  }

  void end_array() {
    end_string();
    if (!array_.empty()) {
      content_.write(concat("[", array_, "]TJ"));
      array_.clear();
    }
  }

 private:
  void add_glyph(const scene::Glyph& glyph, std::u32string text) {
    constexpr double widest = 16;
    const Matrix user_from_text = user_from_node_ * glyph.node_from_glyph * scaling(1, -1);
    const bool is_large = largest_scale(user_from_text) > largest_coarse_em;
    const bool has_outline = mode_ != TextMode::invisible;
    const auto width =
        static_cast<int>(std::lround(std::clamp(glyph.width, 0.0, widest) * glyph_units_per_em));
    if (font_ == nullptr || font_->is_full()) {
      end_array();
      font_ = &fonts_.subset_of(run_.typeface);
      content_.set_font(font_->object());
    }
    move_to(user_from_text, is_large);
    const std::uint16_t code = font_->code_of(
        {has_outline ? glyph.outline : nullptr, std::move(text), width,
         is_large && has_outline ? GlyphPrecision::sixteenths : GlyphPrecision::whole_units});
    codes_ += {static_cast<char>(code >> 8), static_cast<char>(code & 0xff)};
    pen_ += width;
  }

  /// Along the line if the glyph stands on it, and otherwise to the start of a new one.
  void move_to(const Matrix& user_from_text, bool is_large) {
    const double slack = is_large ? 0.05 : 1.5;
    constexpr double longest_step = 30000;
    if (line_from_user_ && without_translation(user_from_text) == line_axes_) {
      const Point place = *line_from_user_ * Point{user_from_text.e, user_from_text.f};
      const double step = place.x * glyph_units_per_em - pen_;
      if (std::abs(place.y * glyph_units_per_em) < slack && std::abs(step) < longest_step) {
        if (std::abs(step) > slack) {
          const double rounded = is_large ? step : std::round(step);
          end_string();
          append_number(array_, -rounded, 2);
          pen_ += rounded;
        }
        return;
      }
    }
    end_array();
    start_line(user_from_text);
  }

  void start_line(const Matrix& user_from_text) {
    line_axes_ = without_translation(user_from_text);
    line_from_user_ = inverse(user_from_text);
    pen_ = 0;
    std::string operators = numbers({line_axes_.a, line_axes_.b, line_axes_.c, line_axes_.d});
    for (const double coordinate : {user_from_text.e, user_from_text.f}) {
      operators += ' ';
      append_number(operators, coordinate, content_.decimals());
    }
    content_.write(operators + " Tm");
  }

  void end_string() {
    if (!codes_.empty()) {
      array_ += byte_string(codes_);
      codes_.clear();
    }
  }

  const scene::GlyphRun& run_;
  Matrix user_from_node_;
  TextMode mode_;
  Fonts& fonts_;
  Content& content_;
  FontSubset* font_ = nullptr;
  Matrix line_axes_;
  std::optional<Matrix> line_from_user_;
  /// Where the reader's pen is on the line, in glyph units.
  double pen_ = 0;
  /// The operand of TJ so far, and the codes that are yet to join it.
  std::string array_;
  std::string codes_;
};

}  // namespace

bool can_embed(const scene::GlyphRun& run) {
  return run.typeface.is_embeddable && !run.is_colored &&
         std::ranges::all_of(run.glyphs, [](const scene::Glyph& glyph) {
           return !glyph.outline || fits_charstring(*glyph.outline);
         });
}

void show_text(const scene::GlyphRun& run, const Matrix& user_from_node, TextMode mode,
               Fonts& fonts, Content& content) {
  content.write("BT");
  content.set_text_mode(static_cast<int>(mode));
  TextWriter writer(run, user_from_node, mode, fonts, content);
  for (const std::span<const scene::Glyph> cluster : clusters_in_reading_order(run)) {
    content.task().checkpoint();
    writer.add_cluster(cluster);
  }
  writer.end_array();
  content.write("ET");
}

}  // namespace panto::pdf
