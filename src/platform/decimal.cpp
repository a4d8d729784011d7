#include "platform/decimal.hpp"

#include <cerrno>
#include <clocale>
#include <cmath>
#include <cstdlib>
#include <new>
#include <string>
#include <version>

#if __has_include(<xlocale.h>)
#include <xlocale.h>
#endif

namespace panto::platform {
namespace {

/// The program's own locale may have another decimal point.
locale_t classic_locale() {
  static const auto classic = [] {
    const auto made = newlocale(LC_ALL_MASK, "C", locale_t{});
    return made != locale_t{} ? made : throw std::bad_alloc();
  }();
  return classic;
}

/// Keeps from strtod what it alone would read: spaces, a plus sign, hexadecimal and words.
std::string_view decimal_prefix(std::string_view text) {
  return text.substr(0, text.starts_with('+') ? 0 : text.find_first_not_of("0123456789.eE+-"));
}

}  // namespace

std::from_chars_result read_decimal(std::string_view text, double& value) {
#if defined(__cpp_lib_to_chars)
  return std::from_chars(text.data(), text.data() + text.size(), value);
#else
  return read_decimal_portably(text, value);
#endif
}

std::from_chars_result read_decimal_portably(std::string_view text, double& value) {
  const std::string number(decimal_prefix(text));
  char* end = nullptr;
  const auto previous = uselocale(classic_locale());
  errno = 0;
  const double read = std::strtod(number.c_str(), &end);
  // A subnormal result sets ERANGE too.
  const bool is_out_of_range = errno == ERANGE && (read == 0 || std::isinf(read));
  uselocale(previous);

  const char* const rest = text.data() + (end - number.c_str());
  if (rest == text.data()) {
    return {rest, std::errc::invalid_argument};
  }
  if (is_out_of_range) {
    return {rest, std::errc::result_out_of_range};
  }
  value = read;
  return {rest, std::errc{}};
}

}  // namespace panto::platform
