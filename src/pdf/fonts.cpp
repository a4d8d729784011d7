#include "pdf/fonts.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/strings.hpp"
#include "geometry/bounds.hpp"
#include "geometry/matrix.hpp"
#include "pdf/syntax.hpp"

namespace panto::pdf {
namespace {

std::string code_string(std::size_t code) {
  return concat("<", utf16_digits(std::u32string(1, static_cast<char32_t>(code))), ">");
}

std::string glyph_units(double ems) {
  return number(std::round(ems * glyph_units_per_em));
}

}  // namespace

FontSubset::FontSubset(scene::Typeface typeface, Object object)
    : typeface_(std::move(typeface)),
      object_(object),
      charstrings_{make_charstring({}, 0, GlyphPrecision::whole_units)},
      texts_(1),
      widths_(1) {}

bool FontSubset::is_full() const {
  // Some readers take the codes beyond for halves of surrogate pairs.
  constexpr std::size_t most_glyphs = 0xd800;
  return charstrings_.size() >= most_glyphs;
}

std::uint16_t FontSubset::code_of(FontGlyph glyph) {
  if (const auto known = codes_.find(glyph); known != codes_.end()) {
    return known->second;
  }
  const Path blank;
  const Path& outline = glyph.outline ? *glyph.outline : blank;
  std::string charstring = make_charstring(outline, glyph.width, glyph.precision);
  const auto [entry, is_new] = codes_by_content_.try_emplace(
      {charstring, glyph.text}, static_cast<std::uint16_t>(charstrings_.size()));
  if (is_new) {
    charstrings_.push_back(std::move(charstring));
    texts_.push_back(glyph.text);
    widths_.push_back(glyph.width);
    bounds_ =
        united(bounds_, scaling(glyph_units_per_em, -glyph_units_per_em) * control_bounds(outline));
  }
  return codes_[std::move(glyph)] = entry->second;
}

// 9.7.4 and 9.7.6. Under the names of a simple font's glyphs, pdfTeX would put its own copy of a
// font in the subset's place.
void FontSubset::write(ObjectWriter& objects, Task& task) const {
  const std::string font_name = name();
  std::string widths;
  for (const int width : widths_) {
    widths += concat(widths.empty() ? "" : " ", std::to_string(width));
  }
  const Object glyphs = objects.add(concat(
      "<</Type/Font/Subtype/CIDFontType0/BaseFont/", font_name,
      "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/FontDescriptor ",
      reference(objects.add(descriptor(font_name, objects, task))), "/W[0[", widths, "]]>>"));
  const Object texts = objects.add_deflated("", to_unicode(), task);
  objects.define(object_, concat("<</Type/Font/Subtype/Type0/BaseFont/", font_name,
                                 "/Encoding/Identity-H/DescendantFonts[", reference(glyphs),
                                 "]/ToUnicode ", reference(texts), ">>"));
}

/// 9.6.4: six capitals tell subsets apart, also those of files that are later joined.
std::string FontSubset::name() const {
  constexpr std::size_t tag_size = 6;
  constexpr std::size_t longest_name = 63;
  constexpr std::size_t letters = 26;
  auto hash = static_cast<std::size_t>(object_);
  for (const std::string& charstring : charstrings_) {
    hash = hash * 31 + std::hash<std::string>{}(charstring);
  }
  std::string tag;
  for (; tag.size() < tag_size; hash /= letters) {
    tag += static_cast<char>('A' + hash % letters);
  }
  std::string own = typeface_.name.substr(0, longest_name);
  std::erase_if(own, [](char c) { return !is_letter(c) && !is_digit(c) && c != '-' && c != '_'; });
  return concat(tag, "+", own.empty() ? "Unnamed" : own);
}

// 9.8. The stem's width and the slant only guide the choice of a substitute, and none is needed.
std::string FontSubset::descriptor(const std::string& name, ObjectWriter& objects,
                                   Task& task) const {
  const Box bounds = to_box(pixels_touching(bounds_.has_area() ? bounds_ : Box{0, 0, 1, 1}));
  const Object program =
      objects.add_deflated("/Subtype/CIDFontType0C", make_cff(name, charstrings_, bounds), task);
  return concat("<</Type/FontDescriptor/FontName/", name, "/Flags 4/FontBBox[", numbers(bounds),
                "]/ItalicAngle 0/Ascent ", glyph_units(typeface_.ascent), "/Descent ",
                glyph_units(-typeface_.descent), "/CapHeight ", glyph_units(typeface_.cap_height),
                "/StemV 80/FontFile3 ", reference(program), ">>");
}

// 9.10.3.
std::string FontSubset::to_unicode() const {
  constexpr std::size_t most_in_block = 100;
  std::string map =
      "/CIDInit/ProcSet findresource begin\n12 dict begin\nbegincmap\n"
      "/CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def\n"
      "/CMapName/Adobe-Identity-UCS def\n/CMapType 2 def\n"
      "1 begincodespacerange\n<0000><FFFF>\nendcodespacerange\n";
  for (std::size_t first = 1; first < texts_.size(); first += most_in_block) {
    const std::size_t end = std::min(texts_.size(), first + most_in_block);
    map += concat(std::to_string(end - first), " beginbfchar\n");
    for (std::size_t code = first; code < end; ++code) {
      map += concat(code_string(code), "<", utf16_digits(texts_[code]), ">\n");
    }
    map += "endbfchar\n";
  }
  return map + "endcmap\nCMapName currentdict/CMap defineresource pop\nend\nend";
}

FontSubset& Fonts::subset_of(const scene::Typeface& typeface) {
  FontSubset*& subset = open_[{typeface.name, typeface.ascent, typeface.descent}];
  if (subset == nullptr || subset->is_full()) {
    subset = &subsets_.emplace_back(typeface, objects_.reserve());
  }
  return *subset;
}

void Fonts::write(Task& task) const {
  for (const FontSubset& subset : subsets_) {
    subset.write(objects_, task);
  }
}

}  // namespace panto::pdf
