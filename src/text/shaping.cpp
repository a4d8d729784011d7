#include "text/shaping.hpp"

#include <algorithm>
#include <array>
#include <mutex>
#include <span>
#include <unordered_set>

#include "text/case_mapping.hpp"
#include "text/face.hpp"
#include "text/language.hpp"
#include "text/math_table.hpp"
#include "text/punctuation_spacing.hpp"
#include "text/segments.hpp"

namespace panto::text {
namespace {

constexpr double synthetic_caps_scale = 0.7;

/// Their letters join, and spacing would tear them apart (CSS Text Level 3, section 7.2.1).
bool is_cursive(hb_script_t script) {
  constexpr std::array scripts{
      HB_SCRIPT_ARABIC, HB_SCRIPT_HANIFI_ROHINGYA, HB_SCRIPT_MANDAIC, HB_SCRIPT_MONGOLIAN,
      HB_SCRIPT_NKO,    HB_SCRIPT_PHAGS_PA,        HB_SCRIPT_SYRIAC};
  return std::ranges::find(scripts, script) != scripts.end();
}

/// In the order of precedence of CSS Fonts Level 4, section 7.2.
std::vector<hb_feature_t> features_for(const RunSegment& segment, const ShapingStyle& style) {
  std::vector<hb_feature_t> features;
  const auto set = [&](const Feature& feature) {
    features.push_back(
        {feature.tag, feature.value, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END});
  };
  if (segment.font->rule != nullptr) {
    std::ranges::for_each(segment.font->rule->features, set);
  }
  if (segment.font->settings != nullptr) {
    std::ranges::for_each(segment.font->settings->features, set);
  }
  if (style.caps != Caps::normal && !segment.synthetic_caps) {
    set({make_tag("smcp")});
    set({make_tag("c2sc"), style.caps == Caps::all_small ? 1U : 0U});
  }
  if (style.letter_spacing != 0 && !is_cursive(segment.script)) {
    for (const char* ligatures : {"liga", "clig", "calt"}) {
      set({make_tag(ligatures), 0});
    }
  }
  std::ranges::for_each(style.features, set);
  return features;
}

/// HarfBuzz keeps every language that it is ever given in a list, which it searches. Once there
/// have been more than any real work has, new ones are therefore cut to their first subtag,
/// or to their tradition of Han characters.
hb_language_t language_of(const std::string& tag) {
  if (tag.empty()) {
    return nullptr;
  }
  constexpr std::size_t most_kept = 1000;
  static std::mutex mutex;
  static std::unordered_set<std::string> known;
  const std::scoped_lock lock(mutex);
  if (known.size() < most_kept) {
    known.insert(tag);
  }
  std::string kept = known.contains(tag) ? tag : std::string(han_tradition(tag));
  if (kept.empty()) {
    kept = primary_language(tag);
  }
  return hb().language_from_string(kept.c_str(), -1);
}

/// Layout then reads no glyph of a web font that has not been paid for.
void unpack_glyphs(std::span<const ShapedGlyph> glyphs, Task& task, Position where) {
  for (const ShapedGlyph& glyph : glyphs) {
    glyph.font->unpack_glyph(glyph.id, task, where);
    for (const GlyphId form : stretched_forms(*glyph.font, glyph.id)) {
      glyph.font->unpack_glyph(form, task, where);
    }
  }
}

class Shaper {
 public:
  Shaper(std::u32string_view text, Direction direction, const ShapingStyle& style, Task& task,
         Position where)
      : text_(text),
        direction_(direction),
        style_(style),
        task_(task),
        where_(where),
        buffer_(hb().buffer_create()) {}

  void append(const RunSegment& segment, std::vector<ShapedGlyph>& glyphs) {
    fill_buffer(segment);
    const std::vector<hb_feature_t> features = features_for(segment, style_);
    hb().shape(segment.font->font->handle(), buffer_.get(), features.data(), features.size());
    if (hb().buffer_allocation_successful(buffer_.get()) == 0) {
      throw Failure(Code::bad_font, {}, "a font makes more glyphs of a text than memory allows");
    }
    const std::size_t first = glyphs.size();
    read_buffer(segment, glyphs);
    const std::span<ShapedGlyph> added = std::span(glyphs).subspan(first);
    // The characters are paid for, but a font may substitute many glyphs for one.
    const std::size_t characters = segment.end - segment.start;
    task_.spend(Limit::glyphs, std::max(added.size(), characters) - characters, where_);
    if (segment.font->rule != nullptr) {
      unpack_glyphs(added, task_, where_);
    }
    if (style_.trims_punctuation && direction_ == Direction::ltr) {
      collapse_punctuation_spacing(text_, added);
    }
    add_spacing(segment, added);
  }

 private:
  void add_to_buffer(std::u32string_view text, std::size_t start, std::size_t end) {
    hb().buffer_add_codepoints(buffer_.get(), reinterpret_cast<const hb_codepoint_t*>(text.data()),
                               static_cast<int>(text.size()), start, static_cast<int>(end - start));
  }

