#include "paint/pdf_page.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <utility>

#include "geometry/matrix.hpp"
#include "geometry/shapes.hpp"
#include "paint/pdf_surface.hpp"
#include "paint/vector_painter.hpp"

namespace panto::paint {
namespace {

/// The backgrounds and the scene's root as one group on the device, so that the root blends
/// with them and not with the paper.
scene::Node whole_page(const scene::Scene& scene, const OutputView& view, const Box& page,
                       const Matrix& device_from_host) {
  scene::Group group;
  for (const Color& color : {view.background, scene.background}) {
    const scene::Shape shape{std::make_shared<const Path>(rectangle_path(page)),
                             scene::Fill{{color}}};
    group.children.push_back(
        std::make_shared<const scene::Node>(scene::Node{{}, {page}, {page}, nullptr, shape}));
  }
  if (scene.root && is_invertible(device_from_host)) {
    group.has_blending = blends_with_backdrop(*scene.root);
    const scene::Group host{.children = {scene.root}, .has_blending = group.has_blending};
    group.children.push_back(std::make_shared<const scene::Node>(
        scene::Node{device_from_host, scene.root->extent, {page}, nullptr, host}));
  }
  return {{}, {page}, {page}, nullptr, std::move(group)};
}

/// A 400th of a point, and finer on a page so small that it is likely to be enlarged.
int coordinate_decimals(const Box& page) {
  constexpr double small_side = 400;
  return std::max(page.width(), page.height()) < small_side ? 3 : 2;
}

}  // namespace

void add_pdf_page(const scene::Scene& scene, const OutputView& view, Size size,
                  ImageData image_data, pdf::Document& document, Task& task) {
  const double density = device_density(size, pixels_per_point);
  const Box page = scaling(density, density) * Box::from_size(size);
  const PaintContext context{scaling(density, density) * view.output_from_host};
  const scene::Node root = whole_page(scene, view, page, context.device_from_host);

  pdf::Content content(document.objects(), coordinate_decimals(page), task);
  PdfSurface surface(document, content, {1 / density, 0, 0, -1 / density, 0, size.height},
                     image_data, task);
  Job job(task);
  VectorPainter(surface, pixels_touching(page), job, VectorPainter::Role::document)
      .draw_apart(root, context);
  pdf::Navigation navigation = surface.take_navigation();
  if (!scene.id.empty()) {
    navigation.anchors[scene.id] = {0, size.height};
  }
  document.add_page(size, content, std::move(navigation), scene.title);
}

}  // namespace panto::paint
