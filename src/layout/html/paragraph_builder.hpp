#pragma once

#include <optional>
#include <string_view>

#include "layout/html/css_box.hpp"

namespace panto::layout::html {

/// Gathers inline content, collapsing white space as CSS Text Level 3, section 4.1.1, says. In
/// every call `span` is the innermost inline box, or null.
class ParagraphBuilder {
 public:
  void add_text(std::string_view text, const style::ComputedStyle& style, std::string_view language,
                const CssBox* span);
  /// Such as a forced break, whatever the style says of white space.
  void add_character(char32_t character, const CssBox* span);
  void open(const CssBox& span);
  void close(const CssBox& span);
  /// An atomic inline, or an absolutely positioned box.
  void add_box(const CssBox& box, const CssBox* span);

  bool is_empty() const { return paragraph_.items.empty(); }
  /// Starts afresh. Gives nothing if nothing was added.
  std::optional<Paragraph> take();

 private:
  /// Gives the characters from `start` on to a text item.
  void claim_text(std::size_t start, const CssBox* span);

  Paragraph paragraph_;
  /// Whether a collapsible space would vanish here: at the start of a line, or after another.
  bool swallows_space_ = true;
};

}  // namespace panto::layout::html
