#include "style/inline_style.hpp"

#include <algorithm>
#include <optional>
#include <span>

#include "base/strings.hpp"
#include "css/descriptor_rules.hpp"
#include "css/syntax.hpp"
#include "css/tokenizer.hpp"
#include "style/declaration_block.hpp"

namespace panto::style {
namespace {

/// Whether setting `name` leaves nothing of a declaration of `earlier`.
bool replaces(std::string_view name, std::string_view earlier) {
  const std::span<const Property> longhands = longhands_named(name);
  const std::span<const Property> earlier_longhands = longhands_named(earlier);
  if (earlier_longhands.empty()) {
    return css::is_custom_property(name) ? name == earlier : equals_ignoring_case(name, earlier);
  }
  // Which physical property a flow-relative one stands for depends on the element.
  const auto is_flow_relative = [](std::string_view other) {
    const std::optional<PropertyName> found = PropertyName::find(other);
    return found && found->is_flow_relative();
  };
  if (is_flow_relative(name) != is_flow_relative(earlier) && !equals_ignoring_case(name, "all")) {
    return false;
  }
  return std::ranges::all_of(earlier_longhands, [&](Property property) {
    return std::ranges::find(longhands, property) != longhands.end();
  });
}

void append_declaration(std::string& text, const css::Declaration& declaration) {
  text += concat(text.empty() ? "" : "; ", declaration.name, ": ", css::to_text(declaration.value),
                 declaration.is_important ? " !important" : "");
}

}  // namespace

std::string with_declaration(std::string_view style_text, std::string_view name,
                             std::string_view value) {
  Task unreported;
  std::string text;
  const css::TokenList old_tokens(style_text);
  for (const css::Declaration& old : css::parse_declarations(old_tokens.tokens(), unreported)) {
    if (!replaces(name, old.name)) {
      append_declaration(text, old);
    }
  }
  if (trim(value).empty()) {
    return text;
  }
  const std::string written = concat(name, ": ", value);
  const css::TokenList tokens(written);
  css::Cursor cursor = tokens.cursor();
  const std::optional<css::Declaration> declaration = css::take_declaration(cursor);
  if (!declaration || declaration->name != name || !cursor.at_end() ||
      !is_supported(*declaration)) {
    throw Failure(Code::invalid_argument, {},
                  concat(quote(written), " is not a declaration that is valid and supported"));
  }
  append_declaration(text, *declaration);
  return text;
}

}  // namespace panto::style
