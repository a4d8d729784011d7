// One typeface in one style, ready to measure and draw. Every length is in ems, with y downwards
// and the origin at the glyph's start on the alphabetic baseline.
#pragma once

#include <cstdint>
#include <memory>
#include <mutex>
#include <unordered_map>
#include <vector>

#include "base/task.hpp"
#include "geometry/path.hpp"
#include "text/font_request.hpp"

struct hb_font_t;

namespace panto::text {

class Face;
struct ColorGlyph;

using GlyphId = std::uint32_t;

/// Each is a distance from the baseline, positive in the direction that its name implies. The
/// defaults are assumed where there is no font to measure.
struct FontMetrics {
  double ascent = 0.8;
  double descent = 0.2;
  double line_gap = 0;
  double x_height = 0.5;
  double cap_height = 0.8;
  /// The advance of "0": CSS's `ch`.
  double zero_width = 0.5;
  double space_width = 0.25;
  /// What the font states of all its glyphs, by which text fields are sized.
  double average_width = 0.5;
  double greatest_width = 0.5;
  /// These two lead to the middle of their lines.
  double strikeout_height = 0.25;
  double underline_offset = 0.1;
  double underline_thickness = 0.05;
};

FontMetrics scaled(FontMetrics metrics, double factor);

struct Glyph {
  /// Filled by the nonzero rule. Null for a glyph with no outline, such as a space.
  std::shared_ptr<const Path> outline;
  /// Holds the outline and the colour picture.
  Box bounds;
  /// Null for a plain glyph. Otherwise it is drawn in place of the filled outline.
  std::shared_ptr<const ColorGlyph> color;
};

/// How a font differs from its face's default.
struct FontInstance {
  std::vector<Variation> variations;
  bool synthetic_bold = false;
  bool synthetic_slant = false;
  /// An index into the CPAL table.
  unsigned palette = 0;
  std::vector<PaletteColor> palette_colors;

  bool operator==(const FontInstance&) const = default;
};

/// May be used from several threads at once.
class Font {
 public:
  Font(std::shared_ptr<const Face> face, FontInstance instance);

  const Face& face() const { return *face_; }
  const FontInstance& instance() const { return instance_; }
  const FontMetrics& metrics() const { return metrics_; }
  bool has_character(char32_t character) const;
  bool has_vertical_metrics() const;
  /// Along a horizontal line, before any kerning.
  double advance(GlyphId id) const;

  /// Read once and kept for as long as the font. Synthetic bold and slant are in the outline.
  const Glyph& glyph(GlyphId id) const;
  /// Reads a glyph ahead of its use, if it has not been, and spends its memory from
  /// `Limit::font_bytes`. A few bytes of a stranger's font can stand for a megabyte of outline.
  void unpack_glyph(GlyphId id, Task& task, Position where) const;

  /// For shaping. Its scale is the face's units per em.
  hb_font_t* handle() const { return handle_.get(); }

 private:
  struct Release {
    void operator()(hb_font_t* handle) const;
  };
  Glyph read_glyph(GlyphId id) const;

  std::shared_ptr<const Face> face_;
  FontInstance instance_;
  std::unique_ptr<hb_font_t, Release> handle_;
  FontMetrics metrics_;
  mutable std::mutex mutex_;
  mutable std::unordered_map<GlyphId, Glyph> glyphs_;
};

}  // namespace panto::text
