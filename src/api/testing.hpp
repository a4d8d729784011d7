// For tests of the public interface.
#pragma once

#include <array>
#include <fstream>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "panto/panto.hpp"
#include "testing/catch.hpp"

namespace panto::testing {

using Rgba = std::array<int, 4>;

inline constexpr Rgba clear_pixel{0, 0, 0, 0};
inline constexpr Rgba red_pixel{255, 0, 0, 255};
inline constexpr Rgba blue_pixel{0, 0, 255, 255};

/// Empty for a call that succeeded.
inline std::optional<Code> error_code(const Result<>& result) {
  return result ? std::nullopt : std::optional(result.error().code);
}

inline void expect_success(const Result<>& result) {
  INFO((result ? "" : result.error().message));
  REQUIRE(result);
}

template <class T>
T value_of(Result<T> result) {
  expect_success(result);
  return *std::move(result);
}

/// A document of 20 by 10 pixels.
inline std::string small_svg(std::string_view content) {
  return R"(<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10">)" +
         std::string(content) + "</svg>";
}

inline Document small_document(std::string_view content, const LoadOptions& options = {}) {
  return value_of(Document::parse(small_svg(content), options));
}

inline Element element_with_id(const Document& document, std::string_view id) {
  const std::optional<Element> element = document.find(id);
  REQUIRE(element);
  return element.value_or(document.root());
}

inline Rgba pixel_at(const Image& image, int x, int y) {
  const std::size_t first = (static_cast<std::size_t>(y) * image.width + x) * 4;
  return {image.rgba.at(first), image.rgba.at(first + 1), image.rgba.at(first + 2),
          image.rgba.at(first + 3)};
}

inline Output append_to(std::string& file) {
  return [&file](std::string_view bytes) {
    file += bytes;
    return true;
  };
}

inline std::string contents_of(const std::filesystem::path& path) {
  std::ifstream file(path, std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

}  // namespace panto::testing
