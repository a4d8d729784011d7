// A document written as PDF, PostScript or plain SVG. The input's length chooses which.
#include <array>
#include <charconv>
#include <cstddef>
#include <string>

#include "fuzz.hpp"

namespace panto::fuzz {
namespace {

constexpr auto page_formats = std::to_array<PageOptions>({
    {.format = PageFormat::pdf},
    {.format = PageFormat::pdf, .image_data = ImageData::decode},
    {.format = PageFormat::pdf_1_4},
    {.format = PageFormat::ps},
    {.format = PageFormat::eps},
    {.format = PageFormat::svg, .svg_text = SvgText::outlines},
    {.format = PageFormat::svg, .svg_text = SvgText::text},
});

void check_pdf(std::string_view file) {
  require(file.starts_with("%PDF-") && file.ends_with("%%EOF\n"), "a PDF is whole");
  constexpr std::string_view keyword = "startxref\n";
  const std::string_view number = file.substr(file.rfind(keyword) + keyword.size());
  std::size_t offset = file.size();
  std::from_chars(number.data(), number.data() + number.size(), offset);
  require(offset < file.size() && file[offset - 1] == '\n', "startxref leads to a line's start");
}

void check_plain_svg(const std::string& file) {
  const Result<Document> again = Document::parse(file, {.control = brief_control()});
  require(again || again.error().code == Code::limit_exceeded, "plain SVG loads again");
  if (!again) {
    return;
  }
  const Result<Geometry> measured = again->measure(again->root(), {.control = brief_control()});
  succeeded(measured);
  for (const Diagnostic& warning : measured.warnings()) {
    require(warning.code != Code::invalid_value, "plain SVG has only valid values");
    require(warning.code != Code::broken_reference, "plain SVG has what it refers to");
  }
}

}  // namespace

void fuzz_one(std::string_view input) {
  const PageOptions& format = page_formats[input.size() % page_formats.size()];
  const std::optional<Document> document = load(input);
  RenderOptions options = small_picture(input);
  // What a page cannot express is painted at several times its size.
  options.width = options.height = 16;
  const std::optional<std::string> file =
      document ? page_file(*document, format, options) : std::nullopt;
  if (!file) {
    return;
  }
  switch (format.format) {
    case PageFormat::pdf:
    case PageFormat::pdf_1_4:
      return check_pdf(*file);
    case PageFormat::ps:
    case PageFormat::eps:
      return require(file->starts_with("%!PS") && file->ends_with("%%EOF\n"),
                     "PostScript is whole");
    case PageFormat::svg:
      return check_plain_svg(*file);
  }
}

}  // namespace panto::fuzz
