#include "text/postscript_name.hpp"

#include <algorithm>
#include <array>
#include <cstddef>

#include "base/strings.hpp"

namespace panto::text {
namespace {

struct StyleWord {
  std::string_view word;
  std::optional<float> weight;
  std::optional<float> stretch;
  std::optional<Slant> slant;
};

// A word comes before those that it begins with.
constexpr auto style_words = std::to_array<StyleWord>({
    {"Regular"},
    {"Roman"},
    {"Book"},
    {"Thin", 100},
    {"ExtraLight", 200},
    {"UltraLight", 200},
    {"Light", 300},
    {"Medium", 500},
    {"SemiBold", 600},
    {"DemiBold", 600},
    {"Demi", 600},
    {"Bold", 700},
    {"ExtraBold", 800},
    {"UltraBold", 800},
    {"Heavy", 900},
    {"Black", 900},
    {.word = "Condensed", .stretch = 75},
    {.word = "Narrow", .stretch = 75},
    {.word = "Italic", .slant = Slant::italic},
    {.word = "It", .slant = Slant::italic},
    {.word = "Oblique", .slant = Slant::oblique},
});

/// Monotype's names end in "MT", and some of its families in "PS".
std::string_view without_foundry(std::string_view name) {
  for (const std::string_view suffix : {"MT", "PS"}) {
    name.remove_suffix(name.ends_with(suffix) ? suffix.size() : 0);
  }
  return name;
}

std::string with_spaces(std::string_view joined) {
  std::string words;
  for (const char letter : joined) {
    const bool follows_small = !words.empty() && words.back() >= 'a' && words.back() <= 'z';
    words += follows_small && letter >= 'A' && letter <= 'Z' ? " " : "";
    words += letter;
  }
  return words;
}

}  // namespace

// OpenType 1.9, "name: Naming Table", name ID 6.
bool may_be_postscript_name(std::string_view name) {
  constexpr std::size_t longest = 63;
  return !name.empty() && name.size() <= longest &&
         std::ranges::all_of(name, [](char letter) { return letter > ' ' && letter <= '~'; });
}

std::optional<FaceDescription> read_postscript_name(std::string_view name) {
  if (!may_be_postscript_name(name)) {
    return std::nullopt;
  }
  const std::size_t hyphen = std::min(name.find('-'), name.size());
  FaceDescription face{with_spaces(without_foundry(name.substr(0, hyphen)))};
  std::string_view style = without_foundry(name.substr(std::min(hyphen + 1, name.size())));
  while (!style.empty()) {
    const auto* next = std::ranges::find_if(style_words, [&](const StyleWord& known) {
      return starts_with_ignoring_case(style, known.word);
    });
    if (next == style_words.end()) {
      return std::nullopt;
    }
    face.weight = next->weight.value_or(face.weight);
    face.stretch = next->stretch.value_or(face.stretch);
    face.slant = next->slant.value_or(face.slant);
    style.remove_prefix(next->word.size());
  }
  return face.family.empty() ? std::nullopt : std::optional(face);
}

}  // namespace panto::text
