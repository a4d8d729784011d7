#pragma once

#include <cstdint>

namespace panto::css {

enum class ColorScheme : std::uint8_t { light, dark };

}  // namespace panto::css
