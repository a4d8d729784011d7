#include "geometry/stroker.hpp"

#include <algorithm>
#include <cmath>

#include "geometry/bounds.hpp"

namespace panto {
namespace {

// A curve that needs more steps is halved first, so that its hidden parts drop out.
constexpr double most_stroke_steps = 32;
// Enough to bring a curve as large as any float down to the size of a pixel.
constexpr int most_stroke_splits = 160;
// A step that still turns too far after so many halvings holds a cusp.
constexpr int most_sweep_splits = 12;
constexpr double slip_of_curve = 2e-3;
constexpr double slip_of_pen = 0.1;
constexpr std::size_t sections_between_checks = 1 << 14;

Point unit_or(Point vector, Point fallback) {
  const double length = norm(vector);
  return length > 0 ? vector * (1 / length) : fallback;
}

}  // namespace

void Stroker::stroke(const Path& path, const Pen& pen, const Culling& culling, Path& outline) {
  // Finer detail on an enormous pen would cost without bound.
  constexpr double finest_relative_tolerance = 1e-6;
  constexpr double unseen_part_of_tolerance = 1e-7;
  // About 45 degrees.
  constexpr double coarsest_alignment = 0.7;
  const double radius = pen.width / 2;
  if (!(radius > 0)) {
    return;
  }
  pen_ = &pen;
  outline_ = &outline;
  tolerance_ = std::max(culling.tolerance, radius * finest_relative_tolerance);
  shortest_segment_ = culling.tolerance * unseen_part_of_tolerance;
  // A chord across an angle a lies r a^2 / 8 within its arc, and cos a is about 1 - a^2 / 2.
  least_alignment_ = std::max(coarsest_alignment, 1 - 4 * tolerance_ / radius);
  join_culling_ = loose_stroke_bounds(culling.box, pen);
  side_culling_ = inflated(culling.box, radius, radius);
  sections_.clear();
  has_segment_ = false;
  hidden_sides_ = 0;
  walk(path, *this);
  end_subpath(Subpath::open);
}

void Stroker::move(Point to) {
  end_subpath(Subpath::open);
  sections_.push_back({.point = to});
}

void Stroker::line(Point from, Point to) {
  has_segment_ = true;
  const unsigned sides = sides_beyond(join_culling_, to);
  if ((hidden_sides_ & sides) != 0) {
    hidden_sides_ &= sides;
  } else {
    flush_line();
    hidden_sides_ = sides == 0 ? 0 : sides & sides_beyond(join_culling_, from);
  }
  if (hidden_sides_ != 0) {
    hidden_end_ = to;
  } else {
    add_line(to);
  }
}

void Stroker::cubic(const Cubic& curve) {
  const Box hull = curve.control_bounds();
  if (!overlaps(hull, join_culling_) || is_negligible(hull.width() + hull.height(), curve.end)) {
    line(curve.start, curve.end);
    return;
  }
  has_segment_ = true;
  flush_line();
  // A control next to its end is a slip of some editor. It would spin the pen round on the spot.
  const double slip =
      std::min(slip_of_curve * (hull.width() + hull.height()), slip_of_pen * pen_->width);
  const auto settled = [slip](Point control, Point end) {
    return dot(control - end, control - end) <= slip * slip ? end : control;
  };
  add_curve({curve.start, settled(curve.first_control, curve.start),
             settled(curve.second_control, curve.end), curve.end},
            most_stroke_splits);
}

void Stroker::close(Point from, Point to) {
  line(from, to);
  end_subpath(Subpath::closed);
}

/// Relative commands come back to a point only to within rounding. The segment that is left over
/// would have a direction, and so a join, of pure chance.
bool Stroker::is_negligible(double length, Point near) const {
  constexpr double rounding = 1e-11;
  return !(length > rounding * (std::abs(near.x) + std::abs(near.y)) + shortest_segment_);
}

void Stroker::flush_line() {
  if (hidden_sides_ != 0) {
    hidden_sides_ = 0;
    add_line(hidden_end_);
  }
}

void Stroker::add_line(Point to) {
  const Point vector = to - sections_.back().point;
  const double length = norm(vector);
  if (!is_negligible(length, to)) {
    const Point direction = vector * (1 / length);
    leave_along(direction, length);
    arrive(to, direction, length, Turn::join);
  }
}

void Stroker::add_curve(const Cubic& curve, int splits_left) {
  const bool is_hidden = !overlaps(curve.control_bounds(), side_culling_);
  const double steps = is_hidden ? 1 : curve.steps_to_flatten(tolerance_);
  if (steps > most_stroke_steps && std::isfinite(steps) && splits_left > 0) {
    const auto [first, second] = curve.split(0.5);
    add_curve(first, splits_left - 1);
    sections_.back().turn = Turn::round;
    add_curve(second, splits_left - 1);
    return;
  }

  const int count = steps <= most_stroke_steps ? static_cast<int>(steps) : 1;
  CurvePoint from{0, curve.start, unit_or(curve.tangent(0), sections_.back().in)};
  leave_along(from.direction, 0);
  const std::size_t first_section = sections_.size() - 1;
  for (int step = 1; step <= count; ++step) {
    const double t = static_cast<double>(step) / count;
    const CurvePoint to{t, curve.at(t), unit_or(curve.tangent(t), from.direction)};
    sweep(curve, from, to, is_hidden ? 0 : most_sweep_splits);
    from = to;
  }

  CrossSection& last = sections_.back();
  if (last.in != last.out) {
    // A cusp at the very end must not take the place of the join that follows.
    arrive(last.point, last.out, 0, Turn::join);
  }
  sections_.back().turn = Turn::join;
  sections_[first_section].room_after = norm(sections_[first_section + 1].point - curve.start);
  sections_.back().room_before = norm(curve.end - sections_[sections_.size() - 2].point);
}

void Stroker::sweep(const Cubic& curve, const CurvePoint& from, const CurvePoint& to,
                    int splits_left) {
  const Point chord = to.point - from.point;
  const double along = dot(chord, from.direction);
  // The chord tells of a bend that turns back again within the step.
  const bool is_gentle = dot(from.direction, to.direction) >= least_alignment_ && along >= 0 &&
                         along * along >= least_alignment_ * least_alignment_ * dot(chord, chord);
  if (is_gentle) {
    arrive(to.point, to.direction, 0, Turn::round);
  } else if (splits_left == 0 || is_negligible(norm(chord), to.point)) {
    arrive(to.point, from.direction, 0, Turn::round);
    sections_.back().out = to.direction;
  } else {
    const double t = (from.t + to.t) / 2;
    const CurvePoint middle{t, curve.at(t), unit_or(curve.tangent(t), from.direction)};
    sweep(curve, from, middle, splits_left - 1);
    sweep(curve, middle, to, splits_left - 1);
  }
}

void Stroker::leave_along(Point direction, double room) {
  sections_.back().out = direction;
  sections_.back().room_after = room;
}

void Stroker::arrive(Point point, Point direction, double room, Turn turn) {
  sections_.push_back({point, direction, direction, room, 0, turn});
  if (sections_.size() % sections_between_checks == 0) {
    task_.checkpoint();
    task_.require(Limit::layer_bytes, sections_.size() * 2 * sizeof(CrossSection));
  }
}

void Stroker::end_subpath(Subpath kind) {
  flush_line();
  if (has_segment_) {
    const std::size_t before = outline_->points().size() / sections_between_checks;
    trace_sides(sections_, kind, *pen_, tolerance_, *outline_);
    if (outline_->points().size() / sections_between_checks != before) {
      task_.checkpoint();
      task_.require(Limit::layer_bytes, outline_->points().size_bytes() * 2);
    }
  }
  sections_.clear();
  has_segment_ = false;
}

}  // namespace panto
