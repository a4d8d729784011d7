// std::from_chars for doubles, which libc++ lacks before version 20.
#pragma once

#include <charconv>
#include <string_view>

namespace panto::platform {

/// As std::from_chars, though it need not read "inf" and "nan".
std::from_chars_result read_decimal(std::string_view text, double& value);

/// The same by way of strtod, for where the standard library cannot do it.
std::from_chars_result read_decimal_portably(std::string_view text, double& value);

}  // namespace panto::platform
