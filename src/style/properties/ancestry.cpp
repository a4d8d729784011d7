#include "style/properties/ancestry.hpp"

#include <utility>

namespace panto::style {

const QueryContainer* QueryContainer::outer() const {
  return nearest_container(style);
}

bool QueryContainer::can_answer(const css::QueriedFeatures& features) const {
  const ContainerTypes types = style.container_type();
  const bool asks_for_block_size =
      features.block_size || (is_vertical(style) ? features.width : features.height);
  return !features.unknown && (!features.has_size() || types.has_size()) &&
         (!asks_for_block_size || types.has(ContainerType::size)) &&
         (!features.scroll_state || types.has(ContainerType::scroll_state));
}

const QueryContainer* nearest_container(const ComputedStyle& style) {
  return style.ancestry() != nullptr ? style.ancestry()->container.get() : nullptr;
}

bool is_vertical(const ComputedStyle& style) {
  return style.writing_mode() != WritingMode::horizontal_tb;
}

css::ContainerSize queried_size(const ComputedStyle& style, Size size) {
  css::ContainerSize queried{size.width, size.height};
  if (!style.container_type().has(ContainerType::size)) {
    (is_vertical(style) ? queried.width : queried.height).reset();
  }
  return queried;
}

ComputedStyle with_container_size(const ComputedStyle& style, css::ContainerSize size) {
  Ancestry ancestry = *style.ancestry();
  QueryContainer container = *ancestry.container;
  const css::ContainerSize outer = unit_size_of(container.outer());
  container.size = size;
  container.unit_size = {size.width ? size.width : outer.width,
                         size.height ? size.height : outer.height};
  ancestry.container = std::make_shared<const QueryContainer>(std::move(container));
  return style.with_ancestry(std::make_shared<const Ancestry>(std::move(ancestry)));
}

}  // namespace panto::style
