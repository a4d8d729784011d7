#include "layout/box_tree/containment.hpp"

#include <memory>

#include "style/properties/ancestry.hpp"

namespace panto::layout {

style::Containments containments_for(const CssBox& box) {
  using style::Containment;
  const style::Containments asked = style::containments_of(box.style());
  if (asked.is_empty() || box.kind == BoxKind::inline_box || box.kind == BoxKind::row_group ||
      box.kind == BoxKind::row || box.kind == BoxKind::column) {
    return {};
  }
  const bool can_be_empty = box.has_items() || box.kind == BoxKind::replaced ||
                            (box.kind == BoxKind::block && box.role != BoxRole::cell);
  if (can_be_empty && box.styled.tag() != dom::Tag::foreign_object) {
    return asked;
  }
  style::Containments applied;
  for (const Containment kind : {Containment::layout, Containment::style, Containment::paint}) {
    if (asked.has(kind)) {
      applied.add(kind);
    }
  }
  return applied;
}

const CssBox& ContainedContent::box_for(Size size) {
  const bool is_container = shell_.style().container_type().has_size();
  const css::ContainerSize queried =
      is_container ? style::queried_size(shell_.style(), size) : css::ContainerSize();
  for (const auto& [known, box] : boxes_) {
    if (known == queried) {
      return *box;
    }
  }
  CssBox& copy = tree_.add_copy(shell_);
  copy.contained_content = nullptr;
  if (is_container) {
    copy.styled.style = style::with_container_size(shell_.style(), queried);
  }
  if (copy.decorating_box == &shell_) {
    copy.decorating_box = &copy;
  }
  if (shell_.style().content_visibility() != style::ContentVisibility::hidden) {
    fill_(copy);
  }
  boxes_.emplace_back(queried, &copy);
  return copy;
}

void contain_size(BoxTree& tree, CssBox& box, ContainedContent::Fill fill) {
  box.contained_content = std::make_shared<ContainedContent>(tree, box, std::move(fill));
  if (!box.style().container_type().has_size()) {
    box.contained_content->box_for({});
  }
}

void contain_replaced_size(BoxTree& tree, CssBox& box) {
  const NaturalDimensions natural = std::exchange(box.natural, {0, 0});
  const ImageResource* const image = std::exchange(box.image, nullptr);
  contain_size(tree, box, [natural, image](CssBox& copy) {
    copy.natural = natural;
    copy.image = image;
  });
}

}  // namespace panto::layout