  void fill_buffer(const RunSegment& segment) {
    hb().buffer_clear_contents(buffer_.get());
    const bool forwards = direction_ == Direction::ltr;
    const hb_direction_t vertical = forwards ? HB_DIRECTION_TTB : HB_DIRECTION_BTT;
    const hb_direction_t horizontal = forwards ? HB_DIRECTION_LTR : HB_DIRECTION_RTL;
    hb().buffer_set_direction(buffer_.get(), segment.upright ? vertical : horizontal);
    hb().buffer_set_script(buffer_.get(), segment.script);
    hb().buffer_set_language(buffer_.get(), language_of(style_.language));
    if (!segment.synthetic_caps) {
      add_to_buffer(text_, segment.start, segment.end);
      return;
    }
    std::u32string capitals;
    origins_of_capitals_.clear();
    for (std::size_t i = segment.start; i < segment.end; ++i) {
      capitals += to_upper_case(text_.substr(i, 1), style_.language);
      origins_of_capitals_.resize(capitals.size(), i);
    }
    add_to_buffer(capitals, 0, capitals.size());
  }

  void read_buffer(const RunSegment& segment, std::vector<ShapedGlyph>& glyphs) const {
    const Font& font = *segment.font->font;
    const double size = style_.size * (segment.synthetic_caps ? synthetic_caps_scale : 1) *
                        (segment.font->rule != nullptr ? segment.font->rule->size_adjust : 1);
    const double scale = size / font.face().units_per_em();
    // Without vertical metrics HarfBuzz centres each glyph's ink, where browsers keep the baseline.
    const bool hangs_from_ascent = segment.upright && !font.has_vertical_metrics();

    unsigned count = 0;
    const hb_glyph_info_t* infos = hb().buffer_get_glyph_infos(buffer_.get(), &count);
    const hb_glyph_position_t* positions = hb().buffer_get_glyph_positions(buffer_.get(), nullptr);
    for (unsigned i = 0; i < count; ++i) {
      const hb_glyph_position_t& position = positions[i];
      ShapedGlyph glyph{.font = &font,
                        .id = infos[i].codepoint,
                        .cluster = segment.synthetic_caps ? origins_of_capitals_[infos[i].cluster]
                                                          : infos[i].cluster,
                        .size = size,
                        .advance = position.x_advance * scale,
                        .offset = {position.x_offset * scale, position.y_offset * -scale},
                        .upright = segment.upright,
                        .is_right_to_left = direction_ == Direction::rtl,
                        .is_from_web_font = segment.font->rule != nullptr};
      if (segment.upright) {
        glyph.advance = position.y_advance * -scale;
        const bool hangs = hangs_from_ascent && glyph.advance != 0;
        glyph.offset = {hangs ? font.metrics().ascent * size : glyph.offset.y, -glyph.offset.x};
      }
      if (glyph.id != 0 || !is_invisible(text_[glyph.cluster])) {
        glyphs.push_back(glyph);
      }
    }
  }

  void add_spacing(const RunSegment& segment, std::span<ShapedGlyph> glyphs) const {
    if (style_.letter_spacing == 0 && style_.word_spacing == 0) {
      return;
    }
    for (std::size_t i = 0; i < glyphs.size(); ++i) {
      const char32_t character = text_[glyphs[i].cluster];
      const bool ends_cluster =
          i + 1 == glyphs.size() || glyphs[i + 1].cluster != glyphs[i].cluster;
      if (!ends_cluster || is_invisible(character)) {
        continue;
      }
      if (is_word_separator(character)) {
        glyphs[i].advance += style_.word_spacing + style_.letter_spacing;
      } else if (!is_cursive(segment.script)) {
        glyphs[i].advance += style_.letter_spacing;
      }
    }
  }

  std::u32string_view text_;
  Direction direction_;
  const ShapingStyle& style_;
  Task& task_;
  Position where_;
  Owned<hb_buffer_t> buffer_;
  std::vector<std::uint32_t> origins_of_capitals_;
};

}  // namespace

std::vector<ShapedGlyph> shape(std::u32string_view text, std::size_t start, std::size_t end,
                               Direction direction, const ShapingStyle& style, Task& task,
                               Position where) {
  if (start == end || style.fonts->primary() == nullptr) {
    return {};
  }
  task.spend(Limit::glyphs, end - start, where);
  std::vector<RunSegment> segments =
      split_into_segments(text.substr(0, end), start, style, task, where);
  if (direction == Direction::rtl) {
    std::ranges::reverse(segments);
  }
  std::vector<ShapedGlyph> glyphs;
  glyphs.reserve(end - start);
  Shaper shaper(text, direction, style, task, where);
  for (const RunSegment& segment : segments) {
    task.checkpoint();
    shaper.append(segment, glyphs);
  }
  return glyphs;
}

}  // namespace panto::text
