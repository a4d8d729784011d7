// The content of a `foreignObject`, so that every change to the input is a change to its boxes.
#include <string>

#include "fuzz.hpp"

namespace panto::fuzz {

void fuzz_one(std::string_view input) {
  const std::optional<Document> document = load(
      "<svg xmlns='http://www.w3.org/2000/svg' width='200' height='200'>"
      "<foreignObject width='200' height='200'><div xmlns='http://www.w3.org/1999/xhtml'>" +
      std::string(input) + "</div></foreignObject></svg>");
  if (!document) {
    return;
  }
  const RenderOptions options{.width = 48, .height = 48, .control = brief_control()};
  succeeded(document->write_png([](std::string_view /*bytes*/) { return true; }, options));
}

}  // namespace panto::fuzz
