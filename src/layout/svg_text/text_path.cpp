#include "layout/svg_text/text_path.hpp"

#include <utility>

#include "geometry/bounds.hpp"
#include "geometry/path_data.hpp"
#include "layout/coordinates/geometry.hpp"
#include "layout/coordinates/transforms.hpp"
#include "layout/core/attributes.hpp"
#include "layout/core/caches.hpp"

namespace panto::layout {
namespace {

/// A document may have a long path measured again for each of many texts.
std::shared_ptr<const MeasuredPath> measure_guide(Context& context, const Path& path,
                                                  double distance_scale, Position where) {
  constexpr std::size_t segments_per_glyph = 4;
  context.task().spend(Limit::glyphs, path.verbs().size() / segments_per_glyph, where);
  return std::make_shared<const MeasuredPath>(MeasuredPath{PathMeasure(path), distance_scale});
}

std::shared_ptr<const MeasuredPath> guide_from_attribute(Context& context,
                                                         const dom::Element& element) {
  const std::optional<dom::Attribute> data = context.attribute(element, "path");
  if (!data) {
    return nullptr;
  }
  const ParsedPathData<Path> parsed = parse_path(data->value);
  if (parsed.error_offset) {
    context.task().warn(Code::invalid_value, data->position + *parsed.error_offset,
                        concat("the path data ", quote(data->value),
                               " has an error; what comes before it is used"));
  }
  return parsed.value.is_empty() ? nullptr
                                 : measure_guide(context, parsed.value, 1, data->position);
}

std::shared_ptr<const MeasuredPath> guide_from_shape(Context& context, const StyledElement& shape) {
  const std::shared_ptr<const Path> outline = equivalent_path(context, shape);
  if (!outline) {
    return nullptr;
  }
  const Box box = fill_bounds(*outline);
  const Path path = transform_of(context, shape, {box, box}) * *outline;
  return measure_guide(context, path, path_length_scale(context, shape, path),
                       shape.element.position());
}

std::shared_ptr<const MeasuredPath> guide_from_reference(Context& context,
                                                         const StyledElement& text_path) {
  using dom::Tag;
  const std::optional<dom::Attribute> href = context.href(text_path.element);
  if (!href) {
    context.task().warn(Code::broken_reference, text_path.element.position(),
                        "a textPath has neither a path nor an href; its text is left out");
    return nullptr;
  }
  const dom::Element* shape = context.find(
      href->value, href->position, text_path.element,
      {Tag::path, Tag::rect, Tag::circle, Tag::ellipse, Tag::line, Tag::polyline, Tag::polygon});
  if (shape == nullptr) {
    return nullptr;
  }
  const Size viewport = text_path.inherited.viewport;
  TextCache::Guide& cached = context.caches().text.guides[shape];
  if (!cached.guide || cached.viewport != viewport) {
    cached = {viewport,
              guide_from_shape(context,
                               {*shape, context.style_in_place(*shape), {.viewport = viewport}})};
  }
  return cached.guide;
}

}  // namespace

PathPosition TextPath::at(double distance) const {
  PathPosition position = guide->measure.at(is_reversed ? length() - distance : distance);
  position.direction += is_reversed ? 180 : 0;
  return position;
}

std::shared_ptr<const TextPath> read_text_path(Context& context, const StyledElement& text_path) {
  const dom::Element& element = text_path.element;
  std::shared_ptr<const MeasuredPath> guide = guide_from_attribute(context, element);
  if (!guide) {
    guide = guide_from_reference(context, text_path);
  }
  if (!guide) {
    return nullptr;
  }
  // The offset is read in the units of `pathLength`, of which 100% is the whole path.
  const double scale = guide->distance_scale;
  const double whole = scale > 0 ? guide->measure.length() / scale : 0;
  const double offset =
      read_length(context, element, text_path.style, "startOffset", whole).value_or(0);
  const bool is_reversed =
      read_keyword<bool>(context, element, "side", {{"left", false}, {"right", true}})
          .value_or(false);
  return std::make_shared<const TextPath>(
      TextPath{std::move(guide), offset == 0 ? 0 : offset * scale, is_reversed});
}

}  // namespace panto::layout
