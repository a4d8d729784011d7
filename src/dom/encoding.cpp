#include "dom/encoding.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <optional>
#include <utility>

#include "base/encodings.hpp"
#include "base/simd.hpp"
#include "base/strings.hpp"
#include "base/transcode.hpp"
#include "base/utf8.hpp"
#include "dom/gzip.hpp"
#include "dom/other_formats.hpp"
#include "dom/syntax.hpp"

namespace panto::dom {
namespace {

constexpr std::string_view utf8_mark = "\xef\xbb\xbf";

/// XML 1.0, appendix F. With or without a mark, the first character gives a wide encoding away,
/// because it is the mark or ASCII.
std::optional<std::string_view> find_wide_encoding(std::string_view bytes) {
  if (bytes.size() < 2) {
    return std::nullopt;
  }
  const auto is_zero = [bytes](std::size_t at) { return at < bytes.size() && bytes[at] == '\0'; };
  const auto opens_markup = [](char c) { return c == '<' || is_space(c); };
  if (is_zero(0) && is_zero(1) && bytes.size() >= 4 &&
      (bytes[3] == '\xff' || opens_markup(bytes[3]))) {
    return "UTF-32BE";
  }
  if (bytes.starts_with("\xff\xfe") || (opens_markup(bytes[0]) && is_zero(1))) {
    return is_zero(2) && is_zero(3) ? "UTF-32LE" : "UTF-16LE";
  }
  if (bytes.starts_with("\xfe\xff") || (is_zero(0) && opens_markup(bytes[1]))) {
    return "UTF-16BE";
  }
  return std::nullopt;
}

std::string declared_encoding(std::string_view text) {
  text = trim(text);
  if (!text.starts_with("<?xml ") && !text.starts_with("<?xml\t") && !text.starts_with("<?xml\r") &&
      !text.starts_with("<?xml\n")) {
    return {};
  }
  text.remove_prefix(std::string_view("<?xml").size());
  return std::string(trim(find_pseudo_attribute(text.substr(0, text.find('>')), "encoding")));
}

bool is_plain_ascii(char c) {
  return static_cast<signed char>(c) >= ' ' || c == '\t' || c == '\n' || c == '\r';
}

/// The first byte from `at` on that is a control or not ASCII, or else the text's size.
std::size_t skip_plain_ascii(std::string_view text, std::size_t at) {
  using Bytes [[gnu::vector_size(16)]] = signed char;
  for (; at + sizeof(Bytes) <= text.size(); at += sizeof(Bytes)) {
    const auto bytes = simd::load<Bytes>(&text[at]);
    const Bytes unusual = (bytes < ' ') & (bytes != '\t') & (bytes != '\n') & (bytes != '\r');
    const auto halves = simd::load<std::array<std::uint64_t, 2>>(&unusual);
    if ((halves[0] | halves[1]) != 0) {
      break;
    }
  }
  while (at < text.size() && is_plain_ascii(text[at])) {
    ++at;
  }
  return at;
}

class TextDecoder {
 public:
  TextDecoder(std::string bytes, std::string name, Task& task)
      : text_(std::move(bytes)), name_(std::move(name)), task_(task) {}

  std::shared_ptr<const Source> decode(std::filesystem::path location) && {
    task_.require(Limit::input_bytes, text_.size());
    if (is_gzip(text_)) {
      text_ = gunzip(text_, name_, task_);
    }
    if (const std::optional<std::string_view> format = describe_other_format(text_)) {
      throw Failure({Code::not_svg, concat("the file is ", *format, ", not SVG"), name_});
    }
    convert_to_utf8();
    if (text_.size() > std::numeric_limits<decltype(Position::offset)>::max()) {
      throw Failure({Code::unsupported, "documents of 4 GiB and more cannot be read", name_});
    }
    drop_padding();
    const std::optional<std::size_t> control = check_characters();
    auto source =
        std::make_shared<const Source>(std::move(name_), std::move(text_), std::move(location));
    if (control) {
      task_.warn(Code::repaired, Position{source.get()} + *control,
                 "XML forbids control characters; they were read as spaces");
    }
    return source;
  }

 private:
  void convert_to_utf8() {
    if (const std::optional<std::string_view> wide = find_wide_encoding(text_)) {
      convert_from(*wide);
    } else if (!text_.starts_with(utf8_mark)) {
      follow_declaration();
    }
    // Tools that add a mark to a file that has one leave two.
    std::string_view unmarked = text_;
    while (unmarked.starts_with(utf8_mark)) {
      unmarked.remove_prefix(utf8_mark.size());
    }
    text_.erase(0, text_.size() - unmarked.size());
  }

