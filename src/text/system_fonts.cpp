#include "text/system_fonts.hpp"

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <new>
#include <optional>

#include "base/strings.hpp"
#include "text/face.hpp"
#include "text/language.hpp"

namespace panto::text {
namespace {

const FcChar8* to_fontconfig(const std::string& text) {
  return reinterpret_cast<const FcChar8*>(text.c_str());
}

std::optional<std::string_view> string_in(const FcPattern* pattern, const char* key,
                                          int index = 0) {
  FcChar8* value = nullptr;
  if (FcPatternGetString(pattern, key, index, &value) != FcResultMatch) {
    return std::nullopt;
  }
  return reinterpret_cast<const char*>(value);
}

int integer_in(const FcPattern* pattern, const char* key) {
  int value = 0;
  FcPatternGetInteger(pattern, key, 0, &value);
  return value;
}

Range<float> range_in(const FcPattern* pattern, const char* key, double otherwise) {
  double first = otherwise;
  FcPatternGetDouble(pattern, key, 0, &first);
  double last = first;
  if (FcRange* range = nullptr; FcPatternGetRange(pattern, key, 0, &range) == FcResultMatch) {
    FcRangeGetDouble(range, &first, &last);
  }
  return {static_cast<float>(first), static_cast<float>(last)};
}

bool has_name(const FcPattern* font, const char* key, std::string_view name) {
  for (int i = 0; const std::optional<std::string_view> value = string_in(font, key, i); ++i) {
    if (equals_ignoring_case(*value, name)) {
      return true;
    }
  }
  return false;
}

bool lists_character(const FcPattern* font, char32_t character) {
  FcCharSet* characters = nullptr;
  return FcPatternGetCharSet(font, FC_CHARSET, 0, &characters) == FcResultMatch &&
         FcCharSetHasChar(characters, character) != 0;
}

bool is_color_font(const FcPattern* font) {
  FcBool color = FcFalse;
  FcPatternGetBool(font, FC_COLOR, 0, &color);
  return color != FcFalse;
}

bool is_readable_font(const FcPattern* font) {
  // A variable font's named instances have their number in the index's upper half. They are left
  // out, since the font is also listed with the whole range of its axes.
  const bool is_named_instance = integer_in(font, FC_INDEX) >> 16 != 0;
  const std::optional<std::string_view> format = string_in(font, FC_FONTFORMAT);
  return !is_named_instance && (format == "TrueType" || format == "CFF");
}

FaceStyle style_in(const FcPattern* font) {
  const Range<float> weight = range_in(font, FC_WEIGHT, FC_WEIGHT_REGULAR);
  FaceStyle style{.weight = {static_cast<float>(FcWeightToOpenTypeDouble(weight.first)),
                             static_cast<float>(FcWeightToOpenTypeDouble(weight.last))},
                  .stretch = range_in(font, FC_WIDTH, FC_WIDTH_NORMAL)};
  if (const int slant = integer_in(font, FC_SLANT); slant != FC_SLANT_ROMAN) {
    style.slant = slant == FC_SLANT_OBLIQUE ? Slant::oblique : Slant::italic;
  }
  return style;
}

std::span<FcPattern*> patterns_of(const FcFontSet* set) {
  return set == nullptr ? std::span<FcPattern*>() : std::span(set->fonts, set->nfont);
}

bool names_cache_folder(FcConfig* config) {
  FcStrList* folders = FcConfigGetCacheDirs(config);
  if (folders == nullptr) {
    return false;
  }
  const bool has_any = FcStrListNext(folders) != nullptr;
  FcStrListDone(folders);
  return has_any;
}

/// FONTCONFIG_FILE, if it names a file from the working folder. Fontconfig itself would seek a
/// relative path in its own folders only.
std::optional<std::string> named_configuration() {
  const char* const name = std::getenv("FONTCONFIG_FILE");
  std::error_code error;
  if (name == nullptr || !std::filesystem::is_regular_file(name, error)) {
    return std::nullopt;
  }
  return std::filesystem::absolute(name, error).string();
}

/// Whether anyone has given fontconfig a configuration, be it a faulty one.
bool is_configured(FcConfig* config) {
  FcChar8* const file = FcConfigGetFilename(config, nullptr);
  const bool is_found = file != nullptr;
  FcStrFree(file);
  return is_found || std::getenv("FONTCONFIG_FILE") != nullptr;
}

/// Fontconfig would fall back on these folders too, but only after complaining on standard error.
bool load_usual_folders(FcConfig* config) {
  const std::string folders = R"(<fontconfig>
    <dir>/usr/share/fonts</dir> <dir>/usr/local/share/fonts</dir> <dir prefix="xdg">fonts</dir>
    <cachedir>/var/cache/fontconfig</cachedir> <cachedir prefix="xdg">fontconfig</cachedir>
  </fontconfig>)";
  return FcConfigParseAndLoadFromMemory(config, to_fontconfig(folders), FcFalse) != FcFalse &&
         FcConfigBuildFonts(config) != FcFalse;
}

bool load_configuration(FcConfig* config) {
  if (!is_configured(config)) {
    return load_usual_folders(config);
  }
  const std::optional<std::string> named = named_configuration();
  const FcChar8* const file = named ? to_fontconfig(*named) : nullptr;
  return FcConfigParseAndLoad(config, file, FcFalse) != FcFalse && names_cache_folder(config) &&
         FcConfigBuildFonts(config) != FcFalse;
}

}  // namespace

