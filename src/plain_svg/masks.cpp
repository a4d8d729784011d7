#include "plain_svg/masks.hpp"

#include <string_view>
#include <utility>

namespace panto::plain_svg {
namespace {

class MaskBuilder {
 public:
  MaskBuilder(const Space& space, const Context& context) : space_(space), context_(context) {}

  std::string layer_url(const scene::Mask& layer) const {
    if (!layer.content || !layer.region.has_area()) {
      return url_of(mask_tag(space_.box));
    }
    Tag mask = mask_tag(layer.region);
    Space inner = space_.anywhere();
    inner.box = layer.region;
    Tag content = context_.subtrees.write_subtree(*layer.content, inner);
    if (layer.type == MaskType::alpha) {
      Tag whitened("g");
      whitened.set("filter", whitening_url(layer.region)).add(std::move(content));
      content = std::move(whitened);
    } else if (layer.interpolation == ColorInterpolation::linear_rgb) {
      mask.set("color-interpolation", "linearRGB");
    }
    return url_of(mask.add(std::move(content)));
  }

  /// CSS Masking, section 7.8, with white and black paint standing for the two values.
  std::string composite_url(const std::string& source, MaskComposite operation,
                            const std::string& destination, const Box& region) const {
    const auto paint = [&](std::string color, std::string_view through) {
      Tag rectangle("rect");
      rectangle.set_rectangle(region, space_.precision).set_unless("mask", through, "");
      rectangle.style().set(Property::fill, std::move(color));
      return rectangle;
    };
    Tag mask = mask_tag(region);
    switch (operation) {
      case MaskComposite::add:
        return url_of(mask.add(paint("#fff", source)).add(paint("#fff", destination)));
      case MaskComposite::subtract:
        return url_of(mask.add(paint("#fff", source)).add(paint("#000", destination)));
      case MaskComposite::intersect:
        return url_of(mask.add(Tag("g").set("mask", destination).add(paint("#fff", source))));
      case MaskComposite::exclude:
        break;
    }
    Tag inverted("g");
    inverted.set("mask", destination).add(paint("#fff", "")).add(paint("#000", source));
    return url_of(mask.add(paint("#fff", source)).add(std::move(inverted)));
  }

 private:
  Tag mask_tag(const Box& region) const {
    return Tag("mask").set("maskUnits", "userSpaceOnUse").set_box(region, space_.precision);
  }

  std::string url_of(const Tag& tag) const { return context_.definitions.define_url(tag); }

  /// The luminance of white is its alpha.
  std::string whitening_url(const Box& region) const {
    return url_of(
        Tag("filter")
            .set("filterUnits", "userSpaceOnUse")
            .set_box(region, space_.precision)
            .set("color-interpolation-filters", "sRGB")
            .add(Tag("feColorMatrix").set("values", "0 0 0 0 1 0 0 0 0 1 0 0 0 0 1 0 0 0 1 0")));
  }

  const Space& space_;
  const Context& context_;
};

}  // namespace

std::string mask_url(std::span<const scene::Mask> layers, const Space& space,
                     const Context& context) {
  const MaskBuilder builder(space, context);
  Box region;
  for (const scene::Mask& layer : layers) {
    region = united(region, layer.region);
  }
  // So that the paint's own edges do not soften the layers'.
  region = inflated(region, region.width() / 8, region.height() / 8);
  std::string url = builder.layer_url(layers.back());
  for (auto layer = layers.rbegin() + 1; layer != layers.rend(); ++layer) {
    url = builder.composite_url(builder.layer_url(*layer), layer->composite, url, region);
  }
  return url;
}

}  // namespace panto::plain_svg
