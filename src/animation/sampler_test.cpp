#include "animation/sampler.hpp"

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "style/testing.hpp"
#include "testing/catch.hpp"

namespace panto::animation {
namespace {

using Text = std::string_view;

/// A `rect` with the id "a" and an x of 100, in a `g`, under a style sheet.
class AnimatedRect {
 public:
  explicit AnimatedRect(Text sheet, Text more_content = "")
      : styled_(style::with_sheet(sheet, concat("<g><rect id='a' x='100'/></g>", more_content))),
        timeline_(styled_.cascade, styled_.task) {}

  const Timeline& timeline() const { return timeline_; }
  std::vector<Diagnostic> warnings() { return styled_.warnings(); }

  void set_class(Text name, double time) {
    const dom::Document& old = timeline_.cascade().document();
    dom::Document& edited = *clones_.emplace_back(old.clone());
    edited.set_attribute(*edited.find("a"), "class", name);
    timeline_ = Timeline(timeline_.cascade().for_clone(edited), timeline_, time, styled_.task);
  }

  std::string value_at(std::optional<double> time, Text property = "x") {
    Sampler sampler(timeline_, time, styled_.task);
    const dom::Element& rect = *timeline_.cascade().document().find("a");
    style::ComputedStyle style;
    for (const dom::Element* element : {rect.parent()->parent(), rect.parent(), &rect}) {
      style = sampler.style(*element, style);
    }
    return style::computed_text(style, property).value();
  }

