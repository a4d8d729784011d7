#include "paint/clipping.hpp"

#include <optional>

#include "base/nesting.hpp"

namespace panto::paint {
namespace {

void clip_to_shape(const scene::ClipShape& shape, const Matrix& device_from_node,
                   const Box& content, Rasterizer& rasterizer, Task& task, Stencil& stencil) {
  const Matrix device_from_shape = device_from_node * shape.node_from_shape;
  clip_to({*shape.path, device_from_shape, shape.rule, nullptr, shape.antialias}, content,
          rasterizer, task, stencil);
  apply_clips(cuts_of(shape), device_from_shape, content, rasterizer, task, stencil);
}

void clip_to_union(const scene::Clip& clip, const Matrix& device_from_node, const Box& content,
                   Rasterizer& rasterizer, Task& task, Stencil& stencil) {
  const auto alphas = Plane<Alpha>::transparent(stencil.box(), task);
  PixelBox reached;
  for (const scene::ClipShape& shape : clip.shapes()) {
    Stencil part(stencil.box());
    clip_to_shape(shape, device_from_node, content, rasterizer, task, part);
    combine(part.coverage(), MaskComposite::add, alphas);
    reached = united(reached, part.box());
  }
  stencil.intersect(coverage_of(alphas).cropped(reached), {}, task);
}

}  // namespace

void clip_to(const StyledPath& styled, const Box& content, Rasterizer& rasterizer, Task& task,
             Stencil& stencil) {
  PixelBox solid;
  if (const std::optional<Box> box = as_upright_box(styled)) {
    constexpr double rounding = 1e-6;
    if (styled.antialias && inflated(*box, rounding, rounding).contains(content)) {
      stencil.intersect(pixels_touching(*box));
      return;
    }
    solid = pixels_touching(inflated(*box, -1, -1));
  }
  stencil.intersect(rasterizer.cover(styled, stencil.box()), solid, task);
}

void apply_clips(std::span<const scene::Clip> clips, const Matrix& device_from_node,
                 const Box& content, Rasterizer& rasterizer, Task& task, Stencil& stencil) {
  for (const scene::Clip& clip : clips) {
    if (stencil.box().is_empty()) {
      return;
    }
    require_stack_room();
    task.checkpoint();
    if (clip.shapes().size() == 1) {
      clip_to_shape(clip.shapes().front(), device_from_node, content, rasterizer, task, stencil);
    } else {
      clip_to_union(clip, device_from_node, content, rasterizer, task, stencil);
    }
  }
}

}  // namespace panto::paint
