#include "layout/svg_text/text_path.hpp"

#include <utility>

#include "geometry/path_data.hpp"
#include "layout/coordinates/geometry.hpp"
#include "layout/coordinates/transforms.hpp"
#include "layout/core/attributes.hpp"

namespace panto::layout {
namespace {

/// A document may have a long path measured again for each of many texts.
std::shared_ptr<const TextPathShape> measure_for_text(const Path& path, double distance_scale,
                                                      Position where, Task& task) {
  constexpr std::size_t segments_per_glyph = 4;
  task.spend(Limit::glyphs, path.verbs().size() / segments_per_glyph, where);
  return std::make_shared<const TextPathShape>(TextPathShape{PathMeasure(path), distance_scale});
}

std::shared_ptr<const TextPathShape> measure_attribute(const SampledElement& element) {
  const std::optional<dom::Attribute> data = element.attribute("path");
  if (!data) {
    return nullptr;
  }
  const ParsedPathData<Path> parsed = parse_path(data->value);
  if (parsed.error_offset) {
    element.task().warn(Code::invalid_value, data->position + *parsed.error_offset,
                        concat("the path data ", quote(data->value),
                               " has an error; what comes before it is used"));
  }
  return parsed.value.is_empty()
             ? nullptr
             : measure_for_text(parsed.value, 1, data->position, element.task());
}

std::shared_ptr<const TextPathShape> measure_shape(const StyledElement& shape) {
  const ShapeGeometry geometry = geometry_of(shape);
  if (!geometry.path) {
    return nullptr;
  }
  const Path path = transform_of(shape, {geometry.box, geometry.box}).product() * *geometry.path;
  return measure_for_text(path, path_length_scale(shape, path), shape.position(), shape.task());
}

}  // namespace

std::shared_ptr<const TextPathShape> TextPathCache::referenced_by(const StyledElement& text_path) {
  const std::optional<dom::Attribute> href = text_path.href();
  if (!href) {
    text_path.task().warn(Code::broken_reference, text_path.position(),
                          "a textPath has neither a path nor an href; its text is left out");
    return nullptr;
  }
  const std::optional<SampledElement> shape = find_shape(text_path, href->value, href->position);
  if (!shape) {
    return nullptr;
  }
  const Size viewport = text_path.inherited.viewport;
  Entry& cached = entries_[&shape->element];
  if (!cached.path || cached.viewport != viewport) {
    cached = {viewport, measure_shape(style_resource(*shape, text_path))};
  }
  return cached.path;
}

PathPosition TextPath::at(double distance) const {
  PathPosition position = path->measure.at(is_reversed ? length() - distance : distance);
  position.direction += is_reversed ? 180 : 0;
  return position;
}

std::shared_ptr<const TextPath> TextPathCache::read(const StyledElement& text_path) {
  std::shared_ptr<const TextPathShape> path = measure_attribute(text_path);
  if (!path) {
    path = referenced_by(text_path);
  }
  if (!path) {
    return nullptr;
  }
  // The offset is read in the units of `pathLength`, of which 100% is the whole path.
  const double scale = path->distance_scale;
  const double whole = scale > 0 ? path->measure.length() / scale : 0;
  const double offset = read_length(text_path, "startOffset", whole).value_or(0);
  const bool is_reversed =
      read_keyword<bool>(text_path, "side", {{"left", false}, {"right", true}}).value_or(false);
  return std::make_shared<const TextPath>(
      TextPath{std::move(path), offset == 0 ? 0 : offset * scale, is_reversed});
}

}  // namespace panto::layout
