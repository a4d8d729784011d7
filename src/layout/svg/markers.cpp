#include "layout/svg/markers.hpp"

#include <span>
#include <utility>
#include <vector>

#include "base/number.hpp"
#include "geometry/matrix.hpp"
#include "geometry/vertices.hpp"
#include "layout/coordinates/coordinate_system.hpp"
#include "layout/coordinates/viewport.hpp"
#include "layout/core/attributes.hpp"
#include "layout/core/nodes.hpp"
#include "layout/effects/effects.hpp"
#include "layout/resources/context_paints.hpp"
#include "layout/resources/fill_and_stroke.hpp"

namespace panto::layout {
namespace {

struct MarkerOrient {
  bool follows_path = false;
  bool reverses_start = false;
  double degrees = 0;
};

std::optional<double> degrees_per(std::string_view unit) {
  if (unit.empty() || unit == "deg") {
    return 1;
  }
  if (unit == "grad" || unit == "turn") {
    return unit == "grad" ? 0.9 : 360;
  }
  return unit == "rad" ? std::optional(to_degrees(1)) : std::nullopt;
}

std::optional<MarkerOrient> parse_orient(std::string_view text) {
  text = trim(text);
  if (text == "auto" || text == "auto-start-reverse") {
    return MarkerOrient{.follows_path = true, .reverses_start = text != "auto"};
  }
  const std::optional<double> amount = take_number(text);
  const std::optional<double> unit = degrees_per(text);
  return amount && unit ? std::optional(MarkerOrient{.degrees = *amount * *unit}) : std::nullopt;
}

double marker_scale(const StyledElement& marker, const StyledElement& shape) {
  const bool scales_with_stroke =
      read_keyword<bool>(marker, "markerUnits", {{"strokeWidth", true}, {"userSpaceOnUse", false}})
          .value_or(true);
  if (!scales_with_stroke) {
    return 1;
  }
  const double width = pen_of(shape).width;
  if (shape.style.vector_effect() != style::VectorEffect::non_scaling_stroke) {
    return width;
  }
  shape.note_reads_ancestors();
  shape.count_items(depth_of(shape.element));
  const Size scales = axis_scales(estimate_ctm(shape));
  return width / reference_length(scales, Axis::diagonal);
}

/// The marker with its reference point at the origin, in marker units.
scene::NodePtr lay_out_marker(Resources& resources, const StyledElement& marker, Position where) {
  const Box box = Box::from_size({read_length(marker, "markerWidth", Axis::horizontal).value_or(3),
                                  read_length(marker, "markerHeight", Axis::vertical).value_or(3)});
  if (!box.has_area()) {
    return nullptr;
  }
  const Viewport viewport = make_viewport(marker, box);
  const Point reference = viewport.outer_from_inner * reference_point(marker, viewport);

  scene::NodePtr content = resources.subtrees.lay_out_resource(marker, where);
  if (content) {
    const ReferenceStack::Guard guard(resources.references, marker.element);
    const Box extent = content->extent.box;
    scene::Effects effects =
        effects_of(resources, marker, {make_group({content}), {extent, extent}});
    content = place(std::move(content), viewport.outer_from_inner, std::move(effects));
  }
  return place(std::move(content), translation(-reference),
               {.clips = overflow_clips(marker.style, box)});
}

std::vector<Vertex> marked_vertices(const StyledElement& shape, const Path& path) {
  shape.count_items(path.points().size());
  if (shape.tag() != dom::Tag::path) {
    return vertices_of(path);
  }
  // An arc is one segment however many curves draw it, so a path's vertices come from its commands.
  const std::string_view data = shape.style.d().text();
  shape.count_reading(data.size());
  return vertices_of(parse_path_commands(data).value);
}

enum class MarkerPosition { start, later };

/// Collects the markers of one shape.
class MarkerPlacer {
 public:
  MarkerPlacer(Resources& resources, const StyledElement& shape)
      : resources_(resources), shape_(shape), context_{shape} {}

  void add(const style::NoneOr<style::Url>& url, std::span<const Vertex> vertices,
           MarkerPosition position) {
    const std::optional<SampledElement> found =
        url && !vertices.empty() ? find_marker(*url) : std::nullopt;
    if (!found) {
      return;
    }
    StyledElement marker = style_resource(*found, shape_);
    marker.inherited.context_element = &context_;
    const std::uint64_t instances_before = resources_.budget.instances();
    const scene::NodePtr node = lay_out_marker(resources_, marker, url->position);
    if (!node) {
      return;
    }
    const std::uint64_t instances_each = resources_.budget.instances() - instances_before;
    resources_.budget.count_instances(instances_each * (vertices.size() - 1), url->position);

    const double scale = marker_scale(marker, shape_);
    const MarkerOrient orient =
        read_attribute(marker, "orient", parse_orient).value_or(MarkerOrient());
    const double turn =
        orient.reverses_start && position == MarkerPosition::start ? 180 : orient.degrees;
    for (const Vertex& vertex : vertices) {
      resources_.budget.task().checkpoint();
      const double angle = turn + (orient.follows_path ? vertex.direction() : 0);
      nodes_.push_back(
          place(node, translation(vertex.point) * rotation(angle) * scaling(scale, scale)));
    }
  }

  scene::NodePtr finish(const Box& shape_box) {
    return replace_stand_ins(resources_, context_, place(make_group(std::move(nodes_))), shape_box);
  }

 private:
  std::optional<SampledElement> find_marker(const style::Url& url) {
    const std::optional<SampledElement> marker =
        find_element(shape_, url.text, url.position, {dom::Tag::marker});
    return !marker || resources_.references.closes_cycle(marker->element, url.position)
               ? std::nullopt
               : marker;
  }

  Resources& resources_;
  const StyledElement& shape_;
  ContextElement context_;
  Nodes nodes_;
};

}  // namespace

scene::NodePtr lay_out_markers(Resources& resources, const StyledElement& shape,
                               const ShapeGeometry& geometry) {
  const style::ComputedStyle& style = shape.style;
  if (shape.inherited.is_clip ||
      !(style.marker_start() || style.marker_mid() || style.marker_end())) {
    return nullptr;
  }
  const std::vector<Vertex> vertices = marked_vertices(shape, *geometry.path);
  if (vertices.empty()) {
    return nullptr;
  }
  const std::span<const Vertex> all = vertices;
  MarkerPlacer placer(resources, shape);
  placer.add(style.marker_start(), all.first(1), MarkerPosition::start);
  if (all.size() > 2) {
    placer.add(style.marker_mid(), all.subspan(1, all.size() - 2), MarkerPosition::later);
  }
  placer.add(style.marker_end(), all.last(1), MarkerPosition::later);
  return placer.finish(geometry.box);
}

}  // namespace panto::layout
