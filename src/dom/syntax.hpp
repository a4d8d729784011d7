// Small pieces of XML's grammar that several readers share.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "base/source.hpp"
#include "base/strings.hpp"

namespace panto::dom {

/// How many turns a tight loop takes between two calls of Task::checkpoint.
inline constexpr std::size_t checkpoint_interval = 4096;

/// A stretch of XML that knows where its bytes came from.
struct Markup {
  enum class Origin {
    file,
    /// The bytes stand in a declaration, so all take the position of the reference to them.
    entity,
  };

  std::string_view text;
  Position start;
  Origin origin = Origin::file;

  Position position(std::size_t offset) const {
    return origin == Origin::file ? start + offset : start;
  }
  Markup part(std::size_t offset, std::size_t size = std::string_view::npos) const {
    return {text.substr(offset, size), position(offset), origin};
  }
  void advance(std::size_t size) { *this = part(size); }
};

/// Like pugixml, this lets every character beyond ASCII pass.
constexpr bool is_name_start(char c) {
  return is_letter(c) || c == '_' || c == ':' || static_cast<unsigned char>(c) >= 0x80;
}
constexpr bool is_name_character(char c) {
  return is_name_start(c) || is_digit(c) || c == '-' || c == '.';
}

/// The name that `text` starts with; empty if there is none.
constexpr std::string_view leading_name(std::string_view text) {
  if (text.empty() || !is_name_start(text.front())) {
    return {};
  }
  std::size_t size = 1;
  while (size < text.size() && is_name_character(text[size])) {
    ++size;
  }
  return text.substr(0, size);
}

void skip_white_space(Markup& markup);

/// Removes a quoted literal from the front and returns what is between the quotes.
std::optional<Markup> take_literal(Markup& markup);

/// Removes all up to and including `closer`, or fails, naming `what` is left open.
void skip_past(Markup& markup, std::string_view closer, std::string_view what);

/// Removes a comment or processing instruction from the front, if one is there.
bool skip_comment_or_instruction(Markup& markup);

/// The raw value of `name="value"` in the data of a processing instruction; empty if absent.
std::string_view find_pseudo_attribute(std::string_view data, std::string_view name);

/// Fails because `markup` ends while `what`, which began at `opened`, is still open.
[[noreturn]] void fail_as_truncated(const Markup& markup, std::string_view what, Position opened);

int line_of(Position position);

}  // namespace panto::dom
