#include "layout/effects/clip.hpp"

#include <cmath>
#include <utility>

#include "geometry/matrix.hpp"
#include "layout/coordinates/geometry.hpp"
#include "layout/coordinates/transforms.hpp"
#include "layout/coordinates/viewport.hpp"
#include "layout/core/attributes.hpp"
#include "layout/core/nodes.hpp"

namespace panto::layout {
namespace {

std::vector<scene::Clip> moved_clips(std::vector<scene::Clip> clips, const Matrix& matrix) {
  for (scene::Clip& clip : clips) {
    std::vector<scene::ClipShape> shapes(clip.shapes().begin(), clip.shapes().end());
    for (scene::ClipShape& shape : shapes) {
      shape.node_from_shape = matrix * shape.node_from_shape;
    }
    clip = scene::Clip(std::move(shapes));
  }
  return clips;
}

/// Adds the shapes of a `clipPath`'s content. `cuts` are the clips of the groups around `node`, in
/// the space of the element being clipped.
void collect_shapes(const scene::Node& node, const Matrix& user_from_parent,
                    std::vector<scene::Clip> cuts, std::vector<scene::ClipShape>& shapes) {
  const Matrix user_from_node = user_from_parent * node.parent_from_node;
  const std::optional<Matrix> node_from_user = inverse(user_from_node);
  if (!node_from_user) {
    return;
  }
  if (node.effects) {
    for (scene::Clip& cut : moved_clips(node.effects->clips, user_from_node)) {
      cuts.push_back(std::move(cut));
    }
  }
  if (const auto* group = std::get_if<scene::Group>(&node.content)) {
    for (const scene::NodePtr& child : group->children) {
      collect_shapes(*child, user_from_node, cuts, shapes);
    }
  } else if (const auto* shape = std::get_if<scene::Shape>(&node.content); shape && shape->fill) {
    shapes.push_back({shape->path, user_from_node, shape->fill->rule, shape->antialias, nullptr,
                      node.content_extent.box});
    if (!cuts.empty()) {
      shapes.back().cuts = std::make_shared<const std::vector<scene::Clip>>(
          moved_clips(std::move(cuts), *node_from_user));
    }
  }
}

const scene::Clip& place_clip(const scene::NodePtr& content, const Matrix& user_from_content,
                              PlacedClip& latest) {
  if (latest.content != content || latest.user_from_content != user_from_content) {
    std::vector<scene::ClipShape> shapes;
    collect_shapes(*content, user_from_content, {}, shapes);
    latest = {content, user_from_content, scene::Clip(std::move(shapes))};
  }
  return latest.clip;
}

std::vector<scene::Clip> clip_path_clips(Resources& resources, const StyledElement& styled,
                                         const BoundingBoxes& boxes,
                                         const BoxAreas* areas = nullptr);

std::vector<scene::Clip> referenced_clips(Resources& resources, const StyledElement& styled,
                                          const style::Url& url, const BoundingBoxes& boxes) {
  const std::optional<SampledElement> found =
      find_element(styled, url.text, url.position, {dom::Tag::clip_path});
  if (!found || resources.references.closes_cycle(found->element, url.position)) {
    return {};
  }
  StyledElement clip_path = style_resource(*found, styled);
  if (clip_path.style.display() == style::Display::none) {
    return {};
  }
  clip_path.inherited.is_clip = true;
  const Units units = read_units(clip_path, "clipPathUnits").value_or(Units::user_space);

  scene::Clip clip;
  if (const scene::NodePtr content = resources.subtrees.lay_out_resource(clip_path, url.position)) {
    const Matrix user_from_content =
        clip_path.document.sampler().motion(clip_path.element).value_or(Matrix()) *
        resource_transform(clip_path, units, boxes.fill, content->extent.box) *
        (units == Units::bounding_box ? from_unit_square(boxes.fill) : Matrix());
    clip = place_clip(content, user_from_content, resources.clips[&clip_path.element]);
  }
  // The clipPath's own clip-path is in the space of the element being clipped.
  const ReferenceStack::Guard guard(resources.references, clip_path.element);
  resources.budget.count_instances(1 + clip.shapes().size(), url.position);
  std::vector<scene::Clip> clips = clip_path_clips(resources, clip_path, boxes);
  clips.push_back(std::move(clip));
  return clips;
}

std::vector<scene::Clip> clip_path_clips(Resources& resources, const StyledElement& styled,
                                         const BoundingBoxes& boxes, const BoxAreas* areas) {
  const style::PathOperation& value = styled.style.clip_path();
  if (value.is_none()) {
    return {};
  }
  if (const auto* url = std::get_if<style::Url>(&value.source)) {
    return referenced_clips(resources, styled, *url, boxes);
  }
  const style::GeometryBox choice = value.box.value_or(style::GeometryBox::border_box);
  const RoundedBox edge = areas != nullptr
                              ? areas->edge(choice)
                              : RoundedBox{geometry_box(choice, styled.inherited, boxes)};
  const Box& box = edge.box;
  const auto* shape = std::get_if<style::BasicShape>(&value.source);
  if (shape == nullptr || box.is_empty()) {
    return {box.has_area() ? clip_to(edge.path()) : scene::Clip{}};
  }
  Path path = style::to_path(*shape, box);
  resources.budget.count_points(path.points().size(), styled.position());
  return {clip_to(std::move(path), style::fill_rule_of(*shape))};
}

/// SVG 1.1, section 14.3.4: on an element with a viewport, each edge moves in from the viewport's.
std::optional<Box> clip_rectangle(const StyledElement& styled, const BoundingBoxes& boxes) {
  const dom::Tag tag = styled.tag();
  const bool is_inner_svg = tag == dom::Tag::svg && !styled.is_root();
  if (!styled.style.clip() || !(is_inner_svg || tag == dom::Tag::image)) {
    return std::nullopt;
  }
  const Box box = is_inner_svg ? inner_viewport(styled).box : boxes.fill;
  const auto inset = [&](std::size_t side) {
    const style::AutoOr<style::Length>& edge = (*styled.style.clip())[side];
    return edge ? edge->pixels() : 0;
  };
  return Box{box.left + inset(3), box.top + inset(0), box.right - inset(1), box.bottom - inset(2)};
}

/// CSS 2, section 11.1.2: on an absolutely positioned box, every edge is measured from the top
/// left.
std::optional<Box> box_clip_rectangle(const style::ComputedStyle& style, const Box& box) {
  if (!style.clip() || (style.position() != style::Positioning::absolute &&
                        style.position() != style::Positioning::fixed)) {
    return std::nullopt;
  }
  const auto edge = [&](std::size_t side, double start, double automatic) {
    const style::AutoOr<style::Length>& offset = (*style.clip())[side];
    return offset ? start + std::round(offset->pixels()) : automatic;
  };
  return Box{edge(3, box.left, box.left), edge(0, box.top, box.top), edge(1, box.left, box.right),
             edge(2, box.top, box.bottom)};
}

}  // namespace

std::vector<scene::Clip> clips_of(Resources& resources, const StyledElement& styled,
                                  const BoundingBoxes& boxes, const BoxAreas* areas) {
  std::vector<scene::Clip> clips = clip_path_clips(resources, styled, boxes, areas);
  if (const std::optional<Box> rectangle = areas != nullptr
                                               ? box_clip_rectangle(styled.style, boxes.fill)
                                               : clip_rectangle(styled, boxes)) {
    clips.push_back(clip_to(*rectangle));
  }
  return clips;
}

}  // namespace panto::layout
