// Perspective in each kind of output.
#include "api/testing.hpp"

namespace panto::testing {
namespace {

std::string card_under(std::string_view transform) {
  return "<foreignObject width='20' height='10'><a xmlns='http://www.w3.org/1999/xhtml' id='card' "
         "href='https://card.example/' style='display: block; height: 10px; background: red; "
         "transform: " +
         std::string(transform) + "'/></foreignObject>";
}

bool card_page_holds(std::string_view transform, PageFormat format, std::string_view text) {
  std::string file;
  PageWriter writer = value_of(PageWriter::open(append_to(file), {.format = format}));
  expect_success(writer.add_page(small_document(card_under(transform))));
  expect_success(writer.finish());
  return file.find(text) != std::string::npos;
}

constexpr std::string_view tilted_card = "perspective(30px) rotateY(40deg)";

}  // namespace

TEST_CASE("Only a box under true perspective is an image in PDF and plain SVG") {
  const auto [format, image] = GENERATE(table<PageFormat, std::string>(
      {{PageFormat::pdf, "/Subtype/Image"}, {PageFormat::svg, "<image"}}));
  CHECK(card_page_holds(tilted_card, format, image));
  CHECK_FALSE(card_page_holds("rotateY(40deg)", format, image));
  CHECK_FALSE(card_page_holds("perspective(30px) translateZ(5px)", format, image));
}

TEST_CASE("A link under perspective stays one in a PDF") {
  CHECK(card_page_holds(tilted_card, PageFormat::pdf, "https://card.example/"));
}

TEST_CASE("Edits under perspective give the pixels of a fresh render") {
  Document document = small_document(card_under(tilted_card));
  const Element card = element_with_id(document, "card");
  expect_success(document.render());
  expect_success(document.render());
  const std::string other = "perspective(30px) rotateY(-40deg)";
  expect_success(document.set_style(card, "transform", other));
  CHECK(value_of(document.render()).rgba ==
        value_of(small_document(card_under(other)).render()).rgba);
  expect_success(document.set_style(card, "background", "blue"));
  CHECK(pixel_at(value_of(document.render()), 10, 5) == blue_pixel);
}

}  // namespace panto::testing
