#include "plain_svg/geometry.hpp"

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <optional>
#include <utility>

#include "base/pacer.hpp"
#include "base/strings.hpp"
#include "geometry/bounds.hpp"
#include "geometry/curve.hpp"
#include "geometry/shapes.hpp"

namespace panto::plain_svg {
namespace {

/// A visitor for `walk`. SVG 1.1, section 8.3.
class PathDataWriter {
 public:
  PathDataWriter(const Precision& precision, const Task& task)
      : precision_(precision), pacer_(task) {}

  void move(Point to) {
    flush_line();
    const Point end = precision_.round(to);
    add('M', {end});
    subpath_start_ = end;
    is_subpath_empty_ = true;
  }

  /// It is held back, since a close that follows may draw it.
  void line(Point /*from*/, Point to) {
    flush_line();
    line_end_ = precision_.round(to);
  }

  void cubic(const Cubic& curve) {
    flush_line();
    const Point end = precision_.round(curve.end);
    const Point control = lerp(curve.start, curve.first_control, 1.5);
    const Point control_from_end = lerp(curve.end, curve.second_control, 1.5);
    if (norm(control - control_from_end) < precision_.step() / 1024) {
      add('Q', {precision_.round(control), end});
      return;
    }
    const Point first = precision_.round(curve.first_control);
    const Point second = precision_.round(curve.second_control);
    // Readers disagree about a smooth cubic after a quadratic.
    if (first == mirrored_control_ && to_lower(last_letter_) != 'q') {
      add('S', {second, end});
    } else {
      add('C', {first, second, end});
    }
    mirrored_control_ = precision_.round(end + (end - second));
  }

  void close(Point /*from*/, Point /*to*/) {
    if (line_end_ == subpath_start_ && !is_subpath_empty_) {
      line_end_.reset();
    }
    flush_line();
    text_ += last_letter_ = 'z';
    pen_ = subpath_start_;
  }

  std::string finish() {
    flush_line();
    return std::move(text_);
  }

 private:
  struct Command {
    char letter = 0;
    std::string text;
    /// Whether its last number has one, so that another would start the next number.
    bool ends_with_point = false;
  };

  void flush_line() {
    if (const std::optional<Point> end = std::exchange(line_end_, std::nullopt)) {
      add(end->y == pen_.y ? 'H' : (end->x == pen_.x ? 'V' : 'L'), {*end});
    }
  }

  /// The last point is the end.
  void add(char letter, std::initializer_list<Point> points) {
    pacer_.step(points.size());
    Command command = spell(letter, points, {});
    // Readers add in floats, so the pen must lie where a float still tells one step from the next.
    constexpr double steps_in_a_float = 1 << 23;
    if (!text_.empty() && norm(pen_) < steps_in_a_float * precision_.step()) {
      Command relative = spell(to_lower(letter), points, pen_);
      if (relative.text.size() < command.text.size()) {
        command = std::move(relative);
      }
    }
    text_ += command.text;
    last_letter_ = command.letter;
    ends_with_point_ = command.ends_with_point;
    mirrored_control_ = pen_ = *std::prev(points.end());
    is_subpath_empty_ = false;
  }

  Command spell(char letter, std::initializer_list<Point> points, Point origin) const {
    const bool is_repeat = letter == last_letter_ && to_lower(letter) != 'm';
    Command command{letter, is_repeat ? "" : std::string(1, letter), ends_with_point_};
    bool follows_number = is_repeat;
    const auto append = [&](double value) {
      const std::string number = precision_.text(value);
      if (follows_number && number[0] != '-' && !(number[0] == '.' && command.ends_with_point)) {
        command.text += ' ';
      }
      command.text += number;
      command.ends_with_point =
          number.find('.') != std::string::npos && number.find('e') == std::string::npos;
      follows_number = true;
    };
    for (const Point point : points) {
      if (to_lower(letter) != 'v') {
        append(point.x - origin.x);
      }
      if (to_lower(letter) != 'h') {
        append(point.y - origin.y);
      }
    }
    return command;
  }

  Precision precision_;
  Pacer pacer_;
  std::string text_;
  char last_letter_ = 0;
  bool ends_with_point_ = false;
  bool is_subpath_empty_ = true;
  // All rounded.
  Point pen_;
  Point subpath_start_;
  Point mirrored_control_;
  std::optional<Point> line_end_;
};

bool is_same_path(const Path& one, const Path& other, const Precision& precision) {
  const auto is_near = [&](Point left, Point right) {
    return norm(left - right) < precision.step() / 2;
  };
  return std::ranges::equal(one.verbs(), other.verbs()) &&
         std::ranges::equal(one.points(), other.points(), is_near);
}

Tag ellipse_tag(const Box& box, const Precision& precision) {
  const std::string rx = precision.text(box.width() / 2);
  const std::string ry = precision.text(box.height() / 2);
  Tag tag(rx == ry ? "circle" : "ellipse");
  tag.set_unless("cx", precision.text(box.center().x), "0")
      .set_unless("cy", precision.text(box.center().y), "0");
  return rx == ry ? tag.set("r", rx) : tag.set("rx", rx).set("ry", ry);
}

std::optional<Tag> basic_shape_tag(const Path& path, const Precision& precision) {
  constexpr std::size_t points_of_a_rounded_rectangle = 17;
  if (path.is_empty() || path.points().size() > points_of_a_rounded_rectangle) {
    return std::nullopt;
  }
  // A basic shape with no area is not even stroked.
  const Box box = control_bounds(path);
  if (std::min(box.width(), box.height()) < 2 * precision.step()) {
    return std::nullopt;
  }
  if (is_same_path(path, ellipse_path(box.center(), {box.width() / 2, box.height() / 2}),
                   precision)) {
    return ellipse_tag(box, precision);
  }
  if (is_same_path(path, rectangle_path(box), precision)) {
    return Tag("rect").set_rectangle(box, precision);
  }
  constexpr std::size_t end_of_first_corner = 4;
  if (path.points().size() == points_of_a_rounded_rectangle) {
    const Size corner{path.points().front().x - box.left,
                      path.points()[end_of_first_corner].y - box.top};
    if (is_same_path(path, rounded_rectangle_path(box, CornerRadii::all(corner)), precision)) {
      const std::string rx = precision.text(corner.width);
      return Tag("rect")
          .set_rectangle(box, precision)
          .set("rx", rx)
          .set_unless("ry", precision.text(corner.height), rx);
    }
  }
  return std::nullopt;
}

}  // namespace

std::string path_text(const Path& path, const Precision& precision, const Task& task) {
  PathDataWriter writer(precision, task);
  walk(path, writer);
  return writer.finish();
}

Precision stroking_precision(const Path& path, const Precision& precision) {
  constexpr double steps_in_a_direction = 16;
  // Anything shorter is an error of rounding.
  const double negligible = precision.step() / 4096;
  double shortest = precision.step() * steps_in_a_direction;
  for (std::size_t index = 1; index < path.points().size(); ++index) {
    const double length = norm(path.points()[index] - path.points()[index - 1]);
    shortest = length > negligible ? std::min(shortest, length) : shortest;
  }
  return Precision(shortest / steps_in_a_direction);
}

Tag geometry_tag(const Path& path, const Precision& precision, const Task& task) {
  if (std::optional<Tag> shape = basic_shape_tag(path, precision)) {
    return std::move(*shape);
  }
  Tag tag("path");
  tag.set("d", path_text(path, precision, task));
  return tag;
}

}  // namespace panto::plain_svg
