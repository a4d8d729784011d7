// What the inputs of dates and times show, as Chromium writes them in American English.
#pragma once

#include <string>
#include <string_view>

namespace panto::layout {

/// For the `type` of an `input`. A value that is not of that type gives the blank form, such as
/// "mm/dd/yyyy". Bars enclose each field that a user could edit.
std::string date_field_text(std::string_view type, std::string_view value);

}  // namespace panto::layout
