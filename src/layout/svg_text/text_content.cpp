#include "layout/svg_text/text_content.hpp"

#include <algorithm>
#include <utility>

#include "base/utf8.hpp"
#include "geometry/matrix.hpp"
#include "layout/core/conditions.hpp"
#include "layout/core/references.hpp"
#include "layout/shaped_text/characters.hpp"

namespace panto::layout {
namespace {

/// UAX #9 ignores embeddings past this depth.
constexpr int deepest_embedding = 125;

Matrix user_from_line_in(style::WritingMode mode) {
  if (mode == style::WritingMode::horizontal_tb) {
    return {};
  }
  return rotation(mode == style::WritingMode::sideways_lr ? -90 : 90);
}

bool may_hold_text_path(const TextContentElement& part) {
  return part.parent == nullptr ||
         (part.styled.tag() == dom::Tag::a && part.parent->parent == nullptr);
}

bool is_rendered_within(const dom::Element& element, const TextContentElement& parent) {
  switch (element.tag()) {
    case dom::Tag::tspan:
    case dom::Tag::tref:
    case dom::Tag::alt_glyph:
    case dom::Tag::a:
      return true;
    case dom::Tag::text_path:
      return may_hold_text_path(parent);
    default:
      return false;
  }
}

bool collapses_white_space(const TextContentElement& part) {
  const style::WhiteSpaceCollapse white_space = part.styled.style.white_space_collapse();
  return white_space == style::WhiteSpaceCollapse::collapse ||
         white_space == style::WhiteSpaceCollapse::preserve_breaks;
}

style::Baseline dominant_baseline_of(const TextContentElement& part) {
  using style::Baseline;
  const Baseline own = part.styled.style.dominant_baseline();
  const bool keeps_parents =
      own == Baseline::automatic || own == Baseline::no_change || own == Baseline::reset_size;
  return keeps_parents && part.parent != nullptr ? part.parent->dominant_baseline : own;
}

bool names_a_baseline(style::Baseline baseline) {
  using style::Baseline;
  return baseline != Baseline::automatic && baseline != Baseline::baseline &&
         baseline != Baseline::use_script && baseline != Baseline::no_change &&
         baseline != Baseline::reset_size;
}

class TextCollector {
 public:
  TextCollector(TextContent& content, TextPathCache& paths, Budget& budget)
      : content_(content), paths_(paths), budget_(budget) {}

  void collect(const StyledElement& text) {
    content_.user_from_line = user_from_line_in(text.style.writing_mode());
    add_part({.styled = text, .language = language_of(text.element)});
    if (ends_in_collapsible_space_ && !content_.characters.empty()) {
      content_.characters.pop_back();
      content_.part_at.pop_back();
      for (TextContentElement& part : content_.parts) {
        part.start = std::min(part.start, content_.characters.size());
        part.end = std::min(part.end, content_.characters.size());
      }
    }
  }

 private:
  void add_child(const dom::Element& element, const TextContentElement& parent) {
    budget_.task().spend(Limit::glyphs, 1, element.position());
    if (!is_rendered_within(element, parent) ||
        !passes_conditions({element, parent.styled.document})) {
      return;
    }
    TextContentElement part{.styled = style_child(element, parent.styled),
                            .language = language_of(element, parent.language),
                            .parent = &parent,
                            .path = parent.path,
                            .decorating_elements = parent.decorating_elements,
                            .embedding = parent.embedding,
                            .embedding_depth = parent.embedding_depth};
    if (part.styled.style.display() == style::Display::none) {
      return;
    }
    if (element.tag() == dom::Tag::text_path) {
      part.path = paths_.read(part.styled);
      if (!part.path) {
        // Its characters are not drawn, but still part the spaces on either side.
        ends_in_collapsible_space_ = ends_in_collapsible_space_ && content_.characters.empty();
        return;
      }
    }
    part.baseline_shift = parent.baseline_shift + own_baseline_shift(part);
    add_part(std::move(part));
  }

  void add_part(TextContentElement new_part) {
    TextContentElement& part = content_.parts.emplace_back(std::move(new_part));
    const dom::Element& element = part.styled.element;
    const NestingGuard nesting = budget_.descend(element);
    budget_.task().checkpoint();
    part.dominant_baseline = dominant_baseline_of(part);
    note_decorations(part);
    if (part.styled.style.unicode_bidi() != style::UnicodeBidi::normal &&
        part.embedding_depth < deepest_embedding) {
      part.embedding = &part;
      ++part.embedding_depth;
    }

    part.start = content_.characters.size();
    if (element.tag() == dom::Tag::tref) {
      add_referenced_characters(part);
    } else {
      add_characters(element.text(), part);
      for (const dom::Element& child : element.children()) {
        add_child(child, part);
        add_characters(child.tail(), part);
      }
    }
    part.end = content_.characters.size();
    part.next_part = content_.parts.size();
  }

  void note_decorations(TextContentElement& part) {
    for (std::size_t i = 0; i < drawn_decorations.size(); ++i) {
      const style::DecorationLine line = drawn_decorations.at(i);
      if (part.styled.style.text_decoration_line().has(line)) {
        font_of(part);
        part.decorating_elements.at(i) = &part;
      } else if (part.parent == nullptr && part.styled.inherited.decorations.has(line)) {
        // As in Chromium, a text with a line of its own paints those of its containers too.
        const bool paints_all = !part.styled.style.text_decoration_line().is_empty();
        part.decorating_elements.at(i) = paints_all ? &part : &decorating_container(part, line);
      }
    }
  }