  void follow_declaration() {
    const std::string label = declared_encoding(text_);
    if (label.empty() || equals_ignoring_case(label, "utf-8")) {
      return;
    }
    const StandardEncoding* const encoding = find_encoding(label);
    const std::string_view name = encoding != nullptr ? encoding->index : label;
    if (name == "UTF-8") {
      return;
    }
    if (starts_with_ignoring_case(name, "utf-16") || starts_with_ignoring_case(name, "utf-32") ||
        starts_with_ignoring_case(name, "ucs-")) {
      // What .NET writes when it serialises to a string that is then saved as UTF-8.
      warn(concat("the file declares the encoding ", quote(label),
                  " but has single bytes; it was read as UTF-8"));
    } else if (skip_plain_ascii(text_, 0) != text_.size()) {
      convert_from(label);
    }
  }

  void convert_from(std::string_view label) {
    std::optional<Transcoded> result = transcode(text_, label, task_);
    if (!result) {
      fail_at(0, Code::bad_encoding,
              concat("the encoding ", quote(label), " is unknown; save the file as UTF-8"));
    }
    text_ = std::move(result->text);
    if (result->end == Transcoded::End::partial_character) {
      fail_at(text_.size(), Code::bad_encoding,
              concat("the file is truncated within a ", label, " character"));
    }
    if (result->end == Transcoded::End::invalid_bytes) {
      fail_at(text_.size(), Code::bad_encoding,
              concat("these bytes are not valid in the file's encoding, ", quote(label)));
    }
  }

  /// C programs leave a terminator or a buffer's unused end, and DOS its end-of-file mark.
  void drop_padding() {
    const std::size_t last = text_.find_last_not_of(std::string_view("\0\x1a", 2));
    if (last != std::string::npos && last + 1 != text_.size()) {
      text_.resize(last + 1);
      warn("the file ends in padding bytes; they were ignored");
    }
  }

  /// Turns controls into spaces and returns the place of the first.
  std::optional<std::size_t> check_characters() {
    std::optional<std::size_t> first_control;
    std::size_t at = 0;
    for (std::size_t count = 1; (at = skip_plain_ascii(text_, at)) < text_.size(); ++count) {
      std::string_view rest = std::string_view(text_).substr(at);
      const char32_t character = take_utf8(rest);
      const std::size_t size = text_.size() - at - rest.size();
      if (character == 0 || (character == replacement_character && size == 1)) {
        fail_on_byte(at);
      }
      if (character < ' ') {
        first_control = first_control.value_or(at);
        text_[at] = ' ';
      }
      at += size;
      if (count % checkpoint_interval == 0) {
        task_.checkpoint();
      }
    }
    return first_control;
  }

  [[noreturn]] void fail_on_byte(std::size_t at) {
    if (!trim(text_).starts_with('<')) {
      throw Failure({Code::not_svg, "the file is binary data of an unknown kind, not SVG", name_});
    }
    if (text_[at] == '\0') {
      fail_at(at, Code::bad_encoding, "the file holds a zero byte, so it is damaged or not text");
    }
    constexpr std::size_t longest_partial_character = 3;
    if (text_.size() - at <= longest_partial_character &&
        text_.find('>', at) == std::string::npos) {
      fail_at(at, Code::bad_encoding, "the file is truncated within a UTF-8 character");
    }
    fail_at(at, Code::bad_encoding,
            "these bytes are not valid UTF-8; save the file as UTF-8, or declare its encoding as "
            "in <?xml version=\"1.0\" encoding=\"windows-1252\"?>");
  }

  [[noreturn]] void fail_at(std::size_t offset, Code code, std::string message) {
    const Source source(name_, std::move(text_));
    throw Failure(code, Position{&source} + offset, std::move(message));
  }

  void warn(std::string message) {
    task_.report().add({Code::repaired, std::move(message), name_});
  }

  std::string text_;
  std::string name_;
  Task& task_;
};

}  // namespace

std::shared_ptr<const Source> decode_source(std::string bytes, std::string name,
                                            std::filesystem::path location, Task& task) {
  return TextDecoder(std::move(bytes), std::move(name), task).decode(std::move(location));
}

}  // namespace panto::dom
