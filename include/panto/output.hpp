// Pixels in memory, and where encoded pictures go.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "panto/control.hpp"
#include "panto/export.h"
#include "panto/geometry.hpp"
#include "panto/limits.hpp"
#include "panto/result.hpp"

namespace panto {

/// Rows from the top, with no gaps. A pixel is four bytes: sRGB and alpha, not premultiplied.
struct Image {
  int width = 0;
  int height = 0;
  std::vector<std::uint8_t> rgba{};

  bool operator==(const Image&) const = default;
};

/// The order of a pixel's four bytes in memory, and whether its colour is multiplied by its alpha.
enum class PixelFormat { rgba, bgra, rgba_premultiplied, bgra_premultiplied };

/// Memory that the caller owns.
struct PixelBuffer {
  std::span<std::uint8_t> bytes{};
  int width = 0;
  int height = 0;
  /// Bytes from one row to the next; 0 is four for each pixel.
  std::size_t stride = 0;
  PixelFormat format = PixelFormat::rgba;
};

/// Takes the next bytes of a file, and returns false if it could not. It is called from one thread
/// at a time, though not always from the caller's.
using Sink = std::function<bool(std::string_view bytes)>;

/// A path or a sink. A file is written beside its path and renamed once it is whole, so a failure
/// leaves what was there. Devices and pipes are written directly.
class Output {
 public:
  // NOLINTBEGIN(google-explicit-constructor): callers pass a path or a lambda as it is.
  template <std::convertible_to<std::filesystem::path> Path>
  Output(Path path) : target_(std::in_place_type<std::filesystem::path>, std::move(path)) {}
  template <std::convertible_to<Sink> Function>
  Output(Function sink) : target_(std::in_place_type<Sink>, std::move(sink)) {}
  // NOLINTEND(google-explicit-constructor)

  const std::variant<std::filesystem::path, Sink>& target() const { return target_; }

 private:
  std::variant<std::filesystem::path, Sink> target_;
};

/// Trades a file's size against the time that it takes to write. The pixels are the same.
enum class Compression { fast, standard, best };

enum class ImageFormat { png, jpeg, webp, gif };

/// How pixels become a file.
struct Encoding {
  ImageFormat format = ImageFormat::png;
  /// From 1 to 100, for JPEG and WebP alone. Without it JPEG has 90, and WebP is lossless.
  std::optional<int> quality{};
  /// Pixels to the inch across and down, which a PNG or a JPEG then records. It scales nothing.
  std::optional<Size> dpi{};
  Reserved reserved{};
};

PANTO_API Result<> write_png(const Output& output, const Image& image,
                             Compression compression = Compression::standard);

PANTO_API Result<Image> decode_png(std::string_view bytes, const Limits& limits = {});

}  // namespace panto
