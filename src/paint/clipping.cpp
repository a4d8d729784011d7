#include "paint/clipping.hpp"

#include <cstddef>
#include <optional>
#include <vector>

#include "base/nesting.hpp"

namespace panto::paint {
namespace {

bool surrounds(const Box& clip, const Box& content) {
  constexpr double rounding = 1e-6;
  return inflated(clip, rounding, rounding).contains(content);
}

}  // namespace

Box content_to_clip(const NodeInstance& instance, const PixelBox& area) {
  return instance.node.effects->filters.empty()
             ? device_box(instance.node.content_extent, instance.device_from_node, instance.context)
             : to_box(area);
}

bool costs_nothing(const scene::Clip& clip, const Matrix& device_from_node, const Box& content) {
  if (clip.shapes().size() != 1) {
    return false;
  }
  const scene::ClipShape& shape = clip.shapes().front();
  const std::optional<Box> box =
      as_upright_box({*shape.path, device_from_node * shape.node_from_shape});
  return box && shape.antialias && !shape.cuts && surrounds(*box, content);
}

void Clipper::clip_to(const StyledPath& styled, Stencil& stencil) {
  PixelBox solid;
  if (const std::optional<Box> box = as_upright_box(styled)) {
    if (styled.antialias && surrounds(*box, content_)) {
      stencil.intersect(pixels_touching(*box));
      return;
    }
    solid = pixels_touching(inflated(*box, -1, -1));
  }
  stencil.intersect(rasterizer_.cover(styled, stencil.box()), solid, job_.task());
}

void Clipper::clip_to(std::span<const scene::Clip> clips, const Matrix& device_from_node,
                      Stencil& stencil) {
  for (const scene::Clip& clip : clips) {
    if (stencil.box().is_empty()) {
      return;
    }
    require_stack_room();
    if (clip.shapes().size() == 1) {
      clip_to_shape(clip.shapes().front(), device_from_node, stencil);
    } else {
      clip_to_union(clip, device_from_node, stencil);
    }
  }
}

void Clipper::clip_to_shape(const scene::ClipShape& shape, const Matrix& device_from_node,
                            Stencil& stencil) {
  job_.task().checkpoint();
  const SharedFill fill{shape.path, device_from_node * shape.node_from_shape, shape.rule,
                        shape.antialias};
  if (SharedPaths::is_long(*shape.path)) {
    std::vector<Alpha> storage;
    stencil.intersect(job_.paths().cover(fill, stencil.box(), reuse_, rasterizer_, storage), {},
                      job_.task());
  } else {
    clip_to(fill.with_path(*shape.path), stencil);
  }
  clip_to(cuts_of(shape), fill.device_from_path, stencil);
}

void Clipper::clip_to_union(const scene::Clip& clip, const Matrix& device_from_node,
                            Stencil& stencil) {
  const auto alphas = Plane<Alpha>::transparent(stencil.box(), job_.task());
  PixelBox reached;
  for (const std::size_t index : job_.paths().shapes_near(clip, device_from_node, stencil.box())) {
    Stencil part(stencil.box());
    clip_to_shape(clip.shapes()[index], device_from_node, part);
    combine(part.coverage(), MaskComposite::add, alphas);
    reached = united(reached, part.box());
  }
  stencil.intersect(coverage_of(alphas).cropped(reached), {}, job_.task());
}

}  // namespace panto::paint
