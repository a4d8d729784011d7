#pragma once

#include <string_view>

namespace panto::css {

/// The extended filtering of RFC 4647, section 3.3.2.
bool is_in_language_range(std::string_view language, std::string_view range);

}  // namespace panto::css
