#include "text/line_breaking.hpp"

#include <array>
#include <cstddef>
#include <memory>
#include <string>

#include <unicode/brkiter.h>
#include <unicode/locid.h>

#include "text/icu.hpp"
#include "text/language.hpp"

namespace panto::text {
namespace {

/// Only Chinese and Japanese have rules of their own, and ICU keeps every locale that it is given.
icu::Locale breaking_locale(Strictness strictness, std::string_view language) {
  constexpr std::array keywords{"@lb=loose", "@lb=normal", "@lb=strict"};
  const std::string primary = primary_language(language);
  return {concat(primary == "ja" || primary == "zh" ? primary : "root",
                 keywords.at(static_cast<std::size_t>(strictness)))
              .c_str()};
}

}  // namespace

std::vector<bool> unicode_line_breaks(std::u32string_view text, Strictness strictness,
                                      std::string_view language) {
  const icu::UnicodeString units = to_icu(text);
  UErrorCode status = U_ZERO_ERROR;
  const std::unique_ptr<icu::BreakIterator> boundaries(
      icu::BreakIterator::createLineInstance(breaking_locale(strictness, language), status));
  require_success(status);
  boundaries->setText(units);

  std::vector<bool> breaks(text.size());
  int boundary = boundaries->next();
  int offset = 0;
  for (std::size_t index = 0; index < text.size(); ++index) {
    if (offset == boundary) {
      breaks[index] = true;
      boundary = boundaries->next();
    }
    offset = units.moveIndex32(offset, 1);
  }
  return breaks;
}

}  // namespace panto::text