  /// The ancestor that asks for a line, with the text's font. Failing that, the text itself.
  const TextContentElement& decorating_container(TextContentElement& text,
                                                 style::DecorationLine line) {
    const TextStyle& font = font_of(text);
    const std::optional<StyledElement> ancestor = decorating_ancestor(text.styled, {&line, 1});
    return ancestor ? content_.containers.emplace_front(
                          TextContentElement{.styled = *ancestor, .font = font})
                    : text;
  }

  double own_baseline_shift(TextContentElement& part) {
    const style::BaselineShift& shift = part.styled.style.baseline_shift();
    if (shift) {
      return shift->resolve(part.styled.style.font_size().pixels());
    }
    if (shift.is(style::BaselineShiftKeyword::baseline)) {
      return 0;
    }
    const text::FontMetrics metrics = rounded_metrics_of(part);
    const double half_height = (metrics.ascent + metrics.descent) / 2;
    return shift.is(style::BaselineShiftKeyword::super) ? half_height : -half_height;
  }

  const TextStyle& font_of(TextContentElement& part) {
    if (!part.font) {
      part.font = text_style_of(part.styled, part.language);
      orient_glyphs(part);
    }
    return *part.font;
  }

  /// SVG 1.1, section 10.7.3. An upright glyph is one that is turned a quarter anticlockwise.
  void orient_glyphs(TextContentElement& part) {
    text::Orientation& orientation = part.font->shaping.orientation;
    if (content_.is_vertical()) {
      orientation = vertical_orientation_of(part.styled.style);
      return;
    }
    const double degrees = part.styled.style.glyph_orientation_horizontal().degrees;
    if (degrees == 90 || degrees == 270) {
      orientation = text::Orientation::upright;
    }
    part.is_inverted = degrees == 90 || degrees == 180;
  }

  const PixelGrid& grid() {
    if (!content_.grid) {
      content_.grid.emplace(content_.parts.front().styled);
    }
    return *content_.grid;
  }

  text::FontMetrics rounded_metrics_of(TextContentElement& part) {
    const TextStyle& font = font_of(part);
    return grid().rounded(font.metrics, font.shaping.size);
  }

  void align_to_baseline(TextContentElement& part) {
    using style::Baseline;
    const bool may_be_upright = font_of(part).shaping.orientation != text::Orientation::horizontal;
    Baseline baseline = part.styled.style.alignment_baseline();
    if (!names_a_baseline(baseline)) {
      baseline = part.dominant_baseline;
    }
    if (!names_a_baseline(baseline)) {
      baseline =
          content_.is_vertical() && may_be_upright ? Baseline::central : Baseline::alphabetic;
    }
    part.baseline_offset = -part.baseline_shift;
    if (baseline != Baseline::alphabetic || may_be_upright) {
      part.baseline_offset += baseline_height(baseline, rounded_metrics_of(part));
    }
  }

  /// All the character data within the target, whatever its markup (SVG 1.1, section 10.6).
  void add_referenced_characters(TextContentElement& part) {
    const StyledElement& tref = part.styled;
    const std::optional<dom::Attribute> href = tref.href();
    const std::optional<SampledElement> target =
        href ? find_element(tref, href->value, href->position) : std::nullopt;
    if (target && target->tag() != dom::Tag::unknown) {
      budget_.count_instances(1 + target->element.descendants().size(), href->position);
      add_descendant_characters(target->element, part);
    }
  }

  void add_descendant_characters(const dom::Element& element, TextContentElement& part) {
    const NestingGuard nesting = budget_.descend(element);
    add_characters(element.text(), part);
    for (const dom::Element& child : element.children()) {
      add_descendant_characters(child, part);
      add_characters(child.tail(), part);
    }
  }

  /// SVG text has one line, so tabs and line ends are spaces even where white space is preserved.
  void add_characters(std::string_view source, TextContentElement& part) {
    if (source.empty()) {
      return;
    }
    // Shaping pays for the characters that are kept; this pays for reading past the others.
    constexpr std::size_t bytes_per_glyph = 256;
    const Position where = part.styled.position();
    budget_.task().spend(Limit::glyphs, source.size() / bytes_per_glyph, where);

    const bool collapses = collapses_white_space(part);
    std::u32string& characters = content_.characters;
    const std::size_t start = characters.size();
    while (!source.empty()) {
      const bool is_white = is_space(source.front());
      const char32_t character = take_utf8(source);
      if (!(is_white && collapses && ends_in_collapsible_space_)) {
        characters += is_white ? U' ' : character;
        budget_.task().require(Limit::glyphs, characters.size(), where);
        ends_in_collapsible_space_ = is_white && collapses;
      }
    }
    apply_text_transform(characters, start, part.styled.style.text_transform(), part.language);
    if (characters.size() > content_.part_at.size()) {
      content_.part_at.resize(characters.size(), &part);
      align_to_baseline(part);
    }
  }

  TextContent& content_;
  TextPathCache& paths_;
  Budget& budget_;
  /// True at first, so that leading space is dropped.
  bool ends_in_collapsible_space_ = true;
};

}  // namespace

TextContent collect_text(const StyledElement& text, TextPathCache& paths, Budget& budget) {
  TextContent content;
  TextCollector(content, paths, budget).collect(text);
  return content;
}

}  // namespace panto::layout
