#include "layout/resources/images.hpp"

#include "base/strings.hpp"
#include "layout/core/nodes.hpp"

namespace panto::layout {
namespace {

scene::Sampling sampling_of(const style::ComputedStyle& style) {
  using enum style::ImageRendering;
  const style::ImageRendering rendering = style.image_rendering();
  return rendering == automatic || rendering == smooth ? scene::Sampling::smooth
                                                       : scene::Sampling::nearest;
}

}  // namespace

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

const ImageResource* ImageCache::load(std::string_view url, Position where) {
  // A `data:` URL in a style sheet is compared again for each element that it reaches.
  constexpr std::size_t compared_bytes_per_instance = 4096;
  documents_.task().spend(Limit::instances, url.size() / compared_bytes_per_instance, where);
  auto& images = images_[where.source];
  auto entry = images.find(url);
  if (entry == images.end()) {
    entry = images.try_emplace(std::string(url)).first;
    const UrlParts parts = split_image_url(url);
    if (!parts.resource.empty()) {
      entry->second =
          measure(documents_.load(parts.resource, AssetUse::image, where), parts.fragment);
    } else if (!parts.fragment.empty()) {
      documents_.task().warn(Code::broken_reference, where,
                             concat(quote(url), " is no image; ignored"));
    }
  }
  return entry->second ? &*entry->second : nullptr;
}

std::optional<ImageResource> ImageCache::measure(const Asset& asset, std::string fragment) {
  if (const auto* raster = std::get_if<scene::Image>(&asset)) {
    const double width = raster->bitmap->width();
    const double height = raster->bitmap->height();
    return ImageResource{asset, std::move(fragment), {width, height, width / height}};
  }
  if (const auto* svg = std::get_if<std::shared_ptr<const ExternalDocument>>(&asset)) {
    const Size viewport = documents_.main().environment().viewport;
    Documents inner(**svg, viewport, fragment, documents_);
    const StyledElement root = style_root(inner.main(), viewport);
    return ImageResource{asset, std::move(fragment), natural_dimensions(root), has_view_box(root),
                         root.style.resolve(root.style.background_color())};
  }
  return std::nullopt;
}

scene::NodePtr ImageCache::lay_out(const ImageResource& image, const Box& box,
                                   const AspectRatio& ratio, const style::ComputedStyle& style) {
  const Size size = concrete_size(image.natural, {}, {}, box.size());
  if (!box.has_area() || !Box::from_size(size).has_area()) {
    return nullptr;
  }
  const auto* raster = std::get_if<scene::Image>(&image.asset);
  if (raster == nullptr) {
    return fit_svg(image, size, box, ratio);
  }
  scene::NodePtr node =
      place(make_node(scene::Image{raster->bitmap, sampling_of(style), raster->file}),
            fit_view_box(Box::from_size(size), ratio, box));
  if (ratio.fit != AspectRatio::Fit::slice) {
    return node;
  }
  return place(std::move(node), {}, {.clips = {clip_to(box)}});
}

/// In browsers all of `box` is the image's viewport: what lies beside its viewBox shows where there
/// is room, and an image without a viewBox is stretched.
scene::NodePtr ImageCache::fit_svg(const ImageResource& image, Size size, const Box& box,
                                   const AspectRatio& ratio) {
  const Matrix fit =
      fit_view_box(Box::from_size(size),
                   image.has_view_box ? ratio : AspectRatio{.fit = AspectRatio::Fit::stretch}, box);
  scene::NodePtr background =
      image.background.alpha > 0 ? filled_box(box, {image.background}) : nullptr;
  return stacking_context(make_group({std::move(background), place(svg_node(image, size), fit)}),
                          {}, {.clips = {clip_to(box)}});
}

scene::NodePtr ImageCache::svg_node(const ImageResource& image, Size size) {
  const ExternalDocument& svg = *std::get<std::shared_ptr<const ExternalDocument>>(image.asset);
  const std::tuple key(&image, size.width, size.height);
  if (const auto known = svg_nodes_.find(key); known != svg_nodes_.end()) {
    budget_.count_instances(known->second.instances, svg.document->root().position());
    return known->second.value;
  }
  const std::uint64_t instances_before = budget_.instances();
  scene::NodePtr node = lay_out_svg(svg, image.fragment, size);
  svg_nodes_[key] = {node, budget_.instances() - instances_before};
  return node;
}

scene::NodePtr ImageCache::lay_out_svg(const ExternalDocument& svg, std::string_view fragment,
                                       Size size) {
  const dom::Element& element = svg.document->root();
  if (references_.closes_cycle(element, element.position())) {
    return nullptr;
  }
  const ReferenceStack::Guard guard(references_, element);
  Documents inner(svg, size, fragment, documents_);
  return subtrees_.lay_out_image_root(style_root(inner.main(), size));
}

}  // namespace panto::layout
