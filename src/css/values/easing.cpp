#include "css/values/easing.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <string_view>

#include "base/number.hpp"
#include "base/overloaded.hpp"
#include "base/strings.hpp"
#include "css/values/keyword.hpp"
#include "css/values/numeric.hpp"

namespace panto::css {

constexpr std::string_view keywords_of(StepPosition) {
  return "jump-start|start jump-end|end jump-none jump-both";
}

namespace {

double bezier_coordinate(double first, double second, double t) {
  const double rest = 1 - t;
  return 3 * rest * t * (rest * first + t * second) + t * t * t;
}

/// Beyond its ends a curve goes on along its tangents (section 2.2.1).
double extrapolate(Point end, Point nearer, Point farther, double progress) {
  const Point control = nearer.x != end.x ? nearer : farther;
  if (control.x == end.x) {
    return end.y;
  }
  return end.y + (control.y - end.y) / (control.x - end.x) * (progress - end.x);
}

double ease_linear(const std::vector<Point>& points, double progress) {
  if (points.empty()) {
    return progress;
  }
  const auto after = std::upper_bound(points.begin() + 1, points.end() - 1, progress,
                                      [](double x, Point point) { return x < point.x; });
  const Point from = *(after - 1);
  if (from.x == after->x) {
    return after->y;
  }
  return from.y + (after->y - from.y) * (progress - from.x) / (after->x - from.x);
}

// Section 2.3.1.
double ease_steps(Steps steps, double progress, StepSide side) {
  const bool jumps_at_start =
      steps.position == StepPosition::jump_start || steps.position == StepPosition::jump_both;
  const bool jumps_at_end =
      steps.position == StepPosition::jump_end || steps.position == StepPosition::jump_both;
  const double jumps = steps.count - 1.0 + (jumps_at_start ? 1 : 0) + (jumps_at_end ? 1 : 0);
  const double passed = progress * steps.count;
  double step = std::floor(passed) + (jumps_at_start ? 1 : 0);
  if (side == StepSide::before && passed == std::floor(passed)) {
    step -= 1;
  }
  if (progress >= 0) {
    step = std::max(step, 0.0);
  }
  if (progress <= 1) {
    step = std::min(step, jumps);
  }
  return step / jumps;
}

std::optional<Point> take_control_point(Reader& in) {
  const std::optional<double> x = take_number_in(in, {0, 1});
  const std::optional<double> y = in.take_comma() ? take_any_number(in) : std::nullopt;
  return x && y ? std::optional(Point{*x, *y}) : std::nullopt;
}

std::optional<Easing> take_bezier_arguments(Reader& in) {
  const std::optional<Point> first = take_control_point(in);
  const std::optional<Point> second = in.take_comma() ? take_control_point(in) : std::nullopt;
  return first && second ? std::optional<Easing>(CubicBezier{*first, *second}) : std::nullopt;
}

std::optional<Easing> take_steps_arguments(Reader& in) {
  const std::optional<int> count = take_integer_in(in, {.least = 1});
  const std::optional<StepPosition> position =
      in.take_comma() ? take_keyword<StepPosition>(in) : StepPosition::jump_end;
  if (!count || !position || (*count == 1 && position == StepPosition::jump_none)) {
    return std::nullopt;
  }
  return Steps{*count, *position};
}

/// Appends one point or two. An x that is not given is NaN.
bool take_linear_stop(Reader& in, std::vector<Point>& points) {
  std::optional<double> y = take_any_number(in);
  const std::optional<Percentage> first = take_percentage_in(in, {});
  const std::optional<Percentage> second = take_percentage_in(in, {});
  if (!y && !take_once(in, y, take_any_number)) {
    return false;
  }
  points.push_back({first ? first->percent / 100 : std::numeric_limits<double>::quiet_NaN(), *y});
  if (second) {
    points.push_back({second->percent / 100, *y});
  }
  return true;
}

// Section 2.1.1.
void spread_linear_stops(std::vector<Point>& points) {
  if (std::isnan(points.front().x)) {
    points.front().x = 0;
  }
  if (std::isnan(points.back().x)) {
    points.back().x = 1;
  }
  std::size_t known = 0;
  for (std::size_t next = 1; next < points.size(); ++next) {
    if (std::isnan(points[next].x)) {
      continue;
    }
    points[next].x = std::max(points[next].x, points[known].x);
    for (std::size_t i = known + 1; i < next; ++i) {
      points[i].x = std::lerp(points[known].x, points[next].x,
                              static_cast<double>(i - known) / static_cast<double>(next - known));
    }
    known = next;
  }
}

std::optional<Easing> take_linear_arguments(Reader& in) {
  LinearEasing easing;
  do {
    if (!take_linear_stop(in, easing.points)) {
      return std::nullopt;
    }
  } while (in.take_comma());
  if (easing.points.size() < 2) {
    return std::nullopt;
  }
  spread_linear_stops(easing.points);
  return easing;
}

struct NamedCurve {
  std::string_view name;
  CubicBezier curve;
};

constexpr auto named_curves = std::to_array<NamedCurve>({
    {"ease", {{0.25, 0.1}, {0.25, 1}}},
    {"ease-in", {{0.42, 0}, {1, 1}}},
    {"ease-out", {{0, 0}, {0.58, 1}}},
    {"ease-in-out", {{0.42, 0}, {0.58, 1}}},
});

std::string serialize_easing(const LinearEasing& easing) {
  std::string stops;
  for (const Point point : easing.points) {
    stops += concat(stops.empty() ? "" : ", ", format_number(point.y), " ",
                    format_number(point.x * 100), "%");
  }
  return stops.empty() ? "linear" : concat("linear(", stops, ")");
}

std::string serialize_easing(const CubicBezier& curve) {
  for (const NamedCurve& named : named_curves) {
    if (named.curve == curve) {
      return std::string(named.name);
    }
  }
  return concat("cubic-bezier(", format_number(curve.first.x), ", ", format_number(curve.first.y),
                ", ", format_number(curve.second.x), ", ", format_number(curve.second.y), ")");
}

std::string serialize_easing(Steps steps) {
  const bool is_default = steps.position == StepPosition::jump_end;
  return concat("steps(", serialize(steps.count),
                is_default ? "" : ", " + serialize(steps.position), ")");
}

}  // namespace

double ease(const CubicBezier& curve, double progress) {
  if (progress <= 0) {
    return extrapolate({0, 0}, curve.first, curve.second, progress);
  }
  if (progress >= 1) {
    return extrapolate({1, 1}, curve.second, curve.first, progress);
  }
  // x never falls as t grows, so halving cannot miss, as Newton's method can where x is flat.
  constexpr int halvings = 40;
  double t = 0.5;
  double stride = 0.25;
  for (int i = 0; i < halvings; ++i, stride /= 2) {
    t += bezier_coordinate(curve.first.x, curve.second.x, t) < progress ? stride : -stride;
  }
  return bezier_coordinate(curve.first.y, curve.second.y, t);
}

double ease(const Easing& easing, double progress, StepSide side) {
  return std::visit(
      Overloaded{[&](const LinearEasing& linear) { return ease_linear(linear.points, progress); },
                 [&](const CubicBezier& curve) { return ease(curve, progress); },
                 [&](Steps steps) { return ease_steps(steps, progress, side); }},
      easing);
}

std::optional<Easing> take_easing(Reader& in) {
  for (const NamedCurve& named : named_curves) {
    if (in.take_ident(named.name)) {
      return named.curve;
    }
  }
  if (in.take_ident("linear")) {
    return LinearEasing();
  }
  if (in.take_ident("step-start")) {
    return Steps{1, StepPosition::jump_start};
  }
  if (in.take_ident("step-end")) {
    return Steps{1, StepPosition::jump_end};
  }
  if (in.peek().is_function("steps")) {
    return take_inside(in, take_steps_arguments);
  }
  if (in.peek().is_function("linear")) {
    return take_inside(in, take_linear_arguments);
  }
  return take_call(in, "cubic-bezier", take_bezier_arguments);
}

std::string serialize(const Easing& easing) {
  return std::visit([](const auto& kind) { return serialize_easing(kind); }, easing);
}

}  // namespace panto::css
