// The fonts of one file. Each holds just the glyphs that were shown, and what they say.
#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <memory>
#include <string>
#include <tuple>
#include <vector>

#include "pdf/cff.hpp"
#include "pdf/objects.hpp"
#include "scene/annotation.hpp"

namespace panto::pdf {

/// A font maps a code to one text, so an outline gets a code for each text that it stands for.
struct FontGlyph {
  /// Null for a blank. It fits a charstring.
  std::shared_ptr<const Path> outline;
  std::u32string text;
  /// In glyph units.
  int width = 0;
  GlyphPrecision precision = GlyphPrecision::whole_units;

  bool operator<(const FontGlyph& other) const {
    return std::tie(outline, text, width, precision) <
           std::tie(other.outline, other.text, other.width, other.precision);
  }
};

class FontSubset {
 public:
  FontSubset(scene::Typeface typeface, Object object);

  Object object() const { return object_; }
  bool is_full() const;
  /// The subset is not full.
  std::uint16_t code_of(FontGlyph glyph);

  void write(ObjectWriter& objects, Task& task) const;

 private:
  std::string name() const;
  std::string descriptor(const std::string& name, ObjectWriter& objects, Task& task) const;
  std::string to_unicode() const;

  scene::Typeface typeface_;
  Object object_;
  /// By code.
  std::vector<std::string> charstrings_;
  std::vector<std::u32string> texts_;
  std::vector<int> widths_;
  Box bounds_{0, 0, 0, 0};
  std::map<FontGlyph, std::uint16_t> codes_;
  /// Each document of a file may have its own copy of an outline.
  std::map<std::pair<std::string, std::u32string>, std::uint16_t> codes_by_content_;
};

class Fonts {
 public:
  explicit Fonts(ObjectWriter& objects) : objects_(objects) {}

  /// One that is not full. It lasts as long as this does.
  FontSubset& subset_of(const scene::Typeface& typeface);
  /// Once, when all text has been shown.
  void write(Task& task) const;

 private:
  ObjectWriter& objects_;
  std::deque<FontSubset> subsets_;
  std::map<std::tuple<std::string, double, double>, FontSubset*> open_;
};

}  // namespace panto::pdf