// Fontconfig's own start also parses every file of rules that is installed but not in use, which
// takes longer than all the rest. It is left for a configuration that needs its defaults.
SystemFonts::SystemFonts() : config_(FcConfigCreate()) {
  if (!config_ || !load_configuration(config_.get())) {
    config_.reset(FcInitLoadConfigAndFonts());
  }
  if (!config_) {
    throw std::bad_alloc();
  }
}

std::span<FcPattern*> SystemFonts::all() const {
  return patterns_of(FcConfigGetFonts(config_.get(), FcSetSystem));
}

SystemFonts::Held<FcPattern> SystemFonts::configured_pattern(const std::string& family,
                                                             const std::string& language) const {
  Held<FcPattern> pattern(FcPatternCreate());
  if (!pattern) {
    throw std::bad_alloc();
  }
  if (!family.empty()) {
    FcPatternAddString(pattern.get(), FC_FAMILY, to_fontconfig(family));
  }
  if (!language.empty()) {
    FcPatternAddString(pattern.get(), FC_LANG, to_fontconfig(language));
  }
  FcConfigSubstitute(config_.get(), pattern.get(), FcMatchPattern);
  return pattern;
}

// Fontconfig answers any name with a long tail of weakly bound families. A browser goes on to the
// next name of its own list instead, so only a generic family takes the tail.
std::vector<std::string> SystemFonts::substitutes(const FontFamily& family) const {
  const Held<FcPattern> pattern = configured_pattern(family.name, family.language);
  std::vector<std::string> names;
  FcValue value{};
  FcValueBinding binding{};
  for (int i = 0;
       FcPatternGetWithBinding(pattern.get(), FC_FAMILY, i, &value, &binding) == FcResultMatch;
       ++i) {
    if (value.type == FcTypeString &&
        (family.is_generic || i == 0 || binding != FcValueBindingWeak)) {
      names.emplace_back(reinterpret_cast<const char*>(value.u.s));
    }
  }
  if (!family.language.empty()) {
    const std::unordered_set<std::string_view> able = families_that_write(family.language);
    std::stable_partition(names.begin(), names.end(),
                          [&](const std::string& name) { return able.contains(name); });
  }
  return names;
}

std::unordered_set<std::string_view> SystemFonts::families_that_write(
    const std::string& language) const {
  std::unordered_set<std::string_view> families;
  for (const FcPattern* font : all()) {
    FcLangSet* languages = nullptr;
    if (FcPatternGetLangSet(font, FC_LANG, 0, &languages) == FcResultMatch &&
        FcLangSetHasLang(languages, to_fontconfig(language)) != FcLangDifferentLang) {
      families.insert(string_in(font, FC_FAMILY).value_or(""));
    }
  }
  return families;
}

Typefaces SystemFonts::family(std::string_view name) {
  Typefaces members;
  for (const FcPattern* font : all()) {
    if (has_name(font, FC_FAMILY, name) && is_readable_font(font)) {
      members.push_back(typeface_of(font));
    }
  }
  return members;
}

const Typeface* SystemFonts::named(std::string_view name) {
  for (const FcPattern* font : all()) {
    if ((has_name(font, FC_FULLNAME, name) || has_name(font, FC_POSTSCRIPT_NAME, name)) &&
        is_readable_font(font)) {
      return typeface_of(font);
    }
  }
  return nullptr;
}

const FcFontSet* SystemFonts::fallback_order(const std::string& language) {
  // Documents choose the keys.
  constexpr std::size_t most_kept = 64;
  if (fallback_orders_.size() > most_kept) {
    fallback_orders_.clear();
  }
  Held<FcFontSet>& order = fallback_orders_[language];
  if (!order) {
    const Held<FcPattern> pattern = configured_pattern({}, language);
    FcDefaultSubstitute(pattern.get());
    FcResult result{};
    order.reset(FcFontSort(config_.get(), pattern.get(), FcFalse, nullptr, &result));
  }
  return order.get();
}

Typefaces SystemFonts::covering(char32_t character, const std::string& language,
                                EmojiPresentation presentation) {
  const std::string tradition(han_tradition(language));
  Typefaces preferred;
  Typefaces others;
  for (const FcPattern* font :
       patterns_of(fallback_order(tradition.empty() ? language : tradition))) {
    if (lists_character(font, character) && is_readable_font(font)) {
      const bool suits = is_color_font(font) == (presentation != EmojiPresentation::text);
      (suits ? preferred : others).push_back(typeface_of(font));
    }
  }
  preferred.insert(preferred.end(), others.begin(), others.end());
  return preferred;
}

const Typeface* SystemFonts::typeface_of(const FcPattern* font) {
  std::unique_ptr<const Typeface>& typeface = typefaces_[font];
  if (!typeface) {
    const std::string path(string_in(font, FC_FILE).value_or(""));
    typeface = std::make_unique<const Typeface>(
        path, std::string(string_in(font, FC_FAMILY).value_or("")), style_in(font),
        [path, index = integer_in(font, FC_INDEX)](Task& task) {
          return std::make_shared<const Face>(FontFile(path, task), index);
        });
  }
  return typeface.get();
}

}  // namespace panto::text
