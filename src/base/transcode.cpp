#include "base/transcode.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>

#include <iconv.h>

#include "base/strings.hpp"

namespace panto {
namespace {

struct EncodingAlias {
  std::string_view label;
  std::string_view iconv_name;
};

// The Encoding Standard reads these labels as supersets, because that is what files really hold.
constexpr auto encoding_aliases = std::to_array<EncodingAlias>({
    {"ascii", "CP1252"},          {"us-ascii", "CP1252"},      {"iso-8859-1", "CP1252"},
    {"iso8859-1", "CP1252"},      {"latin1", "CP1252"},        {"latin-1", "CP1252"},
    {"iso-8859-9", "CP1254"},     {"iso-8859-11", "CP874"},    {"tis-620", "CP874"},
    {"shift_jis", "CP932"},       {"shift-jis", "CP932"},      {"sjis", "CP932"},
    {"x-sjis", "CP932"},          {"gb2312", "GB18030"},       {"gbk", "GB18030"},
    {"euc-kr", "CP949"},          {"ks_c_5601-1987", "CP949"}, {"big5", "BIG5-HKSCS"},
    {"x-mac-roman", "MACINTOSH"}, {"mac-roman", "MACINTOSH"},  {"macroman", "MACINTOSH"},
});

std::string iconv_name_for(std::string_view label) {
  const std::string lower = to_lower(label);
  const auto* const alias = std::ranges::find(encoding_aliases, lower, &EncodingAlias::label);
  return alias != encoding_aliases.end() ? std::string(alias->iconv_name) : lower;
}

/// XML 1.0, EncName. It also keeps out iconv's own suffixes, such as "//IGNORE".
bool is_encoding_name(std::string_view label) {
  return !label.empty() && is_letter(label.front()) && std::ranges::all_of(label, [](char c) {
    return is_letter(c) || is_digit(c) || c == '-' || c == '_' || c == '.';
  });
}

class Iconv {
 public:
  explicit Iconv(const std::string& from) : handle_(iconv_open("UTF-8", from.c_str())) {}
  Iconv(const Iconv&) = delete;
  Iconv& operator=(const Iconv&) = delete;
  ~Iconv() {
    if (is_open()) {
      iconv_close(handle_);
    }
  }

  bool is_open() const { return reinterpret_cast<std::intptr_t>(handle_) != -1; }

  /// Moves a part of `bytes` to `text`. Returns errno, which is E2BIG while there is more to do.
  int convert_part(std::string_view& bytes, std::string& text) {
    std::array<char, 16'384> part;
    char* in = const_cast<char*>(bytes.data());
    std::size_t in_left = bytes.size();
    char* out = part.data();
    std::size_t out_left = part.size();
    constexpr auto failed = static_cast<std::size_t>(-1);
    // The second call gives up a last letter that was held back in case an accent followed.
    const bool done = iconv(handle_, &in, &in_left, &out, &out_left) != failed &&
                      iconv(handle_, nullptr, nullptr, &out, &out_left) != failed;
    const int error = done ? 0 : errno;
    bytes.remove_prefix(bytes.size() - in_left);
    text.append(part.data(), out);
    return error;
  }

 private:
  iconv_t handle_;
};

}  // namespace

std::optional<Transcoded> transcode(std::string_view bytes, std::string_view label,
                                    const Task& task) {
  if (!is_encoding_name(label)) {
    return std::nullopt;
  }
  Iconv converter(iconv_name_for(label));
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

}  // namespace panto
