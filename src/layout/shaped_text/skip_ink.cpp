#include "layout/shaped_text/skip_ink.hpp"

#include <algorithm>

#include "geometry/curve.hpp"

namespace panto::layout {
namespace {

/// Gathers the part of a path's outline that lies within a band; see `walk`.
struct BandCrossings {
  DecorationBand band;
  Box ink;

  void move(Point /*to*/) {}
  void close(Point from, Point to) { line(from, to); }

  void line(Point from, Point to) {
    const double bottom = band.top + band.thickness;
    if (std::max(from.y, to.y) < band.top || std::min(from.y, to.y) > bottom) {
      return;
    }
    for (const Point end : {from, to}) {
      const double y = std::clamp(end.y, band.top, bottom);
      ink.include(y == end.y ? end : lerp(from, to, (y - from.y) / (to.y - from.y)));
    }
  }

  void cubic(const Cubic& curve) {
    constexpr int chords = 8;
    for (int chord = 0; chord < chords; ++chord) {
      line(curve.at(1.0 * chord / chords), curve.at((chord + 1.0) / chords));
    }
  }
};

}  // namespace

std::vector<LineInterval> intervals_clear_of(std::span<const PlacedGlyph> glyphs,
                                             const Matrix& user_from_baseline, DecorationBand band,
                                             double length, double pixel,
                                             std::optional<double> pen_width) {
  const Matrix baseline_from_user = inverse(user_from_baseline).value_or(Matrix{});
  // As in Chromium, ink that reaches less than half a pixel into the line makes no gap, and a
  // gap is wider than its ink by the line's thickness, up to a limit.
  constexpr double widest_margin = 13;
  const double margin = std::min(pen_width.value_or(band.thickness), widest_margin * pixel);
  const double graze = std::min(pixel, band.thickness) / 2;
  const DecorationBand core{band.top + graze, band.thickness - 2 * graze};
  std::vector<LineInterval> gaps;
  for (const PlacedGlyph& placed : glyphs) {
    const Matrix baseline_from_glyph = baseline_from_user * placed.user_from_glyph;
    const Box bounds = baseline_from_glyph * placed.glyph->bounds;
    if (placed.glyph->outline && bounds.bottom > core.top &&
        bounds.top < core.top + core.thickness) {
      BandCrossings crossings{core};
      walk(baseline_from_glyph * *placed.glyph->outline, crossings);
      if (const Box& ink = crossings.ink; !ink.is_empty()) {
        gaps.push_back({ink.left - margin, ink.right + margin});
      }
    }
  }
  std::ranges::sort(gaps, {}, &LineInterval::start);
  gaps.push_back({length, length});

  std::vector<LineInterval> intervals;
  double start = 0;
  for (const LineInterval& gap : gaps) {
    if (const double end = std::min(gap.start, length); start < end) {
      intervals.push_back({start, end});
    }
    start = std::max(start, gap.end);
  }
  return intervals;
}

}  // namespace panto::layout
