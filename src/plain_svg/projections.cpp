#include "plain_svg/projections.hpp"

#include <cstdint>
#include <memory>
#include <optional>

#include "geometry/matrix.hpp"
#include "paint/raster.hpp"
#include "paint/vector_painter.hpp"
#include "plain_svg/images.hpp"

namespace panto::plain_svg {

Graphic write_projection(const scene::Node& node, const Space& space, const Context& context) {
  // As fine as on a page: 288 to the inch.
  constexpr double pixels_per_output_unit = 3;
  const Box& whole = node.content_extent.box;
  const Box seen = space.window ? intersected(whole, *space.window) : whole;
  if (!seen.has_area()) {
    return Graphic(Tag("g"));
  }
  const double density =
      paint::device_density(seen.size(), pixels_per_output_unit * context.survey.of(node).scale);
  const Matrix image_from_node = scaling(density, density) * translation(-seen.origin());
  const PixelBox area = pixels_touching(image_from_node * seen);
  const std::optional<Matrix> node_from_image = inverse(image_from_node);
  if (area.is_empty() || !node_from_image) {
    return Graphic(Tag("g"));
  }

  context.task.require(Limit::layer_bytes, std::uint64_t{sizeof(Pixel)} * area.area());
  Bitmap bitmap = Bitmap::uninitialized(area.right, area.bottom);
  const scene::Scene alone{
      .root = std::make_shared<const scene::Node>(scene::Node{.content_extent = node.content_extent,
                                                              .extent = node.content_extent,
                                                              .content = node.content})};
  paint::paint_bitmap(alone, {.output_from_host = image_from_node}, bitmap.view(), context.task);
  Graphic graphic(png_image_tag(bitmap, context.task));
  graphic.transform(*node_from_image);
  return graphic;
}

}  // namespace panto::plain_svg
