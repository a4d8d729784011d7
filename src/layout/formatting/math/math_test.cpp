// The expected boxes are those that Chromium measures, in 64ths of a pixel.
#include <cmath>
#include <string>
#include <string_view>

#include "layout/formatting/math/operator_dictionary.hpp"
#include "layout/formatting/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

constexpr std::string_view with_math_table = "DejaVu Sans";
constexpr std::string_view without_math_table = "Liberation Serif";

std::string marked_space(int width, int height, int depth) {
  return concat("<mspace mark='' width='", std::to_string(width), "px' height='",
                std::to_string(height), "px' depth='", std::to_string(depth), "px'/>");
}

void check_formula(std::string_view family, const std::string& formula, const Boxes& expected,
                   double rounding = 0.1) {
  const Boxes boxes =
      marked_boxes(concat("<math xmlns='http://www.w3.org/1998/Math/MathML' display='block' "
                          "displaystyle='false' style='width: max-content; font: 100px ",
                          family, "'>", formula, "</math>"));
  CAPTURE(family, formula, boxes);
  REQUIRE(boxes.size() == expected.size());
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    for (const auto part : {&Placed::x, &Placed::y, &Placed::width, &Placed::height}) {
      CHECK(std::abs(boxes[i].*part - expected[i].*part) < rounding);
    }
  }
}

TEST_CASE("A row shares a baseline, and spaces its operators", "[math]") {
  const std::string row = marked_space(10, 20, 5) + "<mo>+</mo>" + marked_space(10, 5, 5);
  check_formula(with_math_table, row, {{0, 43, 10, 25}, {138.23, 58, 10, 10}});
}

TEST_CASE("A token is as tall as its ink, and a script is scaled by the font", "[math]") {
  const std::string formula = "<mn mark=''>1</mn><msup><mrow/><mn mark=''>1</mn></msup>";
  check_formula(with_math_table, formula, {{0, 40.69, 63.63, 73}, {63.63, 0, 50.91, 59}});
}

TEST_CASE("A fraction keeps its parts clear of the bar, or of each other", "[math]") {
  const std::string parts = marked_space(30, 20, 0) + marked_space(10, 20, 10) + "</mfrac>";
  check_formula(with_math_table, "<mfrac mark=''>" + parts,
                {{0, 0, 32, 67.92}, {1, 0, 30, 20}, {11, 37.92, 10, 30}});
  check_formula(without_math_table, "<mfrac mark=''>" + parts,
                {{0, 0, 32, 64.63}, {1, 0, 30, 20}, {11, 34.63, 10, 30}});
  check_formula(with_math_table, "<mfrac mark='' linethickness='0'>" + parts,
                {{0, 0, 32, 63.17}, {1, 0, 30, 20}, {11, 33.17, 10, 30}});
}

TEST_CASE("A subscript and a superscript keep apart", "[math]") {
  const std::string formula =
      concat("<msubsup mark=''>", marked_space(30, 60, 20), marked_space(10, 50, 0),
             marked_space(20, 20, 40), "</msubsup>");
  check_formula(with_math_table, formula,
                {{0, 0, 54.14, 134.69}, {0, 54.69, 30, 80}, {30, 84.69, 10, 50}, {30, 0, 20, 60}});
  check_formula(without_math_table, formula,
                {{0, 0, 70, 130}, {0, 27.06, 30, 80}, {30, 80, 10, 50}, {30, 0, 20, 60}});
}

TEST_CASE("Prescripts are aligned towards their base", "[math]") {
  check_formula(with_math_table,
                concat("<mmultiscripts>", marked_space(30, 60, 20), marked_space(10, 10, 0),
                       marked_space(20, 20, 0), "<mprescripts/>", marked_space(5, 10, 0),
                       marked_space(15, 10, 0), "</mmultiscripts>"),
                {{19.14, 20, 30, 80},
                 {49.14, 90, 10, 10},
                 {49.14, 0, 20, 20},
                 {14.14, 90, 5, 10},
                 {4.14, 10, 15, 10}});
}

TEST_CASE("Underscripts and overscripts are centred on their base", "[math]") {
  check_formula(with_math_table,
                concat("<munderover mark=''>", marked_space(30, 60, 20), marked_space(10, 10, 0),
                       marked_space(50, 20, 5), "</munderover>"),
                {{0, 0, 50, 150.13}, {10, 42.56, 30, 80}, {20, 135.73, 10, 10}, {0, 4.39, 50, 25}});
}

