#include "paint/page_device.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include "geometry/matrix.hpp"
#include "geometry/shapes.hpp"
#include "paint/vector_painter.hpp"

namespace panto::paint {

PageDevice::PageDevice(const OutputView& view, Size size)
    : density_(device_density(size, pixels_per_point)),
      view_(view),
      page_(scaling(density_, density_) * Box::from_size(size)) {
  view_.output_from_host = scaling(density_, density_) * view.output_from_host;
}

Matrix PageDevice::paper_from_device(double height) const {
  return {1 / density_, 0, 0, -1 / density_, 0, height};
}

// A 400th of a point, and finer on a page so small that it is likely to be enlarged.
int PageDevice::decimals() const {
  constexpr double small_side = 400;
  return std::max(page_.width(), page_.height()) < small_side ? 3 : 2;
}

void PageDevice::draw(const scene::Scene& scene, VectorSurface& surface, Task& task) const {
  const scene::Node root = whole_page(scene);
  Job job(task);
  VectorPainter(surface, pixels_touching(page_), job, VectorPainter::Role::document)
      .draw_apart(root, {view_.output_from_host});
}

/// The backgrounds and the scene's root as one group on the device, so that the root blends
/// with them and not with the paper.
scene::Node PageDevice::whole_page(const scene::Scene& scene) const {
  const Matrix& device_from_host = view_.output_from_host;
  scene::Group group;
  for (const Color& color : {view_.background, scene.background}) {
    const scene::Shape shape{std::make_shared<const Path>(rectangle_path(page_)),
                             scene::Fill{{color}}};
    group.children.push_back(
        std::make_shared<const scene::Node>(scene::Node{{}, {page_}, {page_}, nullptr, shape}));
  }
  if (scene.root && is_invertible(device_from_host)) {
    group.has_blending = blends_with_backdrop(*scene.root);
    const scene::Group host{.children = {scene.root}, .has_blending = group.has_blending};
    group.children.push_back(std::make_shared<const scene::Node>(
        scene::Node{device_from_host, scene.root->extent, {page_}, nullptr, host}));
  }
  return {{}, {page_}, {page_}, nullptr, std::move(group)};
}

}  // namespace panto::paint
