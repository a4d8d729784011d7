#include "layout/effects/mask.hpp"

#include <algorithm>
#include <utility>

#include "layout/coordinates/geometry.hpp"
#include "layout/core/attributes.hpp"
#include "layout/core/nodes.hpp"
#include "layout/resources/css_image.hpp"

namespace panto::layout {
namespace {

bool is_local_reference(const style::Image& image) {
  const auto* url = std::get_if<style::Url>(&image);
  return url != nullptr && url->text.starts_with('#');
}

/// The `mask` element that a layer names, if it names one.
std::optional<SampledElement> find_mask(Resources& resources, const StyledElement& styled,
                                        const style::Image& image) {
  const auto* url = std::get_if<style::Url>(&image);
  if (url == nullptr || split_image_url(url->text).fragment.empty()) {
    return std::nullopt;
  }
  // In another file the fragment may just as well choose a view of an image.
  const std::optional<SampledElement> found =
      is_local_reference(image) ? find_element(styled, url->text, url->position, {dom::Tag::mask})
                                : find_element(styled, url->text, url->position);
  const bool is_usable = found && found->tag() == dom::Tag::mask &&
                         !resources.references.closes_cycle(found->element, url->position);
  return is_usable ? found : std::nullopt;
}

/// In the user space of the element whose fill box is `box`. It may have no area.
Box mask_region(const StyledElement& mask, Units units, const Box& box) {
  const Size reference = reference_size(units, mask.inherited);
  const auto read = [&](std::string_view name, double whole, double default_share) {
    return read_length(mask, name, whole).value_or(whole * default_share);
  };
  const Box region =
      Box::from_size(read("x", reference.width, -0.1), read("y", reference.height, -0.1),
                     read("width", reference.width, 1.2), read("height", reference.height, 1.2));
  return units == Units::user_space ? region : from_unit_square(box) * region;
}

scene::Mask element_mask(Resources& resources, const StyledElement& mask,
                         const BoundingBoxes& boxes, Position where) {
  const Units units = read_units(mask, "maskUnits").value_or(Units::bounding_box);
  const Box region = mask_region(mask, units, boxes.fill);
  if (!region.has_area()) {
    return {};
  }
  const bool follows_box = read_units(mask, "maskContentUnits") == Units::bounding_box;
  scene::NodePtr content = place(resources.subtrees.lay_out_resource(mask, where),
                                 follows_box ? from_unit_square(boxes.fill) : Matrix());
  // The mask element's own mask is in the space of the element being masked.
  const ReferenceStack::Guard guard(resources.references, mask.element);
  resources.budget.count_instances(1, where);
  return {
      .content =
          place(std::move(content), {}, {.masks = masks_of(resources, mask, boxes, nullptr)}),
      .region = region,
      .type = mask.style.mask_type(),
      .interpolation = mask.style.color_interpolation(),
  };
}

/// CSS Masking makes `border-box` the stroke box in SVG, but here both browsers take the fill box.
style::GeometryBox origin_box(const StyledElement& styled, std::size_t index) {
  const style::GeometryBox written = styled.style.mask_origin().repeated(index);

  return written == style::GeometryBox::border_box && !styled.is_root()
             ? style::GeometryBox::fill_box
             : written;
}

scene::Mask image_mask(Resources& resources, const StyledElement& styled,
                       const BoundingBoxes& boxes, const BoxAreas* areas, std::size_t index) {
  const style::ComputedStyle& style = styled.style;
  const Box area = areas != nullptr
                       ? areas->edge(style.mask_origin().repeated(index)).box
                       : geometry_box(origin_box(styled, index), styled.inherited, boxes);
  const style::GeometryBox clip = style.mask_clip().repeated(index);
  // With no clip the images repeat without end; this is beyond all that the element can paint.
  const Box region = clip == style::GeometryBox::no_clip
                         ? inflated(united(area, boxes.stroke), styled.inherited.viewport.width,
                                    styled.inherited.viewport.height)
                     : areas != nullptr ? areas->edge(clip).box
                                        : geometry_box(clip, styled.inherited, boxes);
  const ImageLayer layer{
      style.mask_image()[index],
      style.mask_size().repeated(index),
      {style.mask_position_x().repeated(index), style.mask_position_y().repeated(index)},
      style.mask_repeat().repeated(index)};
  scene::NodePtr tiles = lay_out_image_layer(resources.images, styled, layer, area, region);
  // Browsers round the corners of a layer's clip, as they do a background's.
  if (areas != nullptr && clip != style::GeometryBox::no_clip && areas->edge(clip).is_rounded()) {
    tiles = place(std::move(tiles), {}, {.clips = {clip_to(areas->edge(clip).path())}});
  }
  return {std::move(tiles), region, MaskType::alpha};
}

/// Nothing for `none`, and for a reference that leads to no mask or image.
std::optional<scene::Mask> mask_layer(Resources& resources, const StyledElement& styled,
                                      const BoundingBoxes& boxes, const BoxAreas* areas,
                                      std::size_t index) {
  const style::Image& image = styled.style.mask_image()[index];
  const auto* url = std::get_if<style::Url>(&image);
  if (const std::optional<SampledElement> mask = find_mask(resources, styled, image)) {
    return element_mask(resources, style_resource(*mask, styled), boxes, url->position);
  }
  if (std::holds_alternative<std::monostate>(image) || is_local_reference(image) ||
      (url != nullptr && resources.images.load(url->text, url->position) == nullptr)) {
    return std::nullopt;
  }
  return image_mask(resources, styled, boxes, areas, index);
}

}  // namespace

bool has_image_mask(const style::ComputedStyle& style) {
  return std::ranges::any_of(style.mask_image(), [](const style::Image& image) {
    return !std::holds_alternative<std::monostate>(image) && !is_local_reference(image);
  });
}

std::vector<scene::Mask> masks_of(Resources& resources, const StyledElement& styled,
                                  const BoundingBoxes& boxes, const BoxAreas* areas) {
  const style::ComputedStyle& style = styled.style;
  resources.budget.count_layers(style.mask_image().size() - 1, styled.position());
  std::vector<scene::Mask> masks;
  bool has_valid_layer = false;
  for (std::size_t index = 0; index < style.mask_image().size(); ++index) {
    std::optional<scene::Mask> layer = mask_layer(resources, styled, boxes, areas, index);
    has_valid_layer |= layer.has_value();
    scene::Mask& mask = masks.emplace_back(std::move(layer).value_or(scene::Mask()));
    mask.composite = style.mask_composite().repeated(index);
    if (const style::MaskMode mode = style.mask_mode().repeated(index);
        mode != style::MaskMode::match_source) {
      mask.type = mode == style::MaskMode::alpha ? MaskType::alpha : MaskType::luminance;
    }
  }
  // An invalid layer is transparent among others, but alone it is no mask at all.
  const bool is_masked = has_valid_layer || (masks.size() > 1 && has_image_mask(style));
  return is_masked ? masks : std::vector<scene::Mask>();
}

}  // namespace panto::layout
