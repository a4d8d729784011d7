#include "animation/smil/motion.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

#include "animation/smil/attributes.hpp"
#include "base/number.hpp"
#include "css/tokenizer.hpp"
#include "css/values/numeric.hpp"
#include "geometry/path_data.hpp"
#include "geometry/shapes.hpp"

namespace panto::animation::smil {
namespace {

struct Route {
  std::shared_ptr<const MeasuredPath> measured;
  KeyForm form = KeyForm::listed;
  bool is_path = false;
};

std::optional<Point> parse_motion_point(const dom::Attribute& text, Task& task) {
  const css::TokenList tokens(text.value, text.position, task);
  css::ParserContext context(css::Syntax::attribute);
  css::Reader in(tokens.cursor(), context);
  const std::optional<css::Length> x = css::take_length(in);
  in.take_comma();
  const std::optional<css::Length> y = css::take_length(in);
  if (!x || !y || !in.at_end()) {
    return reject(text, "is not a pair of coordinates", task);
  }
  return Point{x->pixels(), y->pixels()};
}

std::optional<Route> read_point_route(const dom::Element& element, Task& task) {
  const std::optional<KeyTexts> keys = read_key_texts(element, task);
  if (!keys) {
    return std::nullopt;
  }
  std::vector<Point> points(keys->value_count() - keys->texts.size());
  for (const dom::Attribute& text : keys->texts) {
    const std::optional<Point> point = parse_motion_point(text, task);
    if (!point) {
      return std::nullopt;
    }
    points.push_back(*point);
  }
  if (keys->form == KeyForm::from_by) {
    points.back() = points.front() + points.back();
  }
  return Route{std::make_shared<MeasuredPath>(polyline_path(points)), keys->form};
}

/// Null for path data that draws nothing.
std::shared_ptr<const MeasuredPath> measure_path_data(std::string_view data) {
  const Path path = parse_path(data).value;
  return path.is_empty() ? nullptr : std::make_shared<MeasuredPath>(path);
}

std::optional<Route> read_mpath_route(const dom::Element& mpath, MeasuredPathCache& cache,
                                      Task& task) {
  const dom::Attribute href = mpath.href().value_or(dom::Attribute{"href", "", mpath.position()});
  const dom::Element* path = find_referenced(mpath, href);
  if (path != nullptr && path->tag() == dom::Tag::path && !cache.contains(path)) {
    cache[path] = measure_path_data(path->value_of("d"));
  }
  if (!cache[path]) {
    return reject(href.position, concat(quote(href.value), " leads to no path"), task,
                  Code::broken_reference);
  }
  return Route{.measured = cache[path], .is_path = true};
}

std::optional<Route> read_route(const dom::Element& element, MeasuredPathCache& cache, Task& task) {
  for (const dom::Element& child : element.children()) {
    if (child.tag() == dom::Tag::mpath) {
      return read_mpath_route(child, cache, task);
    }
  }
  if (const std::optional<dom::Attribute> data = element.attribute("path")) {
    std::shared_ptr<const MeasuredPath> measured = measure_path_data(data->value);
    if (!measured) {
      return reject(*data, "is not path data", task);
    }
    return Route{.measured = std::move(measured), .is_path = true};
  }
  return read_point_route(element, task);
}

std::optional<std::vector<double>> read_distances(const dom::Element& element, const Route& route,
                                                  CalcMode mode, Task& task) {
  const double length = route.measured->measure.length();
  if (const std::optional<dom::Attribute> attribute = element.attribute("keyPoints")) {
    std::vector<double> points = parse_fractions(attribute->value).value_or(std::vector<double>());
    if (points.empty()) {
      return reject(*attribute, "is not a list of numbers from 0 to 1", task);
    }
    std::ranges::transform(points, points.begin(),
                           [length](double fraction) { return fraction * length; });
    return points;
  }
  // A path's values are its vertices. Chromium also takes two times, or one spline, for the whole.
  const bool eases_the_whole =
      split_items(element.value_of("keyTimes")).size() == 2 ||
      (mode == CalcMode::spline && split_items(element.value_of("keySplines")).size() == 1);
  if (mode == CalcMode::paced || (route.is_path && eases_the_whole)) {
    return std::vector<double>{0, length};
  }
  // Any number of animations may copy the vertices of one path.
  task.spend(Limit::animation_intervals, route.measured->vertices.size(), element.position());
  return route.measured->vertices;
}

void read_rotation(const dom::Element& element, Task& task, Motion& motion) {
  const std::string_view text = trim(element.value_of("rotate"));
  motion.follows_path = text == "auto" || text == "auto-reverse";
  if (motion.follows_path) {
    motion.degrees = text == "auto" ? 0 : 180;
  } else {
    motion.degrees = read_attribute(element, "rotate", parse_number, task).value_or(0);
  }
}

}  // namespace

MeasuredPath::MeasuredPath(const Path& path) : measure(path), vertices{0} {
  for (std::size_t i = 0; i < path.verbs().size(); ++i) {
    if (path.verbs()[i] != Verb::move) {
      vertices.push_back(measure.verb_distances()[i]);
    }
  }
}

Pose Motion::evaluate(Progress progress, Pose underlying) const {
  double distance = distances[pacing.step_at(progress.fraction)];
  if (pacing.mode != CalcMode::discrete && distances.size() > 1) {
    const Leg leg = pacing.leg_at(progress.fraction);
    distance = std::lerp(distances[leg.index], distances[leg.index + 1], leg.progress);
  }
  const PathPosition position = measured->measure.at(distance);
  Pose pose{position.point, degrees + (follows_path ? position.direction : 0)};
  if (additivity.accumulates) {
    pose.offset = pose.offset + measured->measure.at(distances.back()).point * progress.iteration;
  }
  if (starts_from_underlying) {
    const double length = measured->measure.length();
    pose.offset = pose.offset +
                  underlying.offset * (1 - (length > 0 ? distance / length : progress.fraction));
  }
  return additivity.adds ? Pose{underlying.offset + pose.offset, underlying.degrees + pose.degrees}
                         : pose;
}

std::optional<Motion> read_motion(const dom::Element& element, MeasuredPathCache& cache,
                                  Task& task) {
  const std::optional<Route> route = read_route(element, cache, task);
  const CalcMode mode = read_calc_mode(element, CalcMode::paced, task);
  std::optional<std::vector<double>> distances =
      route ? read_distances(element, *route, mode, task) : std::nullopt;
  std::optional<Pacing> pacing =
      distances ? read_pacing(element, mode, distances->size(), task) : std::nullopt;
  if (!route || !distances || !pacing) {
    return std::nullopt;
  }
  if (mode == CalcMode::paced) {
    std::vector<double> legs;
    for (std::size_t i = 1; i < distances->size(); ++i) {
      legs.push_back(std::abs((*distances)[i] - (*distances)[i - 1]));
    }
    pacing->pace(legs);
  }
  Motion motion{route->measured, std::move(*distances), std::move(*pacing),
                read_additivity(element, route->form, task), route->form == KeyForm::to};
  read_rotation(element, task, motion);
  return motion;
}

}  // namespace panto::animation::smil
