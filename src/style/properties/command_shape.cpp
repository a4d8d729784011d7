#include "style/properties/command_shape.hpp"

#include <cmath>
#include <numbers>
#include <utility>

#include "base/strings.hpp"
#include "css/values/numeric.hpp"
#include "css/values/operations.hpp"
#include "geometry/path_tracer.hpp"
#include "style/properties/paint_values.hpp"

namespace panto::style {
namespace {

/// `to` measures from the box's corner, and `by` from the segment's start.
std::optional<ShapeAnchor> take_to_or_by(Reader& in) {
  if (in.take_ident("to")) {
    return ShapeAnchor::origin;
  }
  return in.take_ident("by") ? std::optional(ShapeAnchor::start) : std::nullopt;
}

std::optional<ShapePoint> take_end_point(Reader& in) {
  return css::attempt(in, [](Reader& ahead) -> std::optional<ShapePoint> {
    const std::optional<ShapeAnchor> anchor = take_to_or_by(ahead);
    const std::optional<LengthPair> offset =
        anchor == ShapeAnchor::origin ? css::take_position(ahead) : css::take_length_pair(ahead);
    return anchor && offset ? std::optional(ShapePoint{*offset, *anchor}) : std::nullopt;
  });
}

std::optional<ShapePoint> take_straight_end(Reader& in, ShapeVerb verb) {
  const bool is_horizontal = verb == ShapeVerb::hline;
  const std::optional<ShapeAnchor> anchor = take_to_or_by(in);
  std::optional<Length> length = css::take_length_percentage(in);
  if (!length && anchor == ShapeAnchor::origin && in.peek().is(css::TokenType::ident)) {
    constexpr double percent_per_step = 50;
    const std::optional<std::size_t> step = css::find_keyword(
        is_horizontal ? "left|x-start center right|x-end" : "top|y-start center bottom|y-end",
        in.take().text);
    length = step ? std::optional(Length::from_percent(percent_per_step * *step)) : std::nullopt;
  }
  if (!anchor || !length) {
    return std::nullopt;
  }
  return ShapePoint{is_horizontal ? LengthPair{*length, {}} : LengthPair{{}, *length}, *anchor};
}

/// Unless it says otherwise, a control point is measured from where its end point is.
std::optional<ShapePoint> take_control_point(Reader& in, ShapeAnchor usual) {
  const std::optional<LengthPair> offset =
      usual == ShapeAnchor::origin ? css::take_position(in) : css::take_length_pair(in);
  const std::optional<ShapeAnchor> anchor =
      in.take_ident("from") ? css::take_keyword<ShapeAnchor>(in) : usual;
  return offset && anchor ? std::optional(ShapePoint{*offset, *anchor}) : std::nullopt;
}

bool take_control_points(Reader& in, ShapeCommand& command) {
  const std::size_t most = command.verb == ShapeVerb::curve ? 2 : 1;
  if (!in.take_ident("with")) {
    return command.verb == ShapeVerb::smooth;
  }
  do {
    const std::optional<ShapePoint> control = take_control_point(in, command.end.anchor);
    if (!control) {
      return false;
    }
    command.controls.push_back(*control);
  } while (command.controls.size() < most && in.take_delim('/'));
  return true;
}

enum class ArcSweep : std::uint8_t { counterclockwise, clockwise };
constexpr std::string_view keywords_of(ArcSweep) {
  return "ccw cw";
}

PANTO_KEYWORD_ENUM(ArcSize, small, large);

std::optional<ShapeArc> take_arc_radii(Reader& in) {
  return css::attempt(in, [](Reader& ahead) -> std::optional<ShapeArc> {
    const std::optional<Length> x =
        ahead.take_ident("of") ? css::take_length_percentage(ahead) : std::nullopt;
    return x ? std::optional(ShapeArc{*x, css::take_length_percentage(ahead)}) : std::nullopt;
  });
}

std::optional<Angle> take_arc_rotation(Reader& in) {
  return css::attempt(in, [](Reader& ahead) {
    return ahead.take_ident("rotate") ? css::take_angle(ahead) : std::nullopt;
  });
}

std::optional<ShapeCommand> take_arc_command(Reader& in) {
  const std::optional<ShapePoint> end = take_end_point(in);
  std::optional<ShapeArc> arc;
  std::optional<ArcSweep> sweep;
  std::optional<ArcSize> size;
  std::optional<Angle> rotation;
  while (css::take_once(in, arc, take_arc_radii) ||
         css::take_once(in, sweep, css::take_keyword<ArcSweep>) ||
         css::take_once(in, size, css::take_keyword<ArcSize>) ||
         css::take_once(in, rotation, take_arc_rotation)) {
  }
  if (!end || !arc) {
    return std::nullopt;
  }
  arc->rotation = rotation.value_or(Angle());
  arc->is_large = size == ArcSize::large;
  arc->is_clockwise = sweep == ArcSweep::clockwise;
  return ShapeCommand{.verb = ShapeVerb::arc, .end = *end, .arc = *arc};
}

bool is_along_axis(ShapeVerb verb) {
  return verb == ShapeVerb::hline || verb == ShapeVerb::vline;
}

std::optional<ShapeCommand> take_shape_command(Reader& in) {
  const std::optional<ShapeVerb> verb = css::take_keyword<ShapeVerb>(in);
  if (!verb || verb == ShapeVerb::close) {
    return verb ? std::optional(ShapeCommand()) : std::nullopt;
  }
  if (verb == ShapeVerb::arc) {
    return take_arc_command(in);
  }
  const std::optional<ShapePoint> end =
      is_along_axis(*verb) ? take_straight_end(in, *verb) : take_end_point(in);
  if (!end) {
    return std::nullopt;
  }
  ShapeCommand command{*verb, *end};
  const bool is_curved = verb == ShapeVerb::curve || verb == ShapeVerb::smooth;
  return !is_curved || take_control_points(in, command) ? std::optional(command) : std::nullopt;
}

Size radii_in(const ShapeArc& arc, Size reference) {
  if (arc.y_radius) {
    return LengthPair{arc.x_radius, *arc.y_radius}.size_in(reference);
  }
  const double radius =
      arc.x_radius.resolve(std::hypot(reference.width, reference.height) / std::numbers::sqrt2);
  return {radius, radius};
}

/// The same command as absolute path data, for a segment that starts at `start`.
PathCommand path_command_of(const ShapeCommand& command, const Box& box, Point start) {
  const auto place = [&](const ShapePoint& point, Point end) {
    const Point offset = point.offset.point_in(Box::from_size(box.size()));
    if (point.anchor == ShapeAnchor::origin) {
      return box.origin() + offset;
    }
    return (point.anchor == ShapeAnchor::start ? start : end) + offset;
  };
  const Point end = place(command.end, {});
  const std::size_t count = command.controls.size();
  const Point first = count > 0 ? place(command.controls.front(), end) : Point();
  const Point last = count > 0 ? place(command.controls.back(), end) : Point();
  switch (command.verb) {
    case ShapeVerb::move:
      return {'M', {end.x, end.y}};
    case ShapeVerb::line:
      return {'L', {end.x, end.y}};
    case ShapeVerb::hline:
      return {'H', {end.x}};
    case ShapeVerb::vline:
      return {'V', {end.y}};
    case ShapeVerb::curve:
      return count == 1 ? PathCommand{'Q', {first.x, first.y, end.x, end.y}}
                        : PathCommand{'C', {first.x, first.y, last.x, last.y, end.x, end.y}};
    case ShapeVerb::smooth:
      return count == 0 ? PathCommand{'T', {end.x, end.y}}
                        : PathCommand{'S', {first.x, first.y, end.x, end.y}};
    case ShapeVerb::arc: {
      const ShapeArc& arc = command.arc;
      const Size radii = radii_in(arc, box.size());
      return {'A',
              {radii.width, radii.height, arc.rotation.degrees, arc.is_large ? 1.0 : 0.0,
               arc.is_clockwise ? 1.0 : 0.0, end.x, end.y}};
    }
    case ShapeVerb::close:
      break;
  }
  return {'Z'};
}

std::string serialize_arc(const ShapeArc& arc) {
  return concat(" of ", serialize(arc.x_radius), arc.y_radius ? " " + serialize(*arc.y_radius) : "",
                arc.is_clockwise ? " cw" : "", arc.is_large ? " large" : "",
                arc.rotation == Angle() ? "" : " rotate " + serialize(arc.rotation));
}

ShapeArc sum_arcs(const ShapeArc& one, double one_weight, const ShapeArc& other,
                  double other_weight) {
  // Between two that differ, an arc is large and clockwise.
  const auto either = [&](bool ShapeArc::*flag) {
    return (one.*flag && one_weight != 0) || (other.*flag && other_weight != 0);
  };
  ShapeArc sum{.x_radius = weighted_sum(one.x_radius, one_weight, other.x_radius, other_weight),
               .rotation = weighted_sum(one.rotation, one_weight, other.rotation, other_weight),
               .is_large = either(&ShapeArc::is_large),
               .is_clockwise = either(&ShapeArc::is_clockwise)};
  if (one.y_radius || other.y_radius) {
    sum.y_radius = weighted_sum(one.y_radius.value_or(one.x_radius), one_weight,
                                other.y_radius.value_or(other.x_radius), other_weight);
  }
  return sum;
}

}  // namespace

std::optional<CommandShape> take_command_shape(Reader& in) {
  const FillRule rule = css::take_keyword<FillRule>(in).value_or(FillRule::nonzero);
  const std::optional<LengthPair> start =
      in.take_ident("from") ? css::take_position(in) : std::nullopt;
  if (!start || !in.take_comma()) {
    return std::nullopt;
  }
  std::optional<CommaList<ShapeCommand>> commands = css::take_comma_list<take_shape_command>(in);
  return commands ? std::optional(CommandShape{rule, *start, std::move(*commands)}) : std::nullopt;
}

Path to_path(const CommandShape& shape, const Box& box) {
  PathTracer tracer;
  const Point start = shape.start.point_in(box);
  tracer.trace({'M', {start.x, start.y}});
  for (const ShapeCommand& command : shape.commands) {
    tracer.trace(path_command_of(command, box, tracer.path().current_point()));
  }
  return std::move(tracer.path());
}

std::string serialize(const ShapePoint& control) {
  return concat(serialize(control.offset), " from ", css::serialize(control.anchor));
}

std::string serialize(const ShapeCommand& command) {
  const ShapeVerb verb = command.verb;
  if (verb == ShapeVerb::close) {
    return css::serialize(verb);
  }
  const LengthPair& end = command.end.offset;
  return concat(
      css::serialize(verb), command.end.anchor == ShapeAnchor::origin ? " to " : " by ",
      is_along_axis(verb) ? serialize(verb == ShapeVerb::hline ? end.x : end.y) : serialize(end),
      command.controls.empty() ? "" : " with ", css::serialize_items(command.controls, " / "),
      verb == ShapeVerb::arc ? serialize_arc(command.arc) : "");
}

std::string serialize(const CommandShape& shape) {
  return concat("shape(", shape.rule == FillRule::evenodd ? "evenodd " : "", "from ",
                serialize(shape.start), ", ", css::serialize(shape.commands), ")");
}

std::optional<ShapePoint> weighted_sum(const ShapePoint& one, double one_weight,
                                       const ShapePoint& other, double other_weight) {
  if (one.anchor != other.anchor) {
    return std::nullopt;
  }
  return ShapePoint{weighted_sum(one.offset, one_weight, other.offset, other_weight), one.anchor};
}

std::optional<ShapeCommand> weighted_sum(const ShapeCommand& one, double one_weight,
                                         const ShapeCommand& other, double other_weight) {
  const std::optional<ShapePoint> end = weighted_sum(one.end, one_weight, other.end, other_weight);
  std::optional<css::SpaceList<ShapePoint>> controls =
      css::sum_of_items(one.controls, one_weight, other.controls, other_weight);
  if (one.verb != other.verb || !end || !controls) {
    return std::nullopt;
  }
  return ShapeCommand{one.verb, *end, std::move(*controls),
                      sum_arcs(one.arc, one_weight, other.arc, other_weight)};
}

std::optional<CommandShape> weighted_sum(const CommandShape& one, double one_weight,
                                         const CommandShape& other, double other_weight) {
  std::optional<CommaList<ShapeCommand>> commands =
      css::sum_of_items(one.commands, one_weight, other.commands, other_weight);
  if (!commands || one.rule != other.rule) {
    return std::nullopt;
  }
  return CommandShape{one.rule, weighted_sum(one.start, one_weight, other.start, other_weight),
                      std::move(*commands)};
}

}  // namespace panto::style
