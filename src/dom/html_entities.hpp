#pragma once

#include <optional>
#include <string_view>

namespace panto::dom {

/// The character that HTML means by a name such as "nbsp".
std::optional<char32_t> find_html_entity(std::string_view name);

}  // namespace panto::dom
