#include "text/case_mapping.hpp"

#include <unicode/locid.h>
#include <unicode/stringoptions.h>
#include <unicode/uchar.h>

#include "text/icu.hpp"
#include "text/language.hpp"

namespace panto::text {
namespace {

icu::Locale casing_locale(std::string_view language) {
  return {primary_language(language).c_str()};
}

}  // namespace

std::u32string to_upper_case(std::u32string_view text, std::string_view language) {
  return from_icu(to_icu(text).toUpper(casing_locale(language)));
}

std::u32string to_lower_case(std::u32string_view text, std::string_view language) {
  return from_icu(to_icu(text).toLower(casing_locale(language)));
}

std::u32string to_title_case(std::u32string_view word, std::string_view language) {
  constexpr unsigned options =
      U_TITLECASE_WHOLE_STRING | U_TITLECASE_NO_LOWERCASE | U_TITLECASE_NO_BREAK_ADJUSTMENT;
  return from_icu(to_icu(word).toTitle(nullptr, casing_locale(language), options));
}

bool changes_when_upper_cased(char32_t character) {
  return u_hasBinaryProperty(static_cast<UChar32>(character), UCHAR_CHANGES_WHEN_UPPERCASED) != 0;
}

}  // namespace panto::text
