#include "base/utf8.hpp"

#include "testing/catch.hpp"

namespace panto {
namespace {

TEST_CASE("Characters of every length survive UTF-8") {
  const std::u32string characters = U"aé€😀";
  CHECK(encode_utf8(characters) == "aé€😀");
  CHECK((decode_utf8("aé€😀") == characters));
}

TEST_CASE("Each byte of an invalid sequence becomes a replacement character") {
  const std::string_view bytes = GENERATE("\x80", "\xc0\x80", "\xed\xa0\x80", "\xe2\x82", "\xff");
  CHECK((decode_utf8(bytes) == std::u32string(bytes.size(), replacement_character)));
}

}  // namespace
}  // namespace panto
