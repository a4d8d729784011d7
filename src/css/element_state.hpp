#pragma once

#include "css/values/keyword.hpp"

namespace panto::css {

/// The pseudo-classes whose meaning the document's language gives (Selectors 4, sections 11 to 14).
enum class ElementState : std::uint8_t {
  checked,
  is_default,
  indeterminate,
  disabled,
  enabled,
  required,
  optional,
  read_only,
  read_write,
  placeholder_shown,
  valid,
  invalid,
  in_range,
  out_of_range,
  open,
  defined,
};

constexpr std::string_view keywords_of(ElementState) {
  return "checked default indeterminate disabled enabled required optional read-only "
         "read-write placeholder-shown valid invalid in-range out-of-range open defined";
}

}  // namespace panto::css
