// The at-rules that hold descriptors or keyframes rather than further rules.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "base/task.hpp"
#include "css/rules.hpp"
#include "css/syntax.hpp"
#include "css/values/reader.hpp"

namespace panto::css {

/// Warns of what is not a declaration, and leaves it out.
std::vector<Declaration> parse_declarations(TokenSpan tokens, Task& task);

// Each is empty for an invalid rule.
std::optional<FontFaceRule> parse_font_face(const AtRule& rule, Task& task);
std::optional<KeyframesRule> parse_keyframes(const AtRule& rule, RuleContext context, Task& task);
std::optional<PropertyRule> parse_property_rule(const AtRule& rule, RuleContext context,
                                                Task& task);

/// False, leaving `slot` as it is, unless `parse` reads all of the tokens.
template <class Slot, class Parse>
bool read_whole(TokenSpan tokens, Slot& slot, const Parse& parse) {
  ParserContext context;
  auto value = parse_whole(Reader(Cursor(tokens), context), parse);
  if (value) {
    slot = std::move(*value);
  }
  return value.has_value();
}

void warn_of_invalid_descriptor(const Declaration& descriptor, const AtRule& rule, Task& task);
/// The warning for an item that is no use where it stands.
void warn_of_stray_item(const BlockItem& item, Task& task);

}  // namespace panto::css
