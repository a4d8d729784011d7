#include "layout/html/paragraph_builder.hpp"

#include <utility>

#include "base/utf8.hpp"
#include "layout/html/line_breaks.hpp"
#include "layout/text/characters.hpp"

namespace panto::layout::html {

void ParagraphBuilder::add_text(std::string_view text, const style::ComputedStyle& style,
                                std::string_view language, const CssBox* span) {
  using enum style::WhiteSpaceCollapse;
  const style::WhiteSpaceCollapse mode = style.white_space_collapse();
  const bool collapses_spaces = mode == collapse || mode == preserve_breaks;
  const bool keeps_breaks = mode != collapse && mode != preserve_spaces;
  std::u32string& characters = paragraph_.text;
  const std::size_t start = characters.size();
  while (!text.empty()) {
    const char32_t character = take_utf8(text);
    const bool is_white =
        character == U' ' || character == U'\t' || character == U'\n' || character == U'\r';
    if (character == U'\n' && keeps_breaks) {
      characters += character;
      swallows_space_ = true;
    } else if (is_white && collapses_spaces) {
      characters += std::exchange(swallows_space_, true) ? U"" : U" ";
    } else {
      append_transformed(characters, is_white && character != U'\t' ? U' ' : character,
                         style.text_transform(), language);
      swallows_space_ = false;
    }
  }
  claim_text(start, span);
}

void ParagraphBuilder::add_character(char32_t character, const CssBox* span) {
  paragraph_.text += character;
  claim_text(paragraph_.text.size() - 1, span);
  swallows_space_ = character == U'\n';
}

void ParagraphBuilder::open(const CssBox& span) {
  const std::size_t here = paragraph_.text.size();
  paragraph_.items.push_back({Paragraph::Kind::open, &span, nullptr, here, here});
  paragraph_.text += bidi_controls_of(span.style()).open;
}

void ParagraphBuilder::close(const CssBox& span) {
  paragraph_.text += bidi_controls_of(span.style()).close;
  const std::size_t here = paragraph_.text.size();
  paragraph_.items.push_back({Paragraph::Kind::close, &span, nullptr, here, here});
}

void ParagraphBuilder::add_box(const CssBox& box, const CssBox* span) {
  const std::size_t here = paragraph_.text.size();
  if (box.role == Role::absolute) {
    paragraph_.items.push_back({Paragraph::Kind::absolute, span, &box, here, here});
    return;
  }
  paragraph_.text += object_character;
  paragraph_.items.push_back({Paragraph::Kind::atomic, span, &box, here, here + 1});
  swallows_space_ = false;
}

std::optional<Paragraph> ParagraphBuilder::take() {
  swallows_space_ = true;
  return is_empty() ? std::nullopt : std::optional(std::exchange(paragraph_, {}));
}

void ParagraphBuilder::claim_text(std::size_t start, const CssBox* span) {
  const std::size_t end = paragraph_.text.size();
  if (start != end) {
    paragraph_.items.push_back({Paragraph::Kind::text, span, nullptr, start, end});
  }
}

}  // namespace panto::layout::html