TEST_CASE("A sum is large in display style, and else its limits move beside it", "[math]") {
  const std::string parts = concat("<mo mark=''>∑</mo>", marked_space(10, 10, 0),
                                   marked_space(10, 10, 0), "</munderover>");
  check_formula(with_math_table, "<munderover displaystyle='true'>" + parts,
                {{16.66, 10, 95.25, 130}, {59.28, 140, 10, 10}, {59.28, 0, 10, 10}});
  check_formula(with_math_table, "<munderover>" + parts,
                {{16.66, 10, 67.39, 92}, {84.05, 92, 10, 10}, {84.05, 0, 10, 10}});
}

TEST_CASE("A radical covers its base, and raises its index", "[math]") {
  // Chromium rounds the share by which it raises the index to 64ths too.
  constexpr double index_rounding = 0.6;
  const std::string base = marked_space(30, 160, 20);
  check_formula(with_math_table, "<msqrt mark=''>" + base + "</msqrt>",
                {{0, 0, 93.72, 193.17}, {63.72, 13.17, 30, 180}});
  check_formula(with_math_table, "<mroot>" + base + marked_space(100, 10, 0) + "</mroot>",
                {{135.94, 13.17, 30, 180}, {27.73, 132.7, 100, 10}}, index_rounding);
}

TEST_CASE("A fence stretches evenly about the math axis, where the font lets it", "[math]") {
  const std::string formula = "<mo mark=''>(</mo>" + marked_space(10, 300, 20);
  // Chromium joins the parts up to two pixels further apart.
  check_formula(with_math_table, formula, {{0, 0, 50, 590.16}, {50, 26.42, 10, 320}}, 2);
  check_formula(without_math_table, formula, {{0, 231.06, 33.3, 92}, {33.3, 0, 10, 320}});
}

TEST_CASE("mpadded moves its content within a box of its own size", "[math]") {
  check_formula(with_math_table,
                concat("<mpadded mark='' width='40px' height='30px' depth='2px' lspace='5px' "
                       "voffset='4px'>",
                       marked_space(10, 10, 0), "</mpadded>"),
                {{0, 0, 40, 32}, {5, 16, 10, 10}});
}

TEST_CASE("An element with the wrong number of children is a row", "[math]") {
  check_formula(with_math_table, "<msub>" + marked_space(10, 10, 0) + "</msub><mroot/>",
                {{0, 0, 10, 10}});
}

TEST_CASE("A formula that runs to the left is mirrored", "[math]") {
  check_formula(with_math_table,
                "<mrow dir='rtl'>" + marked_space(10, 10, 0) + marked_space(30, 10, 0) + "</mrow>",
                {{30, 0, 10, 10}, {0, 0, 30, 10}});
}

TEST_CASE("The dictionary knows an operator by its form, and looks through a negation", "[math]") {
  using enum OperatorForm;
  CHECK(find_operator(U"-", infix)->lspace == 4.0 / 18);
  CHECK(find_operator(U"-", prefix)->lspace == 0);
  CHECK(find_operator(U"++", postfix)->rspace == 0);
  CHECK(find_operator(U"→\u0338", infix)->stretchy);
  CHECK_FALSE(find_operator(U"(", postfix));
  CHECK_FALSE(find_operator(U"\u0322", infix));
  CHECK(stretch_axis_of(U'→') == text::StretchAxis::horizontal);
  CHECK(stretch_axis_of(U'↑') == text::StretchAxis::vertical);
}

TEST_CASE("The lengths of a formula are bounded as those of other boxes are", "[math]") {
  const Boxes boxes = marked_boxes(
      "<math xmlns='http://www.w3.org/1998/Math/MathML'>"
      "<mspace mark='' height='1e30px' depth='1e30px'/></math>");
  CHECK(boxes.at(0).height == 2 * longest_length);
}

TEST_CASE("Outside mmultiscripts, mprescripts is a script like any other", "[math]") {
  CHECK(marked_boxes(concat("<math xmlns='http://www.w3.org/1998/Math/MathML'><msubsup><mi/>"
                            "<mprescripts/>",
                            marked_space(10, 10, 0), "</msubsup></math>"))
            .size() == 1);
}

}  // namespace
}  // namespace panto::layout::testing
