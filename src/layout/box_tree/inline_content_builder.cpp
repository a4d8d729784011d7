#include "layout/box_tree/inline_content_builder.hpp"

#include <algorithm>
#include <utility>

#include "base/utf8.hpp"
#include "layout/shaped_text/characters.hpp"
#include "layout/shaped_text/line_breaks.hpp"

namespace panto::layout {

void InlineContentBuilder::add_text(std::string_view text, const style::ComputedStyle& style,
                                    std::string_view language, const CssBox* inline_box) {
  using enum style::WhiteSpaceCollapse;
  const style::WhiteSpaceCollapse mode = style.white_space_collapse();
  const bool collapses_spaces = mode == collapse || mode == preserve_breaks;
  const bool keeps_breaks = mode != collapse && mode != preserve_spaces;
  std::u32string& characters = inline_content_.text;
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
      characters += is_white && character != U'\t' ? U' ' : character;
      swallows_space_ = false;
    }
  }
  apply_text_transform(characters, start, style.text_transform(), language);
  claim_text(start, inline_box);
}

void InlineContentBuilder::add_character(char32_t character, const CssBox* inline_box) {
  inline_content_.text += character;
  claim_text(inline_content_.text.size() - 1, inline_box);
  swallows_space_ = character == U'\n';
}

void InlineContentBuilder::open(const CssBox& inline_box) {
  const std::size_t here = inline_content_.text.size();
  inline_content_.entries.push_back({InlineContent::Kind::open, &inline_box, nullptr, here, here});
  inline_content_.text += bidi_controls_of(inline_box.style()).open;
}

void InlineContentBuilder::close(const CssBox& inline_box) {
  inline_content_.text += bidi_controls_of(inline_box.style()).close;
  const std::size_t here = inline_content_.text.size();
  inline_content_.entries.push_back({InlineContent::Kind::close, &inline_box, nullptr, here, here});
}

void InlineContentBuilder::add_box(const CssBox& box, const CssBox* inline_box) {
  const std::size_t here = inline_content_.text.size();
  if (box.role == BoxRole::absolute || box.role == BoxRole::floated) {
    const InlineContent::Kind kind = box.role == BoxRole::absolute ? InlineContent::Kind::absolute
                                                                   : InlineContent::Kind::floated;
    inline_content_.entries.push_back({kind, inline_box, &box, here, here});
    return;
  }
  inline_content_.text += object_character;
  inline_content_.entries.push_back(
      {InlineContent::Kind::atomic, inline_box, &box, here, here + 1});
  swallows_space_ = false;
}

bool InlineContentBuilder::rewind_to(const CssBox& box) {
  std::vector<InlineContent::Entry>& entries = inline_content_.entries;
  const auto last = std::find_if(entries.rbegin(), entries.rend(), [](const auto& entry) {
    return entry.kind != InlineContent::Kind::text;
  });
  if (last == entries.rend() || last->box != &box ||
      inline_content_.text.find_first_not_of(U" \t\n", last->end) != std::u32string::npos) {
    return false;
  }
  inline_content_.text.resize(last->end);
  entries.erase(last.base(), entries.end());
  swallows_space_ = false;
  return true;
}

std::optional<InlineContent> InlineContentBuilder::take() {
  swallows_space_ = true;
  return is_empty() ? std::nullopt : std::optional(std::exchange(inline_content_, {}));
}

void InlineContentBuilder::claim_text(std::size_t start, const CssBox* inline_box) {
  const std::size_t end = inline_content_.text.size();
  if (start != end) {
    inline_content_.entries.push_back({InlineContent::Kind::text, inline_box, nullptr, start, end});
  }
}

}  // namespace panto::layout
