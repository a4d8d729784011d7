// The at-rules that hold descriptors or keyframes rather than further rules.
#pragma once

#include <optional>
#include <vector>

#include "base/task.hpp"
#include "css/rules.hpp"
#include "css/syntax.hpp"

namespace panto::css {

/// Warns of what is not a declaration, and leaves it out.
std::vector<Declaration> parse_declarations(TokenSpan tokens, Task& task);

// Each is empty for an invalid rule.
std::optional<FontFaceRule> parse_font_face(const AtRule& rule, Task& task);
std::optional<KeyframesRule> parse_keyframes(const AtRule& rule, RuleContext context, Task& task);
std::optional<PropertyRule> parse_property_rule(const AtRule& rule, RuleContext context,
                                                Task& task);

/// The warning for an item that is no use where it stands.
void warn_of_stray_item(const BlockItem& item, Task& task);

}  // namespace panto::css
