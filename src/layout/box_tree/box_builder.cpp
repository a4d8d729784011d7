#include "layout/box_tree/box_builder.hpp"

#include <cmath>
#include <utility>

#include "base/strings.hpp"
#include "layout/box_tree/broken_image.hpp"
#include "layout/box_tree/containment.hpp"
#include "layout/box_tree/controls/control_boxes.hpp"
#include "layout/box_tree/controls/control_styles.hpp"
#include "layout/box_tree/controls/details.hpp"
#include "layout/box_tree/controls/fieldset.hpp"
#include "layout/box_tree/first_letter.hpp"
#include "layout/box_tree/first_line.hpp"
#include "layout/box_tree/html_support.hpp"
#include "layout/box_tree/inline_content_builder.hpp"
#include "layout/box_tree/list_marker.hpp"
#include "layout/box_tree/math_boxes.hpp"
#include "layout/box_tree/pseudo_elements.hpp"
#include "layout/box_tree/restyle.hpp"
#include "layout/box_tree/table_grid.hpp"
#include "layout/coordinates/viewport.hpp"

namespace panto::layout {
namespace {

using dom::Tag;
using style::Display;

// An inline with a writing mode of its own is an inline block (CSS Writing Modes 4, section 3.2).
bool is_plain_inline(const style::ComputedStyle& style, const CssBox& parent) {
  const Display display = style.display();
  if (display == Display::ruby_text) {
    return parent.style().display() != Display::ruby;
  }
  return (display == Display::inline_flow || display == Display::inline_list_item ||
          display == Display::ruby || display == Display::math) &&
         style.writing_mode() == parent.style().writing_mode();
}

bool is_floated(const style::ComputedStyle& style) {
  return style.float_side() != style::FloatSide::none;
}

struct BoxType {
  BoxKind kind;
  BoxRole role;
};

BoxType type_of(const style::ComputedStyle& style) {
  switch (style.display()) {
    case Display::flex:
    case Display::inline_flex:
    case Display::webkit_box:
    case Display::webkit_inline_box:
      return {clamps_lines(style) ? BoxKind::block : BoxKind::flex, BoxRole::independent};
    case Display::grid:
    case Display::inline_grid:
      return {BoxKind::grid, BoxRole::independent};
    case Display::table:
    case Display::inline_table:
      return {BoxKind::table, BoxRole::independent};
    case Display::table_row_group:
    case Display::table_header_group:
    case Display::table_footer_group:
      return {BoxKind::row_group, BoxRole::independent};
    case Display::table_row:
      return {BoxKind::row, BoxRole::independent};
    case Display::table_column_group:
    case Display::table_column:
      return {BoxKind::column, BoxRole::independent};
    case Display::table_cell:
      return {BoxKind::block, BoxRole::cell};
    case Display::table_caption:
      return {BoxKind::block, BoxRole::caption};
    case Display::block:
    case Display::list_item:
      return {BoxKind::block, scrolls_or_clips(style) ? BoxRole::independent : BoxRole::flow};
    default:
      return {BoxKind::block, BoxRole::independent};
  }
}

// What an absolutely positioned box or a flex item becomes (CSS Display Level 3, section 2.7).
BoxType blockified(BoxKind kind, BoxRole role) {
  const bool stays = kind == BoxKind::flex || kind == BoxKind::grid || kind == BoxKind::table ||
                     kind == BoxKind::math || kind == BoxKind::replaced ||
                     kind == BoxKind::control || kind == BoxKind::fieldset;
  return {stays ? kind : BoxKind::block, role};
}

// What all of one walk over a `foreignObject` shares.
struct BoxWalk {
  BoxTree& tree;
  ImageCache& images;
  Counters& counters;
  ContentGenerator generator;
};

// The image that an element's `content` replaces it with, or null.
const style::Url* replacing_image(const StyledElement& styled) {
  const style::Content& content = styled.style.content();
  if (!content || content->size() != 1 || styled.tag() == Tag::svg) {
    return nullptr;
  }
  return std::get_if<style::Url>(std::get_if<style::Image>(&content->front()));
}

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

// Fills one box that is not inline with the boxes of its element's content.
class ContainerBuilder {
 public:
  ContainerBuilder(BoxWalk& walk, CssBox& container)
      : walk_(walk), tree_(walk.tree), container_(container) {}

