#include "languages.hpp"

#include <algorithm>
#include <cstdlib>

#include "command.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

bool is_language_tag(std::string_view tag) {
  constexpr std::size_t longest_subtag = 8;
  const std::string lower = lower_case(tag);
  return std::ranges::all_of(split_at(lower, '-'), [](std::string_view subtag) {
    return !subtag.empty() && subtag.size() <= longest_subtag &&
           subtag.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789") == std::string::npos;
  });
}

}  // namespace

std::vector<std::string> parse_accept_language(std::string_view text) {
  std::string list(text);
  std::erase(list, ' ');
  std::vector<std::string> tags;
  for (const std::string_view entry : split_at(list, ',')) {
    // `systemLanguage` asks only whether a language is accepted, so the weights play no part.
    const std::string_view tag = entry.substr(0, entry.find(';'));
    if (!is_language_tag(tag)) {
      throw UsageError("language tags such as es-MX,de,en");
    }
    tags.emplace_back(tag);
  }
  return tags;
}

std::vector<std::string> languages_of_locales(std::string_view locales) {
  std::vector<std::string> tags;
  for (const std::string_view locale : split_at(locales, ':')) {
    std::string tag(locale.substr(0, locale.find_first_of(".@")));
    std::ranges::replace(tag, '_', '-');
    if (tag == "C" || tag == "POSIX" || !is_language_tag(tag)) {
      continue;
    }
    tags.push_back(tag);
    // A browser set to en-US accepts en as well.
    if (const std::size_t dash = tag.find('-'); dash != std::string::npos) {
      tags.push_back(tag.substr(0, dash));
    }
  }
  return tags;
}

std::vector<std::string> languages_of_environment() {
  for (const char* const variable : {"LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"}) {
    const char* const locales = std::getenv(variable);
    if (locales != nullptr && *locales != '\0') {
      return languages_of_locales(locales);
    }
  }
  return {};
}

}  // namespace panto::cli
