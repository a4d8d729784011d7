#pragma once

#include <optional>
#include <string_view>

#include "css/values/reader.hpp"
#include "panto/color.hpp"

namespace panto::css {

/// Three, four, six or eight digits, without the "#".
std::optional<panto::Color> parse_hex_color(std::string_view digits);
/// The named colours and `transparent`. Case does not matter.
std::optional<panto::Color> find_named_color(std::string_view name);
/// Such as `Canvas`, which depend on the colour scheme.
std::optional<panto::Color> find_system_color(std::string_view name, ParserContext& context);

}  // namespace panto::css
