#include "geometry/path_tracer.hpp"

#include "base/strings.hpp"
#include "geometry/shapes.hpp"

namespace panto {

void PathTracer::trace(const PathCommand& command) {
  const char kind = to_lower(command.letter);
  const auto& numbers = command.arguments;
  const Point origin = kind == command.letter ? current_ : Point{};
  const auto point = [&](std::size_t at) { return origin + Point{numbers[at], numbers[at + 1]}; };

  switch (kind) {
    case 'm':
      current_ = point(0);
      path_.move_to(current_);
      break;
    case 'l':
      current_ = point(0);
      path_.line_to(current_);
      break;
    case 'h':
      current_.x = origin.x + numbers[0];
      path_.line_to(current_);
      break;
    case 'v':
      current_.y = origin.y + numbers[0];
      path_.line_to(current_);
      break;
    case 'c':
      cubic_to(point(0), point(2), point(4));
      return;
    case 's':
      cubic_to(mirrored_control(Previous::cubic), point(0), point(2));
      return;
    case 'q':
      quadratic_to(point(0), point(2));
      return;
    case 't':
      quadratic_to(mirrored_control(Previous::quadratic), point(0));
      return;
    case 'a':
      current_ = point(5);
      append_arc(
          path_,
          {{numbers[0], numbers[1]}, numbers[2], numbers[3] != 0, numbers[4] != 0, current_});
      break;
    default:
      path_.close();
      current_ = path_.current_point();
  }
  previous_ = Previous::other;
}

Point PathTracer::mirrored_control(Previous wanted) const {
  return previous_ == wanted ? current_ + (current_ - last_control_) : current_;
}

void PathTracer::cubic_to(Point first_control, Point second_control, Point end) {
  path_.cubic_to(first_control, second_control, end);
  current_ = end;
  last_control_ = second_control;
  previous_ = Previous::cubic;
}

void PathTracer::quadratic_to(Point control, Point end) {
  path_.quadratic_to(control, end);
  current_ = end;
  last_control_ = control;
  previous_ = Previous::quadratic;
}

}  // namespace panto
