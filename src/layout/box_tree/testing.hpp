// What boxes hold, for this folder's tests.
#pragma once

#include <string>
#include <string_view>

#include "base/utf8.hpp"
#include "layout/box_tree/box_builder.hpp"
#include "layout/svg/view_layout.hpp"
#include "layout/testing.hpp"

namespace panto::layout::testing {

inline void append_box_text(const CssBox& box, std::string& text) {
  if (box.marker != nullptr) {
    append_box_text(*box.marker, text);
  }
  if (box.kind == BoxKind::bullet) {
    text += concat("<", css::serialize(box.bullet), ">");
  }
  for (const CssBox* child : box.children) {
    append_box_text(*child, text);
    if (box.kind == BoxKind::control) {
      break;
    }
  }
  if (!box.inline_content) {
    return;
  }
  for (const InlineContent::Entry& entry : box.inline_content->entries) {
    if (entry.box != nullptr) {
      append_box_text(*entry.box, text);
    } else if (entry.kind == InlineContent::Kind::text) {
      text += encode_utf8(box.inline_content->text.substr(entry.start, entry.end - entry.start));
    } else if (entry.inline_box->styled.pseudo_element == css::PseudoElement::first_letter) {
      text += entry.kind == InlineContent::Kind::open ? "[" : "]";
    }
  }
}

/// All that would be shown, in tree order. A first letter is in brackets, and a bullet is named.
inline std::string shown_text(std::string_view sheet, std::string_view html,
                              const Limits& limits = {}) {
  Sample sample(square_svg(concat("<style>", sheet, "</style><foreignObject id='f'>",
                                  "<body xmlns='http://www.w3.org/1999/xhtml'>", html,
                                  "</body></foreignObject>")),
                limits);
  ViewLayout layout(sample.main(), {}, sample.task());
  Resources& resources = layout.builder().resources();
  BoxTree tree(resources.budget);
  std::string text;
  append_box_text(
      build_boxes(tree, resources.images, style_child(*sample.element("f"), layout.root())), text);
  return text;
}

}  // namespace panto::layout::testing
