#include "dom/encoding.hpp"

#include <string>

#define ZLIB_CONST
#include <zlib.h>

#include "dom/testing.hpp"
#include "testing/catch.hpp"

namespace panto::dom {
namespace {

using namespace std::string_literals;

enum class ByteOrder { little, big };

template <class Unit>
std::string bytes_of(const std::basic_string<Unit>& text, ByteOrder order) {
  std::string bytes;
  for (const Unit unit : text) {
    for (std::size_t i = 0; i < sizeof unit; ++i) {
      bytes += static_cast<char>(unit >> 8 * (order == ByteOrder::big ? sizeof unit - 1 - i : i));
    }
  }
  return bytes;
}

std::string declared(std::string_view label, std::string_view content) {
  return concat("<?xml version='1.0' encoding='", label, "'?>\n", in_svg(content));
}

std::string gzipped(std::string_view text) {
  z_stream stream{};
  deflateInit2(&stream, 1, Z_DEFLATED, MAX_WBITS + 16, MAX_MEM_LEVEL, Z_DEFAULT_STRATEGY);
  std::string bytes(deflateBound(&stream, text.size()), '\0');
  stream.next_in = reinterpret_cast<const Bytef*>(text.data());
  stream.avail_in = text.size();
  stream.next_out = reinterpret_cast<Bytef*>(bytes.data());
  stream.avail_out = bytes.size();
  deflate(&stream, Z_FINISH);
  bytes.resize(stream.total_out);
  deflateEnd(&stream);
  return bytes;
}

}  // namespace

TEST_CASE("UTF-16 and UTF-32 are read in either order, with or without a mark") {
  const ByteOrder order = GENERATE(ByteOrder::little, ByteOrder::big);
  const std::size_t mark_skipped = GENERATE(0, 1);
  const std::u16string narrow = u"\ufeff<svg xmlns='http://www.w3.org/2000/svg'>é𝄞</svg>";
  const std::u32string wide = U"\ufeff\n<svg xmlns='http://www.w3.org/2000/svg'>é𝄞</svg>";
  for (const std::string& bytes :
       {bytes_of(narrow.substr(mark_skipped), order), bytes_of(wide.substr(mark_skipped), order)}) {
    const Parsed parsed(bytes);
    CHECK(parsed.outline() == "é𝄞");
    CHECK(parsed.warnings.empty());
  }
}

TEST_CASE("a declared encoding is followed, as browsers understand its label") {
  const auto [label, bytes, text] = GENERATE(table<std::string, std::string, std::string>({
      {"ISO-8859-1", "caf\xe9 \x80", "café €"},
      {"windows-1251", "\xcf\xf0\xe8", "При"},
      {"KOI8-R", "\xf0\xd2\xc9", "При"},
      {"Shift_JIS", "\x93\xfa\x96\x7b\\", "日本\\"},
      {"ISO-2022-JP", "\x1b$BF|K\\\x1b(B", "日本"},
      {"GB2312", "\xd6\xd0", "中"},
      {"utf8", "é", "é"},
      {"x-unheard-of", "ascii", "ascii"},
  }));
  const Parsed parsed(declared(label, bytes));
  CHECK(parsed.outline() == text);
  CHECK(parsed.warnings.empty());
}

TEST_CASE("a byte-order mark outranks the declaration, and takes no column") {
  const Parsed parsed("\xef\xbb\xbf" + declared("ISO-8859-1", "é"));
  CHECK(parsed.outline() == "é");
  CHECK(parsed.warnings.empty());
  CHECK(place_of(Parsed("\xef\xbb\xbf" + in_svg("")).root().position()) == LineAndColumn{1, 1});
}

TEST_CASE("faults of encoding with one meaning are mended with a warning") {
  const auto [bytes, text] = GENERATE(table<std::string, std::string>({
      {declared("UTF-16", "é"), "é"},
      {in_svg("a") + "\0\0"s, "a"},
      {in_svg("a") + "\r\n\x1a", "a"},
      {in_svg("a\x0b"
              "b"),
       "a b"},
  }));
  const Parsed parsed(bytes);
  CHECK(parsed.outline() == text);
  REQUIRE(parsed.warnings.size() == 1);
  CHECK(parsed.warnings[0].code == Code::repaired);
}

TEST_CASE("bytes that are not text in their encoding are refused where they stand") {
  const auto [bytes, line, column] = GENERATE(table<std::string, int, int>({
      {in_svg("\n é\xe9 "), 2, 3},
      {in_svg("\n\xc0\x80"), 2, 1},
      {in_svg("\n\xed\xa0\x80"), 2, 1},
      {in_svg("\nab\0"s), 2, 3},
      {"<svg>\n\xe2\x82", 2, 1},
      {declared("Shift_JIS", "\n\x93\xfa\x93\x20"), 3, 2},
      {declared("x-unheard-of", "\xe9"), 1, 1},
      {declared("latin1//IGNORE", "\xe9"), 1, 1},
      {bytes_of(u"<svg>\nab"s, ByteOrder::little) + "c", 2, 3},
  }));
  const Parsed parsed(bytes);
  CHECK(parsed.error.code == Code::bad_encoding);
  CHECK(LineAndColumn{parsed.error.line, parsed.error.column} == LineAndColumn{line, column});
}

TEST_CASE("gzip is known by its content, in any number of members") {
  const std::string text = in_svg("abc");
  CHECK(Parsed(gzipped(text)).outline() == "abc");
  CHECK(Parsed(gzipped(text.substr(0, 9)) + gzipped(text.substr(9)) + "\0\0"s).outline() == "abc");

  const std::string long_text(17 << 20, 'x');
  CHECK((Parsed(gzipped(in_svg(long_text))).outline() == long_text));
}

TEST_CASE("gzip that is cut short or damaged is refused") {
  std::string bytes = gzipped(in_svg("abc"));
  for (std::size_t size = 2; size < bytes.size(); ++size) {
    CHECK(Parsed(bytes.substr(0, size)).error.code == Code::bad_encoding);
  }
  bytes[bytes.size() - 5] ^= 1;
  CHECK(Parsed(bytes).error.code == Code::bad_encoding);
}

TEST_CASE("the limit on input holds before and after gzip and transcoding") {
  const std::string text = in_svg(std::string(1000, 'x'));
  const std::string accented = declared("latin1", std::string(1000, '\xe9'));
  const auto [bytes, size] = GENERATE_COPY(table<std::string, std::size_t>(
      {{text, text.size()}, {gzipped(text), text.size()}, {accented, accented.size() + 1000}}));
  CHECK(Parsed(bytes, limited(Limit::input_bytes, size)).document);
  CHECK(Parsed(bytes, limited(Limit::input_bytes, size - 1)).error.code == Code::limit_exceeded);
}

}  // namespace panto::dom
