#include "layout/formatting/math/operator_dictionary.hpp"

#include <algorithm>
#include <array>
#include <span>

namespace panto::layout {
namespace {

struct CodeRange {
  char32_t first;
  char32_t last;
};

bool is_among(std::span<const CodeRange> ranges, char32_t character) {
  const auto found = std::ranges::lower_bound(ranges, character, {}, &CodeRange::last);
  return found != ranges.end() && found->first <= character;
}

namespace operators {

constexpr auto arrows = std::to_array<CodeRange>(
    {{0x2190, 0x2195}, {0x219a, 0x21ae}, {0x21b0, 0x21b5}, {0x21b9, 0x21b9}, {0x21bc, 0x21d5},
     {0x21da, 0x21f0}, {0x21f3, 0x21ff}, {0x2794, 0x2794}, {0x2799, 0x2799}, {0x279b, 0x27a1},
     {0x27a5, 0x27a6}, {0x27a8, 0x27af}, {0x27b1, 0x27b1}, {0x27b3, 0x27b3}, {0x27b5, 0x27b5},
     {0x27b8, 0x27b8}, {0x27ba, 0x27be}, {0x27f0, 0x27f1}, {0x27f4, 0x27ff}, {0x2900, 0x2920},
     {0x2934, 0x2937}, {0x2942, 0x2975}, {0x297c, 0x297f}, {0x2b04, 0x2b07}, {0x2b0c, 0x2b11},
     {0x2b30, 0x2b3e}, {0x2b40, 0x2b4c}, {0x2b60, 0x2b65}, {0x2b6a, 0x2b6d}, {0x2b70, 0x2b73},
     {0x2b7a, 0x2b7d}, {0x2b80, 0x2b87}, {0x2b95, 0x2b95}, {0x2ba0, 0x2baf}, {0x2bb8, 0x2bb8}});
constexpr auto additive_operators = std::to_array<CodeRange>(
    {{0x2b, 0x2b},     {0x2d, 0x2d},     {0x2f, 0x2f},     {0xb1, 0xb1},     {0xf7, 0xf7},
     {0x322, 0x322},   {0x2044, 0x2044}, {0x2212, 0x2216}, {0x2227, 0x222a}, {0x2236, 0x2236},
     {0x2238, 0x2238}, {0x228c, 0x228e}, {0x2293, 0x2296}, {0x2298, 0x2298}, {0x229d, 0x229f},
     {0x22bb, 0x22bd}, {0x22ce, 0x22cf}, {0x22d2, 0x22d3}, {0x2795, 0x2797}, {0x29b8, 0x29b8},
     {0x29bc, 0x29bc}, {0x29c4, 0x29c5}, {0x29f5, 0x29fb}, {0x2a1f, 0x2a2e}, {0x2a38, 0x2a3a},
     {0x2a3e, 0x2a3e}, {0x2a40, 0x2a4f}, {0x2a51, 0x2a63}, {0x2adb, 0x2adb}, {0x2af6, 0x2af6},
     {0x2afb, 0x2afb}, {0x2afd, 0x2afd}});
constexpr auto multiplicative_operators = std::to_array<CodeRange>(
    {{0x25, 0x25},     {0x2a, 0x2a},     {0x2e, 0x2e},     {0x3f, 0x40},     {0x5e, 0x5e},
     {0xb7, 0xb7},     {0xd7, 0xd7},     {0x323, 0x323},   {0x32e, 0x32e},   {0x2022, 0x2022},
     {0x2043, 0x2043}, {0x2217, 0x2219}, {0x2240, 0x2240}, {0x2297, 0x2297}, {0x2299, 0x229b},
     {0x22a0, 0x22a1}, {0x22ba, 0x22ba}, {0x22c4, 0x22c7}, {0x22c9, 0x22cc}, {0x2305, 0x2306},
     {0x27cb, 0x27cb}, {0x27cd, 0x27cd}, {0x29c6, 0x29c8}, {0x29d4, 0x29d7}, {0x29e2, 0x29e2},
     {0x2a1d, 0x2a1e}, {0x2a2f, 0x2a37}, {0x2a3b, 0x2a3d}, {0x2a3f, 0x2a3f}, {0x2a50, 0x2a50},
     {0x2a64, 0x2a65}, {0x2adc, 0x2add}, {0x2afe, 0x2afe}});
constexpr auto signs = std::to_array<CodeRange>(
    {{0x21, 0x21},     {0x2b, 0x2b},     {0x2d, 0x2d},     {0xac, 0xac},     {0xb1, 0xb1},
     {0x331, 0x331},   {0x2018, 0x2018}, {0x201c, 0x201c}, {0x2200, 0x2201}, {0x2203, 0x2204},
     {0x2207, 0x2207}, {0x2212, 0x2213}, {0x221f, 0x2222}, {0x2234, 0x2235}, {0x223c, 0x223c},
     {0x22be, 0x22bf}, {0x2310, 0x2310}, {0x2319, 0x2319}, {0x2795, 0x2796}, {0x27c0, 0x27c0},
     {0x299b, 0x29af}, {0x2aec, 0x2aed}});
constexpr auto primes_and_accents = std::to_array<CodeRange>(
    {{0x21, 0x22},     {0x25, 0x27},     {0x60, 0x60},     {0xa8, 0xa8},     {0xb0, 0xb0},
     {0xb2, 0xb4},     {0xb8, 0xb9},     {0x2ca, 0x2cb},   {0x2d8, 0x2da},   {0x2dd, 0x2dd},
     {0x311, 0x311},   {0x320, 0x320},   {0x325, 0x325},   {0x327, 0x327},   {0x331, 0x331},
     {0x2019, 0x201b}, {0x201d, 0x201f}, {0x2032, 0x2037}, {0x2057, 0x2057}, {0x20db, 0x20dc},
     {0x23cd, 0x23cd}});
constexpr auto opening_fences = std::to_array<CodeRange>(
    {{0x28, 0x28},     {0x5b, 0x5b},     {0x7b, 0x7c},     {0x2016, 0x2016}, {0x2308, 0x2308},
     {0x230a, 0x230a}, {0x2329, 0x2329}, {0x2772, 0x2772}, {0x27e6, 0x27e6}, {0x27e8, 0x27e8},
     {0x27ea, 0x27ea}, {0x27ec, 0x27ec}, {0x27ee, 0x27ee}, {0x2980, 0x2980}, {0x2983, 0x2983},
     {0x2985, 0x2985}, {0x2987, 0x2987}, {0x2989, 0x2989}, {0x298b, 0x298b}, {0x298d, 0x298d},
     {0x298f, 0x298f}, {0x2991, 0x2991}, {0x2993, 0x2993}, {0x2995, 0x2995}, {0x2997, 0x2997},
     {0x2999, 0x2999}, {0x29d8, 0x29d8}, {0x29da, 0x29da}, {0x29fc, 0x29fc}});
constexpr auto closing_fences = std::to_array<CodeRange>(
    {{0x29, 0x29},     {0x5d, 0x5d},     {0x7c, 0x7d},     {0x2016, 0x2016}, {0x2309, 0x2309},
     {0x230b, 0x230b}, {0x232a, 0x232a}, {0x2773, 0x2773}, {0x27e7, 0x27e7}, {0x27e9, 0x27e9},
     {0x27eb, 0x27eb}, {0x27ed, 0x27ed}, {0x27ef, 0x27ef}, {0x2980, 0x2980}, {0x2984, 0x2984},
     {0x2986, 0x2986}, {0x2988, 0x2988}, {0x298a, 0x298a}, {0x298c, 0x298c}, {0x298e, 0x298e},
     {0x2990, 0x2990}, {0x2992, 0x2992}, {0x2994, 0x2994}, {0x2996, 0x2996}, {0x2998, 0x2998},
     {0x2999, 0x2999}, {0x29d9, 0x29d9}, {0x29db, 0x29db}, {0x29fd, 0x29fd}});
constexpr auto integrals = std::to_array<CodeRange>({{0x222b, 0x2233}, {0x2a0b, 0x2a1c}});
constexpr auto wide_accents = std::to_array<CodeRange>({{0x5e, 0x5f},
                                                        {0x7e, 0x7e},
                                                        {0xaf, 0xaf},
                                                        {0x2c6, 0x2c7},
                                                        {0x2c9, 0x2c9},
                                                        {0x2cd, 0x2cd},
                                                        {0x2dc, 0x2dc},
                                                        {0x2f7, 0x2f7},
                                                        {0x302, 0x302},
                                                        {0x203e, 0x203e},
                                                        {0x2322, 0x2323},
                                                        {0x23b4, 0x23b5},
                                                        {0x23dc, 0x23e1},
                                                        {0x1eef0, 0x1eef1}});
constexpr auto n_ary_operators = std::to_array<CodeRange>({{0x220f, 0x2211},
                                                           {0x22c0, 0x22c3},
                                                           {0x2a00, 0x2a0a},
                                                           {0x2a1d, 0x2a1e},
                                                           {0x2afc, 0x2afc},
                                                           {0x2aff, 0x2aff}});
constexpr auto unspaced_operators =
    std::to_array<CodeRange>({{0x5c, 0x5c}, {0x5f, 0x5f}, {0x2061, 0x2064}, {0x2206, 0x2206}});
constexpr auto differentials =
    std::to_array<CodeRange>({{0x2145, 0x2146}, {0x2202, 0x2202}, {0x221a, 0x221c}});
constexpr auto separators = std::to_array<CodeRange>({{0x2c, 0x2c}, {0x3a, 0x3b}});
constexpr auto relations_with_other_forms =
    std::to_array<CodeRange>({{0x7c, 0x7c}, {0x223c, 0x223c}});
constexpr auto vertical_arrows = std::to_array<CodeRange>(
    {{0x2191, 0x2191}, {0x2193, 0x2193}, {0x2195, 0x2195}, {0x219f, 0x219f}, {0x21a1, 0x21a1},
     {0x21a5, 0x21a5}, {0x21a7, 0x21a8}, {0x21b0, 0x21b3}, {0x21b5, 0x21b5}, {0x21be, 0x21bf},
     {0x21c2, 0x21c3}, {0x21c5, 0x21c5}, {0x21c8, 0x21c8}, {0x21ca, 0x21ca}, {0x21d1, 0x21d1},
     {0x21d3, 0x21d3}, {0x21d5, 0x21d5}, {0x21de, 0x21df}, {0x21e1, 0x21e1}, {0x21e3, 0x21e3},
     {0x21e7, 0x21e7}, {0x21e9, 0x21ef}, {0x21f3, 0x21f3}, {0x21f5, 0x21f5}, {0x27f0, 0x27f1},
     {0x2908, 0x290b}, {0x2912, 0x2913}, {0x2949, 0x2949}, {0x294c, 0x294d}, {0x294f, 0x294f},
     {0x2951, 0x2951}, {0x2954, 0x2955}, {0x2958, 0x2959}, {0x295c, 0x295d}, {0x2960, 0x2961},
     {0x2963, 0x2963}, {0x2965, 0x2965}, {0x296e, 0x296f}, {0x2b06, 0x2b07}, {0x2b0d, 0x2b0d}});
constexpr auto other_horizontal_operators = std::to_array<CodeRange>({{0x3d, 0x3d},
                                                                      {0x332, 0x332},
                                                                      {0x20d0, 0x20d1},
                                                                      {0x20d6, 0x20d7},
                                                                      {0x20e1, 0x20e1},
                                                                      {0x2500, 0x2500}});

constexpr double thin = 3.0 / 18;
constexpr double medium = 4.0 / 18;

struct Category {
  std::span<const CodeRange> characters;
  OperatorForm form;
  OperatorProperties properties;
};

// The specification's categories from A to M, and last its ForceDefault.
constexpr auto categories = std::to_array<Category>({
    {arrows, OperatorForm::infix, {.stretchy = true}},
    {additive_operators, OperatorForm::infix, {medium, medium}},
    {multiplicative_operators, OperatorForm::infix, {thin, thin}},
    {signs, OperatorForm::prefix, {0, 0}},
    {primes_and_accents, OperatorForm::postfix, {0, 0}},
    {opening_fences,
     OperatorForm::prefix,
     {.lspace = 0, .rspace = 0, .stretchy = true, .symmetric = true}},
    {closing_fences,
     OperatorForm::postfix,
     {.lspace = 0, .rspace = 0, .stretchy = true, .symmetric = true}},
    {integrals,
     OperatorForm::prefix,
     {.lspace = thin, .rspace = thin, .symmetric = true, .largeop = true}},
    {wide_accents, OperatorForm::postfix, {.lspace = 0, .rspace = 0, .stretchy = true}},
    {n_ary_operators,
     OperatorForm::prefix,
     {.lspace = thin, .rspace = thin, .symmetric = true, .largeop = true, .movablelimits = true}},
    {unspaced_operators, OperatorForm::infix, {0, 0}},
    {differentials, OperatorForm::prefix, {thin, 0}},
    {separators, OperatorForm::infix, {0, thin}},
    {relations_with_other_forms, OperatorForm::infix, {}},
});

// The dictionary keeps operators of two characters under combining marks that it has no use for.
constexpr char32_t first_digraph_key = 0x320;
constexpr char32_t last_digraph_key = 0x3ff;
constexpr auto digraphs = std::to_array<std::u32string_view>(
    {U"!!", U"!=", U"&&", U"**", U"*=", U"++", U"+=", U"--", U"-=", U"->", U"//", U"/=", U":=",
     U"<=", U"<>", U"==", U">=", U"||"});

std::optional<char32_t> key_of(std::u32string_view content) {
  const bool is_negated =
      content.size() == 2 && (content[1] == U'\u0338' || content[1] == U'\u20d2');
  if (content.size() == 1 || is_negated) {
    const bool is_taken = content[0] >= first_digraph_key && content[0] <= last_digraph_key;
    return is_taken ? std::nullopt : std::optional(content[0]);
  }
  const auto* const digraph = std::ranges::find(digraphs, content);
  if (digraph == digraphs.end()) {
    return std::nullopt;
  }
  return first_digraph_key + static_cast<char32_t>(digraph - digraphs.begin());
}

}  // namespace operators
}  // namespace

std::optional<OperatorProperties> find_operator(std::u32string_view content, OperatorForm form) {
  const std::optional<char32_t> key = operators::key_of(content);
  for (const operators::Category& category : operators::categories) {
    if (key && category.form == form && is_among(category.characters, *key)) {
      return category.properties;
    }
  }
  return std::nullopt;
}

text::StretchAxis stretch_axis_of(char32_t character) {
  const bool is_horizontal =
      is_among(operators::wide_accents, character) ||
      is_among(operators::other_horizontal_operators, character) ||
      (is_among(operators::arrows, character) && !is_among(operators::vertical_arrows, character));
  return is_horizontal ? text::StretchAxis::horizontal : text::StretchAxis::vertical;
}

}  // namespace panto::layout
