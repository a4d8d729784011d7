#include "animation/smil/sample.hpp"

#include <algorithm>
#include <cstdint>
#include <random>
#include <string>
#include <string_view>
#include <vector>

#include "animation/smil/player.hpp"
#include "animation/smil/seeking.hpp"
#include "dom/testing.hpp"
#include "geometry/matrix.hpp"
#include "testing/catch.hpp"
#include "testing/failure_of.hpp"

namespace panto::animation::smil {
namespace {

using Markup = std::string_view;

/// Animations inside a `rect`, whose properties have their initial values.
struct Scene {
  explicit Scene(Markup content, const Limits& limits = {})
      : parsed(dom::in_svg(
            concat("<rect id='r' dx='10'>", content, "</rect><path id='p' d='M0 0h10v10'/>"))),
        task({.limits = limits}),
        animations(*parsed.document, {}, task) {}

  const dom::Element& rect() const { return *parsed.document->find("r"); }

  /// Of a property or an attribute; "base" if nothing changes it.
  std::string at(double time, Markup name = "x") {
    Sample sample(animations, time, task);
    const style::ComputedStyle parent;
    const style::ComputeContext context;
    for (const style::Property property : sample.animated_properties(rect())) {
      if (style::PropertyName(property).text() == name) {
        return serialize(
            sample.value(rect(), property, style::initial_value(property), {parent, context}));
      }
    }
    const std::optional<dom::Attribute> attribute = sample.attribute(rect(), name);
    return std::string(attribute ? attribute->value : "base");
  }

