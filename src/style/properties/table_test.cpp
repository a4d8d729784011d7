#include "style/properties/table.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/strings.hpp"
#include "css/tokenizer.hpp"
#include "style/properties/style_builder.hpp"
#include "style/properties/transform_matrix.hpp"
#include "testing/catch.hpp"

namespace panto::style {
namespace {

using View = std::string_view;

/// Applies "name: value; ..." in the order given. Nothing if a declaration is invalid.
std::optional<ComputedStyle> try_declaring(View declarations, const ComputedStyle& parent = {}) {
  const ComputeContext context{.viewport = {200, 100}, .prefers_dark = true};
  StyleBuilder builder(parent, context);
  for (const View declaration : split(declarations, ';')) {
    const std::size_t colon = declaration.find(':');
    const css::TokenList tokens(declaration.substr(colon + 1));
    std::vector<Longhand> longhands;
    if (!parse_declaration(PropertyName::find(declaration.substr(0, colon)).value(),
                           tokens.tokens(), longhands)) {
      return std::nullopt;
    }
    for (const Longhand& longhand : longhands) {
      builder.apply(longhand.property, longhand.value);
    }
  }
  return std::move(builder).finish();
}

ComputedStyle declaring(View declarations, const ComputedStyle& parent = {}) {
  return try_declaring(declarations, parent).value();
}

Property longhand_named(View name) {
  return PropertyName::find(name).value().longhand().value();
}

Value value_declared(View name, View text) {
  return declaring(concat(name, ":", text)).value(longhand_named(name));
}

TEST_CASE("Every row is found by its name, and its initial value survives serialising") {
  for (std::size_t i = 0; i < property_count; ++i) {
    const auto property = static_cast<Property>(i);
    const std::string text = serialize(initial_value(property));
    CAPTURE(name_of(property), text);
    REQUIRE(longhand_named(name_of(property)) == property);
    // The greatest sizes keep `none` as `auto`.
    if (property != Property::max_width && property != Property::max_height) {
      CHECK(serialize(value_declared(name_of(property), text)) == text);
    }
  }
}

TEST_CASE("Declarations compute, and what they serialise to computes to the same") {
  const auto [declarations, name, computed] = GENERATE(table<View, View, View>({
      {"fill: url( #a ) Red", "fill", "url(\"#a\") rgb(255, 0, 0)"},
      {"color-scheme: light dark; fill: light-dark(red, blue)", "fill", "rgb(0, 0, 255)"},
      {"fill: light-dark(red, blue)", "fill", "rgb(255, 0, 0)"},
      {"color: currentcolor", "color", "rgb(0, 128, 0)"},
      {"font-size: 150%; stroke-width: 2em", "stroke-width", "60px"},
      {"font-weight: bolder", "font-weight", "900"},
      {"x: calc(10vw + 1rem)", "x", "36px"},
      {"stroke-dasharray: 1 2%, 3px", "stroke-dasharray", "1px, 2%, 3px"},
      {"paint-order: markers", "paint-order", "markers fill stroke"},
      {"d: path('m1 1h2')", "d", "path(\"M 1 1 H 3\")"},
      {"-WEBKIT-transform: scale(2)", "transform", "scale(2)"},
      {"rotate: 1turn x", "rotate", "1 0 0 360deg"},
      {"clip-path: fill-box xywh(1px 2px 10% 20%)", "clip-path",
       "inset(2px calc(90% - 1px) calc(80% - 2px) 1px) fill-box"},
      {"clip-path: shape(evenodd from top, vline to bottom, smooth by 1px 2% with 0 0, arc to 0 0 "
       "large of 5px, close)",
       "clip-path",
       "shape(evenodd from 50% 0%, vline to 100%, smooth by 1px 2% with 0px 0px from start, arc to "
       "0px 0px of 5px large, close)"},
      {"zoom: 50%", "zoom", "0.5"},
      {"zoom: 0", "zoom", "1"},
      {"offset: ray(contain 5deg sides) 3px reverse / top", "offset-rotate", "auto 180deg"},
      {"filter: blur() sepia(200%) drop-shadow(1px 2px)", "filter",
       "blur(0px) sepia(1) drop-shadow(currentcolor 1px 2px 0px)"},
      {"mask: url(#a), none top / 1px no-clip fill-box", "mask-clip", "border-box, no-clip"},
      {"background: conic-gradient(at 1px 2px, red 90deg, blue 50%)", "background-image",
       "conic-gradient(from 0deg at 1px 2px, rgb(255, 0, 0) 25%, rgb(0, 0, 255) 50%)"},
      {"background: radial-gradient(circle, red, 10%, blue 1px 2px) red", "background-image",
       "radial-gradient(circle farthest-corner at 50% 50%, rgb(255, 0, 0), 10%, rgb(0, 0, 255) "
       "1px, rgb(0, 0, 255) 2px)"},
      {"font: italic 600 2em/150% Fira  Sans, 'serif', Serif", "font-family",
       "\"Fira Sans\", \"serif\", serif"},
      {"font: italic 600 2em/150% serif", "line-height", "60px"},
      {"font-variant: small-caps ordinal tabular-nums", "font-variant-numeric",
       "ordinal tabular-nums"},
      {"text-decoration: red overline underline", "text-decoration-line", "underline overline"},
      {"white-space: pre", "text-wrap-mode", "nowrap"},
      {"text-wrap: balance nowrap", "text-wrap-style", "balance"},
      {"text-emphasis: red sesame open", "text-emphasis-style", "open sesame"},
      {"text-emphasis-position: left under", "text-emphasis-position", "under left"},
      {"margin: 1px 2px 3px", "margin-left", "2px"},
      {"border: solid thick", "border-left-width", "5px"},
      {"border-radius: 1px 2px / 3px", "border-bottom-left-radius", "2px 3px"},
      {"flex: 2", "flex-basis", "0%"},
      {"align-items: safe center", "align-items", "safe center"},
      {"animation: 1s ease ease 2s, none", "animation-name", "\"ease\", none"},
      {"transition: fill 1s 2s, 3s", "transition-delay", "2s, 0s"},
  }));
  CAPTURE(declarations);
  const ComputedStyle parent = declaring("font-size: 20px; font-weight: bold; color: green");
  CHECK(serialize(declaring(declarations, parent).value(longhand_named(name))) == computed);
  CHECK(serialize(value_declared(name, computed)) == computed);
}

TEST_CASE("Invalid declarations are refused whole") {
  const View declaration = GENERATE(
      "fill: red blue", "r: -1px", "width: 5", "stroke-dasharray: 1,", "paint-order: fill fill",
      "font: 12px", "font-variant: ordinal ordinal", "margin: 1px 1px 1px 1px 1px",
      "filter: blur(-1px)", "d: path('M 0')", "background: red, blue", "transition: none, fill",
      "clip-path: shape(from 0 0)", "clip-path: shape(from 0 0, curve to 1px 1px)", "zoom: -1",
      "border:", "enable-background: new 0 0 0 5");
  CAPTURE(declaration);
  CHECK_FALSE(try_declaring(declaration));
}

TEST_CASE("Presentation attributes belong to their elements and have their own grammar") {
  const auto [tag, name, text, computed] = GENERATE(table<dom::Tag, View, View, View>({
      {dom::Tag::rect, "width", "5", "5px"},
      {dom::Tag::rect, "width", " 5e1% ", "50%"},
      {dom::Tag::rect, "width", "5pz", "invalid"},
      {dom::Tag::rect, "r", "5", "no property"},
      {dom::Tag::text, "x", "5", "no property"},
      {dom::Tag::g, "FILL", "red", "no property"},
      {dom::Tag::g, "fill", "#00f", "rgb(0, 0, 255)"},
      {dom::Tag::g, "filter", "hue-rotate(45)", "invalid"},
      {dom::Tag::g, "transform", "rotate(5)", "rotate(5deg)"},
      {dom::Tag::pattern, "transform", "scale(2)", "no property"},
      {dom::Tag::pattern, "patternTransform", "scale(2)", "scale(2)"},
      {dom::Tag::path, "d", "M 1 2 oops", "path(\"M 1 2\")"},
  }));
  CAPTURE(name, text);
  const std::optional<PropertyName> found = PropertyName::find_attribute(tag, name);
  std::vector<Longhand> longhands;
  const bool is_valid = found && parse_attribute(*found, text, {}, Task(), longhands);
  CHECK((is_valid ? serialize(longhands[0].value.value())
         : found  ? "invalid"
                  : "no property") == computed);
}

TEST_CASE("Values interpolate by their type, within their range") {
  const auto [name, from, to, progress, result] = GENERATE(table<View, View, View, double, View>({
      {"opacity", "0", "1", 1.5, "1"},
      {"r", "10px", "20px", -2, "0px"},
      {"x", "10px", "10%", 0.5, "calc(5% + 5px)"},
      {"z-index", "1", "2", 0.5, "2"},
      {"fill", "red", "none", 0.5, "discrete"},
      {"fill-rule", "nonzero", "evenodd", 0.5, "discrete"},
      {"visibility", "hidden", "visible", 0.1, "visible"},
      {"stroke-dasharray", "2", "4 6", 0.5, "3px, 4px"},
      {"d", "path('M0 0h2')", "path('M2 2H8')", 0.5, "path(\"M 1 1 H 5\")"},
      {"filter", "none", "blur(2px) opacity(0)", 0.5, "blur(1px) opacity(0.5)"},
      {"clip-path", "circle(0)", "circle(10px)", 0.5, "circle(5px)"},
      {"text-shadow", "none", "2px 4px red", 0.5, "rgba(255, 0, 0, 0.5) 1px 2px 0px"},
  }));
  const std::optional<Value> value = interpolate(longhand_named(name), value_declared(name, from),
                                                 value_declared(name, to), progress);
  CHECK((value ? serialize(*value) : "discrete") == result);
}

TEST_CASE("Styles share what they inherit, and compare by value") {
  const ComputedStyle parent = declaring("fill: red; opacity: 0.5");
  const ComputedStyle child = declaring("fill: red; x: 1px", parent);
  CHECK(child.inherited_identity() == parent.inherited_identity());
  CHECK(child.opacity() == 1);
  const ComputedStyle twin =
      declaring("stroke: none; x: 1px; fill: #f00", declaring("stroke: blue"));
  CHECK(twin == child);
  CHECK(twin.inherited_hash() == child.inherited_hash());
  CHECK_FALSE(declaring("fill: blue").inherits_same(child));
}

TEST_CASE("Monospace text is smaller until a size is given") {
  const ComputedStyle code = declaring("font-family: monospace");
  CHECK(code.font_size().pixels() == 13);
  CHECK(declaring("font-family: serif", code).font_size().pixels() == 16);
  CHECK(declaring("font-family: monospace", declaring("font-size: 16px")).font_size().pixels() ==
        16);
}

TEST_CASE("Monospace text is smaller at any size that derives from the default") {
  const auto [outer, inner, pixels] = GENERATE(table<View, View, double>({
      {"color: red", "font: 2em monospace", 26},
      {"color: red", "font: x-large monospace", 20},
      {"color: red", "font: 2em monospace, monospace", 32},
      {"font-size: 200%", "font-family: monospace", 26},
      {"font: 2em monospace", "font-size: 50%", 13},
      {"font: 2em monospace", "font-family: serif", 32},
      {"font-size: 16px", "font: 2em monospace", 32},
      {"font-size: 10px", "font: medium monospace", 13},
  }));
  CAPTURE(outer, inner);
  CHECK(declaring(inner, declaring(outer)).font_size().pixels() == pixels);
}

TEST_CASE("The origin, the individual properties and the list compose in order") {
  const ComputedStyle style = declaring(
      "transform: translate(10%); scale: 2; rotate: 90deg; translate: 1px; transform-origin: "
      "center");
  const Box box = Box::from_size(10, 10, 20, 40);
  CHECK(parent_from_element(style, box) == Matrix{0, 2, -2, 0, 81, -6});
  CHECK(transform_steps(style, box).size() == 6);
  CHECK(transform_steps(style, box).back().so_far == parent_from_element(style, box));
  CHECK(shows_back_face(transform_in_space(declaring("rotate: y 100deg"), box)));
  CHECK_FALSE(shows_back_face(transform_in_space(declaring("scale: -1 1"), box)));
}

TEST_CASE("Shapes and gradients are placed in their box") {
  const Box box = Box::from_size(10, 10, 100, 50);
  const ComputedStyle style = declaring(
      "clip-path: circle(at 10px 20px); mask-image: repeating-linear-gradient(to right, red 10px, "
      "blue 30px)");
  const auto& circle = std::get<EllipseShape>(std::get<BasicShape>(style.clip_path().source));
  CHECK(circle.radii.resolve(circle.center.value().point_in(box), box) == Size{10, 10});
  const ResolvedGradient gradient =
      resolve_gradient(std::get<Gradient>(style.mask_image()[0]), box, {});
  CHECK(gradient.repeats);
  CHECK((gradient.user_from_gradient * Point{0, 0}).x == Approx(20));
  CHECK((gradient.user_from_gradient * Point{1, 0}).x == Approx(40));
}

}  // namespace
}  // namespace panto::style
