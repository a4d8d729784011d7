#include "platform/decimal.hpp"

#include <cstddef>
#include <limits>

#include "testing/catch.hpp"

namespace panto::platform {
namespace {

TEST_CASE("Both readers of decimals follow the rules of from_chars", "[decimal]") {
  constexpr double untouched = 7;
  struct Case {
    std::string_view text;
    double value;
    std::ptrdiff_t length;
    std::errc error{};
  };
  const Case expected = GENERATE_COPY(values<Case>({
      {"0.1", 0.1, 3},
      {"-.5.5", -0.5, 3},
      {"2.px", 2, 2},
      {"1em", 1, 1},
      {"1e+", 1, 1},
      {"25E-1s", 2.5, 5},
      {"0x10", 0, 1},
      {"9007199254740993.0000000001", 9007199254740994.0, 27},
      {"5e-324", std::numeric_limits<double>::denorm_min(), 6},
      {"1e999", untouched, 5, std::errc::result_out_of_range},
      {"1e-999", untouched, 6, std::errc::result_out_of_range},
      {"", untouched, 0, std::errc::invalid_argument},
      {"+1", untouched, 0, std::errc::invalid_argument},
      {" 1", untouched, 0, std::errc::invalid_argument},
      {"-.e1", untouched, 0, std::errc::invalid_argument},
  }));
  CAPTURE(expected.text);
  for (const auto read : {read_decimal, read_decimal_portably}) {
    double value = untouched;
    const std::from_chars_result result = read(expected.text, value);
    CHECK(value == expected.value);
    CHECK(result.ptr - expected.text.data() == expected.length);
    CHECK(result.ec == expected.error);
  }
}

}  // namespace
}  // namespace panto::platform
