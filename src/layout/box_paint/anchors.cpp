#include "layout/box_paint/anchors.hpp"

#include <optional>
#include <string>
#include <utility>

#include "layout/core/annotations.hpp"

namespace panto::layout {
namespace {

/// A block that interrupts an inline link lies in none of its fragments, but is part of it.
std::optional<std::string> link_url_around(const CssBox& box) {
  std::optional<std::string> url = link_url_of(box.styled);
  if (box.kind != BoxKind::inline_box) {
    for (const CssBox* outer = box.inline_box; outer != nullptr && !url;
         outer = outer->inline_box) {
      url = link_url_of(outer->styled);
    }
  }
  return url;
}

}  // namespace

scene::NodePtr anchor_of(const CssBox& box, const Box& border_box) {
  const StyledElement& styled = box.styled;
  if (!styled.document.documents().annotates_elements() || box.is_anonymous ||
      styled.tag() == dom::Tag::foreign_object ||
      box.style().visibility() != style::Visibility::visible) {
    return nullptr;
  }
  scene::Annotation annotation{
      .id = std::string(styled.is_pseudo_element() ? "" : styled.element.id()),
      .is_instance = styled.inherited.instance_root != nullptr};
  if (std::optional<std::string> url = link_url_around(box); url && border_box.has_area()) {
    annotation.link = {std::move(*url), border_box};
  }
  if (annotation.id.empty() && !annotation.link) {
    return nullptr;
  }
  return place(annotated_group(styled, {}, std::move(annotation), border_box));
}

}  // namespace panto::layout
