#include "css/sheet_encoding.hpp"

#include <algorithm>
#include <optional>
#include <string_view>
#include <utility>

#include "base/strings.hpp"
#include "base/transcode.hpp"

namespace panto::css {
namespace {

constexpr std::string_view default_encoding = "UTF-8";

std::string_view encoding_of(std::string_view bytes) {
  if (bytes.starts_with("\xff\xfe") || bytes.starts_with("\xfe\xff")) {
    return "UTF-16";
  }
  constexpr std::string_view opening = "@charset \"";
  if (!bytes.starts_with(opening)) {
    return default_encoding;
  }
  const std::string_view rest = bytes.substr(opening.size());
  const std::string_view label = rest.substr(0, rest.find('"'));
  // A rule that could be read as ASCII is not in UTF-16.
  return to_lower(label).starts_with("utf-16") ? default_encoding : label;
}

}  // namespace

std::shared_ptr<const Source> in_utf8(std::shared_ptr<const Source> sheet, Task& task) {
  const std::string_view bytes = sheet->text();
  if (std::ranges::all_of(bytes, [](unsigned char byte) { return byte < 0x80; })) {
    return sheet;
  }
  const std::string_view encoding = encoding_of(bytes);
  std::optional<Transcoded> result = transcode(bytes, encoding, task);
  if (!result) {
    task.warn(Code::bad_encoding, Position{sheet.get()},
              concat(quote(encoding), " is no known encoding; the sheet is read as UTF-8"));
    return sheet;
  }
  auto decoded =
      std::make_shared<const Source>(sheet->name(), std::move(result->text), sheet->location());
  if (result->end == Transcoded::End::complete) {
    return decoded;
  }
  task.warn(Code::bad_encoding, Position{decoded.get()} + decoded->text().size(),
            concat("these bytes are not valid ", encoding,
                   ", so names may not match; save the sheet as UTF-8, or give it a @charset"));
  return sheet;
}

}  // namespace panto::css
