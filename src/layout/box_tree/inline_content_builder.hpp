#pragma once

#include <optional>
#include <string_view>

#include "layout/box_tree/css_box.hpp"

namespace panto::layout {

/// Gathers inline content, collapsing white space as CSS Text Level 3, section 4.1.1, says. In
/// every call `inline_box` is the innermost inline box, or null.
class InlineContentBuilder {
 public:
  void add_text(std::string_view text, const style::ComputedStyle& style, std::string_view language,
                const CssBox* inline_box);
  /// Such as a forced break, whatever the style says of white space.
  void add_character(char32_t character, const CssBox* inline_box);
  void open(const CssBox& inline_box);
  void close(const CssBox& inline_box);
  /// An atomic inline, a float, or an absolutely positioned box.
  void add_box(const CssBox& box, const CssBox* inline_box);
  /// Whether nothing but white space has come since that atomic inline. If so, it is dropped.
  bool rewind_to(const CssBox& box);

  bool is_empty() const { return inline_content_.entries.empty(); }
  /// Starts afresh. Gives nothing if nothing was added.
  std::optional<InlineContent> take();

 private:
  /// Gives the characters from `start` on to a text item.
  void claim_text(std::size_t start, const CssBox* inline_box);

  InlineContent inline_content_;
  /// Whether a collapsible space would vanish here: at the start of a line, or after another.
  bool swallows_space_ = true;
};

}  // namespace panto::layout
