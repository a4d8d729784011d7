// What the users of ICU's string functions share.
#pragma once

#include <new>
#include <string>
#include <string_view>

#include <unicode/unistr.h>

#include "base/failure.hpp"
#include "base/strings.hpp"

namespace panto::text {

inline icu::UnicodeString to_icu(std::u32string_view text) {
  return icu::UnicodeString::fromUTF32(reinterpret_cast<const UChar32*>(text.data()),
                                       static_cast<int>(text.size()));
}

inline std::u32string from_icu(const icu::UnicodeString& text) {
  if (text.isBogus() != 0) {
    throw std::bad_alloc();
  }
  std::u32string characters;
  for (int index = 0; index < text.length(); index = text.moveIndex32(index, 1)) {
    characters += static_cast<char32_t>(text.char32At(index));
  }
  return characters;
}

inline void require_success(UErrorCode status) {
  if (U_FAILURE(status) != 0) {
    throw Failure(Code::internal, {}, concat("ICU failed with ", u_errorName(status)));
  }
}

}  // namespace panto::text
