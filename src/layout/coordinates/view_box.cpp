#include "layout/coordinates/view_box.hpp"

#include <algorithm>
#include <vector>

#include "base/number.hpp"
#include "base/strings.hpp"
#include "geometry/matrix.hpp"
#include "layout/core/attributes.hpp"

namespace panto::layout {
namespace {

std::optional<double> parse_edge(std::string_view text) {
  if (text == "Min" || text == "Max") {
    return text == "Min" ? 0 : 1;
  }
  return text == "Mid" ? std::optional(0.5) : std::nullopt;
}

/// Such as "xMinYMid".
std::optional<Point> parse_alignment(std::string_view text) {
  if (text.size() != 8 || text[0] != 'x' || text[4] != 'Y') {
    return std::nullopt;
  }
  const std::optional<double> x = parse_edge(text.substr(1, 3));
  const std::optional<double> y = parse_edge(text.substr(5, 3));
  return x && y ? std::optional(Point{*x, *y}) : std::nullopt;
}

}  // namespace

std::optional<Box> parse_view_box(std::string_view text) {
  const std::vector<double> numbers = parse_numbers(text).value_or(std::vector<double>());
  if (numbers.size() != 4 || numbers[2] < 0 || numbers[3] < 0) {
    return std::nullopt;
  }
  return Box::from_size(numbers[0], numbers[1], numbers[2], numbers[3]);
}

std::optional<AspectRatio> parse_aspect_ratio(std::string_view text) {
  const std::vector<std::string_view> words = split_words(text);
  const std::string_view fit = words.size() > 1 ? words[1] : "meet";
  if (words.empty() || words.size() > 2 || (fit != "meet" && fit != "slice")) {
    return std::nullopt;
  }
  if (words[0] == "none") {
    return AspectRatio{.fit = AspectRatio::Fit::stretch};
  }
  const std::optional<Point> alignment = parse_alignment(words[0]);
  if (!alignment) {
    return std::nullopt;
  }
  return AspectRatio{fit == "meet" ? AspectRatio::Fit::meet : AspectRatio::Fit::slice, *alignment};
}

std::optional<Box> read_view_box(const SampledElement& element) {
  return read_attribute(element, "viewBox", parse_view_box);
}

std::optional<AspectRatio> read_aspect_ratio(const SampledElement& element) {
  return read_attribute(element, "preserveAspectRatio", parse_aspect_ratio);
}

Matrix fit_view_box(const Box& view_box, const AspectRatio& ratio, const Box& viewport) {
  if (!view_box.has_area() || !viewport.has_area()) {
    return scaling(0, 0);
  }
  double x_scale = viewport.width() / view_box.width();
  double y_scale = viewport.height() / view_box.height();
  if (ratio.fit != AspectRatio::Fit::stretch) {
    const bool meets = ratio.fit == AspectRatio::Fit::meet;
    x_scale = y_scale = meets ? std::min(x_scale, y_scale) : std::max(x_scale, y_scale);
  }
  const Point margin{(viewport.width() - view_box.width() * x_scale) * ratio.alignment.x,
                     (viewport.height() - view_box.height() * y_scale) * ratio.alignment.y};
  return translation(viewport.origin() + margin) * scaling(x_scale, y_scale) *
         translation(-view_box.origin());
}

}  // namespace panto::layout
