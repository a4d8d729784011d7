#include "geometry/stroke_sides.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace panto {
namespace {

/// Traces the left edge of a run of stations. The right edge is the left one of the way back.
class SideTracer {
 public:
  SideTracer(const Pen& pen, double tolerance, Path& outline)
      : pen_(pen), radius_(pen.width / 2), tolerance_(tolerance), outline_(outline) {}

  void trace(std::span<const Station> stations, Subpath kind) {
    const Station* previous = nullptr;
    for (const Station& station : stations) {
      if (previous != nullptr && previous->out != station.in) {
        untwist(*previous, station);
      }
      turn_at(station);
      previous = &station;
    }
    if (kind == Subpath::closed && stations.back().out != stations.front().in) {
      untwist(stations.back(), stations.front());
    }
  }

  /// From the left of the last station round to its right.
  void cap(const Station& last) {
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
  void untwist(const Station& from, const Station& to) {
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

  void turn_at(const Station& station) {
    const Point before = side(station.in);
    if (station.in == station.out) {
      add(station.point + before);
      return;
    }
    const Point after = side(station.out);
    const double sine = cross(station.in, station.out);
    const double cosine = dot(station.in, station.out);
    if (edges_may_meet(station, sine, cosine)) {
      add(station.point + (before + after) * (1 / (1 + cosine)));
      return;
    }
    add(station.point + before);
    if (sine < 0) {
      // Going by the centre keeps segments shorter than the pen is wide from cutting holes.
      add(station.point);
    } else if (station.turn == Turn::round || pen_.join == LineJoin::round) {
      round(station.point, station.in, station.out);
      return;
    } else if (pen_.join == LineJoin::miter_clip) {
      clipped_miter(station);
    }
    add(station.point + after);
  }

  /// Whether the point where the two edges cross serves for the whole turn.
  bool edges_may_meet(const Station& station, double sine, double cosine) const {
    // That point lies radius * sine / (1 + cosine) along each edge from the station.
    const double run = radius_ * std::abs(sine);
    if (cosine > 0 && run <= tolerance_ / 4) {
      return true;
    }
    if (sine < 0) {
      return 2 * run <= std::min(station.room_before, station.room_after) * (1 + cosine);
    }
    // It is as far out as a miter of the ratio sqrt(2 / (1 + cosine)).
    const bool has_miter = station.turn == Turn::join &&
                           (pen_.join == LineJoin::miter || pen_.join == LineJoin::miter_clip);
    const double ratio = has_miter ? pen_.miter_limit : 1 + std::min(tolerance_ / radius_, 0.5);
    return (1 + cosine) * ratio * ratio >= 2;
  }

  void clipped_miter(const Station& station) {
    const Point difference = station.in - station.out;
    const Point outward = difference * (1 / norm(difference));
    const double run =
        (pen_.miter_limit * radius_ - dot(side(station.in), outward)) / dot(station.in, outward);
    add(station.point + side(station.in) + station.in * run);
    add(station.point + side(station.out) - station.out * run);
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

void turn_back(std::span<Station> stations) {
  std::ranges::reverse(stations);
  for (Station& station : stations) {
    station.in = -std::exchange(station.out, -station.in);
    std::swap(station.room_before, station.room_after);
  }
}

}  // namespace

void trace_sides(std::span<Station> stations, Subpath kind, const Pen& pen, double tolerance,
                 Path& outline) {
  if (stations.size() == 1) {
    if (pen.cap == LineCap::butt) {
      return;
    }
    kind = Subpath::open;
  }
  Station& first = stations.front();
  if (kind == Subpath::closed) {
    first.in = stations.back().in;
    first.room_before = stations.back().room_before;
    stations = stations.first(stations.size() - 1);
  } else {
    first.in = first.out;
  }

  SideTracer tracer(pen, tolerance, outline);
  tracer.trace(stations, kind);
  if (kind == Subpath::closed) {
    tracer.close();
  } else {
    tracer.cap(stations.back());
  }
  turn_back(stations);
  tracer.trace(stations, kind);
  if (kind == Subpath::open) {
    tracer.cap(stations.back());
  }
  tracer.close();
}

}  // namespace panto
