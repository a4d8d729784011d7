// The whole way from bytes to a small PNG.
#include "fuzz.hpp"

namespace panto::fuzz {

void fuzz_one(std::string_view input) {
  if (const std::optional<Document> document = load(input)) {
    const auto discard = [](std::string_view /*bytes*/) { return true; };
    const Time time = input.size() % 2 == 0 ? Time::settled() : Time::at(0.5);
    succeeded(document->write_png(
        discard, {.width = 48, .height = 48, .time = time, .control = brief_control()}));
  }
}

}  // namespace panto::fuzz
