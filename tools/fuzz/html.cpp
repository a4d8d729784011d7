// The content of a `foreignObject`, so that every change to the input is a change to its boxes.
#include "fuzz.hpp"

namespace panto::fuzz {

void fuzz_one(std::string_view input) {
  if (const std::optional<Document> document = load(in_foreign_object(input))) {
    succeeded(document->render(small_picture(input)));
  }
}

}  // namespace panto::fuzz
