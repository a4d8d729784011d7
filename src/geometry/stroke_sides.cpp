#include "geometry/stroke_sides.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace panto {
namespace {

/// Traces the left edge of a run of cross-sections. The right edge is the left one of the way back.
class SideTracer {
 public:
  SideTracer(const Pen& pen, double tolerance, Path& outline)
      : pen_(pen), radius_(pen.width / 2), tolerance_(tolerance), outline_(outline) {}

  void trace(std::span<const CrossSection> sections, Subpath kind) {
    const CrossSection* previous = nullptr;
    for (const CrossSection& section : sections) {
      if (previous != nullptr && previous->out != section.in) {
        untwist(*previous, section);
      }
      turn_at(section);
      previous = &section;
    }
    if (kind == Subpath::closed && sections.back().out != sections.front().in) {
      untwist(sections.back(), sections.front());
    }
  }

  /// From the left of the last cross-section round to its right.
  void cap(const CrossSection& last) {
    if (pen_.cap == LineCap::round) {
      round(last.point, last.in, -last.in);
    } else if (pen_.cap == LineCap::square) {
      add(last.point + side(last.in) + last.in * radius_);
      add(last.point - side(last.in) + last.in * radius_);
    }
  }

  void close() {
    outline_.close();
    has_started_ = false;
  }

 private:
  Point side(Point direction) const { return Point{direction.y, -direction.x} * radius_; }

  void add(Point point) {
    if (has_started_) {
      outline_.line_to(point);
    } else {
      outline_.move_to(point);
      has_started_ = true;
    }
  }

  /// Inside a bend tighter than the pen, the edge runs backwards and the swept quadrilateral is a
  /// bow tie. Its far half would wind the wrong way and cut holes, so it is gone round in reverse.
  void untwist(const CrossSection& from, const CrossSection& to) {
    const Point chord = to.point - from.point;
    const Point first = from.point + side(from.out);
    const Point last = to.point + side(to.in);
    if (dot(last - first, chord) >= 0) {
      return;
    }
    const double crossing = cross(chord, side(to.in)) / cross(side(from.out), side(to.in));
    if (crossing >= 0 && crossing <= 1) {
      const Point pivot = lerp(from.point, first, crossing);
      for (const Point point : {pivot, last, first, pivot}) {
        add(point);
      }
    }
  }

  void turn_at(const CrossSection& section) {
    const Point before = side(section.in);
    if (section.in == section.out) {
      add(section.point + before);
      return;
    }
    const Point after = side(section.out);
    const double sine = cross(section.in, section.out);
    const double cosine = dot(section.in, section.out);
    if (edges_may_meet(section, sine, cosine)) {
      add(section.point + (before + after) * (1 / (1 + cosine)));
      return;
    }
    add(section.point + before);
    if (sine < 0) {
      // Going by the centre keeps segments shorter than the pen is wide from cutting holes.
      add(section.point);
    } else if (section.turn == Turn::round || pen_.join == LineJoin::round) {
      round(section.point, section.in, section.out);
      return;
    } else if (pen_.join == LineJoin::miter_clip) {
      clipped_miter(section);
    }
    add(section.point + after);
  }

  /// Whether the point where the two edges cross serves for the whole turn.
  bool edges_may_meet(const CrossSection& section, double sine, double cosine) const {
    // That point lies radius * sine / (1 + cosine) along each edge from the cross-section.
    const double run = radius_ * std::abs(sine);
    if (cosine > 0 && run <= tolerance_ / 4) {
      return true;
    }
    if (sine < 0) {
      return 2 * run <= std::min(section.room_before, section.room_after) * (1 + cosine);
    }
    // It is as far out as a miter of the ratio sqrt(2 / (1 + cosine)).
    const bool has_miter = section.turn == Turn::join &&
                           (pen_.join == LineJoin::miter || pen_.join == LineJoin::miter_clip);
    const double ratio = has_miter ? pen_.miter_limit : 1 + std::min(tolerance_ / radius_, 0.5);
    return (1 + cosine) * ratio * ratio >= 2;
  }

  void clipped_miter(const CrossSection& section) {
    const Point difference = section.in - section.out;
    const Point outward = difference * (1 / norm(difference));
    const double run =
        (pen_.miter_limit * radius_ - dot(side(section.in), outward)) / dot(section.in, outward);
    add(section.point + side(section.in) + section.in * run);
    add(section.point + side(section.out) - section.out * run);
  }

  /// Clockwise round `center`, by at most half a turn, between two directions of travel.
  void round(Point center, Point from, Point to) {
    const double cosine = dot(from, to);
    // A little below 0, so that each half of a half turn is one curve.
    constexpr double widest_cosine = -0.01;
    if (cosine < widest_cosine) {
      const Point outward = (from - to) * (1 / norm(from - to));
      const Point middle{-outward.y, outward.x};
      round(center, from, middle);
      round(center, middle, to);
      return;
    }
    const double half_cosine = std::sqrt((1 + cosine) / 2);
    const Point end = center + side(to);
    if (radius_ * (1 - half_cosine) <= tolerance_) {
      add(end);
      return;
    }
    const double handle = radius_ * 4 / 3 * std::sqrt((1 - half_cosine) / (1 + half_cosine));
    outline_.cubic_to(center + side(from) + from * handle, end - to * handle, end);
  }

  const Pen& pen_;
  double radius_;
  double tolerance_;
  Path& outline_;
  bool has_started_ = false;
};

void turn_back(std::span<CrossSection> sections) {
  std::ranges::reverse(sections);
  for (CrossSection& section : sections) {
    section.in = -std::exchange(section.out, -section.in);
    std::swap(section.room_before, section.room_after);
  }
}

}  // namespace

void trace_sides(std::span<CrossSection> sections, Subpath kind, const Pen& pen, double tolerance,
                 Path& outline) {
  if (sections.size() == 1) {
    if (pen.cap == LineCap::butt) {
      return;
    }
    kind = Subpath::open;
  }
  CrossSection& first = sections.front();
  if (kind == Subpath::closed) {
    first.in = sections.back().in;
    first.room_before = sections.back().room_before;
    sections = sections.first(sections.size() - 1);
  } else {
    first.in = first.out;
  }

  SideTracer tracer(pen, tolerance, outline);
  tracer.trace(sections, kind);
  if (kind == Subpath::closed) {
    tracer.close();
  } else {
    tracer.cap(sections.back());
  }
  turn_back(sections);
  tracer.trace(sections, kind);
  if (kind == Subpath::open) {
    tracer.cap(sections.back());
  }
  tracer.close();
}

}  // namespace panto
