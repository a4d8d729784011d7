// The expected values are those of Chromium's getComputedStyle().
#include <string>
#include <vector>

#include "api/testing.hpp"

namespace panto::testing {
namespace {

/// Of a rectangle with a font size of 10px, at one second.
std::string computed_under(const std::string& sheet, const std::string& property) {
  const Document document = small_document(
      "<style>" + sheet + R"(</style><g font-size="10"><rect id="r" width="1" height="1"/></g>)");
  const Element rect = element_with_id(document, "r");
  return value_of(document.computed_value(rect, property, {.time = Time::at(1)}));
}

struct SpecifiedValue {
  std::string property;
  std::string specified;
  std::string computed;

  std::string sheet() const { return "rect { " + property + ": " + specified + " }"; }
};

struct AnimatedValue {
  std::string property;
  std::string from;
  std::string to;
  std::string after_a_quarter;

  std::string sheet() const {
    return "rect { animation: change 4s linear } @keyframes change { from { " + property + ": " +
           from + " } to { " + property + ": " + to + " } }";
  }
};

}  // namespace

TEST_CASE("Values compute to absolute lengths and angles") {
  const std::vector<SpecifiedValue> values{
      {"clip-path", "circle(2em at left 10%)", "circle(20px at 0% 10%)"},
      {"clip-path", "circle(farthest-side)", "circle(farthest-side)"},
      {"clip-path", "ellipse(10px 20% at right 5px bottom 0px)",
       "ellipse(10px 20% at calc(100% - 5px) 100%)"},
      {"clip-path", "polygon(evenodd, 0 0, 1em 0, 50% 100%) fill-box",
       "polygon(evenodd, 0px 0px, 10px 0px, 50% 100%) fill-box"},
      {"clip-path", "xywh(1px 2px 30px 40px)",
       "inset(2px calc(100% - 31px) calc(100% - 42px) 1px)"},
      {"clip-path", "shape(from 0 0, line by 1em 2px, hline to 50%, vline by 3px, close)",
       "shape(from 0px 0px, line by 10px 2px, hline to 50%, vline by 3px, close)"},
      {"clip-path", "url(#a)", R"css(url("#a"))css"},
      {"clip-path", "stroke-box", "stroke-box"},
      {"offset-path", "ray(0.25turn farthest-corner contain at 1em 2px)",
       "ray(90deg farthest-corner contain at 10px 2px)"},
      {"offset-rotate", "reverse 10deg", "auto 190deg"},
      {"clip", "rect(1px, auto, 1em, 0)", "rect(1px, auto, 10px, 0px)"},
      {"filter", "blur(1em) hue-rotate(0.5turn) drop-shadow(1px 2px red) opacity(50%)",
       "blur(10px) hue-rotate(180deg) drop-shadow(rgb(255, 0, 0) 1px 2px 0px) opacity(0.5)"},
      {"background-image", "linear-gradient(to top left, red 10%, 30%, blue)",
       "linear-gradient(to left top, rgb(255, 0, 0) 10%, 30%, rgb(0, 0, 255))"},
      {"font-variation-settings", "'wdth' 80, 'wght' 650.5", R"css("wdth" 80, "wght" 650.5)css"},
      {"font-variant-ligatures", "none", "none"},
      {"font-style", "oblique 10deg", "oblique 10deg"},
      {"font-size", "larger", "12px"},
      {"font-stretch", "condensed", "75%"},
      {"font-weight", "bolder", "700"},
      {"text-shadow", "1px 2px 1em red", "rgb(255, 0, 0) 1px 2px 10px"},
      {"box-shadow", "inset 1px 2px 3px 4px red", "rgb(255, 0, 0) 1px 2px 3px 4px inset"},
      {"stroke-dasharray", "1 1em,5%", "1px, 10px, 5%"},
      {"transform-origin", "1px 2px 3px", "1px 2px 3px"},
      {"scale", "50% 2", "0.5 2"},
      {"translate", "1em 10%", "10px 10%"},
      {"transition-timing-function", "steps(2, jump-both), cubic-bezier(0, 1, 1, 0)",
       "steps(2, jump-both), cubic-bezier(0, 1, 1, 0)"},
  };
  for (const SpecifiedValue& value : values) {
    CAPTURE(value.sheet());
    CHECK(computed_under(value.sheet(), value.property) == value.computed);
  }
}

TEST_CASE("Values of one form are interpolated, and others are discrete") {
  const std::vector<AnimatedValue> values{
      {"clip-path", "circle(10px at 0px 0px)", "circle(50px at 40px 80px)",
       "circle(20px at 10px 20px)"},
      {"clip-path", "ellipse(10px 20px at 0% 0%)", "ellipse(50px 40px at 40% 80%)",
       "ellipse(20px 25px at 10% 20%)"},
      {"clip-path", "polygon(0px 0px, 40px 0px, 0px 40px)",
       "polygon(40px 0px, 80px 40px, 0px 80px)", "polygon(10px 0px, 50px 10px, 0px 50px)"},
      {"clip-path", "polygon(0px 0px, 40px 0px, 0px 40px)", "polygon(0px 0px, 8px 8px)",
       "polygon(0px 0px, 40px 0px, 0px 40px)"},
      {"clip-path", "circle(10px)", "inset(10px)", "circle(10px)"},
      {"clip-path", "shape(from 0px 0px, line to 40px 0px, vline by 8px)",
       "shape(from 40px 0px, line to 0px 80px, vline by 16px)",
       "shape(from 10px 0px, line to 30px 20px, vline by 10px)"},
      {"clip-path", "shape(from 0px 0px, line to 40px 0px)",
       "shape(from 0px 0px, line by 40px 0px)", "shape(from 0px 0px, line to 40px 0px)"},
      {"offset-path", "ray(0deg)", "ray(120deg)", "ray(30deg)"},
      {"offset-rotate", "auto 0deg", "auto 80deg", "auto 20deg"},
      {"clip", "rect(0px, 40px, 40px, 0px)", "rect(40px, 80px, 0px, 8px)",
       "rect(10px, 50px, 30px, 2px)"},
      {"filter", "none", "blur(8px) brightness(3)", "blur(2px) brightness(1.5)"},
      {"filter", "blur(8px)", "sepia(1)", "blur(8px)"},
      {"text-shadow", "none", "rgb(0, 0, 0) 8px 4px 16px", "rgba(0, 0, 0, 0.25) 2px 1px 4px"},
      {"stroke-dasharray", "4px 8px", "8px 16px 24px", "5px, 10px, 9px, 8px, 7px, 12px"},
      {"font-variation-settings", "'wght' 100", "'wght' 500", R"css("wght" 200)css"},
      {"font-weight", "100", "900", "300"},
      {"scale", "none", "5 9", "2 3"},
      {"background-size", "0px 40px", "40px 80px", "10px 50px"},
  };
  for (const AnimatedValue& value : values) {
    CAPTURE(value.sheet());
    CHECK(computed_under(value.sheet(), value.property) == value.after_a_quarter);
  }
}

}  // namespace panto::testing
