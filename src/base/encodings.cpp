#include "base/encodings.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "base/strings.hpp"

namespace panto {
namespace {

using Decoder = StandardEncoding::Decoder;

constexpr auto koi8_u_corrections = std::to_array<IndexCorrection>({{0xae, 0x45e}, {0xbe, 0x40e}});
constexpr auto macintosh_corrections =
    std::to_array<IndexCorrection>({{0xc6, 0x2206}, {0xf0, 0xf8ff}});
constexpr auto mac_cyrillic_corrections = std::to_array<IndexCorrection>({{0xff, 0x20ac}});
constexpr auto windows_1255_corrections = std::to_array<IndexCorrection>({{0xca, 0x5ba}});

constexpr auto gb18030_corrections = std::to_array<IndexCorrection>({
    {0x80, 0x20ac},       {0xa3a0, 0x3000},     {0xfe51, 0xe816},     {0xfe52, 0xe817},
    {0xfe53, 0xe818},     {0xfe6c, 0xe831},     {0xfe76, 0xe83b},     {0xfe91, 0xe855},
    {0x82359037, 0x9fb4}, {0x82359038, 0x9fb5}, {0x82359039, 0x9fb6}, {0x82359130, 0x9fb7},
    {0x82359131, 0x9fb8}, {0x82359132, 0x9fb9}, {0x82359133, 0x9fba}, {0x82359134, 0x9fbb},
    {0x84318236, 0xfe10}, {0x84318237, 0xfe11}, {0x84318238, 0xfe12}, {0x84318239, 0xfe13},
    {0x84318330, 0xfe14}, {0x84318331, 0xfe15}, {0x84318332, 0xfe16}, {0x84318333, 0xfe17},
    {0x84318334, 0xfe18}, {0x84318335, 0xfe19},
});

// Mostly characters that the Hong Kong supplement has twice, and glibc once.
constexpr auto big5_corrections = std::to_array<IndexCorrection>({
    {0x8e69, 0x7bb8}, {0x8e6f, 0x7c06}, {0x8e7e, 0x7cce}, {0x8eab, 0x7dd2}, {0x8eb4, 0x7e1d},
    {0x8ecd, 0x8005}, {0x8ed0, 0x8028}, {0x8f57, 0x83c1}, {0x8f69, 0x84a8}, {0x8f6e, 0x840f},
    {0x8fcb, 0x89a6}, {0x8fcc, 0x89a9}, {0x8ffe, 0x8d77}, {0x906d, 0x90fd}, {0x907a, 0x92b9},
    {0x90dc, 0x975c}, {0x90f1, 0x97ff}, {0x91bf, 0x9f16}, {0x9244, 0x8503}, {0x92af, 0x5159},
    {0x92b0, 0x515b}, {0x92b1, 0x515d}, {0x92b2, 0x515e}, {0x92c8, 0x936e}, {0x92d1, 0x7479},
    {0x9447, 0x6d67}, {0x94ca, 0x799b}, {0x95d9, 0x9097}, {0x9644, 0x975d}, {0x96ed, 0x701e},
    {0x96fc, 0x5b28}, {0x9b76, 0x7201}, {0x9b78, 0x77d7}, {0x9b7b, 0x7e87}, {0x9bc6, 0x99d6},
    {0x9bde, 0x91d4}, {0x9bec, 0x60de}, {0x9bf6, 0x6fb6}, {0x9c42, 0x8f36}, {0x9c53, 0x4fbb},
    {0x9c62, 0x71df}, {0x9c68, 0x9104}, {0x9c6b, 0x9df0}, {0x9c77, 0x83cf}, {0x9cbc, 0x5c10},
    {0x9cbd, 0x79e3}, {0x9cd0, 0x5a67}, {0x9d57, 0x8f0b}, {0x9d5a, 0x7b51}, {0x9dc4, 0x62d0},
    {0x9ea9, 0x6062}, {0x9eef, 0x75f9}, {0x9efd, 0x6c4a}, {0x9f60, 0x9b2e}, {0x9f66, 0x9f17},
    {0x9fcb, 0x50ed}, {0x9fd8, 0x5f0c}, {0xa063, 0x880f}, {0xa077, 0x62ce}, {0xa0d5, 0x7468},
    {0xa0df, 0x7162}, {0xa0e4, 0x7250}, {0xa145, 0x2027}, {0xa14e, 0xfe51}, {0xa15a, 0x2574},
    {0xa1c2, 0xaf},   {0xa1c3, 0xffe3}, {0xa1c5, 0x2cd},  {0xa1e3, 0xff5e}, {0xa1f2, 0x2295},
    {0xa1f3, 0x2299}, {0xa1fe, 0xff0f}, {0xa240, 0xff3c}, {0xa241, 0x2215}, {0xa242, 0xfe68},
    {0xa244, 0xffe5}, {0xa246, 0xffe0}, {0xa247, 0xffe1}, {0xa2cc, 0x5341}, {0xa2ce, 0x5345},
    {0xa3c0, 0x2400}, {0xa3c1, 0x2401}, {0xa3c2, 0x2402}, {0xa3c3, 0x2403}, {0xa3c4, 0x2404},
    {0xa3c5, 0x2405}, {0xa3c6, 0x2406}, {0xa3c7, 0x2407}, {0xa3c8, 0x2408}, {0xa3c9, 0x2409},
    {0xa3ca, 0x240a}, {0xa3cb, 0x240b}, {0xa3cc, 0x240c}, {0xa3cd, 0x240d}, {0xa3ce, 0x240e},
    {0xa3cf, 0x240f}, {0xa3d0, 0x2410}, {0xa3d1, 0x2411}, {0xa3d2, 0x2412}, {0xa3d3, 0x2413},
    {0xa3d4, 0x2414}, {0xa3d5, 0x2415}, {0xa3d6, 0x2416}, {0xa3d7, 0x2417}, {0xa3d8, 0x2418},
    {0xa3d9, 0x2419}, {0xa3da, 0x241a}, {0xa3db, 0x241b}, {0xa3dc, 0x241c}, {0xa3dd, 0x241d},
    {0xa3de, 0x241e}, {0xa3df, 0x241f}, {0xa3e0, 0x2421}, {0xa3e1, 0x20ac}, {0xc6cf, 0x5ef4},
    {0xc6d3, 0x65e0}, {0xc6d5, 0x7676}, {0xc6d7, 0x96b6}, {0xc6de, 0x3003}, {0xc6df, 0x4edd},
    {0xfa5f, 0x5029}, {0xfa66, 0x507d}, {0xfabd, 0x5305}, {0xfac5, 0x5344}, {0xfad5, 0x537f},
    {0xfb48, 0x5605}, {0xfbb8, 0x5a77}, {0xfbf3, 0x5e75}, {0xfbf9, 0x5ed0}, {0xfc4f, 0x5f58},
    {0xfc6c, 0x60a4}, {0xfcb9, 0x6490}, {0xfce2, 0x6674}, {0xfcf1, 0x675e}, {0xfdb7, 0x6c9c},
    {0xfdb8, 0x6e1d}, {0xfdbb, 0x6e2f}, {0xfdf1, 0x716e}, {0xfe52, 0x732a}, {0xfe6f, 0x745c},
    {0xfeaa, 0x74e9}, {0xfedd, 0x7809},
});

// "latin-1", "mac-roman" and "macroman" are not the standard's, but Python writes them.
constexpr auto standard_encodings = std::to_array<StandardEncoding>({
    {"big5 big5-hkscs cn-big5 csbig5 x-x-big5", Decoder::double_byte, "BIG5-HKSCS",
     big5_corrections},
    {"cseucpkdfmtjapanese euc-jp x-euc-jp", Decoder::euc_jp, "CP932"},
    {"cseuckr csksc56011987 euc-kr iso-ir-149 korean ks_c_5601-1987 ks_c_5601-1989 ksc5601 "
     "ksc_5601 windows-949",
     Decoder::double_byte, "CP949"},
    {"gb18030", Decoder::gb18030, "GB18030", gb18030_corrections},
    {"chinese csgb2312 csiso58gb231280 gb2312 gb_2312 gb_2312-80 gbk iso-ir-58 x-gbk",
     Decoder::gb18030, "GB18030", gb18030_corrections},
    {"866 cp866 csibm866 ibm866", Decoder::single_byte, "IBM866"},
    {"csiso2022jp iso-2022-jp", Decoder::iso_2022_jp, "CP932"},
    {"csisolatin2 iso-8859-2 iso-ir-101 iso8859-2 iso88592 iso_8859-2 iso_8859-2:1987 l2 "
     "latin2",
     Decoder::single_byte, "ISO-8859-2"},
    {"csisolatin3 iso-8859-3 iso-ir-109 iso8859-3 iso88593 iso_8859-3 iso_8859-3:1988 l3 "
     "latin3",
     Decoder::single_byte, "ISO-8859-3"},
    {"csisolatin4 iso-8859-4 iso-ir-110 iso8859-4 iso88594 iso_8859-4 iso_8859-4:1988 l4 "
     "latin4",
     Decoder::single_byte, "ISO-8859-4"},
    {"csisolatincyrillic cyrillic iso-8859-5 iso-ir-144 iso8859-5 iso88595 iso_8859-5 "
     "iso_8859-5:1988",
     Decoder::single_byte, "ISO-8859-5"},
    {"arabic asmo-708 csiso88596e csiso88596i csisolatinarabic ecma-114 iso-8859-6 "
     "iso-8859-6-e iso-8859-6-i iso-ir-127 iso8859-6 iso88596 iso_8859-6 iso_8859-6:1987",
     Decoder::single_byte, "ISO-8859-6"},
    {"csisolatingreek ecma-118 elot_928 greek greek8 iso-8859-7 iso-ir-126 iso8859-7 iso88597 "
     "iso_8859-7 iso_8859-7:1987 sun_eu_greek",
     Decoder::single_byte, "ISO-8859-7"},
    {"csiso88598e csisolatinhebrew hebrew iso-8859-8 iso-8859-8-e iso-ir-138 iso8859-8 "
     "iso88598 iso_8859-8 iso_8859-8:1988 visual",
     Decoder::single_byte, "ISO-8859-8"},
    {"csiso88598i iso-8859-8-i logical", Decoder::single_byte, "ISO-8859-8"},
    {"csisolatin6 iso-8859-10 iso-ir-157 iso8859-10 iso885910 l6 latin6", Decoder::single_byte,
     "ISO-8859-10"},
    {"iso-8859-13 iso8859-13 iso885913", Decoder::single_byte, "ISO-8859-13"},
    {"iso-8859-14 iso8859-14 iso885914", Decoder::single_byte, "ISO-8859-14"},
    {"csisolatin9 iso-8859-15 iso8859-15 iso885915 iso_8859-15 l9", Decoder::single_byte,
     "ISO-8859-15"},
    {"iso-8859-16", Decoder::single_byte, "ISO-8859-16"},
    {"cskoi8r koi koi8 koi8-r koi8_r", Decoder::single_byte, "KOI8-R"},
    {"koi8-ru koi8-u", Decoder::single_byte, "KOI8-U", koi8_u_corrections},
    {"csmacintosh mac macintosh x-mac-roman mac-roman macroman", Decoder::single_byte, "MACINTOSH",
     macintosh_corrections},
    {"csiso2022kr hz-gb-2312 iso-2022-cn iso-2022-cn-ext iso-2022-kr replacement",
     Decoder::replacement, ""},
    {"csshiftjis ms932 ms_kanji shift-jis shift_jis sjis windows-31j x-sjis", Decoder::shift_jis,
     "CP932"},
    {"unicode-1-1-utf-8 unicode11utf8 unicode20utf8 utf-8 utf8 x-unicode20utf8", Decoder::unicode,
     "UTF-8"},
    {"unicodefffe utf-16be", Decoder::unicode, "UTF-16BE"},
    {"csunicode iso-10646-ucs-2 ucs-2 unicode unicodefeff utf-16 utf-16le", Decoder::unicode,
     "UTF-16LE"},
    {"dos-874 iso-8859-11 iso8859-11 iso885911 tis-620 windows-874", Decoder::single_byte, "CP874"},
    {"cp1250 windows-1250 x-cp1250", Decoder::single_byte, "WINDOWS-1250"},
    {"cp1251 windows-1251 x-cp1251", Decoder::single_byte, "WINDOWS-1251"},
    {"ansi_x3.4-1968 ascii cp1252 cp819 csisolatin1 ibm819 iso-8859-1 iso-ir-100 iso8859-1 "
     "iso88591 iso_8859-1 iso_8859-1:1987 l1 latin1 us-ascii windows-1252 x-cp1252 latin-1",
     Decoder::single_byte, "WINDOWS-1252"},
    {"cp1253 windows-1253 x-cp1253", Decoder::single_byte, "WINDOWS-1253"},
    {"cp1254 csisolatin5 iso-8859-9 iso-ir-148 iso8859-9 iso88599 iso_8859-9 iso_8859-9:1989 "
     "l5 latin5 windows-1254 x-cp1254",
     Decoder::single_byte, "WINDOWS-1254"},
    {"cp1255 windows-1255 x-cp1255", Decoder::single_byte, "WINDOWS-1255",
     windows_1255_corrections},
    {"cp1256 windows-1256 x-cp1256", Decoder::single_byte, "WINDOWS-1256"},
    {"cp1257 windows-1257 x-cp1257", Decoder::single_byte, "WINDOWS-1257"},
    {"cp1258 windows-1258 x-cp1258", Decoder::single_byte, "WINDOWS-1258"},
    {"x-mac-cyrillic x-mac-ukrainian", Decoder::single_byte, "MAC-CYRILLIC",
     mac_cyrillic_corrections},
    {"x-user-defined", Decoder::user_defined, ""},
});

}  // namespace

const StandardEncoding* find_encoding(std::string_view label) {
  const std::string wanted = to_lower(trim(label));
  for (const StandardEncoding& encoding : standard_encodings) {
    const std::vector<std::string_view> labels = split_words(encoding.labels);
    if (std::ranges::find(labels, wanted) != labels.end()) {
      return &encoding;
    }
  }
  return nullptr;
}

}  // namespace panto
