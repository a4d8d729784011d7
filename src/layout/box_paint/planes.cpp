#include "layout/box_paint/planes.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <utility>
#include <variant>

#include "geometry/shapes.hpp"
#include "layout/box_paint/depth_order.hpp"

namespace panto::layout {
namespace {

bool can_be_seen(const PlaneInSpace& plane) {
  return plane.node && is_invertible(plane.outer_from_plane) &&
         !(plane.hides_back && shows_back_face(plane.outer_from_plane));
}

/// Nothing for a plane that lies behind the eye or is seen edge on.
std::optional<SeenPlane> view_of(const PlaneInSpace& plane) {
  const Homography outer_from_plane = projection_of(plane.outer_from_plane);
  const std::optional<Homography> plane_from_outer = inverse(outer_from_plane);
  if (!can_be_seen(plane) || !plane_from_outer) {
    return std::nullopt;
  }
  const scene::Extent& extent = plane.node->extent;
  const auto& columns = plane.outer_from_plane.columns;
  SeenPlane seen{
      seen_outline(outer_from_plane, inflated(extent.box, extent.host_outset, extent.host_outset)),
      AffineForm{columns[0][2], columns[1][2], columns[3][2]} * *plane_from_outer};
  const bool is_finite = std::isfinite(norm(seen.depth.gradient()) + seen.depth.constant);
  return is_finite && seen.outline.bounds().has_area() ? std::optional(std::move(seen))
                                                       : std::nullopt;
}

/// As much of the plane as lies within `outline`, at least.
scene::NodePtr project_part(const PlaneInSpace& plane, ConvexPolygon outline) {
  const Homography outer_from_plane = projection_of(plane.outer_from_plane);
  if (const std::optional<Matrix> affine = as_affine(outer_from_plane)) {
    return place(plane.node, *affine);
  }
  // A projection is painted apart, so it has to blend in place of its content.
  scene::NodePtr content = plane.node;
  scene::Effects effects;
  if (content->effects && content->effects->blend != BlendMode::normal) {
    scene::Effects others = *content->effects;
    effects.blend = std::exchange(others.blend, BlendMode::normal);
    scene::Node unblended = *content;
    unblended.effects = std::make_shared<const scene::Effects>(std::move(others));
    content = std::make_shared<const scene::Node>(std::move(unblended));
  }
  return place(make_projection(std::move(content), {outer_from_plane, std::move(outline)}), {},
               std::move(effects));
}

/// Without antialiasing, so that the pieces of a plane meet without a seam. It keeps well clear of
/// the plane's own edges.
scene::Clip clip_of_piece(const PlanePiece& piece, const SeenPlane& whole) {
  const Box bounds = whole.outline.bounds();
  const double margin = std::max(bounds.width(), bounds.height());
  ConvexPolygon polygon = ConvexPolygon::from_box(inflated(bounds, margin, margin));
  for (const AffineForm& half_plane : piece.cuts) {
    polygon = intersected(polygon, half_plane);
  }
  return scene::Clip(
      {{.path = std::make_shared<const Path>(polygon_path(polygon.corners)), .antialias = false}});
}

/// Each piece paints the plane's nodes again, and those may be the pieces of other contexts.
void count_repainting(const scene::Node& node, Budget& budget, Position where) {
  require_stack_room(where);
  budget.count_instances(1, where);
  if (const auto* group = std::get_if<scene::Group>(&node.content)) {
    for (const scene::NodePtr& child : group->children) {
      count_repainting(*child, budget, where);
    }
  } else if (const auto* projection = std::get_if<scene::Projection>(&node.content)) {
    count_repainting(*projection->content, budget, where);
  }
}

}  // namespace

scene::NodePtr project(const PlaneInSpace& plane) {
  if (const std::optional<Matrix> affine = as_affine(projection_of(plane.outer_from_plane))) {
    return can_be_seen(plane) ? place(plane.node, *affine) : nullptr;
  }
  std::optional<SeenPlane> seen = view_of(plane);
  return seen ? project_part(plane, std::move(seen->outline)) : nullptr;
}

scene::NodePtr project(const Planes& planes, Budget& budget, Position where) {
  if (planes.size() == 1) {
    return project(planes.front());
  }
  std::vector<const PlaneInSpace*> visible;
  std::vector<SeenPlane> views;
  for (const PlaneInSpace& plane : planes) {
    if (std::optional<SeenPlane> seen = view_of(plane)) {
      visible.push_back(&plane);
      views.push_back(std::move(*seen));
    }
  }
  Nodes nodes;
  for (const PlanePiece& piece : sort_by_depth(views, budget, where)) {
    const PlaneInSpace& plane = *visible[piece.plane];
    scene::Effects effects;
    if (!piece.cuts.empty()) {
      count_repainting(*plane.node, budget, where);
      effects.clips = {clip_of_piece(piece, views[piece.plane])};
    }
    nodes.push_back(place(project_part(plane, piece.outline), {}, std::move(effects)));
  }
  return stacking_context(make_group(std::move(nodes)));
}

}  // namespace panto::layout
