#include "reftest/test_case.hpp"

#include <charconv>
#include <system_error>

#include "text.hpp"

namespace panto::cli {
namespace {

std::string decode_percent_escapes(std::string_view text) {
  std::string decoded;
  while (!text.empty()) {
    unsigned char byte = 0;
    const bool is_escape =
        text.size() >= 3 && text.front() == '%' &&
        std::from_chars(&text[1], text.data() + 3, byte, 16).ptr == text.data() + 3;
    decoded += is_escape ? static_cast<char>(byte) : text.front();
    text.remove_prefix(is_escape ? 3 : 1);
  }
  return decoded;
}

}  // namespace

bool is_svg_name(const std::filesystem::path& path) {
  const std::string extension = lower_case(path.extension().native());
  return extension == ".svg" || extension == ".svgz";
}

bool is_png_name(const std::filesystem::path& path) {
  return lower_case(path.extension().native()) == ".png";
}

std::filesystem::path resolve_test_url(std::string_view url, const std::filesystem::path& base) {
  const std::filesystem::path path = decode_percent_escapes(url.substr(0, url.find_first_of("?#")));
  if (path.is_relative()) {
    return (base.parent_path() / path).lexically_normal();
  }
  std::error_code ignored;
  std::filesystem::path folder = std::filesystem::absolute(base, ignored).lexically_normal();
  do {
    folder = folder.parent_path();
  } while (folder.has_relative_path() &&
           !std::filesystem::exists(folder / path.relative_path(), ignored));
  return folder / path.relative_path();
}

void skip_if_unsupported(TestCase& test) {
  const auto check = [&test](const std::filesystem::path& path) {
    const std::string extension = lower_case(path.extension().native());
    for (const std::string_view page : {".html", ".htm", ".xhtml", ".xht", ".xul", ".xml"}) {
      if (extension == page && test.expectation != Expectation::invalid) {
        test.expectation = Expectation::skip;
        test.remark = join(path.filename().native(), " is neither SVG nor PNG");
      }
    }
  };
  check(test.path);
  for (const Reference& reference : test.references) {
    check(reference.path.value_or(""));
  }
}

}  // namespace panto::cli
