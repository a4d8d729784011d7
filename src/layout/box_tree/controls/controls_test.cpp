#include "layout/box_tree/controls/values.hpp"
#include "layout/box_tree/testing.hpp"
#include "layout/formatting/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

template <class Read>
auto read_control(std::string_view attributes, const Read& read) {
  const Sample sample(square_svg(concat("<g id='c' ", attributes, "/>")));
  return read(*sample.element("c"));
}

TEST_CASE("A text field shows its value, or else its placeholder", "[controls]") {
  CHECK(shown_text("", "<input value='a  b' placeholder='p'/>") == "a  b");
  CHECK(shown_text("", "<input placeholder='p'/>") == "p");
  CHECK(shown_text("", "<input type='PASSWORD' value='añ'/>") == "••");
  CHECK(shown_text("", "<input type='number' value='x' placeholder='p'/>") == "p");
  CHECK(shown_text("", "<input type='hidden' value='a'/>").empty());
  CHECK(shown_text("", "<textarea placeholder='p'>a\nb</textarea>") == "a\nb");
  CHECK(shown_text("", "<input type='submit'/><input type='reset' value='r'/>") == "Submitr");
}

TEST_CASE("Dates and times are written in American English", "[controls]") {
  CHECK(shown_text("", "<input type='date' value='2024-03-09'/>") == "03/09/2024");
  CHECK(shown_text("", "<input type='date' value='2024-13-09'/>") == "mm/dd/yyyy");
  CHECK(shown_text("", "<input type='time' value='00:05'/>") == "12:05\u202fAM");
  CHECK(shown_text("", "<input type='month' value='2024-03'/>") == "March 2024");
  CHECK(shown_text("", "<input type='datetime-local' value='2024-03-09T13:05:09'/>") ==
        "03/09/2024, 01:05:09\u202fPM");
}

TEST_CASE("A select shows its last selected option, or else its first enabled one", "[controls]") {
  CHECK(shown_text("", "<select><option disabled=''>a</option><option> b  c </option></select>") ==
        "b c");
  CHECK(shown_text("",
                   "<select><option selected=''>a</option><optgroup>"
                   "<option selected='' label='l'>b</option></optgroup></select>") == "l");
}

TEST_CASE("Details show their first summary first, and the rest when open", "[controls]") {
  CHECK(shown_text("", "<details>a<summary>s</summary></details>") == "<disclosure-closed>s");
  CHECK(shown_text("", "<details open=''>a<summary>s</summary><summary>b</summary></details>") ==
        "<disclosure-open>sab");
  CHECK(shown_text("", "<details>a</details>") == "<disclosure-closed>Details");
}

TEST_CASE("A check box has generated content only without its native appearance", "[controls]") {
  const std::string_view box = "<input type='checkbox'>never shown</input>";
  CHECK(shown_text("input::before { content: 'a' }", box).empty());
  CHECK(shown_text("input { appearance: none } input::before { content: 'a' }", box) == "a");
}

TEST_CASE("Sliders and bars keep their values in range", "[controls]") {
  CHECK(read_control("", slider_fraction) == 0.5);
  CHECK(read_control("min='0' max='10' step='4' value='10'", slider_fraction) == 0.8);
  CHECK(read_control("min='5' max='1'", slider_fraction) == 0);
  CHECK(read_control("value='3' max='4'", progress_fraction) == 0.75);
  CHECK(read_control("value='3' max='-4'", progress_fraction) == 1);
  using enum MeterReading::Region;
  CHECK(read_control("value='.5' low='.2' high='.7'", meter_reading).region == optimum);
  CHECK(read_control("value='.9' low='.2' high='.7'", meter_reading).region == suboptimal);
  CHECK(read_control("value='.9' low='.2' high='.7' optimum='0'", meter_reading).region ==
        even_less_good);
}

// The sizes are those that Chromium measures.
TEST_CASE("Controls have their natural sizes", "[controls]") {
  const auto size_of = [](std::string_view control, std::string_view content = {}) {
    const std::string_view name = control.substr(0, control.find(' '));
    const Placed box =
        marked_boxes(concat("<style>[mark] { font-family: Liberation Sans }</style><", control,
                            " mark=''>", content, "</", name, ">"))
            .at(0);
    return Size{box.width, box.height};
  };
  CHECK(size_of("input") == Size{177, 21});
  CHECK(size_of("input size='8' style='display: block'") == Size{81, 21});
  CHECK(size_of("input type='button'") == Size{16, 21});
  CHECK(size_of("input type='checkbox' style='padding: 9px'") == Size{13, 13});
  CHECK(size_of("input type='range'") == Size{129, 16});
  CHECK(size_of("progress") == Size{160, 16});
  CHECK(size_of("textarea cols='10' style='font-size: 20px'") == Size{141, 52});
  CHECK(size_of("select", "<option>One</option><option>Seventeen</option>") == Size{86, 19});
}

TEST_CASE("A text area stands on the baseline", "[controls]") {
  const Boxes boxes = marked_boxes(
      "<textarea mark='' style='width: 50px; height: 44px'>a</textarea>"
      "<i mark='' style='vertical-align: baseline'/>");
  CHECK(boxes == Boxes{{0, 0, 56, 50}, {56, 40, 30, 10}});
}

TEST_CASE("A button fits its content and centres it", "[controls]") {
  CHECK(marked_boxes("<button mark='' style='display: block; height: 50px'>"
                     "<i mark='' style='display: block'/></button>") ==
        Boxes{{0, 0, 46, 50}, {8, 20, 30, 10}});
}

TEST_CASE("A legend lies in its fieldset's border", "[controls]") {
  CHECK(marked_boxes("<fieldset mark='' style='margin: 0; padding: 5px; border: 4px solid'>"
                     "<i mark=''/><legend mark='' align='right'><i/></legend></fieldset>") ==
        Boxes{{0, 0, 200, 54}, {157, 0, 34, 20}, {9, 25, 30, 10}});
}

}  // namespace
}  // namespace panto::layout::testing
