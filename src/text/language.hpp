// Language tags (BCP 47). An empty one stands for an unknown language.
#pragma once

#include <string>
#include <string_view>

namespace panto::text {

/// The first subtag, in lower case. Empty unless it is two or three letters.
std::string primary_language(std::string_view tag);

/// Which of the Chinese, Japanese and Korean ways of writing it is, in fontconfig's terms: "ja",
/// "ko", "zh-cn", "zh-tw" or "zh-hk". Empty for any other language.
std::string_view han_tradition(std::string_view tag);

}  // namespace panto::text
