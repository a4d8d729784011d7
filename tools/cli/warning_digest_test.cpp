#include "warning_digest.hpp"

#include "testing/catch.hpp"

namespace panto::cli {
namespace {

TEST_CASE("Warnings that differ only in what they quote fold into the first") {
  const std::vector<Diagnostic> warnings{{.message = R"("a.png" is left out)", .line = 1},
                                         {.message = R"(no font of "A" is found; "B" is used)"},
                                         {.message = R"("b "x"y.png" is left out)", .line = 2},
                                         {.message = R"("c.png" is left out)", .line = 3},
                                         {.message = R"("c.png" is damaged)"}};
  const std::vector<FoldedWarning> folded = fold_repeats(warnings);
  REQUIRE(folded.size() == 3);
  CHECK(folded[0].first.line == 1);
  CHECK(folded[0].count == 3);
  CHECK(folded[1].count == 1);
  CHECK(folded[2].first == warnings.back());
}

}  // namespace
}  // namespace panto::cli
