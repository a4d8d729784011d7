#include "fuzz.hpp"

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <utility>

namespace panto::fuzz {

void require(bool holds, const char* promise) {
  if (!holds) {
    std::fprintf(stderr, "broken promise: %s\n", promise);
    std::abort();
  }
}

bool succeeded(const Result<>& result) {
  if (!result) {
    require(result.error().code != Code::internal, result.error().message.c_str());
  }
  return static_cast<bool>(result);
}

Limits small_limits() {
  Limits limits;
  limits.set(Limit::input_bytes, 1 << 20);
  limits.set(Limit::entity_bytes, 1 << 16);
  limits.set(Limit::instances, 5'000);
  limits.set(Limit::selector_work, 1'000'000);
  limits.set(Limit::image_pixels, 1 << 20);
  limits.set(Limit::layer_bytes, 1 << 24);
  limits.set(Limit::dashes, 5'000);
  limits.set(Limit::filter_work, 20'000'000);
  limits.set(Limit::animation_intervals, 5'000);
  return limits;
}

Control brief_control() {
  return {.threads = 1, .deadline = std::chrono::steady_clock::now() + std::chrono::seconds(2)};
}

std::optional<Document> load(std::string_view bytes) {
  Result<Document> document =
      Document::parse(std::string(bytes), {.limits = small_limits(), .control = brief_control()});
  return succeeded(document) ? std::optional(*std::move(document)) : std::nullopt;
}

}  // namespace panto::fuzz

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  panto::fuzz::fuzz_one({reinterpret_cast<const char*>(data), size});
  return 0;
}
