// What needs the library's own options. tools/cli/tests/test_pdf.py has readers look at the files.
#include "api/testing.hpp"
#include "testing/scratch_folder.hpp"
#include "text/testing.hpp"

namespace panto::testing {
namespace {

std::string pages_of(const Document& document, const PageOptions& options = {}) {
  std::string file;
  PageWriter writer = value_of(PageWriter::open(append_to(file), options));
  expect_success(writer.add_page(document));
  expect_success(writer.finish());
  return file;
}

}  // namespace

TEST_CASE("A PDF holds a JPEG's own bytes unless it is told to decode them") {
  const std::filesystem::path folder = std::filesystem::absolute("testdata/images");
  const std::filesystem::path path = folder / "baseline.jpg";
  const Document document =
      small_document("<image href='" + path.string() + "'/>", {.resource_roots = {folder}});
  // A picture that came first has left the image without its bytes.
  expect_success(document.render());
  CHECK(pages_of(document).find(contents_of(path)) != std::string::npos);
  CHECK(pages_of(document, {.image_data = ImageData::decode}).find("DCTDecode") ==
        std::string::npos);
}

TEST_CASE("A PDF has the links of the document as it now is") {
  Document document =
      small_document("<g><a id='a' href='https://a.example/'><rect width='5' height='5'/></a></g>");
  for (const std::string url : {"https://b.example/", "https://c.example/"}) {
    expect_success(document.set_attribute(element_with_id(document, "a"), "href", url));
    CHECK(pages_of(document).find(url) != std::string::npos);
  }
}

TEST_CASE("A font whose licence forbids it is not embedded") {
  const bool is_restricted = GENERATE(false, true);
  text::testing::Tables tables = text::testing::box_font_tables("Box");
  constexpr std::size_t low_byte_of_type = 9;
  tables["OS/2"][low_byte_of_type] = is_restricted ? 2 : 0;
  const ScratchFolder folder;
  std::ofstream(folder.path() / "box.ttf", std::ios::binary) << text::testing::to_truetype(tables);
  const std::string file = pages_of(small_document(
      "<style>@font-face { font-family: Box; src: url(" + (folder.path() / "box.ttf").string() +
          ") }</style><text y='8' font-family='Box' font-size='8'>A</text>",
      {.resource_roots = {folder.path()}}));
  CHECK((file.find("/FontBBox[0 -200 1000 800]") == std::string::npos) == is_restricted);
  CHECK(file.find("/ToUnicode") != std::string::npos);
}

TEST_CASE("A page's content counts against the limit on layers") {
  std::string path = "<path stroke='red' d='M0 0";
  for (int step = 0; step < 1000; ++step) {
    path += "L1 9L9 1";
  }
  LoadOptions options;
  options.limits.set(Limit::layer_bytes, 10'000);
  std::string file;
  PageWriter writer = value_of(PageWriter::open(append_to(file)));
  CHECK(error_code(writer.add_page(small_document(path + "'/>", options))) == Code::limit_exceeded);
}

}  // namespace panto::testing
