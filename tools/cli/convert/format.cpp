#include "convert/format.hpp"

#include <algorithm>
#include <array>

#include "text.hpp"
#include "values.hpp"

namespace panto::cli {
namespace {

constexpr Format png_format{};
constexpr Format pdf_format{".pdf", PageFormat::pdf};
constexpr Format ps_format{".ps", PageFormat::ps};
constexpr Format eps_format{".eps", PageFormat::eps};
constexpr Format svg_format{".svg", PageFormat::svg};

}  // namespace

Format parse_format(std::string_view text) {
  // A version is the newest that the file may need, so 1.5 also serves for the later ones.
  return parse_choice<Format>(text, {{"png", png_format},
                                     {"pdf", pdf_format},
                                     {"pdf1.4", {".pdf", PageFormat::pdf_1_4}},
                                     {"pdf1.5", pdf_format},
                                     {"pdf1.6", pdf_format},
                                     {"pdf1.7", pdf_format},
                                     {"ps", ps_format},
                                     {"eps", eps_format},
                                     {"svg", svg_format}});
}

std::optional<Format> format_of_path(std::string_view path) {
  const std::string name = lower_case(path);
  for (const Format& format : {png_format, pdf_format, ps_format, eps_format, svg_format}) {
    if (name.ends_with(format.extension)) {
      return format;
    }
  }
  return std::nullopt;
}

bool names_foreign_format(std::string_view path) {
  constexpr auto extensions = std::to_array<std::string_view>(
      {".avif", ".bmp", ".gif", ".ico", ".jpeg", ".jpg", ".svgz", ".tif", ".tiff", ".webp"});
  const std::string name = lower_case(path);
  return std::ranges::any_of(
      extensions, [&name](std::string_view extension) { return name.ends_with(extension); });
}

}  // namespace panto::cli
