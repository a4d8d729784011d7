#include "layout/coordinates/geometry.hpp"

#include <algorithm>
#include <limits>
#include <utility>
#include <vector>

#include "base/number.hpp"
#include "geometry/bounds.hpp"
#include "geometry/path_data.hpp"
#include "geometry/path_measure.hpp"
#include "geometry/shapes.hpp"
#include "layout/core/attributes.hpp"
#include "layout/core/references.hpp"

namespace panto::layout {
namespace {

ShapeGeometry with_bounds(Path path) {
  if (path.is_empty()) {
    return {};
  }
  const Box box = fill_bounds(path);
  return {std::make_shared<const Path>(std::move(path)), box};
}

/// `rx` and `ry`, each standing in for the other where it is `auto`.
Size radii_of(const StyledElement& shape) {
  const style::AutoOr<style::Length>& rx = shape.style.rx();
  const style::AutoOr<style::Length>& ry = shape.style.ry();
  const double x = rx ? rx->resolve(shape.inherited.viewport.width) : 0;
  const double y = ry ? ry->resolve(shape.inherited.viewport.height) : 0;
  return {rx ? x : y, ry ? y : x};
}

Path rect_geometry(const StyledElement& rect) {
  const Point corner = position_of(rect);
  const Box box =
      Box::from_size(corner.x, corner.y, width_of(rect).value_or(0), height_of(rect).value_or(0));
  if (!box.has_area()) {
    return {};
  }
  const Size radii = radii_of(rect);
  if (radii.width <= 0 || radii.height <= 0) {
    return rectangle_path(box);
  }
  return rounded_rectangle_path(box, CornerRadii::all({std::min(radii.width, box.width() / 2),
                                                       std::min(radii.height, box.height() / 2)}));
}

Path ellipse_geometry(const StyledElement& shape, Size radii) {
  const Point center{shape.style.cx().resolve(shape.inherited.viewport.width),
                     shape.style.cy().resolve(shape.inherited.viewport.height)};
  return radii.width > 0 && radii.height > 0 ? ellipse_path(center, radii) : Path();
}

Path circle_geometry(const StyledElement& circle) {
  const double radius =
      circle.style.r().resolve(reference_length(circle.inherited.viewport, Axis::diagonal));
  return ellipse_geometry(circle, {radius, radius});
}

Path line_geometry(const StyledElement& line) {
  const auto read_point = [&](std::string_view x, std::string_view y) {
    return Point{read_length(line, x, Axis::horizontal).value_or(0),
                 read_length(line, y, Axis::vertical).value_or(0)};
  };
  Path path;
  path.move_to(read_point("x1", "y1"));
  path.line_to(read_point("x2", "y2"));
  return path;
}

void warn_of_cut(std::string_view name, std::string_view rest, Position where, Task& task) {
  task.warn(Code::invalid_value, where,
            concat(name, rest.empty() ? " ends early" : " is invalid from " + quote(rest),
                   "; drawn up to there"));
}

std::vector<Point> read_points(const SampledElement& element) {
  const dom::Attribute attribute = element.attribute("points").value_or(dom::Attribute());
  std::vector<Point> points;
  std::string_view text = attribute.value;
  for (skip_spaces(text); !text.empty(); skip_separator(text)) {
    const std::optional<double> x = take_number(text);
    skip_separator(text);
    const std::optional<double> y = x ? take_number(text) : std::nullopt;
    if (!y) {
      warn_of_cut("points", text, attribute.position + (attribute.value.size() - text.size()),
                  element.task());
      break;
    }
    points.push_back({*x, *y});
  }
  return points;
}

ShapeGeometry path_geometry(const StyledElement& path) {
  const style::PathData& data = path.style.d();
  path.count_reading(data.text().size());
  ParsedPathData<Path> parsed = parse_path(data.text(), path.task());
  if (const std::optional<std::size_t> offset = parsed.error_offset) {
    warn_of_cut("path data", data.text().substr(*offset), data.position() + *offset, path.task());
  }
  return with_bounds(std::move(parsed.value));
}

}  // namespace

ShapeGeometry geometry_of(const StyledElement& shape) {
  switch (shape.tag()) {
    case dom::Tag::path:
      return path_geometry(shape);
    case dom::Tag::rect:
      return with_bounds(rect_geometry(shape));
    case dom::Tag::circle:
      return with_bounds(circle_geometry(shape));
    case dom::Tag::ellipse:
      return with_bounds(ellipse_geometry(shape, radii_of(shape)));
    case dom::Tag::line:
      return with_bounds(line_geometry(shape));
    case dom::Tag::polyline:
      return with_bounds(polyline_path(read_points(shape)));
    case dom::Tag::polygon:
      return with_bounds(polygon_path(read_points(shape)));
    default:
      return {};
  }
}

std::optional<SampledElement> find_shape(const SampledElement& referrer, std::string_view url,
                                         Position where) {
  using enum dom::Tag;
  return find_element(referrer, url, where, {path, rect, circle, ellipse, line, polyline, polygon});
}

double path_length_scale(const StyledElement& shape, const Path& path) {
  constexpr double vast = std::numeric_limits<float>::max();
  const std::optional<double> claimed = read_number(shape, "pathLength");
  if (!claimed || *claimed < 0) {
    return 1;
  }
  return *claimed > 0 ? std::min(PathMeasure(path).length() / *claimed, vast) : vast;
}

Point position_of(const StyledElement& styled) {
  return {styled.style.x().resolve(styled.inherited.viewport.width),
          styled.style.y().resolve(styled.inherited.viewport.height)};
}

std::optional<double> width_of(const StyledElement& styled) {
  const style::BoxSize& width = styled.style.width();
  return width ? std::optional(width->resolve(styled.inherited.viewport.width)) : std::nullopt;
}

std::optional<double> height_of(const StyledElement& styled) {
  const style::BoxSize& height = styled.style.height();
  return height ? std::optional(height->resolve(styled.inherited.viewport.height)) : std::nullopt;
}

Box geometry_box(style::GeometryBox choice, const InheritedState& inherited,
                 const BoundingBoxes& boxes) {
  using enum style::GeometryBox;
  if (choice == view_box) {
    return Box::from_size(inherited.viewport);
  }
  const bool is_inner = choice == fill_box || choice == content_box || choice == padding_box;
  return is_inner || boxes.stroke.is_empty() ? boxes.fill : boxes.stroke;
}

}  // namespace panto::layout
