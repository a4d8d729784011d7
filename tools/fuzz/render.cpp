// The whole way from bytes to a small picture. The input's length chooses the moment and the
// output.
#include <string>

#include "fuzz.hpp"

namespace panto::fuzz {
namespace {

bool discard(std::string_view /*bytes*/) {
  return true;
}

void write_pdf(const Document& document, const RenderOptions& options) {
  Result<PageWriter> writer = PageWriter::open(discard);
  if (succeeded(writer) && succeeded(writer->add_page(document, options))) {
    succeeded(writer->finish());
  }
}

void write_plain_svg(const Document& document, const RenderOptions& options, SvgText text) {
  std::string file;
  const auto keep = [&file](std::string_view bytes) {
    file += bytes;
    return true;
  };
  Result<PageWriter> writer = PageWriter::open(keep, {.format = PageFormat::svg, .svg_text = text});
  if (succeeded(writer) && succeeded(writer->add_page(document, options)) &&
      succeeded(writer->finish())) {
    const Result<Document> again = Document::parse(file);
    require(again || again.error().code == Code::limit_exceeded, "plain SVG is well-formed");
  }
}

void inspect(const Document& document, const RenderOptions& options) {
  const Result<std::vector<Element>> elements = document.select("*");
  if (succeeded(elements) && succeeded(document.measure(*elements, options))) {
    succeeded(document.explain(elements->back(), {}, options));
  }
}

}  // namespace

void fuzz_one(std::string_view input) {
  const std::optional<Document> document = load(input);
  if (!document) {
    return;
  }
  const Time time = input.size() % 2 == 0 ? Time::settled() : Time::at(0.5);
  const RenderOptions options{.width = 48, .height = 48, .time = time, .control = brief_control()};
  switch (input.size() % 5) {
    case 0:
      return write_pdf(*document, options);
    case 1:
      return inspect(*document, options);
    case 2:
      return write_plain_svg(*document, options,
                             input.size() % 3 == 0 ? SvgText::outlines : SvgText::text);
    default:
      succeeded(document->write_png(discard, options));
  }
}

}  // namespace panto::fuzz
