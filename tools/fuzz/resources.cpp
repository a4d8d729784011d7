// A document and the files that it includes, imports, uses and shows. Form feeds part the files,
// and a URL names one by its first digit.
#include <cstddef>
#include <string>
#include <vector>

#include "fuzz.hpp"

namespace panto::fuzz {
namespace {

std::vector<std::string> split_files(std::string_view input) {
  std::vector<std::string> files(1);
  for (const char byte : input) {
    if (byte == '\f') {
      files.emplace_back();
    } else {
      files.back() += byte;
    }
  }
  return files;
}

}  // namespace

void fuzz_one(std::string_view input) {
  const std::vector<std::string> files = split_files(input);
  const auto load_file = [&files](std::string_view url) -> std::optional<std::string> {
    const std::size_t digit = url.find_first_of("0123456789");
    if (digit == std::string_view::npos) {
      return std::nullopt;
    }
    return files[(url[digit] - '0') % files.size()];
  };
  if (const std::optional<Document> document = load(files.front(), load_file)) {
    succeeded(document->render(small_picture(input)));
  }
}

}  // namespace panto::fuzz
