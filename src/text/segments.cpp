#include "text/segments.hpp"

#include <array>
#include <cstdio>
#include <string>
#include <unordered_map>

#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "text/case_mapping.hpp"
#include "text/face.hpp"

namespace panto::text {
namespace {

/// Spaces, digits and marks have none of their own, and give `HB_SCRIPT_COMMON`.
hb_script_t script_of(char32_t character) {
  const hb_script_t script = hb().unicode_script(hb().unicode_funcs_get_default(), character);
  return script == HB_SCRIPT_INHERITED || script == HB_SCRIPT_UNKNOWN ? HB_SCRIPT_COMMON : script;
}

hb_script_t first_script(std::u32string_view text) {
  for (const char32_t character : text) {
    if (const hb_script_t script = script_of(character); script != HB_SCRIPT_COMMON) {
      return script;
    }
  }
  return HB_SCRIPT_COMMON;
}

std::string missing_character_message(char32_t character, const ListedFont& stand_in) {
  std::array<char, sizeof "U+FFFFFFFF"> code{};
  std::snprintf(code.data(), code.size(), "U+%04X", static_cast<unsigned>(character));
  return concat("no font has the character ", code.data(), " ", quote(encode_utf8({&character, 1})),
                "; the missing-glyph sign of ", quote(stand_in.typeface->family()), " is drawn");
}

/// HarfBuzz cannot be stopped within a segment, and the marks on one base cost the square of their
/// number.
constexpr std::size_t long_segment = 4096;

/// A long one ends after a word if it can, where the cut loses at most the kerning of a space.
bool is_long_enough(const RunSegment& segment, std::u32string_view text) {
  const bool ends_word = is_word_separator(text[segment.end - 1]);
  return segment.end - segment.start >= (ends_word ? long_segment : 2 * long_segment);
}

bool are_shaped_alike(const RunSegment& one, const RunSegment& other) {
  return one.font == other.font && one.script == other.script && one.upright == other.upright &&
         one.synthetic_caps == other.synthetic_caps;
}

class Segmenter {
 public:
  Segmenter(const ShapingStyle& style, Task& task, Position where)
      : style_(style), task_(task), where_(where) {}

  std::vector<RunSegment> split(std::u32string_view text, std::size_t start) {
    hb_script_t script = first_script(text.substr(start));
    for (std::size_t end = 0; start < text.size(); start = end) {
      end = cluster_end(text.substr(0, start + long_segment), start);
      if (const hb_script_t own = script_of(text[start]); own != HB_SCRIPT_COMMON) {
        script = own;
      }
      const bool may_join = !segments_.empty() && !is_long_enough(segments_.back(), text);
      if (may_join && end == start + 1 && is_invisible(text[start])) {
        segments_.back().end = end;
        continue;
      }
      const ListedFont& font = font_for(text.substr(start, end - start));
      const RunSegment cluster{start,
                               end,
                               &font,
                               script,
                               is_upright(text[start]),
                               needs_synthetic_caps(text[start], font)};
      if (may_join && are_shaped_alike(segments_.back(), cluster)) {
        segments_.back().end = end;
      } else {
        segments_.push_back(cluster);
      }
    }
    return std::move(segments_);
  }

 private:
  const ListedFont& font_for(std::u32string_view cluster) {
    if (const ListedFont* font = style_.fonts->font_for(cluster, style_.language, task_, where_)) {
      return *font;
    }
    const ListedFont& primary = *style_.fonts->primary();
    // Where one character of a script is missing, all of them tend to be.
    if (!has_warned_) {
      task_.warn(Code::missing_font, where_, missing_character_message(cluster.front(), primary));
      has_warned_ = true;
    }
    return primary;
  }

  bool is_upright(char32_t character) const {
    return style_.orientation == Orientation::upright ||
           (style_.orientation == Orientation::mixed && is_upright_when_vertical(character));
  }

  bool needs_synthetic_caps(char32_t character, const ListedFont& font) {
    if (style_.caps == Caps::normal || !style_.may_synthesize_caps) {
      return false;
    }
    const auto [known, is_new] = has_small_caps_.try_emplace(&font);
    if (is_new) {
      const Face& face = font.font->face();
      known->second = face.has_substitution(make_tag("smcp")) &&
                      (style_.caps == Caps::small || face.has_substitution(make_tag("c2sc")));
    }
    return !known->second &&
           (style_.caps == Caps::all_small || changes_when_upper_cased(character));
  }

  const ShapingStyle& style_;
  Task& task_;
  Position where_;
  std::vector<RunSegment> segments_;
  std::unordered_map<const ListedFont*, bool> has_small_caps_;
  bool has_warned_ = false;
};

}  // namespace

std::vector<RunSegment> split_into_segments(std::u32string_view text, std::size_t start,
                                            const ShapingStyle& style, Task& task, Position where) {
  return Segmenter(style, task, where).split(text, start);
}

}  // namespace panto::text
