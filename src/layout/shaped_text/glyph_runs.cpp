#include "layout/shaped_text/glyph_runs.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "base/utf8.hpp"
#include "css/values/operations.hpp"
#include "layout/core/annotations.hpp"
#include "text/face.hpp"

namespace panto::layout {
namespace {

scene::Typeface typeface_of(const text::ShapedGlyph& glyph) {
  const text::Font& font = *glyph.font;
  return {.name = font.face().postscript_name(),
          .ascent = font.metrics().ascent,
          .descent = font.metrics().descent,
          .cap_height = font.metrics().cap_height,
          .is_embeddable = font.face().allows_embedding(),
          .is_web_font = glyph.is_from_web_font};
}

scene::TextStyle requested_style(const SourcedText& text) {
  const style::ComputedStyle& style = text.owner.style;
  const text::ShapingStyle& shaping = text.shaping;
  return {.families = css::serialize(style.font_family()),
          .size = shaping.size,
          .weight = style.font_weight(),
          .stretch = style.font_stretch().percent,
          .is_italic = style.font_style().slant != style::FontSlant::normal,
          .is_small_caps = shaping.caps != text::Caps::normal,
          .letter_spacing = shaping.letter_spacing,
          .word_spacing = shaping.word_spacing,
          .has_other_settings = !shaping.features.empty() ||
                                shaping.caps == text::Caps::all_small ||
                                !style.font_variation_settings().empty()};
}

bool is_colored(const PlacedGlyph& placed) {
  return placed.glyph->color != nullptr;
}

/// Where the run that begins at `start` ends.
std::size_t end_of_run(const SourcedText& text, std::size_t start) {
  const text::ShapedGlyph& first = *text.sources[start].shaped;
  const auto continues = [&](std::size_t index) {
    const text::ShapedGlyph& glyph = *text.sources[index].shaped;
    return glyph.font == first.font && glyph.size == first.size &&
           glyph.is_right_to_left == first.is_right_to_left &&
           is_colored(text.glyphs[index]) == is_colored(text.glyphs[start]);
  };
  std::size_t end = start + 1;
  while (end < text.glyphs.size() && continues(end)) {
    ++end;
  }
  return end;
}

/// `text` is one run.
scene::GlyphRun describe_run(const SourcedText& text) {
  const text::ShapedGlyph& first = *text.sources.front().shaped;
  scene::GlyphRun run{.typeface = typeface_of(first),
                      .style = requested_style(text),
                      .size = first.size,
                      .is_right_to_left = first.is_right_to_left,
                      .is_colored = is_colored(text.glyphs.front())};
  run.glyphs.reserve(text.glyphs.size());
  for (std::size_t index = 0; index < text.glyphs.size(); ++index) {
    const text::ShapedGlyph& shaped = *text.sources[index].shaped;
    run.glyphs.push_back({.outline = text.glyphs[index].glyph->outline,
                          .node_from_glyph = text.glyphs[index].user_from_glyph,
                          .width = shaped.font->advance(shaped.id),
                          .advance = shaped.advance / shaped.size,
                          .text = encode_utf8(text.sources[index].characters)});
  }
  return run;
}

/// Gives a run of spaces an extent.
Box baseline_of(const scene::GlyphRun& run) {
  Box box;
  box.include(run.glyphs.front().node_from_glyph * Point{});
  box.include(run.glyphs.back().node_from_glyph * Point{run.glyphs.back().width, 0});
  return box;
}

}  // namespace

std::vector<GlyphSource> sources_of(std::span<const text::ShapedGlyph> glyphs,
                                    std::u32string_view characters) {
  std::vector<std::size_t> bounds{characters.size()};
  for (const text::ShapedGlyph& glyph : glyphs) {
    bounds.push_back(glyph.cluster);
  }
  std::ranges::sort(bounds);
  std::vector<GlyphSource> sources;
  for (const text::ShapedGlyph& glyph : glyphs) {
    const bool is_first = sources.empty() || sources.back().shaped->cluster != glyph.cluster;
    const std::size_t start = std::min<std::size_t>(glyph.cluster, characters.size());
    const auto next = std::ranges::upper_bound(bounds, start);
    const std::size_t end = is_first && next != bounds.end() ? *next : start;
    sources.push_back({&glyph, characters.substr(start, end - start)});
  }
  return sources;
}

void append_glyph_runs(const SourcedText& text, const TextPaint& paint,
                       ColorGlyphCache& color_glyphs, Nodes& nodes) {
  if (!paint.fill && !paint.stroke) {
    return;
  }
  for (std::size_t start = 0, end = 0; start < text.glyphs.size(); start = end) {
    end = end_of_run(text, start);
    const SourcedText part{text.owner, text.shaping, text.glyphs.subspan(start, end - start),
                           text.sources.subspan(start, end - start)};
    if (part.sources.front().shaped->size > 0) {
      Nodes children;
      append_glyph_nodes(part.owner, part.glyphs, paint, color_glyphs, children);
      scene::GlyphRun run = describe_run(part);
      const Box baseline = baseline_of(run);
      nodes.push_back(place(
          annotated_group(part.owner, std::move(children), {.text = std::move(run)}, baseline)));
    }
  }
}

}  // namespace panto::layout
