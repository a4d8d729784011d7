#include "layout/formatting/exclusions.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>

#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

// Sums of heights differ by rounding, so what overlaps a float by less than this is clear of it.
constexpr double float_tolerance = layout_unit / 64;
// A float without height is a sliver above its top. It narrows only what reaches across it.
constexpr double float_sliver = layout_unit / 4;

// Sizes that aspect ratios multiply can overflow, and the steps need keys that are in order.
double finite_place(double y) {
  constexpr double furthest = 1e12;
  return std::fmax(-furthest, std::fmin(y, furthest));
}

template <class Steps>
auto step_at(Steps& steps, double y) {
  return std::prev(steps.upper_bound(y));
}

}  // namespace

Side floated_side(const CssBox& box, const CssBox& container) {
  using enum style::FloatSide;
  const style::FloatSide side = box.style().float_side();
  return side == left || side == (container.is_rtl() ? inline_end : inline_start) ? Side::left
                                                                                  : Side::right;
}

FloatSides cleared_sides(const CssBox& box, const CssBox& container) {
  using enum style::Clear;
  const style::Clear clear = box.style().clear();
  const bool is_rtl = container.is_rtl();
  return {clear == both || clear == left || clear == (is_rtl ? inline_end : inline_start),
          clear == both || clear == right || clear == (is_rtl ? inline_start : inline_end)};
}

Band Exclusions::room(Band container, double top, double height) const {
  return {std::max(container.left, reach(left_, top, height)),
          std::min(container.right, -reach(right_, top, height))};
}

std::optional<double> Exclusions::next_edge(double y) const {
  budget_.count_instances(1, where_);
  std::optional<double> edge;
  for (const Outline* outline : {&left_, &right_}) {
    const auto next = outline->steps.upper_bound(y + float_tolerance);
    if (next != outline->steps.end()) {
      edge = std::min(edge.value_or(next->first), next->first);
    }
  }
  return edge;
}

double Exclusions::bottom(FloatSides sides) const {
  return std::max(sides.left ? left_.bottom : nowhere, sides.right ? right_.bottom : nowhere);
}

Point Exclusions::place(const FloatRequest& request, double top) {
  top = std::max({finite_place(top), last_top_, bottom(request.clear)});
  // Every other float has started by now, so the room only widens further down.
  Band band = room(request.container, top, 0);
  while (request.container.is_wider_than(band) && request.size.width > band.width() + layout_unit) {
    top = next_edge(top).value();
    band = room(request.container, top, 0);
  }
  last_top_ = top;
  const double width = request.size.width;
  const double end = finite_place(top + std::max(0.0, request.size.height));
  if (request.side == Side::left) {
    extend(left_, top, end, band.left + width);
    return {band.left, top};
  }
  extend(right_, top, end, width - band.right);
  return {band.right - width, top};
}

Exclusions Exclusions::below(double y) const {
  Exclusions copy(budget_, where_);
  copy.last_top_ = last_top_;
  for (const auto side : {&Exclusions::left_, &Exclusions::right_}) {
    const Outline& outline = this->*side;
    (copy.*side).steps.insert(step_at(outline.steps, y), outline.steps.end());
    (copy.*side).bottom = outline.bottom;
    budget_.count_instances((copy.*side).steps.size(), where_);
  }
  return copy;
}

double Exclusions::reach(const Outline& outline, double top, double height) const {
  auto step = step_at(outline.steps, top + float_tolerance);
  double furthest = step->second;
  const double end = top + height - 2 * float_sliver;
  for (++step; step != outline.steps.end() && step->first < end; ++step) {
    budget_.count_instances(1, where_);
    furthest = std::max(furthest, step->second);
  }
  return furthest;
}

void Exclusions::extend(Outline& outline, double top, double bottom, double reach) {
  outline.bottom = std::max(outline.bottom, bottom);
  top = std::min(top, bottom - float_sliver);
  auto& steps = outline.steps;
  const auto end = steps.emplace(bottom, step_at(steps, bottom)->second).first;
  // Steps that the float covers become one, which keeps a row of many floats cheap.
  for (auto step = steps.emplace(top, step_at(steps, top)->second).first; step != end;) {
    budget_.count_instances(1, where_);
    step->second = std::max(step->second, reach);
    step = std::prev(step)->second == step->second ? steps.erase(step) : std::next(step);
  }
}

}  // namespace panto::layout
