// The whole way from bytes to a small picture, or to the answers of `query` and `explain`. The
// input's length chooses which.
#include <vector>

#include "fuzz.hpp"

namespace panto::fuzz {

void fuzz_one(std::string_view input) {
  const std::optional<Document> document = load(input);
  if (!document) {
    return;
  }
  const Result<std::vector<Element>> elements = document->select("*");
  if (!succeeded(elements)) {
    return;
  }
  RenderOptions options = small_picture(input);
  switch (input.size() % 7) {
    case 0:
      succeeded(document->measure_3d(*elements, options));
      succeeded(document->explain(elements->back(), {}, options));
      return;
    case 1:
      options.element = elements->back();
      break;
    case 2:
      options.matrix = {.a = 40, .b = 9, .c = -9, .d = 40, .e = -300, .f = -400};
      break;
    default:
      break;
  }
  succeeded(document->render(options));
}

}  // namespace panto::fuzz
