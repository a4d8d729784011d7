#pragma once

#include <optional>
#include <string_view>

#include "panto/panto.hpp"

namespace panto::cli {

struct Format {
  /// With its dot.
  std::string_view extension = ".png";
  /// Empty for PNG.
  std::optional<PageFormat> pages;

  bool holds_many_pages() const { return pages && panto::holds_many_pages(*pages); }
  bool is_binary() const { return !pages || extension == ".pdf"; }
};

/// The value of --format. Throws `UsageError`.
Format parse_format(std::string_view text);

/// The format that a path's extension names, if it is one of ours.
std::optional<Format> format_of_path(std::string_view path);

/// Whether a path's extension promises a kind of picture that we do not write, such as JPEG.
bool names_foreign_format(std::string_view path);

}  // namespace panto::cli
