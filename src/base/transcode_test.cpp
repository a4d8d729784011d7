#include "base/transcode.hpp"

#include "testing/catch.hpp"

namespace panto {
namespace {

TEST_CASE("Labels and bytes mean what they do in the Encoding Standard") {
  const auto [label, bytes, text] =
      GENERATE(table<std::string_view, std::string_view, std::string_view>({
          {"ISO_8859-1:1987", "\x80\x81\x9d\xe9", "€\u0081\u009dé"},
          {" 866\t", "\x80", "А"},
          {"iso-8859-8-i", "\xe0", "א"},
          {"koi8-ru", "\xae", "ў"},
          {"windows-1255", "\xca\xe9\xc4", "\u05ba\u05d9\u05b4"},
          {"windows-1258", "a\xec", "a\u0301"},
          {"x-mac-ukrainian", "\xff", "€"},
          {"x-gbk", "\x80\xb0\xa1\xa3\xa0", "€啊\u3000"},
          {"gb18030", "\x81\x30\x81\x30\x95\x32\x90\x31", "\u0080\U00020087"},
          {"cn-big5", "\xa4\x40\x88\x62\x8e\x69\xa1\x45", "一\u00ca\u0304\u7bb8\u2027"},
          {"windows-949", "\xb0\xa1\x81\x41", "가갂"},
          {"ms932", "\\~\x80\xb1\x87\x40\xf0\x40", "\\~\u0080ｱ①\ue000"},
          {"x-euc-jp", "\xad\xa1\xa1\xc1\x8e\xb1\x8f\xb0\xa1\xf9\xa1", "①\uff5eｱ丂纊"},
          {"csiso2022jp", "\x1b$B-!\x1b(I1\x1b(J\\\x1b(B\\", "①ｱ¥\\"},
          {"x-user-defined", "a\x80", "a\uf780"},
          {"unicode-1-1-utf-8", "é", "é"},
          {"utf-16", "\xfe\xff\x30\x42", "あ"},
          {"cp437", "\x82", "é"},
      }));
  CAPTURE(label);
  const std::optional<Transcoded> result = transcode(bytes, label, Task());
  REQUIRE(result);
  CHECK(result->text == text);
  CHECK(result->end == Transcoded::End::complete);
}

TEST_CASE("Decoding stops at the first fault") {
  using End = Transcoded::End;
  const auto [label, bytes, end] = GENERATE(table<std::string_view, std::string_view, End>({
      {"windows-1253", "a\xaa", End::invalid_bytes},
      {"gbk", "a\x81\x30\x81", End::partial_character},
      {"big5", "a\x80z", End::invalid_bytes},
      {"euc-kr", "a\xb0 ", End::invalid_bytes},
      {"shift_jis", "a\x82", End::partial_character},
      {"euc-jp", "a\xa4z", End::invalid_bytes},
      {"iso-2022-jp", "a\x1b(B\x1b(B", End::invalid_bytes},
  }));
  CAPTURE(label);
  const std::optional<Transcoded> result = transcode(bytes, label, Task());
  REQUIRE(result);
  CHECK(result->text == "a");
  CHECK(result->end == end);
}

TEST_CASE("The replacement encoding decodes nothing, and an unknown label is no encoding") {
  CHECK(transcode("a", "hz-gb-2312", Task()).value().end == Transcoded::End::invalid_bytes);
  CHECK_FALSE(transcode("a", "klingon", Task()));
  CHECK_FALSE(transcode("a", "latin1//IGNORE", Task()));
}

}  // namespace
}  // namespace panto
