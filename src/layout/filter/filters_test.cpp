#include <string>

#include "layout/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

std::string filtered_square(std::string_view primitives) {
  return square_svg(concat("<filter id='f'>\n", primitives,
                           "</filter><rect width='50' height='50' filter='url(#f)'/>"));
}

TEST_CASE("a primitive in error gives one warning at its place") {
  const auto [primitive, code] = GENERATE(table<std::string, Code>({
      {"<feGaussianBlur stdDeviation='-1'/>", Code::invalid_value},
      {"<feMorphology radius='1 2 3'/>", Code::invalid_value},
      {"<feColorMatrix values='1 2'/>", Code::invalid_value},
      {"<feConvolveMatrix order='1e30' kernelMatrix='1'/>", Code::invalid_value},
      {"<feConvolveMatrix order='1' kernelMatrix='1' targetX='1'/>", Code::invalid_value},
      {"<feDiffuseLighting/>", Code::invalid_value},
      {"<feGaussianBlur edgeMode='wrap'/>", Code::unsupported},
      {"<feOffset in='later'/><feFlood result='later'/>", Code::broken_reference},
      {"<feImage href='#nothing'/>", Code::broken_reference},
  }));
  CAPTURE(primitive);
  const std::vector<Diagnostic> warnings = Sample(filtered_square(primitive)).warnings();
  REQUIRE(warnings.size() == 1);
  CHECK(warnings[0].code == code);
  CHECK(warnings[0].line == 2);
}

TEST_CASE("primitives count against the limit on instances") {
  const std::string svg = filtered_square("<feFlood/><feOffset/>");
  Limits limits;
  limits.set(Limit::instances, 16);
  CHECK_NOTHROW(Sample(svg, limits).scene());
  limits.set(Limit::instances, 15);
  CHECK_THROWS_AS(Sample(svg, limits).scene(), Failure);
}

}  // namespace
}  // namespace panto::layout::testing
