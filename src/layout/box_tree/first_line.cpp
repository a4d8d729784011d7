#include "layout/box_tree/first_line.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <unordered_map>
#include <utility>

#include "layout/box_tree/pseudo_elements.hpp"
#include "layout/box_tree/restyle.hpp"
#include "layout/shaped_text/characters.hpp"

namespace panto::layout {
namespace {

// The style that a box has when it inherits from `parent`.
StyledElement style_within(const CssBox& box, const StyledElement& parent) {
  const StyledElement& own = box.styled;
  if (box.is_anonymous) {
    return without_own_values(parent);
  }
  const StyledElement styled = own.is_pseudo_element()
                                   ? style_pseudo_element(own, own.pseudo_element, parent.style)
                                         .value_or(without_own_values(parent))
                                   : style_child(own.element, parent);
  return styled.style.display() == style::Display::contents ? without_own_values(styled) : styled;
}

// Null where the block starts with something that has no lines to share.
CssBox* first_block_in(const CssBox& block) {
  for (CssBox* child : block.children) {
    if (child->role == BoxRole::flow || child->role == BoxRole::independent) {
      return child->kind == BoxKind::block ? child : nullptr;
    }
  }
  return nullptr;
}

// Copies inline content into the box of a `::first-line`.
class FirstLineCopier {
 public:
  FirstLineCopier(BoxTree& tree, const CssBox& line) : tree_(tree), copies_{{nullptr, &line}} {}

  InlineContent copy(const InlineContent& content) {
    using Kind = InlineContent::Kind;
    const CssBox* const line = copy_of(nullptr);
    InlineContent copied{content.text, {{Kind::open, line}}};
    for (InlineContent::Entry entry : content.entries) {
      entry.inline_box = copy_of(entry.inline_box);
      if (entry.kind == Kind::text) {
        transform_in_place(copied.text, entry);
      }
      copied.entries.push_back(entry);
    }
    const std::size_t end = content.text.size();
    copied.entries.push_back({Kind::close, line, nullptr, end, end});
    return copied;
  }

 private:
  const CssBox* copy_of(const CssBox* inline_box) {
    if (const auto known = copies_.find(inline_box); known != copies_.end()) {
      return known->second;
    }
    const NestingGuard nesting = tree_.budget().descend(inline_box->styled.element);
    const CssBox* const parent = copy_of(inline_box->inline_box);
    return copies_[inline_box] = &tree_.add(style_within(*inline_box, parent->styled),
                                            BoxKind::inline_box, BoxRole::flow, parent);
  }

  // Both copies must have their characters at the same places, so no letter may become two.
  static void transform_in_place(std::u32string& text, const InlineContent::Entry& entry) {
    const std::size_t context = std::min<std::size_t>(entry.start, 1);
    const std::size_t length = entry.end - entry.start + context;
    std::u32string part = text.substr(entry.start - context, length);
    apply_text_transform(part, context, entry.inline_box->style().text_transform(),
                         entry.inline_box->language);
    if (part.size() == length) {
      text.replace(entry.start - context, length, part);
    }
  }

  BoxTree& tree_;
  std::unordered_map<const CssBox*, const CssBox*> copies_;
};

// `line` is the style of the `::first-line` as it reaches `block`.
void add_first_line_within(BoxTree& tree, CssBox& block, const StyledElement& line) {
  const NestingGuard nesting = tree.budget().descend(block.styled.element);
  if (CssBox* const child = first_block_in(block)) {
    Restyle inner(without_own_values(style_within(*child, line)));
    for (const style::ValueSet::Entry& entry : line.style.own_values()) {
      inner.set(entry.property, entry.value);
    }
    add_first_line_within(tree, *child, inner.finish());
  } else if (block.inline_content && block.first_line == nullptr) {
    CssBox& copy = tree.add_anonymous(BoxKind::block, BoxRole::flow, block);
    CssBox& line_box = tree.add(line, BoxKind::inline_box, BoxRole::flow, &copy);
    line_box.is_anonymous = true;
    copy.inline_content = FirstLineCopier(tree, line_box).copy(*block.inline_content);
    block.first_line = &copy;
  }
}

}  // namespace

void add_first_line(BoxTree& tree, CssBox& block) {
  if (const std::optional<StyledElement> line =
          style_pseudo_element(block.styled, PseudoElement::first_line, block.style())) {
    add_first_line_within(tree, block, *line);
  }
}

}  // namespace panto::layout