  void build() {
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

 private:
  void finish() {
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

  static const CssBox* as_inline_box(const CssBox& parent) {
    return parent.kind == BoxKind::inline_box ? &parent : nullptr;
  }

  // `parent` is the box of `styled`, or else the nearest one around it.
  void add_content(const StyledElement& styled, const CssBox& parent) {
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

  // `hoisted` has its box elsewhere, and may be null.
  void add_children(const StyledElement& styled, const CssBox& parent,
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

  void add_generated(const StyledElement& originating, PseudoElement which, const CssBox& parent) {
    const std::optional<StyledElement> styled =
        style_pseudo_element(originating, which, originating.style);
    if (styled && styled->style.content() && styled->style.display() != Display::none) {
      const Counters::Scope scope(walk_.counters, *styled);
      add_by_display(*styled, parent);
    }
  }

  void add_marker(const StyledElement& item, const CssBox& parent) {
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

  void add_pieces(const std::vector<ContentPiece>& pieces, const CssBox& parent) {
    for (const ContentPiece& piece : pieces) {
      if (const auto* const text = std::get_if<std::string>(&piece)) {
        add_text(*text, parent);
      } else {
        add_generated_image(*std::get<const style::Image*>(piece), parent);
      }
    }
  }

  void add_generated_image(const style::Image& image, const CssBox& parent) {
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

  void add_text(std::string_view text, const CssBox& parent) {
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

  void add_first_letter(const StyledElement& block, std::string_view letter, const CssBox& parent) {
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

  void add_plain_text(std::string_view text, const CssBox& parent) {
    // White space alone makes no flex item and no table cell.
    if (container_.kind == BoxKind::block || !inline_content_.is_empty() || !trim(text).empty()) {
      inline_content_.add_text(text, parent.style(), parent.language, as_inline_box(parent));
    }
  }

  void add_element(const StyledElement& styled, const CssBox& parent) {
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

  void add_by_display(const StyledElement& styled, const CssBox& parent) {
    const Display display = styled.style.display();
    if (display == Display::contents) {
      add_unboxed(styled, parent);
    } else if (has_math_layout(styled)) {
      ContainerBuilder(walk_, add_box(styled, {BoxKind::math, BoxRole::independent}, parent))
          .build();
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

  void add_container(const StyledElement& styled, const CssBox& parent) {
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

  void contain_content(CssBox& box) {
    if (!box.style().container_type().has_size()) {
      contain_size(tree_, box, [this](CssBox& copy) { ContainerBuilder(walk_, copy).build(); });
      return;
    }
    // Its content comes after this walk has ended, and style containment lets nothing out of it.
    contain_size(tree_, box,
                 [&tree = tree_, &images = walk_.images, start = walk_.counters.fork(),
                  quote_depth = walk_.generator.quote_depth()](CssBox& copy) {
                   fill_apart(tree, images, start, quote_depth, copy);
                 });
  }

  static void fill_apart(BoxTree& tree, ImageCache& images, const Counters& start,
                         QuoteDepth quote_depth, CssBox& box) {
    Counters counters = start.fork();
    const auto fill = [&] {
      BoxWalk walk{tree,
                   images,
                   counters,
                   {box.styled.document.sampler().cascade(), counters, tree.budget()}};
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

  void add_control(const StyledElement& styled, Control control, const CssBox& parent) {
    if (styled.style.display() == Display::contents) {
      if (control == Control::button) {
        add_unboxed(styled, parent);
      }
      return;
    }
    const StyledElement used = style_control(styled, control, parent);
    const bool is_native = has_native_appearance(styled.style, control);
    if (shows_children(control, is_native)) {
      lettered_ = nullptr;
      add_container(used, parent);
    } else {
      fill_control(tree_, add_box(used, {BoxKind::control, BoxRole::independent}, parent), control,
                   is_native);
    }
  }

  void add_fieldset(const StyledElement& styled, const CssBox& parent) {
    const StyledElement used =
        Restyle(styled)
            .set<style::Property::display>(independent_display(styled.style.display()))
            .finish();
    const std::optional<StyledElement> legend = rendered_legend(styled);
    if (!legend) {
      add_container(used, parent);
      return;
    }
    CssBox& box = add_box(used, {BoxKind::fieldset, BoxRole::independent}, parent);
    ContainerBuilder parts(walk_, box);
    parts.add_element(*legend, box);
    const StyledElement anonymous = fieldset_content(styled);
    CssBox& content = parts.add_box(anonymous, type_of(anonymous.style), box);
    content.is_anonymous = true;
    ContainerBuilder rest(walk_, content);
    rest.legend_ = &legend->element;
    rest.add_content(styled, content);
    rest.finish();
  }

  // HTML, section 15.5.5.
  void add_details(const StyledElement& details, const CssBox& parent) {
    if (const dom::Element* const summary = summary_of(details.element)) {
      add_element(style_child(*summary, details), parent);
    } else {
      const StyledElement styled = default_summary(details);
      ContainerBuilder inner(walk_, add_box(styled, type_of(styled.style), parent));
      inner.container_.is_anonymous = true;
      inner.add_marker(styled, inner.container_);
      inner.add_text("Details", inner.container_);
      inner.finish();
    }
    const StyledElement content = style_part(details, PseudoElement::details_content);
    if (details.element.attribute("open") && content.style.display() != Display::none) {
      add_by_display(content, parent);
    }
  }

  // `display: contents`. Text needs an inline box for the style that it inherits.
  void add_unboxed(const StyledElement& styled, const CssBox& parent) {
    if (container_.kind != BoxKind::block) {
      add_content(styled, parent);
      return;
    }
    add_inline_box(without_own_values(styled), parent, [&](CssBox& inline_box) {
      inline_box.is_unboxed = true;
      add_content(styled, inline_box);
    });
  }

  template <class Fill>
  void add_inline_box(const StyledElement& styled, const CssBox& parent, const Fill& fill) {
    CssBox& inline_box = tree_.add(styled, BoxKind::inline_box, BoxRole::flow, &parent);
    inline_content_.open(inline_box);
    fill(inline_box);
    inline_content_.close(inline_box);
  }

  void add_replaced(const StyledElement& styled, const CssBox& parent) {
    const dom::Element& element = styled.element;
    const ImageResource* image = nullptr;
    if (const style::Url* const url = replacing_image(styled)) {
      image = walk_.images.load(url->text, url->position);
    } else if (is_image(element)) {
      const std::optional<dom::Attribute> source = element.attribute("src");
      image = source ? walk_.images.load(source->value, source->position) : nullptr;
    }
    const bool is_broken = is_image(element) && image == nullptr;
    if (is_broken && !element.value_of("alt").empty()) {
      add_alternative_text(styled, parent);
      return;
    }
    if (is_broken && !(styled.style.width() && styled.style.height())) {
      add_inline_box(styled, parent, [](const CssBox& /*empty*/) {});
      return;
    }
    CssBox& box = add_box(styled, {BoxKind::replaced, BoxRole::independent}, parent);
    box.image = image;
    if (image != nullptr) {
      box.natural = image->natural;
    } else if (element.tag() == Tag::svg) {
      box.natural = natural_dimensions(styled);
    } else if (is_broken && element.attribute("src")) {
      box.widget = Widget{Widget::Kind::missing_image_frame};
    }
    if (box.contains_size()) {
      contain_replaced_size(tree_, box);
    }
  }

  void add_alternative_text(const StyledElement& image, const CssBox& parent) {
    const BoxType block{BoxKind::block, BoxRole::independent};
    ContainerBuilder inner(walk_, add_box(style_broken_image(image), block, parent));
    CssBox& icon = inner.add_box(style_broken_image_icon(image), block, inner.container_);
    icon.is_anonymous = true;
    icon.widget = Widget{Widget::Kind::broken_image_icon};
    inner.add_text(image.element.value_of("alt"), inner.container_);
    inner.finish();
  }

  CssBox& add_box(const StyledElement& styled, BoxType type, const CssBox& parent) {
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

  // CSS 2, section 17.2.1: neighbouring table parts in an inline box share an inline table.
  CssBox& inline_table_in(const CssBox& parent) {
    if (inline_tables_.empty() || !inline_content_.rewind_to(*inline_tables_.back())) {
      CssBox& table = tree_.add_anonymous(BoxKind::table, BoxRole::atomic, parent);
      table.is_inline_level = true;
      inline_content_.add_box(table, as_inline_box(parent));
      inline_tables_.push_back(&table);
    }
    return *inline_tables_.back();
  }

  // A block splits the inline boxes around it, which go on in the next anonymous block without
  // their edges.
  void end_inline_content() {
    if (std::optional<InlineContent> paragraph = inline_content_.take()) {
      CssBox& block = tree_.add_anonymous(
          BoxKind::block, container_.has_items() ? BoxRole::atomic : BoxRole::flow, container_);
      block.inline_content = std::move(paragraph);
      container_.children.push_back(&block);
    }
  }

  BoxWalk& walk_;
  BoxTree& tree_;
  CssBox& container_;
  InlineContentBuilder inline_content_;
  /// Whether an inline element is open. One with `display: contents` does not count.
  bool is_in_inline_ = false;
  /// The anonymous ones, which are completed last.
  std::vector<CssBox*> inline_tables_;
  /// The block whose `::first-letter` the next text begins with, or null.
  const StyledElement* lettered_ = nullptr;
  /// For the content of a fieldset.
  const dom::Element* legend_ = nullptr;
};

const CssBox& build_root_box(BoxTree& tree, ImageCache& images, Counters& counters,
                             const StyledElement& foreign_object) {
  CssBox& root = tree.add(foreign_object, BoxKind::block, BoxRole::independent, nullptr);
  if (const auto ancestor = decorating_ancestor(foreign_object, drawn_decorations)) {
    (root.decorating_box != nullptr ? root.outer_decorating_box : root.decorating_box) =
        &tree.add(*ancestor, BoxKind::block, BoxRole::independent, nullptr);
  }
  const style::Cascade& cascade = foreign_object.document.sampler().cascade();
  BoxWalk walk{tree, images, counters, {cascade, counters, tree.budget()}};
  const Counters::Scope scope(counters, foreign_object);
  ContainerBuilder(walk, root).build();
  return root;
}

}  // namespace

const CssBox& build_boxes(BoxTree& tree, ImageCache& images, const StyledElement& foreign_object) {
  warn_if_unsupported(foreign_object);
  Counters counters(tree.budget());
  const CssBox& root = build_root_box(tree, images, counters, foreign_object);
  if (!counters.needs_second_walk()) {
    return root;
  }
  counters.rewind();
  return build_root_box(tree, images, counters, foreign_object);
}

}  // namespace panto::layout
