#include "layout/box_tree/list_marker.hpp"

#include <utility>

#include "layout/box_tree/pseudo_elements.hpp"
#include "layout/box_tree/restyle.hpp"

namespace panto::layout {
namespace {

using style::Property;

bool is_usable_marker_image(const style::Image& image, ImageCache& images) {
  const auto* const url = std::get_if<style::Url>(&image);
  return url != nullptr ? images.load(url->text, url->position) != nullptr
                        : !std::holds_alternative<std::monostate>(image);
}

// As in Chromium, the space after a marker is kept only where the marker hangs outside.
StyledElement style_marker(const StyledElement& item, PseudoElement pseudo_element) {
  Restyle marker(style_part(item, pseudo_element));
  const bool is_outside = item.style.list_style_position() == style::ListStylePosition::outside &&
                          item.style.display() != style::Display::inline_list_item;
  if (is_outside) {
    marker.set<Property::white_space_collapse>(style::WhiteSpaceCollapse::preserve)
        .set<Property::text_wrap_mode>(style::TextWrapMode::nowrap);
  }
  return marker
      .set<Property::list_style_position>(is_outside ? style::ListStylePosition::outside
                                                     : style::ListStylePosition::inside)
      .finish();
}

StyledElement with_gap_after_image(const StyledElement& marker) {
  const style::Length gap = style::Length::from_pixels(7);
  const bool is_rtl = marker.style.direction() == style::Direction::rtl;
  return Restyle(marker)
      .set(is_rtl ? Property::padding_left : Property::padding_right, style::make_value(gap))
      .finish();
}

}  // namespace

// Section 3.2.
std::optional<ListMarker> marker_for(const StyledElement& item, ContentGenerator& generator,
                                     ImageCache& images) {
  const std::optional<PseudoElement> pseudo_element = css::marker_of(item.pseudo_element);
  if (!pseudo_element) {
    return std::nullopt;
  }
  const StyledElement marker = style_marker(item, *pseudo_element);
  const style::Content& content = marker.style.content();
  if (content.is(style::NoContent::none)) {
    return std::nullopt;
  }
  if (content) {
    return ListMarker{.styled = marker, .pieces = generator.content_of(marker)};
  }
  if (const style::Image& image = item.style.list_style_image();
      is_usable_marker_image(image, images)) {
    return ListMarker{.styled = with_gap_after_image(marker), .pieces = {&image}};
  }
  const style::ListStyleType& type = item.style.list_style_type();
  if (std::holds_alternative<std::monostate>(type)) {
    return std::nullopt;
  }
  const auto* const counter_style = std::get_if<style::CounterStyleName>(&type);
  if (const std::optional<Bullet> bullet =
          counter_style != nullptr ? css::to_keyword<Bullet>(counter_style->name) : std::nullopt) {
    return ListMarker{.styled = marker, .bullet = bullet};
  }
  return ListMarker{.styled = marker, .pieces = {generator.marker_text(item)}};
}

}  // namespace panto::layout
