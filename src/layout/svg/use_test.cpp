#include "layout/svg/use.hpp"

#include "layout/testing.hpp"
#include "testing/catch.hpp"
#include "testing/failure_of.hpp"

namespace panto::layout::testing {
namespace {

std::optional<Code> failure_with(Limit limit, std::uint64_t value, std::string_view content) {
  Limits limits;
  limits.set(limit, value);
  return panto::testing::failure_of([&] { Sample(square_svg(content), limits).scene(); });
}

TEST_CASE("Equal instances share their nodes, and unequal ones their geometry") {
  Sample sample(
      square_svg("<defs><path id='p' d='M0 0 H5 V5'/></defs><use href='#p' x='1'/>"
                 "<use href='#p' x='2'/><use href='#p' fill='red'/>"));
  const scene::Scene scene = sample.scene();
  const std::vector<const scene::Shape*> shapes = shapes_in(scene.root);
  REQUIRE(shapes.size() == 3);
  CHECK(shapes[0] == shapes[1]);
  CHECK(shapes[0] != shapes[2]);
  CHECK(shapes[0]->path == shapes[2]->path);
}

TEST_CASE("Instances count however they are made, shared or not") {
  const auto [content, count] = GENERATE(table<std::string_view, std::uint64_t>({
      {"<defs><g id='g'><rect width='1' height='1'/></g></defs><use href='#g'/><use href='#g'/>",
       4},
      {"<marker id='m'><circle r='1'/></marker><path d='M0 0 h1 h1 h1 h1' marker-mid='url(#m)'/>",
       3},
      {"<pattern id='p' width='1' height='1'><circle r='1'/></pattern>"
       "<circle r='5' fill='url(#p)' stroke='url(#p)'/>",
       2},
  }));
  CHECK_FALSE(failure_with(Limit::instances, count, content));
  CHECK(failure_with(Limit::instances, count - 1, content) == Code::limit_exceeded);
}

TEST_CASE("A tower of instances is refused before any is made") {
  std::string content = "<defs><circle id='0' r='1'/>";
  for (int level = 1; level <= 100; ++level) {
    const std::string below = std::to_string(level - 1);
    content += concat("<g id='", std::to_string(level), "'><use href='#", below,
                      "' fill='red'/><use href='#", below, "' stroke='red'/></g>");
  }
  content += "</defs><use href='#100'/>";
  CHECK(failure_with(Limit::instances, 1'000'000'000'000, content) == Code::limit_exceeded);
}

TEST_CASE("Towers of clips and of filter images are refused while they are small") {
  const auto [level, top] = GENERATE(table<std::string_view, std::string_view>({
      {"<clipPath id='^'><circle r='9' clip-path='url(#_)'/><circle r='8' clip-path='url(#_)'/>"
       "</clipPath>",
       "<circle r='9' clip-path='url(#99)'/>"},
      {"<filter id='f^'><feImage href='#_'/><feImage href='#_'/></filter>"
       "<circle id='^' r='9' filter='url(#f^)'/>",
       "<use href='#99'/>"},
  }));
  std::string content = "<defs>";
  for (int number = 1; number < 100; ++number) {
    for (const char letter : level) {
      const bool is_number = letter == '^' || letter == '_';
      content += is_number ? std::to_string(number - (letter == '_' ? 1 : 0)) : std::string{letter};
    }
  }
  CHECK(failure_with(Limit::instances, 1'000'000'000'000, concat(content, "</defs>", top)) ==
        Code::limit_exceeded);
}

TEST_CASE("Copies beyond the document's own size count as eight more each") {
  // Of its 10 elements, 4 are copied for each of 4 colours.
  std::string content = "<defs><g id='g'><circle r='1'/><circle r='2'/><circle r='3'/></g></defs>";
  for (const std::string_view color : {"red", "blue", "green", "gray"}) {
    content += concat("<use href='#g' fill='", color, "'/>");
  }
  constexpr std::uint64_t count = 16 + (16 - 10) * 8;
  CHECK_FALSE(failure_with(Limit::instances, count, content));
  CHECK(failure_with(Limit::instances, count - 1, content) == Code::limit_exceeded);
}

TEST_CASE("A chain of instances counts as nesting") {
  const std::string_view content =
      "<defs><circle id='a' r='1'/><use id='b' href='#a'/></defs><use href='#b'/>";
  CHECK_FALSE(failure_with(Limit::nesting, 6, content));
  CHECK(failure_with(Limit::nesting, 5, content) == Code::limit_exceeded);
}

}  // namespace
}  // namespace panto::layout::testing
