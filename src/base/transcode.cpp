#include "base/transcode.hpp"

#include <algorithm>
#include <cerrno>

#include "base/encodings.hpp"
#include "base/iconv.hpp"
#include "base/legacy_decoder.hpp"
#include "base/strings.hpp"

namespace panto {
namespace {

/// XML 1.0, EncName. It also keeps out iconv's own suffixes, such as "//IGNORE".
bool is_encoding_name(std::string_view label) {
  return !label.empty() && is_letter(label.front()) && std::ranges::all_of(label, [](char c) {
    return is_letter(c) || is_digit(c) || c == '-' || c == '_' || c == '.';
  });
}

std::optional<Transcoded> decode_with_iconv(std::string_view bytes, std::string_view name,
                                            const Task& task) {
  Iconv converter(name);
  if (!converter.is_open()) {
    return std::nullopt;
  }
  Transcoded result;
  result.text.reserve(bytes.size());
  int error = E2BIG;
  while (error == E2BIG) {
    error = converter.convert_part(bytes, result.text);
    task.require(Limit::input_bytes, result.text.size());
    task.checkpoint();
  }
  if (error != 0) {
    result.end =
        error == EINVAL ? Transcoded::End::partial_character : Transcoded::End::invalid_bytes;
  }
  return result;
}

/// Encoding Standard, section 6, "decode": a byte-order mark overrules the label.
std::optional<Transcoded> decode_unicode(std::string_view bytes, std::string_view name,
                                         const Task& task) {
  if (bytes.starts_with("\xfe\xff") || bytes.starts_with("\xff\xfe")) {
    return decode_with_iconv(bytes.substr(2), bytes[0] == '\xfe' ? "UTF-16BE" : "UTF-16LE", task);
  }
  return bytes.starts_with("\xef\xbb\xbf") ? decode_with_iconv(bytes.substr(3), "UTF-8", task)
                                           : decode_with_iconv(bytes, name, task);
}

}  // namespace

std::optional<Transcoded> transcode(std::string_view bytes, std::string_view label,
                                    const Task& task) {
  const StandardEncoding* const encoding = find_encoding(label);
  if (encoding == nullptr) {
    return is_encoding_name(label) ? decode_with_iconv(bytes, label, task) : std::nullopt;
  }
  return encoding->decoder == StandardEncoding::Decoder::unicode
             ? decode_unicode(bytes, encoding->index, task)
             : decode_legacy(bytes, *encoding, task);
}

}  // namespace panto
