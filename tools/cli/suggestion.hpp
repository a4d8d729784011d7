#pragma once

#include <optional>
#include <span>
#include <string_view>

namespace panto::cli {

/// The known word that someone who typed `word` probably meant, if any is near enough.
std::optional<std::string_view> closest_word(std::string_view word,
                                             std::span<const std::string_view> known);

}  // namespace panto::cli
