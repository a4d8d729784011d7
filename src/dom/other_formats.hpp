// Naming what people pass by mistake, so that a refusal says more than "not XML".
#pragma once

#include <optional>
#include <string_view>

namespace panto::dom {

/// What a file that starts with these bytes is, such as "a PNG image".
std::optional<std::string_view> describe_other_format(std::string_view bytes);

}  // namespace panto::dom
