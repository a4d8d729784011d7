#include "css/values/keyword.hpp"

#include "testing/catch.hpp"

namespace panto::css {
namespace {

PANTO_KEYWORD_ENUM(Fit, automatic, scale_down, automatic_size);

TEST_CASE("Enumerators are spelt as keywords") {
  CHECK(keywords_of(Fit{}) == "auto scale-down automatic-size");
  CHECK(to_keyword<Fit>("Scale-Down") == Fit::scale_down);
  CHECK(to_keyword<Fit>("scale_down") == std::nullopt);
  CHECK(serialize(Fit::automatic) == "auto");
}

}  // namespace
}  // namespace panto::css
