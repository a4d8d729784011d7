// A line with the label of an encoding, and then text in it.
#include <cstddef>

#include "base/transcode.hpp"
#include "base/utf8.hpp"
#include "fuzz.hpp"

namespace panto::fuzz {

void fuzz_one(std::string_view input) {
  const std::size_t line_end = input.find('\n');
  if (line_end == std::string_view::npos) {
    return;
  }
  const std::string_view label = input.substr(0, line_end);
  const std::string_view bytes = input.substr(line_end + 1);
  const Task task({.limits = small_limits()});
  if (const std::optional<Transcoded> result = transcode(bytes, label, task)) {
    require(encode_utf8(decode_utf8(result->text)) == result->text, "the text is valid UTF-8");
  }
}

}  // namespace panto::fuzz
