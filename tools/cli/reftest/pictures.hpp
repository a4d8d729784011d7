// From a file of either kind to its pixels.
#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

#include "console.hpp"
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

 private:
  RenderOptions in_window(RenderOptions options, Size viewport) const;

  const Settings& settings_;
  Console& console_;
  int threads_;
};

}  // namespace panto::cli
