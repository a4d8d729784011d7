// The input as a style sheet, a `style` attribute and a selector, through to computed values.
#include <string>

#include "fuzz.hpp"

namespace panto::fuzz {

void fuzz_one(std::string_view input) {
  Result<Document> document = Document::parse(
      "<svg xmlns='http://www.w3.org/2000/svg' width='100' height='100'>"
      "<g id='a' class='b c' xml:lang='en'><rect width='9' height='9'/><circle r='5'/></g></svg>",
      {.user_style_sheet = std::string(input),
       .limits = small_limits(),
       .control = brief_control()});
  if (!succeeded(document)) {
    return;
  }
  succeeded(document->select(input, brief_control()));
  succeeded(document->set_attribute(document->root(), "style", input));

  const RenderOptions options{.time = Time::at(0.5), .control = brief_control()};
  const Result<std::vector<Element>> elements = document->select("*");
  if (succeeded(elements)) {
    for (const Element element : *elements) {
      succeeded(document->explain(element, {}, options));
    }
  }
}

}  // namespace panto::fuzz
