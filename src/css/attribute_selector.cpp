#include "css/attribute_selector.hpp"

#include <array>
#include <cstring>
#include <utility>

#include "base/strings.hpp"
#include "css/word_list.hpp"

namespace panto::css {
namespace {

std::optional<AttributeTest> take_attribute_test(Cursor& cursor) {
  constexpr std::array<std::pair<char, AttributeTest>, 5> marks{{
      {'~', AttributeTest::word},
      {'|', AttributeTest::dash_prefix},
      {'^', AttributeTest::prefix},
      {'$', AttributeTest::suffix},
      {'*', AttributeTest::part},
  }};
  for (const auto& [mark, test] : marks) {
    if (cursor.take_delim(mark)) {
      const bool has_equals = !cursor.follows_whitespace() && cursor.take_delim('=');
      return has_equals ? std::optional(test) : std::nullopt;
    }
  }
  return cursor.take_delim('=') ? std::optional(AttributeTest::equals) : std::nullopt;
}

bool passes_test_exactly(AttributeTest test, std::string_view value, std::string_view wanted) {
  switch (test) {
    case AttributeTest::exists:
      return true;
    case AttributeTest::equals:
      return value == wanted;
    case AttributeTest::word:
      return contains_word(value, wanted);
    case AttributeTest::dash_prefix:
      return value.starts_with(wanted) &&
             (value.size() == wanted.size() || value[wanted.size()] == '-');
    case AttributeTest::prefix:
      return !wanted.empty() && value.starts_with(wanted);
    case AttributeTest::suffix:
      return !wanted.empty() && value.ends_with(wanted);
    case AttributeTest::part:
      // Unlike string_view::find, memmem takes linear time whatever the texts.
      return !wanted.empty() && !value.empty() &&
             memmem(value.data(), value.size(), wanted.data(), wanted.size()) != nullptr;
  }
  return false;
}

}  // namespace

std::optional<SimpleSelector> parse_attribute_selector(Cursor cursor,
                                                       const Namespaces& namespaces) {
  const std::optional<QualifiedName> name = take_qualified_name(cursor);
  SimpleSelector part{.kind = SimpleSelector::Kind::attribute, .space = std::string_view()};
  if (!name || !name->name->is(TokenType::ident) ||
      !resolve_prefix(*name, namespaces, part.space)) {
    return std::nullopt;
  }
  part.name = name->name->text;
  if (!cursor.at_end()) {
    const std::optional<AttributeTest> test = take_attribute_test(cursor);
    const Token* const value = cursor.take_ident_or_string();
    if (!test || value == nullptr) {
      return std::nullopt;
    }
    part.test = *test;
    part.value = value->text;
    part.ignores_case = !cursor.take_ident("s") && cursor.take_ident("i");
  }
  return cursor.at_end() ? std::optional(std::move(part)) : std::nullopt;
}

bool passes_attribute_test(const SimpleSelector& selector, std::string_view value) {
  if (selector.ignores_case) {
    return selector.value.size() <= value.size() &&
           passes_test_exactly(selector.test, to_lower(value), to_lower(selector.value));
  }
  return passes_test_exactly(selector.test, value, selector.value);
}

}  // namespace panto::css
