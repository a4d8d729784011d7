#include <algorithm>
#include <cstddef>
#include <optional>
#include <variant>

#include "base/nesting.hpp"
#include "geometry/matrix.hpp"
#include "paint/outliner.hpp"
#include "paint/vector_painter.hpp"

namespace panto::paint {
namespace {

/// The stroke of a run's shape, if a font can draw it. A reader fills and strokes one glyph after
/// the other, so a fill would cover some of a wide stroke that reaches it from the glyph before.
std::optional<GlyphStroke> glyph_stroke(const scene::GlyphRun& run, const scene::Shape& shape,
                                        const NodeInstance& instance, float opacity) {
  constexpr double widest_in_ems = 0.08;
  const auto* color = std::get_if<Color>(&shape.stroke->paint.source);
  const VisibleStroke visible(shape, instance);
  if (color == nullptr || !keeps_circles(visible.device_from_pen()) ||
      !visible.pen().dashes.empty() || visible.pen().join == LineJoin::miter_clip) {
    return std::nullopt;
  }
  GlyphStroke stroke{faded(*color, shape.stroke->paint.opacity * opacity * visible.fade()),
                     visible.pen()};
  stroke.pen.width *= largest_scale(visible.device_from_pen());
  const double em = run.size * largest_scale(instance.device_from_node);
  const bool overlaps = stroke.pen.width > widest_in_ems * em;
  const bool is_plain = shape.fill ? !shape.stroke_first && !overlaps && stroke.color.alpha == 1
                                   : !overlaps || stroke.color.alpha == 1;
  return is_plain ? std::optional(stroke) : std::nullopt;
}

}  // namespace

void VectorPainter::draw_annotated(const scene::Annotation& annotation,
                                   const NodeInstance& instance, float opacity) {
  annotate(annotation, instance);
  if (annotation.text && try_to_show(*annotation.text, instance, opacity)) {
    return;
  }
  draw_children(instance, opacity);
  if (annotation.text) {
    show_hidden(*annotation.text, instance.device_from_node);
  }
}

/// In place of the group's children.
bool VectorPainter::try_to_show(const scene::GlyphRun& run, const NodeInstance& instance,
                                float opacity) {
  const auto& children = std::get<scene::Group>(instance.node.content).children;
  if (children.empty() || run.is_colored || !is_legible(run, instance.device_from_node)) {
    return false;
  }
  // With a stroke or a paint server there is just this one, in the group's own space.
  const NodeInstance first = instance.child(*children.front(), 0);
  const auto& shape = std::get<scene::Shape>(first.node.content);
  std::optional<GlyphStroke> stroke;
  if (shape.stroke && surface_.can_show(run, true) &&
      is_near(device_box(first.node.content_extent, first.device_from_node, first.context))) {
    stroke = glyph_stroke(run, shape, first, opacity);
  }
  const std::optional<Brush> fill =
      shape.fill ? brush_for(shape.fill->paint, first, opacity) : std::nullopt;
  if (stroke && fill && !std::holds_alternative<Color>(fill->source)) {
    stroke.reset();
  }
  if (shape.fill ? !fill || !surface_.can_show(run, false) : !stroke) {
    return false;
  }

  const bool strokes_outlines = shape.stroke && !stroke;
  if (strokes_outlines && shape.stroke_first) {
    draw_stroke(shape, first, opacity);
  }
  surface_.show_text(run, instance.device_from_node, fill, stroke);
  if (strokes_outlines && !shape.stroke_first) {
    draw_stroke(shape, first, opacity);
  }
  return true;
}

/// For content that has become pixels.
void VectorPainter::annotate_all(const NodeInstance& instance) {
  require_stack_room();
  if (const auto* projection = std::get_if<scene::Projection>(&instance.node.content)) {
    annotate_projected(
        *projection->content,
        to_homography(instance.device_from_node) * projection->view->node_from_content,
        instance.context);
    return;
  }
  const auto* group = std::get_if<scene::Group>(&instance.node.content);
  if (group == nullptr || seen_part(instance).is_empty()) {
    return;
  }
  task_.checkpoint();
  if (const scene::Annotation* annotation = group->annotation.get()) {
    annotate(*annotation, instance);
    if (annotation->text) {
      show_hidden(*annotation->text, instance.device_from_node);
      return;
    }
  }
  for (std::size_t index = 0; index < group->children.size(); ++index) {
    annotate_all(instance.child(*group->children[index], index));
  }
}

/// Each run of text and each link gets the matrix that is right at its middle.
void VectorPainter::annotate_projected(const scene::Node& node,
                                       const Homography& device_from_parent,
                                       const PaintContext& context) {
  require_stack_room();
  task_.checkpoint();
  const Homography device_from_node = device_from_parent * to_homography(node.parent_from_node);
  if (const auto* projection = std::get_if<scene::Projection>(&node.content)) {
    annotate_projected(*projection->content, device_from_node * projection->view->node_from_content,
                       context);
  }
  const auto* group = std::get_if<scene::Group>(&node.content);
  if (group == nullptr) {
    return;
  }
  const Point middle = node.content_extent.box.center();
  if (group->annotation && device_from_node.w.at(middle) > 0) {
    const NodeInstance instance{node, tangent_at(device_from_node, middle), context};
    if (seen_part(instance).is_empty()) {
      return;
    }
    annotate(*group->annotation, instance);
    if (group->annotation->text) {
      show_hidden(*group->annotation->text, instance.device_from_node);
      return;
    }
  }
  for (const scene::NodePtr& child : group->children) {
    annotate_projected(*child, device_from_node, context);
  }
}

void VectorPainter::annotate(const scene::Annotation& annotation, const NodeInstance& instance) {
  if (annotation.link || !annotation.id.empty()) {
    surface_.annotate(annotation, instance.device_from_node, instance.node.content_extent.box,
                      unclipped_);
  }
}

void VectorPainter::show_hidden(const scene::GlyphRun& run, const Matrix& device_from_node) {
  if (is_legible(run, device_from_node)) {
    surface_.show_text(run, device_from_node, std::nullopt, std::nullopt);
  }
}

/// Whether every glyph has a size and a place that readers can reckon with.
bool VectorPainter::is_legible(const scene::GlyphRun& run, const Matrix& device_from_node) const {
  constexpr double smallest_em = 0.05;
  return std::ranges::all_of(run.glyphs, [&](const scene::Glyph& glyph) {
    const Matrix device_from_glyph = device_from_node * glyph.node_from_glyph;
    return smallest_scale(device_from_glyph) > smallest_em &&
           is_near(device_from_glyph * Box{0, -1, 1, 0});
  });
}

}  // namespace panto::paint
