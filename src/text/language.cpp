#include "text/language.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace panto::text {

std::string primary_language(std::string_view tag) {
  const std::string_view first = tag.substr(0, tag.find_first_of("-_"));
  const bool is_valid =
      (first.size() == 2 || first.size() == 3) && std::ranges::all_of(first, is_letter);
  return is_valid ? to_lower(first) : std::string();
}

std::string_view han_tradition(std::string_view tag) {
  if (tag.empty()) {
    return {};
  }
  std::string subtags = to_lower(tag) + "-";
  std::ranges::replace(subtags, '_', '-');
  const auto has = [&](std::string_view subtag) {
    return subtags.find(concat("-", subtag, "-")) != std::string::npos;
  };
  const std::string language = primary_language(tag);
  if (has("hans")) {
    return "zh-cn";
  }
  if (language == "zh" || language == "cmn" || language == "yue" || has("hant")) {
    if (has("hk") || has("mo") || language == "yue") {
      return "zh-hk";
    }
    return has("hant") || has("tw") ? "zh-tw" : "zh-cn";
  }
  if (language == "ja" || has("jpan") || has("hira") || has("kana")) {
    return "ja";
  }
  return language == "ko" || has("kore") || has("hang") ? "ko" : "";
}

}  // namespace panto::text
