#include "plain_svg/clips.hpp"

#include <optional>
#include <vector>

#include "base/nesting.hpp"
#include "base/strings.hpp"
#include "geometry/matrix.hpp"
#include "geometry/shapes.hpp"
#include "plain_svg/geometry.hpp"

namespace panto::plain_svg {
namespace {

std::optional<Box> as_upright_box(const scene::Clip& clip) {
  if (clip.shapes().size() != 1) {
    return std::nullopt;
  }
  const scene::ClipShape& shape = clip.shapes().front();
  const std::optional<Box> box = as_rectangle(*shape.path);
  return box && !shape.cuts && shape.antialias && is_axis_aligned(shape.node_from_shape)
             ? std::optional(shape.node_from_shape * *box)
             : std::nullopt;
}

/// A viewport is the one clip that does not isolate.
void wrap_in_viewport(const Box& box, const Space& space, const Context& context,
                      Graphic& graphic) {
  const Precision& precision = space.precision;
  Tag viewport("svg");
  viewport.set_rectangle(box, precision)
      .set("viewBox", concat(precision.text(box.left), " ", precision.text(box.top), " ",
                             precision.text(box.width()), " ", precision.text(box.height())));
  graphic.wrap_in(std::move(viewport), space, context);
  // It takes no transform in SVG 1.1.
  graphic.wrap_in(Tag("g"), space, context);
}

}  // namespace

void ClipWriter::apply(std::span<const scene::Clip> clips, bool lets_blending_through,
                       const Space& space, Graphic& graphic) {
  const Box shown = space.window ? intersected(space.box, *space.window) : space.box;
  const double slack = space.precision.step();
  for (const scene::Clip& clip : clips) {
    const std::optional<Box> box = as_upright_box(clip);
    if (box && !shown.is_empty() && inflated(*box, slack, slack).contains(shown)) {
      continue;
    }
    if (box && lets_blending_through) {
      wrap_in_viewport(*box, space, context_, graphic);
    } else {
      apply_one(clip, {}, space, graphic);
    }
  }
}

/// Some readers ignore a `clip-path` within a `clipPath`, so a lone shape's go on the graphic.
void ClipWriter::apply_one(const scene::Clip& clip, const Matrix& user_from_clip,
                           const Space& space, Graphic& graphic) {
  require_stack_room();
  std::vector<scene::ClipShape> shapes(clip.shapes().begin(), clip.shapes().end());
  for (scene::ClipShape& shape : shapes) {
    shape.node_from_shape = user_from_clip * shape.node_from_shape;
  }
  if (shapes.size() == 1) {
    for (const scene::Clip& cut : cuts_of(shapes.front())) {
      apply_one(cut, shapes.front().node_from_shape, space, graphic);
    }
    shapes.front().cuts = nullptr;
  }
  graphic.add_effect(Graphic::Effect::clip, "clip-path",
                     context_.definitions.define_url(clip_path_tag(shapes, space)), space,
                     context_);
}

Tag ClipWriter::clip_path_tag(std::span<const scene::ClipShape> shapes, const Space& space) {
  require_stack_room();
  Tag clip_path("clipPath");
  for (const scene::ClipShape& shape : shapes) {
    const Space own = space.within(shape.node_from_shape);
    Tag tag = geometry_of(*shape.path, own.precision);
    tag.set_unless("transform", space.transform(shape.node_from_shape), "");
    if (shape.rule == FillRule::evenodd) {
      tag.set("clip-rule", "evenodd");
    }
    if (!cuts_of(shape).empty()) {
      tag.set("clip-path", url_of_cuts(shape, own));
    }
    tag.style().set(Property::shape_rendering, shape.antialias ? "auto" : "crispEdges");
    context_.charge(tag);
    clip_path.add(std::move(tag));
  }
  return clip_path;
}

Tag ClipWriter::geometry_of(const Path& path, const Precision& precision) {
  constexpr std::size_t most_repeated_points = 256;
  if (path.points().size() <= most_repeated_points) {
    return geometry_tag(path, precision, context_.task);
  }
  // The first clip holds a long path itself, and any others refer to one more copy.
  const auto [entry, is_first] = written_.try_emplace({&path, precision.step()});
  if (is_first) {
    return geometry_tag(path, precision, context_.task);
  }
  if (entry->second.empty()) {
    entry->second = context_.definitions.define(geometry_tag(path, precision, context_.task));
  }
  return Tag("use").set("xlink:href", entry->second);
}

/// An intersection is a chain of `clipPath` elements, each clipped by the one before.
std::string ClipWriter::url_of_cuts(const scene::ClipShape& shape, const Space& space) {
  std::string& url = written_[{shape.cuts.get(), space.precision.step()}];
  if (url.empty()) {
    for (const scene::Clip& cut : cuts_of(shape)) {
      url = context_.definitions.define_url(
          clip_path_tag(cut.shapes(), space).set_unless("clip-path", url, ""));
    }
  }
  return url;
}

}  // namespace panto::plain_svg
