#include "api/testing.hpp"

namespace panto::testing {

TEST_CASE("The poster is the first moment that shows most", "[threads]") {
  const auto [content, seconds] = GENERATE(table<std::string_view, double>({
      {R"(<rect width="5" height="5"/>)", 0},
      // What covers everything shows more than nothing does.
      {R"(<rect width="20" height="10"><animate attributeName="opacity" values="0;1;0;0"
            calcMode="discrete" dur="4s" repeatCount="indefinite"/></rect>)",
       1},
      {R"(<rect width="5" height="5"><animate attributeName="opacity" values="0;1;0"
            dur="4s" repeatCount="indefinite"/></rect>)",
       2},
      // On a backdrop every moment paints as many pixels.
      {R"(<rect width="20" height="10" fill="tan"/><path d="M0 5h0" stroke="red"
            stroke-dasharray="1"><animate attributeName="d" values="M0 5h0;M0 5h9;M0 5h19;M0 5h4"
            calcMode="discrete" dur="8s" repeatCount="indefinite"/></path>)",
       4},
      // The settled time wins a tie.
      {R"(<rect width="5" height="5"><set attributeName="x" to="9" begin="3s"/></rect>)", 3},
  }));
  CAPTURE(content);
  const Document document = small_document(content);
  CHECK(value_of(document.poster_time({.control = {.threads = 3}})) == seconds);
  CHECK(value_of(document.render({.time = Time::poster()})) ==
        value_of(document.render({.time = Time::at(seconds)})));
}

TEST_CASE("An element has a poster of its own, though it is empty at times") {
  const Document document = small_document(R"(<rect id="r" height="5">
    <animate attributeName="width" values="0;8;2;0" calcMode="discrete" dur="4s"/></rect>)");
  const RenderOptions options{.time = Time::poster(), .element = element_with_id(document, "r")};
  CHECK(value_of(document.natural_size(options)) == Size{8, 5});
}

TEST_CASE("Each moment that is tried for the poster has the limits to itself") {
  LoadOptions options;
  options.limits.set(Limit::instances, 5);
  const Document document = small_document(
      R"(<rect id="r" width="1" height="1"><set attributeName="x" to="1" begin="1s"/></rect>
         <use href="#r" x="2"/>)",
      options);
  CHECK(document.render({.time = Time::poster()}));
}

}  // namespace panto::testing