  dom::Parsed parsed;
  Task task;
  Animations animations;
};

/// An animation whose value is ten times its own time.
std::string counting(Markup timing) {
  return concat("<animate attributeName='x' from='0' to='20' dur='2s' ", timing, "/>");
}

TEST_CASE("SMIL's timing attributes decide the progress") {
  const auto [timing, time, x] = GENERATE(table<Markup, double, Markup>({
      {"", 0.5, "5px"},
      {"", 2, "base"},
      {"fill='freeze'", 9, "20px"},
      {"begin='-500ms'", 0, "5px"},
      {"begin='00:01:00.5'", 61, "5px"},
      {"begin='1min; 0.5h'", 1801, "10px"},
      {"begin='click; indefinite'", 1, "base"},
      {"begin='-2s' fill='freeze'", 0, "base"},
      {"repeatCount='1.25' fill='freeze'", 9, "5px"},
      {"repeatCount='indefinite' repeatDur='3s' fill='freeze'", 9, "10px"},
      {"repeatCount='indefinite'", 3600.5, "5px"},
      {"repeatCount='3' accumulate='sum' fill='freeze'", 9, "60px"},
      {"end='1s' fill='freeze'", 9, "10px"},
      {"begin='0; 5' end='1'", 5.5, "base"},
      {"begin='0; 5' end='1; click'", 5.5, "5px"},
      {"end='0.5s' min='1.5s'", 1, "10px"},
      {"min='5s'", 3, "base"},
      {"max='1s' fill='freeze'", 9, "10px"},
      {"min='3s' max='1s'", 1.5, "15px"},
      {"begin='0; 1'", 1.5, "5px"},
      {"begin='0; 1' restart='whenNotActive'", 1.5, "15px"},
      {"begin='0; 3' restart='never'", 3.5, "base"},
      {"id='a' begin='0; a.end + 1s'", 3601, "10px"},
  }));
  CAPTURE(timing);
  CHECK(Scene(counting(timing)).at(time) == x);
}

TEST_CASE("Syncbases follow another animation, even one that animates nothing") {
  const auto [timing, time, x] = GENERATE(table<Markup, double, Markup>({
      {"begin='my-clock.begin'", 1.5, "5px"},
      {"begin='my\\-clock.end-0.5s'", 13, "5px"},
      {"begin='my-clock.repeat(2)'", 9.5, "5px"},
      {"begin='my-clock.repeat(3)'", 13.5, "base"},
      {"begin='my-clock.repeatEvent + 1s'", 10.5, "5px"},
      {"end='my-clock.begin' fill='freeze'", 9, "10px"},
  }));
  CAPTURE(timing);
  Scene scene(counting(timing) + "<animate id='my-clock' begin='1s' dur='4s' repeatCount='3'/>");
  CHECK(scene.at(time) == x);
  CHECK(scene.task.report().warnings().empty());
}

TEST_CASE("SMIL's values a quarter of the way through") {
  const auto [name, values, result] = GENERATE(table<Markup, Markup, Markup>({
      {"x", "values='0; 8; 0;'", "4px"},
      {"x", "values='0; 8; 0' keyTimes='0; 0.25; 1'", "8px"},
      {"x", "values='0; 2; 16' calcMode='paced'", "4px"},
      {"x", "values='1; 2; 3; 4' calcMode='discrete'", "2px"},
      {"x", "values='0; 8; 0' calcMode='spline' keySplines='.4 0 .6 1; 0,0,1,1'", "4px"},
      {"x", "from='1em' by='8'", "18px"},
      {"r", "from='10' by='-8' attributeType='CSS'", "8px"},
      {"opacity", "to='0'", "0.75"},
      {"opacity", "by='-2'", "0.5"},
      {"opacity", "values='inherit; 0'", "0.75"},
      {"fill", "from='#000' to='#080'", "rgb(0, 34, 0)"},
      {"fill", "by='#080'", "rgb(0, 34, 0)"},
      {"visibility", "from='hidden' to='visible'", "hidden"},
      {"transform", "from='scale(2)' to='scale(6) translate(4px)'", "scale(3) translate(1px)"},
      {"dx", "to='50'", "20"},
      {"dx", "by='8%'", "calc(10px + 2%)"},
      {"dy", "to='4 8'", "1 2"},
      {"viewBox", "values='0 0 4 4; 4,4,8,8'", "1 1 5 5"},
      {"stdDeviation", "values='0; 4 8'", "1 2"},
      {"numOctaves", "values='1; 4'", "2"},
      {"points", "values='0 0; 1 1 2 2'", "0 0"},
      {"class", "values='1; 5'", "1"},
  }));
  CAPTURE(name, values);
  CHECK(Scene(concat("<animate dur='4s' attributeName='", name, "' ", values, "/>")).at(1, name) ==
        result);
}

TEST_CASE("animateTransform adds numbers from a neutral element of zero") {
  const auto [attributes, result] = GENERATE(table<Markup, Markup>({
      {"type='scale' by='1'", "scale(0.25)"},
      {"type='scale' from='1' by='4 8'", "scale(2, 3)"},
      {"type='scale' values='1; 5' accumulate='sum'", "scale(7)"},
      {"to='4 8'", "translate(1px, 2px)"},
      {"type='skewY' values='0; 8'", "skewY(2deg)"},
      {"type='rotate' values='0; 720 4 8'",
       "translate(1px, 2px) rotate(180deg) translate(-1px, -2px)"},
  }));
  Scene scene(concat("<animateTransform attributeName='transform' dur='4' repeatCount='2' ",
                     attributes, "/>"));
  CHECK(scene.at(5, "transform") == result);
}

TEST_CASE("What began later lies higher, and additive transforms are post-multiplied") {
  Scene scene(
      "<set attributeName='x' to='1' begin='2s'/><set attributeName='x' to='2' begin='1s'/>"
      "<animate attributeName='x' values='10' additive='sum' begin='1s'/>"
      "<set attributeName='transform' to='scale(2)'/><animateTransform attributeName='transform' "
      "values='3' additive='sum'/>");
  CHECK(scene.at(1) == "12px");
  CHECK(scene.at(2) == "1px");
  CHECK(scene.at(2, "transform") == "scale(2) translate(3px)");
}

TEST_CASE("animateMotion three quarters of the way through") {
  const auto [rest, matrix] = GENERATE(table<Markup, Matrix>({
      {"path='M0 0h8'>", {1, 0, 0, 1, 6, 0}},
      {"rotate='auto'><mpath href='#p'/>", {0, 1, -1, 0, 10, 5}},
      {"rotate='auto-reverse' from='1,1' by='4,0'>", {-1, 0, 0, -1, 4, 1}},
      {"rotate='90' values='0,0; 2,0; 8,0'>", {0, 1, -1, 0, 6, 0}},
      {"calcMode='linear' values='0,0; 2,0; 8,0'>", {1, 0, 0, 1, 5, 0}},
      {"calcMode='linear' keyPoints='1; 0' keyTimes='0; 1' path='M0 0h8'>", {1, 0, 0, 1, 2, 0}},
  }));
  CAPTURE(rest);
  Scene scene(concat("<animateMotion dur='4s' ", rest, "</animateMotion>"));
  const Matrix motion = Sample(scene.animations, 3, scene.task).motion(scene.rect()).value();
  CHECK(without_translation(motion) == without_translation(matrix));
  CHECK(motion.e == Approx(matrix.e).margin(1e-6));
  CHECK(motion.f == Approx(matrix.f).margin(1e-6));
}

TEST_CASE("An invalid animation is ignored with a warning that points at the fault") {
  const auto [attribute, code] = GENERATE(table<Markup, Code>({
      {"keyTimes='0; 0.5'", Code::invalid_value},
      {"keyTimes='0; 0.5; 1'", Code::invalid_value},
      {"keySplines='0 0 2 1' calcMode='spline'", Code::invalid_value},
      {"values='1; wide'", Code::invalid_value},
      {"begin='soon enough'", Code::invalid_value},
      {"href='#gone'", Code::broken_reference},
      {"begin='gone.end'", Code::broken_reference},
  }));
  CAPTURE(attribute);
  Scene scene(counting(concat("\n", attribute)));
  CHECK(scene.at(1) == "base");
  const std::vector<Diagnostic> warnings = scene.task.report().warnings();
  REQUIRE(warnings.size() == 1);
  CHECK(warnings[0].code == code);
  CHECK(warnings[0].line == 2);
  CHECK(warnings[0].column == static_cast<int>(attribute.find('\'')) + 2);
}

TEST_CASE("how long SMIL goes on") {
  const auto [timing, settled, loop] = GENERATE(table<Markup, double, double>({
      {"begin='1; 5'", 7, 7},
      {"repeatCount='indefinite'", 0, 2},
      {"id='a' begin='0; a.end + 1s'", 0, 3},
      {"begin='click'", 0, 0},
  }));
  TimelineLength length;
  Scene(counting(timing)).animations.add_to(length);
  CHECK(length.settled_time() == settled);
  CHECK(length.loop_duration() == loop);
}

std::optional<Code> failure_within(std::uint64_t intervals, Markup content, double time) {
  return testing::failure_of(
      [&] { Scene(content, dom::limited(Limit::animation_intervals, intervals)).at(time); });
}

TEST_CASE("Intervals count against their limit") {
  CHECK_FALSE(failure_within(2, counting("begin='0; 10; 20'"), 10));
  CHECK(failure_within(1, counting("begin='0; 10; 20'"), 10) == Code::limit_exceeded);
}

TEST_CASE("A cycle of syncbases costs no more after a year") {
  const std::string cycle = counting("id='a' begin='0; b.end - 0.25s'") +
                            "<animate id='b' begin='a.begin + 1s' dur='3s'/>";
  constexpr double year = 365 * 24 * 3600;
  CHECK_FALSE(failure_within(200, cycle, year));
  CHECK(Scene(cycle).at(year + 1) == "10px");
  CHECK_FALSE(failure_within(
      200,
      counting("begin='c.repeatEvent'") + "<animate id='c' dur='3s' repeatCount='indefinite'/>",
      year));
}

TEST_CASE("An animation that is waiting is not skipped past by a cycle that will soon begin it") {
  // Each restart of "b" reaches back a second, so for that long its times are too early for the
  // other.
  Scene scene(counting("begin='0; 1000; b.begin - 0.5s' restart='whenNotActive'") +
              "<animate id='b' begin='1; b.repeatEvent - 0.5s' dur='1' repeatCount='indefinite'/>");
  CHECK(scene.at(501.5) == "15px");
}

/// Three animations with random timing that refers to one another.
std::string random_web(std::mt19937& random) {
  const auto pick = [&random](std::initializer_list<Markup> choices) {
    return choices.begin()[random() % choices.size()];
  };
  const auto syncbase = [&] {
    const Markup id = pick({"a", "b", "c"});
    const Markup event = pick({".begin", ".end", ".end", ".repeat(1)", ".repeatEvent"});
    return concat(id, event, pick({"", "+1s", "+2.5s", "-0.5s"}));
  };
  std::string markup;
  for (const Markup id : {"a", "b", "c"}) {
    markup += concat("<set id='", id, "' begin='", pick({"0;", "1;", "0;77.7;", ""}));
    markup += syncbase() + ";";
    markup += concat(random() % 2 == 0 ? syncbase() : "", "' ");
    markup += random() % 4 == 0 ? concat("end='", syncbase(), ";123' ") : "";
    markup += concat("dur='", pick({"1", "1.5", "4", "60"}), "' ");
    markup += concat("repeatCount='", pick({"1", "1", "2", "50", "indefinite"}), "' ");
    markup += concat("restart='", pick({"always", "always", "whenNotActive", "never"}), "'/>");
  }
  return markup;
}

TEST_CASE("Skipping cycles reaches the intervals that playing them all does") {
  std::mt19937 random(6);
  for (int i = 0; i < 500; ++i) {
    const std::string markup = random_web(random);
    CAPTURE(markup);
    const dom::Parsed parsed(dom::in_svg(markup));
    Task task({.limits = Limits::none()});
    const dom::Element* const first = parsed.root().first_child();
    const Ticks time = to_ticks(static_cast<double>(random() % 3000) / 10);
    for (const SyncGroup& group :
         group_by_syncbases(std::vector{first, first + 1, first + 2}, task).groups) {
      Player player(group, [](std::uint64_t /*steps*/) {});
      while (player.next_time() <= time) {
        player.step();
      }
      REQUIRE(std::ranges::equal(intervals_at(group, time, task), player.states(), {}, {},
                                 &IntervalState::latest));
    }
  }
}

TEST_CASE("An animation whose conditions fail gives no times") {
  const std::string left_out = "<set id='z' systemLanguage='xx' attributeName='y' to='1'/>";
  const std::string waiting = counting("begin='z.begin'");
  CHECK(Scene(waiting + left_out).at(1) == "base");
  CHECK(Scene(waiting + left_out + "<set attributeName='y' to='2'/>").at(1) == "base");
}

TEST_CASE("SMIL leaves alone a CSS property that is not animatable") {
  Scene scene("<set attributeType='CSS' attributeName='container' to='a / size'/>");
  CHECK(scene.at(1, "container-type") == "base");
  CHECK(scene.task.report().warnings().size() == 1);
}

}  // namespace
}  // namespace panto::animation::smil
