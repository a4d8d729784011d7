#include "layout/resources/images.hpp"

#include <algorithm>
#include <utility>

#include "base/strings.hpp"
#include "layout/coordinates/viewport.hpp"
#include "layout/core/caches.hpp"
#include "layout/core/nodes.hpp"
#include "layout/svg/root.hpp"

namespace panto::layout {
namespace {

scene::Sampling sampling_of(const style::ComputedStyle& style) {
  using enum style::ImageRendering;
  const style::ImageRendering rendering = style.image_rendering();
  return rendering == automatic || rendering == smooth ? scene::Sampling::smooth
                                                       : scene::Sampling::nearest;
}

scene::NodePtr lay_out_svg_image(Context& outer, const ExternalDocument& image,
                                 std::string_view fragment, Size size) {
  const dom::Element& svg = image.document->root();
  if (outer.closes_cycle(svg, svg.position())) {
    return nullptr;
  }
  const Context::Visit visit(outer, svg);
  Context context(image.prepared, size, fragment, outer);
  const StyledElement root = style_root(context, svg, size);
  const Box box = Box::from_size(size);
  const Color background = root.style.resolve(root.style.background_color());
  scene::NodePtr backdrop = background.alpha > 0 ? filled_box(box, {background}) : nullptr;
  return stacking_context(make_group({std::move(backdrop), lay_out_root(context, root)}), {},
                          {.clips = {clip_to(box)}});
}

scene::NodePtr svg_picture(Context& context, const ImageResource& picture, Size size) {
  const ExternalDocument& image = *std::get<std::shared_ptr<const ExternalDocument>>(picture.asset);
  auto& images = context.caches().svg_images;
  const std::tuple key(&picture, size.width, size.height);
  if (const auto known = images.find(key); known != images.end()) {
    context.count_instances(known->second.instances, image.document->root().position());
    return known->second.value;
  }
  const std::uint64_t instances_before = context.instances();
  scene::NodePtr node = lay_out_svg_image(context, image, picture.fragment, size);
  images[key] = {node, context.instances() - instances_before};
  return node;
}

}  // namespace

Size concrete_size(const NaturalDimensions& natural, std::optional<double> width,
                   std::optional<double> height, Size fallback) {
  if (!width && !height) {
    width = natural.width;
    height = natural.height;
  }
  if (width && height) {
    return {*width, *height};
  }
  if (!natural.ratio) {
    return {width.value_or(natural.width.value_or(fallback.width)),
            height.value_or(natural.height.value_or(fallback.height))};
  }
  const double ratio = *natural.ratio;
  if (height) {
    return {*height * ratio, *height};
  }
  const double chosen = width.value_or(std::min(fallback.width, fallback.height * ratio));
  return {chosen, chosen / ratio};
}

UrlParts split_image_url(std::string_view url) {
  url = trim(url);
  if (url_scheme(url) != "data") {
    return split_url(url);
  }
  const std::size_t mark = url.rfind('#');
  if (mark == std::string_view::npos || url.find('>', mark) != std::string_view::npos ||
      to_lower(url.substr(mark)).find("%3e") != std::string::npos) {
    return {.resource = url};
  }
  return {url.substr(0, mark), percent_decode(url.substr(mark + 1))};
}

std::optional<ImageResource> describe_picture(Context& context, const Asset& asset,
                                              std::string fragment) {
  if (const auto* bitmap = std::get_if<std::shared_ptr<const Bitmap>>(&asset)) {
    const double width = (*bitmap)->width();
    const double height = (*bitmap)->height();
    return ImageResource{asset, std::move(fragment), {width, height, width / height}};
  }
  if (const auto* image = std::get_if<std::shared_ptr<const ExternalDocument>>(&asset)) {
    const Size viewport = context.environment().viewport;
    Context inner((*image)->prepared, viewport, fragment, context);
    const StyledElement root = style_root(inner, (*image)->document->root(), viewport);
    const NaturalDimensions natural = natural_dimensions(inner, root);
    return ImageResource{asset, std::move(fragment), natural};
  }
  return std::nullopt;
}

scene::NodePtr lay_out_picture(Context& context, const ImageResource& picture, const Box& box,
                               const AspectRatio& ratio, const style::ComputedStyle& style) {
  const Size size = concrete_size(picture.natural, {}, {}, box.size());
  if (!box.has_area() || !Box::from_size(size).has_area()) {
    return nullptr;
  }
  const Matrix fit = fit_view_box(Box::from_size(size), ratio, box);
  const auto* bitmap = std::get_if<std::shared_ptr<const Bitmap>>(&picture.asset);
  scene::NodePtr node = bitmap != nullptr
                            ? place(make_node(scene::Image{*bitmap, sampling_of(style)}), fit)
                            : place(svg_picture(context, picture, size), fit);
  if (ratio.fit != AspectRatio::Fit::slice) {
    return node;
  }
  return place(std::move(node), {}, {.clips = {clip_to(box)}});
}

}  // namespace panto::layout
