// The languages that `systemLanguage` is matched against.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace panto::cli {

/// The tags of an HTTP Accept-Language list such as "es-MX,de;q=0.5". Throws `UsageError`.
std::vector<std::string> parse_accept_language(std::string_view text);

/// The tags for POSIX locales such as "pt_BR.UTF-8:en". "C" names no language.
std::vector<std::string> languages_of_locales(std::string_view locales);

/// From LANGUAGE, LC_ALL, LC_MESSAGES or LANG: the first that is set.
std::vector<std::string> languages_of_environment();

}  // namespace panto::cli
