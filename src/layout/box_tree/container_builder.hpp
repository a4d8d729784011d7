// The walk from elements to boxes, for this folder alone.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "layout/box_tree/box_type.hpp"
#include "layout/box_tree/controls/control_styles.hpp"
#include "layout/box_tree/counters.hpp"
#include "layout/box_tree/generated_content.hpp"
#include "layout/box_tree/inline_content_builder.hpp"
#include "layout/box_tree/pseudo_elements.hpp"

namespace panto::layout {

/// What all of one walk over a `foreignObject` shares.
struct BoxWalk {
  BoxTree& tree;
  ImageCache& images;
  Counters& counters;
  ContentGenerator generator;
};

/// Fills one box that is not inline with the boxes of its element's content.
class ContainerBuilder {
 public:
  ContainerBuilder(BoxWalk& walk, CssBox& container)
      : walk_(walk), tree_(walk.tree), container_(container) {}

  void build();

 private:
  void finish();
  static const CssBox* as_inline_box(const CssBox& parent);
  /// `parent` is the box of `styled`, or else the nearest one around it.
  void add_content(const StyledElement& styled, const CssBox& parent);
  /// `hoisted` has its box elsewhere, and may be null.
  void add_children(const StyledElement& styled, const CssBox& parent, const dom::Element* hoisted);
  void add_text(std::string_view text, const CssBox& parent);
  void add_plain_text(std::string_view text, const CssBox& parent);
  void add_element(const StyledElement& styled, const CssBox& parent);
  void add_by_display(const StyledElement& styled, const CssBox& parent);
  void add_container(const StyledElement& styled, const CssBox& parent);
  void contain_content(CssBox& box);
  static void fill_apart(BoxTree& tree, ImageCache& images, const Counters& start,
                         QuoteDepth quote_depth, CssBox& box);
  /// `display: contents`. Text needs an inline box for the style that it inherits.
  void add_unboxed(const StyledElement& styled, const CssBox& parent);
  CssBox& add_box(const StyledElement& styled, BoxType type, const CssBox& parent);
  /// CSS 2, section 17.2.1: neighbouring table parts in an inline box share an inline table.
  CssBox& inline_table_in(const CssBox& parent);
  /// A block splits the inline boxes around it, which go on in the next anonymous block without
  /// their edges.
  void end_inline_content();

  template <class Fill>
  void add_inline_box(const StyledElement& styled, const CssBox& parent, const Fill& fill) {
    CssBox& inline_box = tree_.add(styled, BoxKind::inline_box, BoxRole::flow, &parent);
    inline_content_.open(inline_box);
    fill(inline_box);
    inline_content_.close(inline_box);
  }

  // Generated content: container_builder_generated.cpp.
  void add_generated(const StyledElement& originating, PseudoElement which, const CssBox& parent);
  void add_marker(const StyledElement& item, const CssBox& parent);
  void add_pieces(const std::vector<ContentPiece>& pieces, const CssBox& parent);
  void add_generated_image(const style::Image& image, const CssBox& parent);
  void add_first_letter(const StyledElement& block, std::string_view letter, const CssBox& parent);

  // Elements with insides of their own: container_builder_elements.cpp.
  void add_control(const StyledElement& styled, Control control, const CssBox& parent);
  void add_fieldset(const StyledElement& styled, const CssBox& parent);
  /// HTML, section 15.5.5.
  void add_details(const StyledElement& details, const CssBox& parent);
  void add_replaced(const StyledElement& styled, const CssBox& parent);
  void add_alternative_text(const StyledElement& image, const CssBox& parent);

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

/// The image that an element's `content` replaces it with, or null.
const style::Url* replacing_image(const StyledElement& styled);

}  // namespace panto::layout
