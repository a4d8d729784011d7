// The table of output formats.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "panto/panto.hpp"
#include "sizing.hpp"

namespace panto::cli {

/// A format has either `image` or `pages`.
struct Format {
  /// As --format takes it.
  std::string_view name;
  /// With its dot. A path's extension names the first row that has it.
  std::string_view extension;
  /// Another spelling, which is understood but never chosen.
  std::string_view other_extension;
  bool is_text = false;
  OutputMedium medium = OutputMedium::screen;
  std::optional<ImageFormat> image;
  std::optional<PageFormat> pages;
  bool holds_films = false;
  bool has_quality = false;

  bool holds_many_pages() const { return pages && panto::holds_many_pages(*pages); }
};

/// The first is the default.
inline constexpr auto formats = std::to_array<Format>({
    {.name = "png", .extension = ".png", .image = ImageFormat::png, .holds_films = true},
    {.name = "jpeg",
     .extension = ".jpg",
     .other_extension = ".jpeg",
     .image = ImageFormat::jpeg,
     .has_quality = true},
    {.name = "jpg", .extension = ".jpg", .image = ImageFormat::jpeg, .has_quality = true},
    {.name = "webp",
     .extension = ".webp",
     .image = ImageFormat::webp,
     .holds_films = true,
     .has_quality = true},
    {.name = "gif", .extension = ".gif", .image = ImageFormat::gif, .holds_films = true},
    {.name = "pdf", .extension = ".pdf", .medium = OutputMedium::paper, .pages = PageFormat::pdf},
    {.name = "pdf1.4",
     .extension = ".pdf",
     .medium = OutputMedium::paper,
     .pages = PageFormat::pdf_1_4},
    // A version is the newest that the file may need, so 1.5 also serves for the later ones.
    {.name = "pdf1.5",
     .extension = ".pdf",
     .medium = OutputMedium::paper,
     .pages = PageFormat::pdf},
    {.name = "pdf1.6",
     .extension = ".pdf",
     .medium = OutputMedium::paper,
     .pages = PageFormat::pdf},
    {.name = "pdf1.7",
     .extension = ".pdf",
     .medium = OutputMedium::paper,
     .pages = PageFormat::pdf},
    {.name = "ps",
     .extension = ".ps",
     .is_text = true,
     .medium = OutputMedium::paper,
     .pages = PageFormat::ps},
    {.name = "eps",
     .extension = ".eps",
     .is_text = true,
     .medium = OutputMedium::paper,
     .pages = PageFormat::eps},
    {.name = "svg", .extension = ".svg", .is_text = true, .pages = PageFormat::svg},
});

/// How --help and the messages list the rows: all, and those that can do something.
inline constexpr std::string_view format_choices = "png|jpeg|webp|gif|pdf|ps|eps|svg";
inline constexpr std::string_view many_page_formats = "pdf or ps";
inline constexpr std::string_view film_formats = "PNG, WebP or GIF";
inline constexpr std::string_view quality_formats = "JPEG and WebP";

/// The value of --format. Throws `UsageError`.
Format parse_format(std::string_view text);

/// The format that a path's extension names, if it is one of ours.
std::optional<Format> format_of_path(std::string_view path);

/// Whether a path's extension promises a well-known kind of picture that is not one of ours.
bool names_foreign_format(std::string_view path);

}  // namespace panto::cli
