#include "base/legacy_decoder.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

#include "base/iconv.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"

namespace panto {
namespace {

constexpr char32_t first_halfwidth_katakana = 0xff61;
constexpr int cells_per_jis_row = 94;

constexpr bool is_between(int byte, int first, int last) {
  return byte >= first && byte <= last;
}

/// Each `take` moves one character from the bytes to the text, or else says why not.
class LegacyDecoder {
 public:
  LegacyDecoder(std::string_view bytes, const StandardEncoding& encoding)
      : rest_(bytes),
        encoding_(encoding),
        index_(encoding.index.empty() ? "UTF-8" : encoding.index) {}

  std::optional<Transcoded> decode(const Task& task) && {
    if (!index_.is_open()) {
      return std::nullopt;
    }
    constexpr std::size_t characters_per_check = 4096;
    text_.reserve(rest_.size());
    End end = End::complete;
    for (std::size_t count = 1; !rest_.empty() && end == End::complete; ++count) {
      end = take();
      if (count % characters_per_check == 0 || rest_.empty()) {
        task.require(Limit::input_bytes, text_.size());
        task.checkpoint();
      }
    }
    return Transcoded{std::move(text_), end};
  }

 private:
  using End = Transcoded::End;
  enum class JisState : std::uint8_t { ascii, roman, katakana, jis0208 };

  /// Past the end there are zeros, which no decoder takes as a trail byte.
  int byte(std::size_t at) const {
    return at < rest_.size() ? static_cast<unsigned char>(rest_[at]) : 0;
  }

  End take() {
    using enum StandardEncoding::Decoder;
    const int lead = byte(0);
    switch (encoding_.decoder) {
      case single_byte:
        return take_single_byte();
      case double_byte:
        return lead < 0x80 ? take_as(lead) : take_pair();
      case gb18030:
        return lead <= 0x80 ? take_single_byte()
                            : take_indexed(is_between(byte(1), '0', '9') ? 4 : 2);
      case shift_jis:
        return take_shift_jis();
      case euc_jp:
        return take_euc_jp();
      case iso_2022_jp:
        return take_iso_2022_jp();
      case user_defined:
        return take_as(lead < 0x80 ? lead : 0xf780 + lead - 0x80);
      case replacement:
      case unicode:
        break;
    }
    return End::invalid_bytes;
  }

  /// Where Windows leaves a hole among the C1 controls, the standard has the control.
  End take_single_byte() {
    if (byte(0) >= 0x80 && take_indexed(1) == End::complete) {
      return End::complete;
    }
    return byte(0) < 0xa0 ? take_as(byte(0)) : End::invalid_bytes;
  }

  End take_pair() { return is_between(byte(0), 0x81, 0xfe) ? take_indexed(2) : End::invalid_bytes; }

  End take_shift_jis() {
    if (is_between(byte(0), 0xa1, 0xdf)) {
      return take_as(first_halfwidth_katakana + byte(0) - 0xa1);
    }
    return byte(0) <= 0x80 ? take_as(byte(0)) : take_pair();
  }

  End take_euc_jp() {
    if (byte(0) < 0x80) {
      return take_as(byte(0));
    }
    if (byte(0) == 0x8e && is_between(byte(1), 0xa1, 0xdf)) {
      return take_as(first_halfwidth_katakana + byte(1) - 0xa1, 2);
    }
    if (byte(0) != 0x8f) {
      return take_jis0208(0xa1);
    }
    if (!jis0212_) {
      jis0212_.emplace("EUC-JP");
    }
    return take_through(*jis0212_, rest_.substr(0, 3), 3);
  }

  End take_iso_2022_jp() {
    const int lead = byte(0);
    if (lead == 0x1b) {
      return take_escape();
    }
    follows_escape_ = false;
    if (state_ == JisState::jis0208) {
      return take_jis0208(0x21);
    }
    if (state_ == JisState::katakana) {
      return is_between(lead, 0x21, 0x5f) ? take_as(first_halfwidth_katakana + lead - 0x21)
                                          : End::invalid_bytes;
    }
    if (state_ == JisState::roman && (lead == '\\' || lead == '~')) {
      return take_as(lead == '~' ? U'\u203e' : U'\u00a5');
    }
    return lead < 0x80 && lead != 0x0e && lead != 0x0f ? take_as(lead) : End::invalid_bytes;
  }

  End take_escape() {
    using Escape = std::pair<std::string_view, JisState>;
    constexpr auto escapes = std::to_array<Escape>({{"(B", JisState::ascii},
                                                    {"(J", JisState::roman},
                                                    {"(I", JisState::katakana},
                                                    {"$@", JisState::jis0208},
                                                    {"$B", JisState::jis0208}});
    const auto* const escape = std::ranges::find(escapes, rest_.substr(1, 2), &Escape::first);
    if (escape == escapes.end() || std::exchange(follows_escape_, true)) {
      return fault_in(3);
    }
    state_ = escape->second;
    rest_.remove_prefix(3);
    return End::complete;
  }

  /// A row and a cell, both counted from `first`. The index is Shift_JIS's, so they are looked up
  /// as that encoding writes their pointer.
  End take_jis0208(int first) {
    const int last = first + cells_per_jis_row - 1;
    if (!is_between(byte(0), first, last) || !is_between(byte(1), first, last)) {
      return fault_in(2);
    }
    const int pointer = (byte(0) - first) * cells_per_jis_row + byte(1) - first;
    const int lead = pointer / (2 * cells_per_jis_row);
    const int trail = pointer % (2 * cells_per_jis_row);
    const std::array shifted{static_cast<char>(lead + (lead < 0x1f ? 0x81 : 0xc1)),
                             static_cast<char>(trail + (trail < 0x3f ? 0x40 : 0x41))};
    return take_through(index_, {shifted.data(), shifted.size()}, 2);
  }

  End take_indexed(std::size_t size) {
    std::uint32_t bytes = 0;
    for (std::size_t at = 0; at < size; ++at) {
      bytes = bytes << 8 | byte(at);
    }
    const auto correction =
        std::ranges::lower_bound(encoding_.corrections, bytes, {}, &IndexCorrection::bytes);
    if (correction != encoding_.corrections.end() && correction->bytes == bytes) {
      return take_as(correction->character, size);
    }
    return take_through(index_, rest_.substr(0, size), size);
  }

  /// `key` is what `table` knows the next `size` bytes as.
  End take_through(Iconv& table, std::string_view key, std::size_t size) {
    if (rest_.size() < size || !table.is_open() || table.convert_part(key, text_) != 0) {
      return fault_in(size);
    }
    rest_.remove_prefix(size);
    return End::complete;
  }

  End take_as(char32_t character, std::size_t size = 1) {
    append_utf8(text_, character);
    rest_.remove_prefix(size);
    return End::complete;
  }

  End fault_in(std::size_t size) const {
    return rest_.size() < size ? End::partial_character : End::invalid_bytes;
  }

  std::string_view rest_;
  const StandardEncoding& encoding_;
  Iconv index_;
  std::optional<Iconv> jis0212_;
  std::string text_;
  JisState state_ = JisState::ascii;
  bool follows_escape_ = false;
};

}  // namespace

std::optional<Transcoded> decode_legacy(std::string_view bytes, const StandardEncoding& encoding,
                                        const Task& task) {
  return LegacyDecoder(bytes, encoding).decode(task);
}

}  // namespace panto