 private:
  style::StyledDocument styled_;
  Timeline timeline_;
  std::vector<std::unique_ptr<dom::Document>> clones_;
};

TEST_CASE("An animation's timing decides its progress") {
  const auto [animation, time, x] = GENERATE(table<Text, double, Text>({
      {"2s", 0.5, "2px"},
      {"2s", 2, "100px"},
      {"2s forwards", 9, "8px"},
      {"2s 1s", 0.5, "100px"},
      {"2s 1s backwards", 0.5, "0px"},
      {"2s -1s", 0, "4px"},
      {"2s reverse", 0.5, "6px"},
      {"2s 2 alternate", 2.5, "6px"},
      {"2s 2 alternate-reverse forwards", 9, "8px"},
      {"2s 1.25 forwards", 9, "2px"},
      {"2s 0 forwards", 9, "0px"},
      {"0s forwards", 0, "8px"},
      {"0s infinite forwards", 1, "8px"},
      {"0.1s infinite", 0.3, "0px"},
      {"2s infinite", 3600.5, "2px"},
      {"2s -0.5s paused", 1, "2px"},
      {"2s steps(2)", 0.9, "0px"},
      {"2s steps(2, start)", 0, "4px"},
      {"2s steps(2, start) 1s backwards", 0, "0px"},
  }));
  CAPTURE(animation, time);
  const bool has_easing = animation.find("steps") != Text::npos;
  AnimatedRect rect(concat("@keyframes k {from {x: 0} to {x: 8px}} rect {animation: k ", animation,
                           has_easing ? "}" : " linear}"));
  CHECK(rect.value_at(time) == x);
  CHECK(rect.value_at(std::nullopt) == "100px");
}

TEST_CASE("Keyframes give their values a quarter of the way through") {
  const auto [keyframes, more, x] = GENERATE(table<Text, Text, Text>({
      {"to {x: 0}", "", "75px"},
      {"50% {x: 0}", "", "50px"},
      {"0%, 20% {x: 0} 30%, to {x: 8px}", "", "4px"},
      {"to {x: 4px} from {x: 0} to {x: 8px}", "", "2px"},
      {"from {x: 0} 10% {y: 0} to {x: 8px}", "", "2px"},
      {"from {x: 0; animation-timing-function: step-start} 50% {x: 8px}", "", "8px"},
      {"to {x: 0; x: 8px !important}", "", "75px"},
      {"to {x: 0} 120% {x: 8px}", "", "75px"},
      {"to {x: 0}", "rect {x: 8px !important}", "8px"},
      {"to {x: 0}", "rect {display: none}", "100px"},
      {"to {x: 0}", "@layer l {@keyframes k {to {x: 8px}}}", "75px"},
      {"to {x: inherit}", "g {x: 20px}", "80px"},
      {"to {x: var(--a)}", "g {--a: 20px}", "80px"},
      {"to {x: 8px}", "rect {animation-composition: add}", "102px"},
      {"to {x: 8px; animation-composition: accumulate}", "", "102px"},
      {"to {x: 0}", "@keyframes j {to {x: 15px}} rect {animation-name: k, j}", "60px"},
      {"from {font-size: 0} to {font-size: 8px}", "rect {x: 2em}", "4px"},
      {"from {font-size: 0; x: 0} to {font-size: 8px; x: 4em}", "", "2px"},
      {"from {--a: 0px} to {--a: 8px}", "rect {x: var(--a)}", "0px"},
      {"to {--a: 8px}",
       "@property --a {syntax: '<length>'; inherits: false; initial-value: 4px} rect {x: var(--a)}",
       "5px"},
  }));
  CAPTURE(keyframes, more);
  AnimatedRect rect(concat("@keyframes k {", keyframes, "} rect {animation: k 4s linear}", more));
  CHECK(rect.value_at(1) == x);
}

TEST_CASE("Children inherit animated values") {
  AnimatedRect rect("@keyframes k {to {stroke-width: 5}} g {animation: k 4s linear}");
  CHECK(rect.value_at(1, "stroke-width") == "2px");
}

TEST_CASE("SMIL takes its place in the cascade") {
  const auto [sheet, setting, x] = GENERATE(table<Text, Text, Text>({
      {"#a {x: 1px}", "attributeName='x' to='8'", "8px"},
      {"#a {x: 1px !important}", "attributeName='x' to='8'", "1px"},
      {"@keyframes k {to {x: 0}} #a {animation: k 4s linear}", "attributeName='x' to='8'", "6px"},
      {"#a {x: 2em}", "attributeName='font-size' to='3'", "6px"},
      {".on {x: 1px}", "attributeName='class' to='on'", "1px"},
  }));
  CAPTURE(sheet, setting);
  AnimatedRect rect(sheet, concat("<set href='#a' ", setting, "/>"));
  CHECK(rect.value_at(1) == x);
}

TEST_CASE("A timeline knows when it settles and how long a loop is") {
  const auto [rules, settled, loop] = GENERATE(table<Text, double, double>({
      {"rect {animation: k 2s 1s 3}", 7, 7},
      {"rect {animation: k 2s infinite alternate}", 0, 4},
      {"rect {animation: k 2s infinite} g {animation: k 3s infinite, k 1s}", 1, 6},
      {"rect {animation: k 7.001s infinite, k 9s infinite}", 0, 9},
      {"rect {animation: k 2s paused}", 0, 0},
      {"rect {animation: k var(--t, 1s)} use {--t: 5s}", 5, 5},
  }));
  CAPTURE(rules);
  const AnimatedRect rect(concat("@keyframes k {to {x: 0}}", rules), "<use id='u' href='#a'/>");
  CHECK(rect.timeline().is_animated());
  CHECK(rect.timeline().settled_time() == settled);
  CHECK(rect.timeline().loop_duration() == loop);
}

TEST_CASE("Animations that nothing runs leave a document still") {
  const Text rules = GENERATE("", "rect:hover {animation: k 1s}", "rect {transition: 1s}",
                              "g {display: none} rect {animation: k 1s}");
  AnimatedRect rect(concat("@keyframes k {to {x: 0}}", rules));
  CHECK_FALSE(rect.timeline().is_animated());
  CHECK(rect.warnings().empty());
}

TEST_CASE("An animation without keyframes gets a warning") {
  AnimatedRect rect("rect {animation: k 1s}");
  CHECK_FALSE(rect.timeline().is_animated());
  CHECK(rect.warnings().at(0).code == Code::broken_reference);
}

TEST_CASE("A starting style starts a transition") {
  AnimatedRect rect("rect {transition: x 4s 1s linear; @starting-style {x: 0; y: 8px}}");
  CHECK(rect.value_at(0) == "0px");
  CHECK(rect.value_at(2) == "25px");
  CHECK(rect.value_at(2, "y") == "0px");
  CHECK(rect.timeline().settled_time() == 5);
  CHECK(rect.value_at(5) == "100px");
}

TEST_CASE("An edit starts a transition, and undoing it shortens the way back") {
  AnimatedRect rect("rect {transition: 4s linear} .on {x: 20px !important; fill-rule: evenodd}");
  rect.set_class("on", 10);
  CHECK(rect.value_at(11) == "80px");
  CHECK(rect.value_at(11, "fill-rule") == "evenodd");
  rect.set_class("on other", 10.5);
  CHECK(rect.value_at(11) == "80px");
  rect.set_class("", 11);
  CHECK(rect.value_at(11.5) == "90px");
  CHECK(rect.timeline().settled_time() == 12);
}

TEST_CASE("Discrete values transition only when that is allowed") {
  AnimatedRect rect(
      "rect {transition: fill-rule 4s linear allow-discrete} .on {fill-rule: evenodd}");
  rect.set_class("on", 0);
  CHECK(rect.value_at(1, "fill-rule") == "nonzero");
  CHECK(rect.value_at(3, "fill-rule") == "evenodd");
}

TEST_CASE("An edit starts, pauses and resumes an animation at its own time") {
  AnimatedRect rect(
      "@keyframes k {to {x: 0}} .on {animation: k 4s linear} .held {animation-play-state: paused}");
  rect.set_class("on", 10);
  CHECK(rect.value_at(11) == "75px");
  rect.set_class("on held", 12);
  CHECK(rect.value_at(20) == "50px");
  rect.set_class("on", 20);
  CHECK(rect.value_at(21) == "25px");
  CHECK(rect.timeline().settled_time() == 22);
}

TEST_CASE("An easing that overshoots leaves a count at one") {
  const Text property = GENERATE("column-count", "orphans", "-webkit-box-ordinal-group");
  AnimatedRect rect(concat("@keyframes k {from {", property, ": 2} to {", property,
                           ": 9}} rect {animation: k 2s linear(0, -1e30, 1)}"));
  CHECK(rect.value_at(1, property) == "1");
}

TEST_CASE("A custom property that reverts in a keyframe has the element's own value") {
  const Text value = GENERATE("revert-layer", "var(--no, revert-layer)");
  AnimatedRect rect(concat("@keyframes k {from, to {--x: ", value,
                           "}} g {--x: 1px} rect {--x: 2px; x: var(--x); animation: k 2s}"));
  CHECK(rect.value_at(1) == "2px");
}

}  // namespace
}  // namespace panto::animation
