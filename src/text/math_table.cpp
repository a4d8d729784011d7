#include "text/math_table.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <span>
#include <string_view>

#include "text/face.hpp"

namespace panto::text {
namespace {

static_assert(static_cast<int>(MathConstant::radical_degree_bottom_raise_percent) ==
              HB_OT_MATH_CONSTANT_RADICAL_DEGREE_BOTTOM_RAISE_PERCENT);

// Real fonts have about a dozen variants of a glyph, and five parts.
constexpr unsigned most_math_records = 32;

hb_direction_t direction_along(StretchAxis axis) {
  return axis == StretchAxis::horizontal ? HB_DIRECTION_LTR : HB_DIRECTION_BTT;
}

std::vector<hb_ot_math_glyph_variant_t> read_variants(const Font& font, GlyphId id,
                                                      StretchAxis axis) {
  std::array<hb_ot_math_glyph_variant_t, most_math_records> records{};
  unsigned count = records.size();
  hb().ot_math_get_glyph_variants(font.handle(), id, direction_along(axis), 0, &count,
                                  records.data());
  return {records.begin(), records.begin() + count};
}

struct AssemblyTable {
  std::vector<hb_ot_math_glyph_part_t> parts;
  hb_position_t italic_correction = 0;
};

AssemblyTable read_assembly(const Font& font, GlyphId id, StretchAxis axis) {
  std::array<hb_ot_math_glyph_part_t, most_math_records> records{};
  unsigned count = records.size();
  hb_position_t italic_correction = 0;
  hb().ot_math_get_glyph_assembly(font.handle(), id, direction_along(axis), 0, &count,
                                  records.data(), &italic_correction);
  return {{records.begin(), records.begin() + count}, italic_correction};
}

void add_part(GlyphAssembly& assembly, const Font& font, GlyphAssembly::Part part) {
  const Box& ink = font.glyph(part.id).bounds;
  const double ascent = ink.has_area() ? -(ink.top + part.origin.y) : 0;
  const double descent = ink.has_area() ? ink.bottom + part.origin.y : 0;
  const bool is_first = assembly.parts.empty();
  assembly.ascent = is_first ? ascent : std::max(assembly.ascent, ascent);
  assembly.descent = is_first ? descent : std::max(assembly.descent, descent);
  assembly.advance = std::max(assembly.advance, part.origin.x + font.advance(part.id));
  assembly.parts.push_back(part);
}

GlyphAssembly lone_glyph(const Font& font, GlyphId id) {
  GlyphAssembly assembly;
  add_part(assembly, font, {id});
  assembly.italic_correction =
      hb().ot_math_get_glyph_italics_correction(font.handle(), id) / font.face().units_per_em();
  return assembly;
}

double size_along(const GlyphAssembly& assembly, StretchAxis axis) {
  return axis == StretchAxis::horizontal ? assembly.advance : assembly.ascent + assembly.descent;
}

bool is_extender(const hb_ot_math_glyph_part_t& part) {
  return (part.flags & HB_OT_MATH_GLYPH_PART_FLAG_EXTENDER) != 0;
}

// The parts with each extender as often as `size` needs; none if they cannot grow. Section 5.3.1,
// in font units.
std::vector<hb_ot_math_glyph_part_t> repeat_extenders(
    std::span<const hb_ot_math_glyph_part_t> parts, double least_overlap, double size) {
  double fixed_size = least_overlap;
  double growth = 0;
  for (const hb_ot_math_glyph_part_t& part : parts) {
    (is_extender(part) ? growth : fixed_size) += part.full_advance - least_overlap;
  }
  if (growth <= 0) {
    return {};
  }
  const auto extenders = static_cast<double>(std::ranges::count_if(parts, is_extender));
  const double most_repeats =
      std::floor((most_assembly_parts - static_cast<double>(parts.size())) / extenders);
  const auto repeats = static_cast<std::size_t>(
      std::clamp(std::ceil((size - fixed_size) / growth), 0.0, most_repeats));
  std::vector<hb_ot_math_glyph_part_t> repeated;
  for (const hb_ot_math_glyph_part_t& part : parts) {
    repeated.insert(repeated.end(), is_extender(part) ? repeats : 1, part);
  }
  return repeated;
}

// The most by which neighbours may overlap while the whole still reaches `size`.
double greatest_overlap(std::span<const hb_ot_math_glyph_part_t> parts, double size) {
  double overlap = std::numeric_limits<double>::infinity();
  double total = parts.front().full_advance;
  for (std::size_t i = 1; i < parts.size(); ++i) {
    overlap = std::min<double>(
        overlap, std::min(parts[i - 1].end_connector_length, parts[i].start_connector_length));
    total += parts[i].full_advance;
  }
  return parts.size() > 1
             ? std::min(overlap, (total - size) / static_cast<double>(parts.size() - 1))
             : 0;
}

std::optional<GlyphAssembly> assemble(const Font& font, GlyphId id, StretchAxis axis, double size) {
  const double em = font.face().units_per_em();
  const AssemblyTable table = read_assembly(font, id, axis);
  const double least_overlap =
      hb().ot_math_get_min_connector_overlap(font.handle(), direction_along(axis));
  const std::vector<hb_ot_math_glyph_part_t> parts =
      repeat_extenders(table.parts, least_overlap, size * em);
  if (parts.empty()) {
    return std::nullopt;
  }
  const double overlap = std::max(least_overlap, greatest_overlap(parts, size * em));
  GlyphAssembly assembly{.italic_correction = table.italic_correction / em};
  double reached = 0;
  for (const hb_ot_math_glyph_part_t& part : parts) {
    // Vertical parts are stacked upwards by their ink, wherever their baselines lie.
    const Box& ink = font.glyph(part.glyph).bounds;
    const Point origin = axis == StretchAxis::horizontal
                             ? Point{reached, 0}
                             : Point{0, -reached - (ink.has_area() ? ink.bottom : 0)};
    add_part(assembly, font, {part.glyph, origin});
    reached += (part.full_advance - overlap) / em;
  }
  if (axis == StretchAxis::vertical) {
    assembly.ascent = reached + overlap / em;
    assembly.descent = 0;
  }
  return assembly;
}

}  // namespace

std::optional<double> math_constant(const Font& font, MathConstant constant) {
  if (hb().ot_math_has_data(font.face().handle()) == 0) {
    return std::nullopt;
  }
  const bool is_percentage = constant <= MathConstant::script_script_percent_scale_down ||
                             constant == MathConstant::radical_degree_bottom_raise_percent;
  return hb().ot_math_get_constant(font.handle(), static_cast<hb_ot_math_constant_t>(constant)) /
         (is_percentage ? 100 : font.face().units_per_em());
}

GlyphAssembly size_variant(const Font& font, GlyphId id, StretchAxis axis, double size) {
  const std::vector<hb_ot_math_glyph_variant_t> variants = read_variants(font, id, axis);
  GlyphAssembly chosen = lone_glyph(font, id);
  for (std::size_t i = 0; i < variants.size() && size_along(chosen, axis) < size; ++i) {
    chosen = lone_glyph(font, variants[i].glyph);
  }
  return chosen;
}

GlyphAssembly stretch_glyph(const Font& font, GlyphId id, StretchAxis axis, double size) {
  const GlyphAssembly variant = size_variant(font, id, axis, size);
  return size_along(variant, axis) >= size ? variant
                                           : assemble(font, id, axis, size).value_or(variant);
}

std::vector<GlyphId> stretched_forms(const Font& font, GlyphId id) {
  std::vector<GlyphId> forms;
  if (hb().ot_math_has_data(font.face().handle()) == 0) {
    return forms;
  }
  for (const StretchAxis axis : {StretchAxis::horizontal, StretchAxis::vertical}) {
    for (const hb_ot_math_glyph_variant_t& variant : read_variants(font, id, axis)) {
      forms.push_back(variant.glyph);
    }
    for (const hb_ot_math_glyph_part_t& part : read_assembly(font, id, axis).parts) {
      forms.push_back(part.glyph);
    }
  }
  return forms;
}

char32_t to_math_italic(char32_t character) {
  struct Alphabet {
    char32_t first_italic;
    std::u32string_view letters;
  };
  constexpr auto alphabets = std::to_array<Alphabet>({
      // The italic h was in Unicode before the rest, as the Planck constant.
      {0x210e, U"h"},
      {0x1d434, U"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"},
      {0x1d6a4, U"ıȷ"},
      {0x1d6e2, U"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ"},
  });
  for (const Alphabet& alphabet : alphabets) {
    if (const std::size_t index = alphabet.letters.find(character);
        index != std::u32string_view::npos) {
      return alphabet.first_italic + static_cast<char32_t>(index);
    }
  }
  return character;
}

}  // namespace panto::text
