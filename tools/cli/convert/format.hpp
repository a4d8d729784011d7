// The table of output formats.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "panto/panto.hpp"
#include "sizing.hpp"

namespace panto::cli {

/// A format has either `pages` or `write_image`.
struct Format {
  /// As --format takes it.
  std::string_view name;
  /// With its dot. A path's extension names the first row that has it.
  std::string_view extension;
  bool is_text = false;
  OutputMedium medium = OutputMedium::screen;
  std::optional<PageFormat> pages;
  Result<> (Document::*write_image)(const Output&, const RenderOptions&) const = nullptr;
  /// Null where one file cannot hold an animation.
  Result<> (Document::*write_animation)(const Output&, const Frames&,
                                        const RenderOptions&) const = nullptr;

  bool holds_many_pages() const { return pages && panto::holds_many_pages(*pages); }
};

/// The first is the default.
inline constexpr auto formats = std::to_array<Format>({
    {.name = "png",
     .extension = ".png",
     .write_image = &Document::write_png,
     .write_animation = &Document::write_animated_png},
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

/// How --help and the messages list the rows: all, those with many pages, and those that animate.
inline constexpr std::string_view format_choices = "png|pdf|ps|eps|svg";
inline constexpr std::string_view many_page_formats = "pdf or ps";
inline constexpr std::string_view animated_formats = "PNG";

/// The value of --format. Throws `UsageError`.
Format parse_format(std::string_view text);

/// The format that a path's extension names, if it is one of ours.
std::optional<Format> format_of_path(std::string_view path);

/// Whether a path's extension promises a well-known kind of picture, be it one of ours or not.
bool names_image_format(std::string_view path);

}  // namespace panto::cli
