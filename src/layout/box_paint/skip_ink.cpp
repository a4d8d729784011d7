#include "layout/box_paint/skip_ink.hpp"

#include <algorithm>

namespace panto::layout {
namespace {

// Adds the part of a straight segment that lies at the height of `band`.
void include_crossing(Box& ink, Point from, Point to, const Box& band) {
  if (std::max(from.y, to.y) < band.top || std::min(from.y, to.y) > band.bottom) {
    return;
  }
  for (const Point end : {from, to}) {
    const double y = std::clamp(end.y, band.top, band.bottom);
    ink.include(y == end.y ? end : lerp(from, to, (y - from.y) / (to.y - from.y)));
  }
}

Point cubic_point(Point start, std::span<const Point> rest, double at) {
  const Point middle = lerp(rest[0], rest[1], at);
  return lerp(lerp(lerp(start, rest[0], at), middle, at),
              lerp(middle, lerp(rest[1], rest[2], at), at), at);
}

Box ink_within(const Path& outline, const Box& band) {
  constexpr int steps_per_curve = 4;
  Box ink;
  Point start;
  Point pen;
  const auto line_to = [&](Point end) {
    include_crossing(ink, pen, end, band);
    pen = end;
  };
  std::span<const Point> points = outline.points();
  for (const Verb verb : outline.verbs()) {
    if (verb == Verb::move) {
      start = pen = points[0];
    } else if (verb == Verb::cubic) {
      const Point from = pen;
      for (int step = 1; step <= steps_per_curve; ++step) {
        line_to(cubic_point(from, points, static_cast<double>(step) / steps_per_curve));
      }
    } else {
      line_to(verb == Verb::line ? points[0] : start);
    }
    points = points.subspan(point_count(verb));
  }
  return ink;
}

}  // namespace

std::vector<Box> parts_clear_of_ink(const Box& line, std::span<const PlacedGlyph> glyphs) {
  // As in Chromium, ink that only grazes the line makes no gap.
  constexpr double graze = 0.5;
  const Box band = inflated(line, 0, -std::min(graze, line.height() / 2));
  std::vector<Box> parts;
  Box rest = line;
  for (const PlacedGlyph& placed : glyphs) {
    if (!placed.glyph->outline ||
        intersected(placed.user_from_glyph * placed.glyph->bounds, band).is_empty()) {
      continue;
    }
    const Box gap = inflated(ink_within(placed.user_from_glyph * *placed.glyph->outline, band),
                             line.height(), 0);
    if (!gap.is_empty()) {
      parts.push_back({rest.left, line.top, std::min(gap.left, line.right), line.bottom});
      rest.left = std::max(rest.left, gap.right);
    }
  }
  parts.push_back(rest);
  std::erase_if(parts, [](const Box& part) { return !part.has_area(); });
  return parts;
}

}  // namespace panto::layout
