#include "layout/svg/image_element.hpp"

#include "geometry/matrix.hpp"
#include "layout/coordinates/geometry.hpp"
#include "layout/core/nodes.hpp"

namespace panto::layout {

Content lay_out_image(ImageCache& images, const StyledElement& styled) {
  const std::optional<dom::Attribute> href = styled.href();
  const ImageResource* image = href ? images.load(href->value, href->position) : nullptr;
  const Size size = image != nullptr
                        ? concrete_size(image->natural, width_of(styled), height_of(styled))
                        : Size{width_of(styled).value_or(0), height_of(styled).value_or(0)};
  const Box box = translation(position_of(styled)) * Box::from_size(size);
  if (!box.has_area()) {
    return {};
  }
  Content content{.boxes = {box, box}};
  if (image != nullptr && styled.style.visibility() == style::Visibility::visible) {
    const AspectRatio ratio = read_aspect_ratio(styled).value_or(AspectRatio());
    content.node = make_group({images.lay_out(*image, box, ratio, styled.style)});
  }
  return content;
}

}  // namespace panto::layout
