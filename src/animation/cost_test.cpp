// What a small file can multiply is charged to a limit.
#include <optional>
#include <string>
#include <string_view>

#include "animation/sampler.hpp"
#include "style/testing.hpp"
#include "testing/catch.hpp"
#include "testing/failure_of.hpp"

namespace panto::animation {
namespace {

/// Writes `count` times each part of the text that stands between "«" and "»".
std::string with_repeats(std::string_view text, int count) {
  constexpr std::string_view open = "«";
  constexpr std::string_view close = "»";
  const std::size_t start = text.find(open);
  if (start == std::string_view::npos) {
    return std::string(text);
  }
  const std::size_t end = text.find(close);
  std::string whole(text.substr(0, start));
  for (int i = 0; i < count; ++i) {
    whole += text.substr(start + open.size(), end - start - open.size());
  }
  return whole + with_repeats(text.substr(end + close.size()), count);
}

void sample_subtree(Sampler& sampler, const dom::Element& element,
                    const style::ComputedStyle& parent) {
  const style::ComputedStyle style = sampler.style(element, parent);
  for (const dom::Element& child : element.children()) {
    sample_subtree(sampler, child, style);
  }
}

std::optional<Code> failure_of_sampling(std::string_view content, const Limits& limits) {
  return testing::failure_of([&] {
    style::StyledDocument styled(content, {}, limits);
    const Timeline timeline(styled.cascade, styled.task);
    Sampler sampler(timeline, 1, styled.task);
    sample_subtree(sampler, styled.document->root(), {});
  });
}

TEST_CASE("A long value is paid for wherever it is used") {
  const std::string_view content = GENERATE(
      "<style>svg {stroke-dasharray: «1 »}</style>«<g/>»",
      "<style>svg {font-family: «abcdefghijklmnop»}</style>«<g/>»",
      "<style>g {transform: «scale(1)»}</style>«<g/>»",
      "<style>g {will-change: «a,»a}</style>«<g/>»",
      "<style>g {stroke-width: max(«1%,»1px)}</style>«<g/>»",
      "<style>g {--«abcdefghijklmnopqrstuvwxyz»: 1}</style>«<g>»«</g>»",
      "<style>@container «a,»a {g {fill: red}}</style>«<rect x='1'><g/></rect>»",
      "<style>@keyframes k {from, to {transform: scale(1)}} "
      "g {animation: «k 2s,»k 2s; animation-composition: add}</style><g/>",
      "<style>g {transition: all 2s linear(«0,»1); @starting-style {opacity: 0}}</style>«<g/>»",
      "<g>«<animateTransform attributeName='transform' by='1' dur='2s'/>»</g>");
  CAPTURE(content);
  const Limits limits = dom::limited(Limit::selector_work, 400'000);
  CHECK_FALSE(failure_of_sampling(with_repeats(content, 10), limits));
  CHECK(failure_of_sampling(with_repeats(content, 400), limits) == Code::limit_exceeded);
}

TEST_CASE("The values of a SMIL animation count as tokens, once for each longhand") {
  const auto failure_for = [](std::string_view name, int count) {
    return failure_of_sampling(
        with_repeats(concat("<g><animate attributeType='CSS' attributeName='", name,
                            "' values='«0;»'/></g>"),
                     count),
        dom::limited(Limit::css_tokens, 100));
  };
  CHECK_FALSE(failure_for("x", 100));
  CHECK(failure_for("x", 101) == Code::limit_exceeded);
  CHECK_FALSE(failure_for("margin", 25));
  CHECK(failure_for("margin", 26) == Code::limit_exceeded);
}

TEST_CASE("Intervals that are over before the document starts count against the limit") {
  const std::string content =
      "<g><set attributeName='fill' to='red' dur='1' begin='-9;-7;-5'/></g>";
  CHECK_FALSE(failure_of_sampling(content, dom::limited(Limit::animation_intervals, 3)));
  CHECK(failure_of_sampling(content, dom::limited(Limit::animation_intervals, 2)) ==
        Code::limit_exceeded);
}

}  // namespace
}  // namespace panto::animation
