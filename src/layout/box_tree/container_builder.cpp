#include "layout/box_tree/container_builder.hpp"

#include <utility>

#include "base/strings.hpp"
#include "layout/box_tree/containment.hpp"
#include "layout/box_tree/controls/details.hpp"
#include "layout/box_tree/first_letter.hpp"
#include "layout/box_tree/first_line.hpp"
#include "layout/box_tree/html_support.hpp"
#include "layout/box_tree/math_boxes.hpp"
#include "layout/box_tree/table_grid.hpp"

namespace panto::layout {

using dom::Tag;
using style::Display;

void ContainerBuilder::build() {
  if (container_.styled.tag() == Tag::math_mtd && container_.role == BoxRole::cell) {
    CssBox& row = tree_.add_anonymous(BoxKind::math, BoxRole::independent, container_);
    container_.children.push_back(&row);
    ContainerBuilder(walk_, row).build();
    return;
  }
  const StyledElement& styled = container_.styled;
  const bool has_lines = container_.kind == BoxKind::block && !styled.is_pseudo_element();
  if (has_lines && style_pseudo_element(styled, PseudoElement::first_letter, styled.style)) {
    lettered_ = &styled;
  }
  const QuoteDepth quote_depth = walk_.generator.quote_depth();
  add_content(styled, container_);
  if (container_.containments.has(style::Containment::style)) {
    walk_.generator.set_quote_depth(quote_depth);
  }
  finish();
  if (has_lines) {
    add_first_line(tree_, container_);
  }
}

void ContainerBuilder::finish() {
  for (CssBox* table : inline_tables_) {
    complete_table(tree_, *table);
  }
  if (container_.kind == BoxKind::block && container_.children.empty()) {
    container_.inline_content = inline_content_.take();
    return;
  }
  end_inline_content();
  if (container_.kind == BoxKind::table) {
    complete_table(tree_, container_);
  } else if (container_.kind == BoxKind::math) {
    add_math_bar(tree_, container_);
  } else if (container_.kind == BoxKind::block) {
    wrap_table_parts(tree_, container_);
  }
}

const CssBox* ContainerBuilder::as_inline_box(const CssBox& parent) {
  return parent.kind == BoxKind::inline_box ? &parent : nullptr;
}

void ContainerBuilder::add_content(const StyledElement& styled, const CssBox& parent) {
  const NestingGuard nesting = tree_.budget().descend(styled.element);
  if (is_list_item(styled.style.display())) {
    const StyledElement* const lettered = std::exchange(lettered_, nullptr);
    add_marker(styled, parent);
    lettered_ = lettered;
  }
  if (styled.pseudo_element == PseudoElement::details_content) {
    add_children(styled, parent, summary_of(styled.element));
  } else if (styled.is_pseudo_element()) {
    add_pieces(walk_.generator.content_of(styled), parent);
  } else {
    add_generated(styled, PseudoElement::before, parent);
    if (styled.tag() == Tag::html_details) {
      add_details(styled, parent);
    } else if (styled.tag() != Tag::html_input) {
      add_children(styled, parent, legend_);
    }
    add_generated(styled, PseudoElement::after, parent);
  }
}

void ContainerBuilder::add_children(const StyledElement& styled, const CssBox& parent,
                                    const dom::Element* hoisted) {
  add_text(styled.element.text(), parent);
  for (const dom::Element& child : styled.element.children()) {
    styled.task().checkpoint();
    if (&child != hoisted && can_have_box({child, styled.document})) {
      add_element(style_child(child, styled), parent);
    }
    add_text(child.tail(), parent);
  }
}

void ContainerBuilder::add_text(std::string_view text, const CssBox& parent) {
  const std::optional<FirstLetter> first =
      lettered_ != nullptr ? find_first_letter(text) : std::nullopt;
  if (!first) {
    add_plain_text(text, parent);
    return;
  }
  const StyledElement* const lettered = std::exchange(lettered_, nullptr);
  add_plain_text(first->spaces_before, parent);
  if (!first->letter.empty()) {
    add_first_letter(*lettered, first->letter, parent);
  }
  add_plain_text(first->rest, parent);
  lettered_ = first->is_complete ? nullptr : lettered;
}

void ContainerBuilder::add_plain_text(std::string_view text, const CssBox& parent) {
  // White space alone makes no flex item and no table cell.
  if (container_.kind == BoxKind::block || !inline_content_.is_empty() || !trim(text).empty()) {
    inline_content_.add_text(text, parent.style(), parent.language, as_inline_box(parent));
  }
}

void ContainerBuilder::add_element(const StyledElement& styled, const CssBox& parent) {
  const Display display = styled.style.display();
  const Tag tag = styled.tag();
  if (display == Display::none) {
    return;
  }
  warn_if_unsupported(styled);
  const Counters::Scope scope(walk_.counters, styled);
  lettered_ = tag == Tag::html_br ? nullptr : lettered_;
  if (tag == Tag::html_br && styled.style.clear() != style::Clear::none) {
    add_inline_box(styled, parent,
                   [&](const CssBox& own) { inline_content_.add_character(U'\n', &own); });
  } else if (tag == Tag::html_br || tag == Tag::html_wbr) {
    inline_content_.add_character(tag == Tag::html_br ? U'\n' : U'\u200b', as_inline_box(parent));
  } else if (is_replaced(styled.element) || replacing_image(styled) != nullptr) {
    add_replaced(styled, parent);
  } else if (const std::optional<Control> control = control_of(styled.element)) {
    add_control(styled, *control, parent);
  } else if (tag == Tag::html_fieldset && display != Display::contents) {
    add_fieldset(styled, parent);
  } else {
    add_by_display(styled, parent);
  }
}

void ContainerBuilder::add_by_display(const StyledElement& styled, const CssBox& parent) {
  const Display display = styled.style.display();
  if (display == Display::contents) {
    add_unboxed(styled, parent);
  } else if (has_math_layout(styled)) {
    ContainerBuilder(walk_, add_box(styled, {BoxKind::math, BoxRole::independent}, parent)).build();
  } else if (is_plain_inline(styled.style, parent) && !is_absolute(styled.style) &&
             !is_floated(styled.style) && !parent.has_items()) {
    const bool was_in_inline = std::exchange(is_in_inline_, true);
    add_inline_box(styled, parent,
                   [&](const CssBox& inline_box) { add_content(styled, inline_box); });
    is_in_inline_ = was_in_inline;
  } else {
    add_container(styled, parent);
  }
}

void ContainerBuilder::add_container(const StyledElement& styled, const CssBox& parent) {
  const StyledElement* const lettered = lettered_;
  CssBox& box = add_box(styled, type_of(styled.style), parent);
  if (box.contains_size()) {
    contain_content(box);
    return;
  }
  ContainerBuilder inner(walk_, box);
  // The first line of a block may lie in a block within it.
  const bool holds_first_line = container_.kind == BoxKind::block && box.kind == BoxKind::block &&
                                (box.role == BoxRole::flow || box.role == BoxRole::independent);
  inner.lettered_ = holds_first_line ? lettered : nullptr;
  inner.build();
  if (holds_first_line && inner.lettered_ != nullptr) {
    lettered_ = lettered;
  }
}

void ContainerBuilder::contain_content(CssBox& box) {
  if (!box.style().container_type().has_size()) {
    contain_size(tree_, box, [this](CssBox& copy) { ContainerBuilder(walk_, copy).build(); });
    return;
  }
  // Its content comes after this walk has ended, and style containment lets nothing out of it.
  contain_size(tree_, box,
               [&tree = tree_, &images = walk_.images, start = walk_.counters.fork(box.position()),
                quote_depth = walk_.generator.quote_depth()](CssBox& copy) {
                 fill_apart(tree, images, start, quote_depth, copy);
               });
}

void ContainerBuilder::fill_apart(BoxTree& tree, ImageCache& images, const Counters& start,
                                  QuoteDepth quote_depth, CssBox& box) {
  Counters counters = start.fork(box.position());
  const auto fill = [&] {
    BoxWalk walk{
        tree, images, counters, {box.styled.document.sampler().cascade(), counters, tree.budget()}};
    walk.generator.set_quote_depth(quote_depth);
    ContainerBuilder(walk, box).build();
  };
  fill();
  if (counters.needs_second_walk()) {
    counters.rewind_to(start);
    box.children.clear();
    box.inline_content.reset();
    fill();
  }
}

void ContainerBuilder::add_unboxed(const StyledElement& styled, const CssBox& parent) {
  if (container_.kind != BoxKind::block) {
    add_content(styled, parent);
    return;
  }
  add_inline_box(without_own_values(styled), parent, [&](CssBox& inline_box) {
    inline_box.is_unboxed = true;
    add_content(styled, inline_box);
  });
}

CssBox& ContainerBuilder::add_box(const StyledElement& styled, BoxType type, const CssBox& parent) {
  const bool is_inline = is_inline_level(styled.style.display());
  bool is_inline_content = is_inline && !parent.has_items();
  if (is_absolute(styled.style)) {
    type = blockified(type.kind, BoxRole::absolute);
    // A block would have started a line of its own, but must not break the one that it is in.
    is_inline_content =
        !parent.has_items() && (is_inline || is_in_inline_ || !inline_content_.is_empty());
  } else if (is_floated(styled.style) && !parent.has_items()) {
    type = blockified(type.kind, BoxRole::floated);
    is_inline_content = !inline_content_.is_empty();
  } else if (is_inline || parent.has_items()) {
    type = blockified(type.kind, BoxRole::atomic);
  }
  CssBox& box = tree_.add(styled, type.kind, type.role, &parent);
  box.is_inline_level = is_inline;
  if (type.role != BoxRole::absolute && type.role != BoxRole::floated) {
    lettered_ = nullptr;
  }
  if (is_inline_content) {
    inline_content_.add_box(box, as_inline_box(parent));
  } else if (is_in_inline_ && is_table_part(box)) {
    box.inline_box = nullptr;
    inline_table_in(parent).children.push_back(&box);
  } else {
    end_inline_content();
    container_.children.push_back(&box);
  }
  return box;
}

CssBox& ContainerBuilder::inline_table_in(const CssBox& parent) {
  if (inline_tables_.empty() || !inline_content_.rewind_to(*inline_tables_.back())) {
    CssBox& table = tree_.add_anonymous(BoxKind::table, BoxRole::atomic, parent);
    table.is_inline_level = true;
    inline_content_.add_box(table, as_inline_box(parent));
    inline_tables_.push_back(&table);
  }
  return *inline_tables_.back();
}

void ContainerBuilder::end_inline_content() {
  if (std::optional<InlineContent> paragraph = inline_content_.take()) {
    CssBox& block = tree_.add_anonymous(
        BoxKind::block, container_.has_items() ? BoxRole::atomic : BoxRole::flow, container_);
    block.inline_content = std::move(paragraph);
    container_.children.push_back(&block);
  }
}

}  // namespace panto::layout
