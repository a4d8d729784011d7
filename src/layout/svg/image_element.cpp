#include "layout/svg/image_element.hpp"

#include "geometry/matrix.hpp"
#include "layout/coordinates/geometry.hpp"
#include "layout/core/nodes.hpp"
#include "layout/resources/images.hpp"

namespace panto::layout {

Content lay_out_image(Context& context, const StyledElement& image) {
  const std::optional<dom::Attribute> href = context.href(image.element);
  const ImageResource* picture = href ? context.picture(href->value, href->position) : nullptr;
  const Size size = picture != nullptr
                        ? concrete_size(picture->natural, width_of(image), height_of(image))
                        : Size{width_of(image).value_or(0), height_of(image).value_or(0)};
  const Box box = translation(position_of(image)) * Box::from_size(size);
  if (!box.has_area()) {
    return {};
  }
  Content content{.boxes = {box, box}};
  if (picture != nullptr && image.style.visibility() == style::Visibility::visible) {
    const AspectRatio ratio = read_aspect_ratio(context, image.element).value_or(AspectRatio());
    content.node = make_group({lay_out_picture(context, *picture, box, ratio, image.style)});
  }
  return content;
}

}  // namespace panto::layout
