#include "layout/shaped_text/skip_ink.hpp"

#include <algorithm>

namespace panto::layout {
namespace {

/// Adds the part of a segment that lies within the band.
void include_crossing(Point from, Point to, DecorationBand band, Box& ink) {
  const double bottom = band.top + band.thickness;
  if (std::max(from.y, to.y) < band.top || std::min(from.y, to.y) > bottom) {
    return;
  }
  for (const Point end : {from, to}) {
    const double y = std::clamp(end.y, band.top, bottom);
    ink.include(y == end.y ? end : lerp(from, to, (y - from.y) / (to.y - from.y)));
  }
}

Box ink_within(const Path& outline, DecorationBand band) {
  constexpr int chords_per_curve = 8;
  Box ink;
  Point pen;
  const auto go_to = [&](Point next) {
    include_crossing(pen, next, band, ink);
    pen = next;
  };
  // A glyph's contours end where they start, so a close adds nothing.
  std::span<const Point> points = outline.points();
  for (const Verb verb : outline.verbs()) {
    if (verb == Verb::move) {
      pen = points[0];
    } else if (verb == Verb::line) {
      go_to(points[0]);
    } else if (verb == Verb::cubic) {
      const Point start = pen;
      for (int chord = 1; chord <= chords_per_curve; ++chord) {
        const double t = static_cast<double>(chord) / chords_per_curve;
        const Point middle = lerp(points[0], points[1], t);
        go_to(lerp(lerp(lerp(start, points[0], t), middle, t),
                   lerp(middle, lerp(points[1], points[2], t), t), t));
      }
    }
    points = points.subspan(point_count(verb));
  }
  return ink;
}

}  // namespace

std::vector<LineInterval> intervals_clear_of(std::span<const PlacedGlyph> glyphs,
                                             const Matrix& user_from_baseline, DecorationBand band,
                                             double length) {
  const Matrix baseline_from_user = inverse(user_from_baseline).value_or(Matrix{});
  // Ink that only grazes the line makes no gap.
  const DecorationBand core{band.top + band.thickness / 8, band.thickness * 3 / 4};
  std::vector<LineInterval> gaps;
  for (const PlacedGlyph& placed : glyphs) {
    const Matrix baseline_from_glyph = baseline_from_user * placed.user_from_glyph;
    const Box bounds = baseline_from_glyph * placed.glyph->bounds;
    if (placed.glyph->outline && bounds.bottom > core.top &&
        bounds.top < core.top + core.thickness) {
      if (const Box ink = ink_within(baseline_from_glyph * *placed.glyph->outline, core);
          !ink.is_empty()) {
        gaps.push_back({ink.left - band.thickness, ink.right + band.thickness});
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
