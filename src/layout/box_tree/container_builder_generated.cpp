// Pseudo-elements, list markers and `content`.
#include <cmath>

#include "layout/box_tree/container_builder.hpp"
#include "layout/box_tree/list_marker.hpp"
#include "layout/box_tree/restyle.hpp"

namespace panto::layout {

namespace {

// A marker's image without a size of its own is as high as small letters are, as in Chromium.
NaturalDimensions generated_image_size(const NaturalDimensions& natural, const CssBox& parent) {
  const PseudoElement holder = parent.styled.pseudo_element;
  if (holder == PseudoElement::before || holder == PseudoElement::after) {
    return natural;
  }
  const double side = std::round(parent.style().font_size().pixels() * 0.45);
  const Size size = concrete_size(natural, std::nullopt, std::nullopt, {side, side});
  return {size.width, size.height, natural.ratio};
}

}  // namespace

using dom::Tag;
using style::Display;

const style::Url* replacing_image(const StyledElement& styled) {
  const style::Content& content = styled.style.content();
  if (!content || content->size() != 1 || styled.tag() == Tag::svg) {
    return nullptr;
  }
  return std::get_if<style::Url>(std::get_if<style::Image>(&content->front()));
}

void ContainerBuilder::add_generated(const StyledElement& originating, PseudoElement which,
                                     const CssBox& parent) {
  const std::optional<StyledElement> styled =
      style_pseudo_element(originating, which, originating.style);
  if (styled && styled->style.content() && styled->style.display() != Display::none) {
    const Counters::Scope scope(walk_.counters, *styled);
    add_by_display(*styled, parent);
  }
}

void ContainerBuilder::add_marker(const StyledElement& item, const CssBox& parent) {
  const std::optional<ListMarker> marker = marker_for(item, walk_.generator, walk_.images);
  if (!marker) {
    return;
  }
  const bool is_inside =
      marker->styled.style.list_style_position() == style::ListStylePosition::inside;
  if (is_inside && !marker->bullet) {
    add_inline_box(marker->styled, parent,
                   [&](const CssBox& inline_box) { add_pieces(marker->pieces, inline_box); });
    return;
  }
  CssBox& box = tree_.add(marker->styled, marker->bullet ? BoxKind::bullet : BoxKind::block,
                          BoxRole::atomic, &parent);
  if (marker->bullet) {
    box.bullet = *marker->bullet;
  } else {
    ContainerBuilder inner(walk_, box);
    inner.add_pieces(marker->pieces, box);
    inner.finish();
  }
  if (is_inside) {
    inline_content_.add_box(box, as_inline_box(parent));
  } else {
    container_.marker = &box;
  }
}

void ContainerBuilder::add_pieces(const std::vector<ContentPiece>& pieces, const CssBox& parent) {
  for (const ContentPiece& piece : pieces) {
    if (const auto* const text = std::get_if<std::string>(&piece)) {
      add_text(*text, parent);
    } else {
      add_generated_image(*std::get<const style::Image*>(piece), parent);
    }
  }
}

void ContainerBuilder::add_generated_image(const style::Image& image, const CssBox& parent) {
  const StyledElement styled = without_own_values(parent.styled);
  const BoxType type{BoxKind::replaced, BoxRole::independent};
  const auto* const url = std::get_if<style::Url>(&image);
  if (url == nullptr) {
    Restyle painted(styled);
    painted.set<style::Property::background_image>({image});
    add_box(painted.finish(), type, parent).natural = generated_image_size({}, parent);
  } else if (const ImageResource* const loaded = walk_.images.load(url->text, url->position)) {
    CssBox& box = add_box(styled, type, parent);
    box.image = loaded;
    box.natural = generated_image_size(loaded->natural, parent);
  }
}

void ContainerBuilder::add_first_letter(const StyledElement& block, std::string_view letter,
                                        const CssBox& parent) {
  const StyledElement styled =
      style_pseudo_element(block, PseudoElement::first_letter, parent.style()).value();
  if (is_floated(styled.style)) {
    ContainerBuilder inner(walk_, add_box(styled, type_of(styled.style), parent));
    inner.add_plain_text(letter, inner.container_);
    inner.finish();
  } else {
    add_inline_box(styled, parent,
                   [&](const CssBox& inline_box) { add_plain_text(letter, inline_box); });
  }
}

}  // namespace panto::layout
