#include "plain_svg/text.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <span>
#include <string_view>
#include <utility>
#include <variant>

#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "geometry/matrix.hpp"
#include "plain_svg/shapes.hpp"

namespace panto::plain_svg {
namespace {

/// Characters that the reader sets without being told where, in the space of the `text`.
struct TextChunk {
  std::string text;
  /// The left end of its baseline.
  Point origin;
  double advance = 0;
  /// In degrees.
  double angle = 0;
};

bool is_nearly(const Matrix& one, const Matrix& other) {
  constexpr double tolerance = 1e-6;
  return norm({one.a - other.a, one.b - other.b}) + norm({one.c - other.c, one.d - other.d}) <
         tolerance;
}

/// What is done to a glyph besides sizing and moving it.
Matrix distortion_of(const scene::Glyph& glyph, double size) {
  const Matrix& matrix = glyph.node_from_glyph;
  return {matrix.a / size, matrix.b / size, matrix.c / size, matrix.d / size, 0, 0};
}

/// The clusters from left to right. Nothing if a glyph is more than turned in the text's space.
std::optional<std::vector<TextChunk>> clusters_of(const scene::GlyphRun& run,
                                                  const Matrix& text_from_node) {
  std::vector<TextChunk> clusters;
  for (const scene::Glyph& glyph : run.glyphs) {
    const Matrix distortion = text_from_node * distortion_of(glyph, run.size);
    const double angle = direction_of({distortion.a, distortion.b});
    if (!is_nearly(distortion, rotation(angle))) {
      return std::nullopt;
    }
    if (!glyph.text.empty() || clusters.empty()) {
      clusters.push_back({.text = glyph.text, .angle = is_nearly(distortion, {}) ? 0 : angle});
    }
    // A mark may come before its base, and lies off the baseline.
    TextChunk& cluster = clusters.back();
    if (cluster.advance == 0 && (glyph.advance != 0 || !glyph.text.empty())) {
      cluster.origin = text_from_node * glyph.node_from_glyph * Point{};
    }
    cluster.advance += glyph.advance * run.size;
  }
  return clusters;
}

/// Joins each cluster to the one before if it lies where that one ends.
std::vector<TextChunk> chunks_of(std::span<const TextChunk> clusters, const scene::GlyphRun& run) {
  // Right-to-left fonts kern by shifting glyphs, which the reader's will do again.
  const double tolerance = run.size * (run.is_right_to_left ? 0.25 : 0.002);
  // The reader does not know of other settings, so its advances would differ.
  const bool trusts_advances = !run.style.has_other_settings || run.is_right_to_left;
  // Right-to-left text is gathered backwards, since adding at the front would be quadratic.
  const auto turn_round = [&](TextChunk& chunk) {
    if (run.is_right_to_left) {
      std::ranges::reverse(chunk.text);
    }
  };
  std::vector<TextChunk> chunks;
  for (TextChunk cluster : clusters) {
    turn_round(cluster);
    TextChunk* last = chunks.empty() ? nullptr : &chunks.back();
    const bool continues =
        last != nullptr && last->angle == 0 && cluster.angle == 0 &&
        (trusts_advances || cluster.advance == 0) &&
        norm(cluster.origin - (last->origin + Point{last->advance, 0})) < tolerance;
    if (continues) {
      last->text += cluster.text;
      last->advance += cluster.advance;
    } else {
      chunks.push_back(std::move(cluster));
    }
  }
  std::ranges::for_each(chunks, turn_round);
  return chunks;
}

/// Readers count the characters of a list of positions alike only within the basic plane.
bool is_one_character(const TextChunk& chunk) {
  const std::u32string characters = decode_utf8(chunk.text);
  return characters.size() == 1 && characters.front() <= 0xffff;
}

/// For right-to-left chunks, whose letters may join: whether they are level and part at spaces.
bool has_whole_words(std::span<const TextChunk> chunks) {
  const auto splits_word = [](const TextChunk& left, const TextChunk& right) {
    return !left.text.starts_with(' ') && !right.text.ends_with(' ');
  };
  return std::ranges::all_of(chunks, [](const TextChunk& chunk) { return chunk.angle == 0; }) &&
         std::ranges::adjacent_find(chunks, splits_word) == chunks.end();
}

/// One position for each character.
Tag listed_text(std::span<const TextChunk> clusters, const Precision& precision) {
  const auto list = [&](const auto& text_of, bool repeats_last) {
    std::vector<std::string> values(clusters.size());
    std::ranges::transform(clusters, values.begin(), text_of);
    const bool is_constant = std::ranges::count(values, values.front()) == std::ssize(values);
    values.resize(is_constant && repeats_last ? 1 : values.size());
    std::string joined;
    for (const std::string& value : values) {
      joined += concat(joined.empty() ? "" : " ", value);
    }
    return joined;
  };
  const Precision angles(0.01);
  std::string characters;
  for (const TextChunk& cluster : clusters) {
    characters += cluster.text;
  }
  return Tag("text")
      .set("x", list([&](const TextChunk& one) { return precision.text(one.origin.x); }, false))
      .set("y", list([&](const TextChunk& one) { return precision.text(one.origin.y); }, true))
      .set_unless("rotate",
                  list([&](const TextChunk& one) { return angles.text(one.angle); }, true), "0")
      .set_text(characters);
}

/// The first chunk is the element's own text, and each other one a `tspan`.
Tag chunked_text(std::vector<TextChunk> chunks, bool is_right_to_left, const Precision& precision) {
  if (is_right_to_left) {
    std::ranges::reverse(chunks);
  }
  const bool is_turned =
      std::ranges::any_of(chunks, [](const TextChunk& chunk) { return chunk.angle != 0; });
  const auto chunk_tag = [&](std::string_view name, const TextChunk& chunk) {
    const double start = chunk.origin.x + (is_right_to_left ? chunk.advance : 0);
    Tag tag(name);
    tag.set("x", precision.text(start)).set("y", precision.text(chunk.origin.y));
    if (is_turned) {
      tag.set("rotate", Precision(0.01).text(chunk.angle));
    }
    return tag.set_text(chunk.text);
  };
  Tag text = chunk_tag("text", chunks.front());
  if (is_right_to_left) {
    text.set("direction", "rtl").set("unicode-bidi", "bidi-override");
  }
  for (const TextChunk& chunk : std::span(chunks).subspan(1)) {
    text.add(chunk_tag("tspan", chunk));
  }
  return text;
}

std::string stretch_keyword(double percent) {
  constexpr std::array<std::pair<double, std::string_view>, 9> keywords{{{50, "ultra-condensed"},
                                                                         {62.5, "extra-condensed"},
                                                                         {75, "condensed"},
                                                                         {87.5, "semi-condensed"},
                                                                         {100, "normal"},
                                                                         {112.5, "semi-expanded"},
                                                                         {125, "expanded"},
                                                                         {150, "extra-expanded"},
                                                                         {200, "ultra-expanded"}}};
  const auto distance = [&](const auto& entry) { return std::abs(entry.first - percent); };
  return std::string(std::ranges::min_element(keywords, {}, distance)->second);
}

void set_font(const scene::TextStyle& font, Style& style) {
  const auto spacing = [](double length) {
    return length == 0 ? "normal" : significant_text(length);
  };
  const long weight = std::clamp(std::lround(font.weight / 100), 1L, 9L) * 100;
  // Double quotes would have to be escaped. Swapping is safe where no name holds a quote itself.
  std::string families = font.families.empty() ? "serif" : font.families;
  if (families.find_first_of("'\\") == std::string::npos) {
    std::ranges::replace(families, '"', '\'');
  }
  style.set(Property::font_family, std::move(families));
  style.set(Property::font_size, significant_text(font.size));
  style.set(Property::font_weight, weight == 400 ? "normal" : std::to_string(weight));
  style.set(Property::font_style, font.is_italic ? "italic" : "normal");
  style.set(Property::font_stretch, stretch_keyword(font.stretch));
  style.set(Property::font_variant, font.is_small_caps ? "small-caps" : "normal");
  style.set(Property::letter_spacing, spacing(font.letter_spacing));
  style.set(Property::word_spacing, spacing(font.word_spacing));
}

/// Icon fonts give private characters a meaning that no other font shares.
bool needs_its_own_font(const scene::GlyphRun& run, std::string_view characters) {
  return run.typeface.is_web_font && std::ranges::any_of(decode_utf8(characters), [](char32_t c) {
           return (c >= 0xe000 && c <= 0xf8ff) || c >= 0xf0000;
         });
}

/// Whether a `text` with this transform can be painted as `shape` is.
bool can_paint(const scene::Shape& shape, const Matrix& node_from_text) {
  return !shape.stroke || (!shape.stroke->non_scaling && node_from_text == Matrix{});
}

/// The shapes that are painted one over the other: SVG 1.1 has no `paint-order`.
std::vector<scene::Shape> coats_of(scene::Shape shape, const Matrix& text_from_node) {
  if (shape.fill) {
    shape.fill->paint = moved_paint(shape.fill->paint, text_from_node);
  }
  if (shape.stroke && shape.fill && shape.stroke_first) {
    return {{.stroke = shape.stroke}, {.fill = shape.fill}};
  }
  return {shape};
}

/// The characters and their positions, without a style. Nothing where readers would not agree.
std::optional<Tag> positioned_text(const scene::GlyphRun& run, std::span<const TextChunk> clusters,
                                   const Precision& precision) {
  // A `tspan` takes about as much room as so many positions in a list.
  constexpr std::size_t positions_per_tspan = 5;
  std::vector<TextChunk> chunks = chunks_of(clusters, run);
  if (run.is_right_to_left && !has_whole_words(chunks)) {
    return std::nullopt;
  }
  const bool takes_list = !run.is_right_to_left &&
                          (chunks.size() - 1) * positions_per_tspan > clusters.size() &&
                          std::ranges::all_of(clusters, is_one_character);
  const std::string characters = characters_of(run);
  const bool has_loose_spaces = characters.starts_with(' ') || characters.ends_with(' ') ||
                                characters.find("  ") != std::string::npos;
  Tag tag = takes_list ? listed_text(clusters, precision)
                       : chunked_text(std::move(chunks), run.is_right_to_left, precision);
  if (has_loose_spaces) {
    tag.set("xml:space", "preserve");
  }
  return tag;
}

}  // namespace

std::string characters_of(const scene::GlyphRun& run) {
  std::string characters;
  const auto append = [&](const scene::Glyph& glyph) { characters += glyph.text; };
  if (run.is_right_to_left) {
    std::for_each(run.glyphs.rbegin(), run.glyphs.rend(), append);
  } else {
    std::ranges::for_each(run.glyphs, append);
  }
  return characters;
}

std::optional<Graphic> write_text(const scene::GlyphRun& run,
                                  const std::vector<scene::NodePtr>& outlines, const Space& space,
                                  PaintWriter& paints, const Context& context) {
  if (run.is_colored || needs_its_own_font(run, characters_of(run))) {
    return std::nullopt;
  }
  const Matrix first = distortion_of(run.glyphs.front(), run.size);
  const bool is_straight = std::ranges::all_of(run.glyphs, [&](const scene::Glyph& glyph) {
    return is_nearly(distortion_of(glyph, run.size), first);
  });
  const Matrix node_from_text = is_straight && !is_nearly(first, {}) ? first : Matrix{};
  const std::optional<Matrix> text_from_node = inverse(node_from_text);
  // A run of spaces has no outline, and so no paint.
  const scene::Shape shape =
      outlines.empty() ? scene::Shape{}
                       : with_scaling_stroke(std::get<scene::Shape>(outlines.front()->content),
                                             space.host_from_user);
  if (!text_from_node || !can_paint(shape, node_from_text)) {
    return std::nullopt;
  }
  const Space own = space.within(node_from_text);
  const std::optional<std::vector<TextChunk>> clusters = clusters_of(run, *text_from_node);
  std::optional<Tag> tag = clusters ? positioned_text(run, *clusters, own.precision) : std::nullopt;
  if (!tag) {
    return std::nullopt;
  }
  if (run.typeface.is_web_font) {
    context.task.warn(Code::missing_font, {},
                      concat("SVG text cannot hold the web font of ", quote(run.style.families),
                             "; readers will use a font of their own"));
  }
  const Baseline baseline{clusters->front().origin,
                          clusters->back().origin + Point{clusters->back().advance, 0}, run.size};
  const bool may_join = !run.is_right_to_left && !(shape.stroke && shape.stroke_first);
  std::vector<Graphic> coats;
  for (const scene::Shape& coat : coats_of(shape, *text_from_node)) {
    tag->style() = outlines.empty() ? Style() : paints.style_of(coat, own);
    set_font(run.style, tag->style());
    coats.push_back(may_join ? Graphic::text_on(baseline, *tag) : Graphic(*tag));
    coats.back().transform(node_from_text);
  }
  return Graphic::group_of(std::move(coats), space, context);
}

}  // namespace panto::plain_svg
