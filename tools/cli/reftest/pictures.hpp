// From a file of either kind to its pixels.
#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

#include "console.hpp"
#include "input.hpp"
#include "panto/panto.hpp"
#include "settings.hpp"

namespace panto::cli {

/// Members print warnings and throw `Failed`.
class PictureSource {
 public:
  PictureSource(const Settings& settings, Console& console, int threads)
      : settings_(settings), console_(console), threads_(threads) {}

  /// A PNG's pixels, or an SVG as converting it would give it. The content tells which it is,
  /// except in a stream, which can be read only once and is taken for SVG.
  Image picture(std::string_view path) const;
  /// An SVG as a browser's window of this size shows it. Without a path, the window is empty.
  Image window(const std::optional<std::filesystem::path>& path, Size viewport) const;
  /// A quick way to the usual result. If two windows are equal, and paint only a small part at the
  /// top left, this gives that part. Nothing means that whole windows must be compared.
  std::optional<Image> common_corner(const std::filesystem::path& one,
                                     const std::filesystem::path& other, Size viewport) const;

 private:
  Size painted_corner(const Input& input, Size viewport) const;
  RenderOptions in_window(RenderOptions options, Size viewport) const;

  const Settings& settings_;
  Console& console_;
  int threads_;
};

/// Whether nothing shows on a picture but its background.
bool is_blank(const Image& image, Backdrop backdrop, Color background);

}  // namespace panto::cli
