#include "convert/format.hpp"

#include <algorithm>
#include <array>

#include "text.hpp"
#include "values.hpp"

namespace panto::cli {

Format parse_format(std::string_view text) {
  return find_choice(text, formats, &Format::name);
}

std::optional<Format> format_of_path(std::string_view path) {
  const std::string name = lower_case(path);
  const auto* const found = std::ranges::find_if(formats, [&name](const Format& format) {
    return name.ends_with(format.extension) ||
           (!format.other_extension.empty() && name.ends_with(format.other_extension));
  });
  return found != formats.end() ? std::optional(*found) : std::nullopt;
}

bool names_foreign_format(std::string_view path) {
  constexpr auto extensions =
      std::to_array<std::string_view>({".avif", ".bmp", ".ico", ".svgz", ".tif", ".tiff"});
  const std::string name = lower_case(path);
  return std::ranges::any_of(
      extensions, [&name](std::string_view extension) { return name.ends_with(extension); });
}

}  // namespace panto::cli
