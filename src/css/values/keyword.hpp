// Enumerations as keywords.
//
// An enumeration `E` gains a parser and `serialize` from one function beside it,
// `constexpr std::string_view keywords_of(E)`, which names the enumerators in order. A space parts
// one enumerator from the next, and "|" adds other spellings. Most enumerations are spelt as their
// keywords are, and PANTO_KEYWORD_ENUM declares both at once.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "css/values/reader.hpp"

/// Declares an enumeration and its keywords: the enumerators with "-" for "_", and "auto" for
/// `automatic`.
#define PANTO_KEYWORD_ENUM(Name, ...)                    \
  enum class Name : std::uint8_t { __VA_ARGS__ };        \
  constexpr std::string_view keywords_of(Name) {         \
    return ::panto::css::spelled_keywords<#__VA_ARGS__>; \
  }                                                      \
  static_assert(::panto::css::Keyword<Name>)

namespace panto::css {

/// Turns a list of enumerators, as the preprocessor writes it, into one of keywords.
template <std::size_t capacity>
struct KeywordSpelling {
  // NOLINTNEXTLINE(google-explicit-constructor): a template's argument is made from a literal.
  constexpr KeywordSpelling(const char (&enumerators)[capacity]) {
    for (std::string_view rest = enumerators; !rest.empty();) {
      const std::string_view name = rest.substr(0, rest.find_first_of(", "));
      for (const char letter : name == "automatic" ? "auto" : name) {
        text[size++] = letter == '_' ? '-' : letter;
      }
      rest.remove_prefix(std::min(rest.find_first_not_of(", ", name.size()), rest.size()));
      if (!rest.empty()) {
        text[size++] = ' ';
      }
    }
  }

  std::array<char, capacity> text{};
  std::size_t size = 0;
};

template <KeywordSpelling spelling>
inline constexpr std::string_view spelled_keywords{spelling.text.data(), spelling.size};

template <class E>
concept Keyword = requires(E keyword) {
  keywords_of(keyword);
};

/// Case does not matter.
std::optional<std::size_t> find_keyword(std::string_view keywords, std::string_view name);
std::string_view keyword_at(std::string_view keywords, std::size_t index);

template <Keyword E>
std::optional<E> to_keyword(std::string_view name) {
  const std::optional<std::size_t> index = find_keyword(keywords_of(E{}), name);
  return index ? std::optional(static_cast<E>(*index)) : std::nullopt;
}

template <Keyword E>
std::optional<E> take_keyword(Reader& in) {
  if (!in.peek().is(TokenType::ident)) {
    return std::nullopt;
  }
  const std::optional<E> keyword = to_keyword<E>(in.peek().text);
  if (keyword) {
    in.take();
  }
  return keyword;
}

/// The keyword that is the name of the function that comes next. Does not move.
template <Keyword E>
std::optional<E> peek_function(const Reader& in) {
  return in.peek().is(TokenType::function) ? to_keyword<E>(in.peek().text) : std::nullopt;
}

template <Keyword E>
std::string serialize(E keyword) {
  return std::string(keyword_at(keywords_of(keyword), static_cast<std::size_t>(keyword)));
}

/// Any number of the keywords of `E`.
template <Keyword E>
class KeywordSet {
 public:
  bool has(E keyword) const { return (bits_ & bit(keyword)) != 0; }
  bool is_empty() const { return bits_ == 0; }
  void add(E keyword) { bits_ |= bit(keyword); }

  bool operator==(const KeywordSet&) const = default;

  friend std::string serialize(KeywordSet set) {
    std::string text;
    for (std::size_t index = 0; (set.bits_ >> index) != 0; ++index) {
      if (set.has(static_cast<E>(index))) {
        text += text.empty() ? "" : " ";
        text += keyword_at(keywords_of(E{}), index);
      }
    }
    return text.empty() ? "none" : text;
  }

 private:
  static std::uint32_t bit(E keyword) { return std::uint32_t{1} << static_cast<int>(keyword); }

  std::uint32_t bits_ = 0;
};

/// A value, or else a keyword.
template <class T, Keyword E>
struct OrKeyword : std::optional<T> {
  OrKeyword() = default;
  explicit OrKeyword(T value) : std::optional<T>(std::move(value)) {}
  explicit OrKeyword(E word) : keyword(word) {}

  bool is(E word) const { return !this->has_value() && keyword == word; }

  friend bool operator==(const OrKeyword& one, const OrKeyword& other) {
    return one ? other && *one == *other : other.is(one.keyword);
  }

  /// Counts only where there is no value.
  E keyword{};
};

PANTO_KEYWORD_ENUM(Auto, automatic);
PANTO_KEYWORD_ENUM(None, none);
PANTO_KEYWORD_ENUM(Normal, normal);

template <class T>
using AutoOr = OrKeyword<T, Auto>;
template <class T>
using NoneOr = OrKeyword<T, None>;
template <class T>
using NormalOr = OrKeyword<T, Normal>;

template <Keyword E, auto parse>
auto take_keyword_or(Reader& in) {
  using Result = OrKeyword<typename Parsed<decltype(parse)>::value_type, E>;
  if (const std::optional<E> keyword = take_keyword<E>(in)) {
    return std::optional<Result>(std::in_place, *keyword);
  }
  auto value = parse(in);
  return value ? std::optional(Result(std::move(*value))) : std::nullopt;
}

}  // namespace panto::css
