#pragma once

#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>

#include "text/given_fonts.hpp"
#include "text/system_fonts.hpp"

namespace panto::text {

/// Finds typefaces among a library's sources, each of which is read when first needed. May be used
/// from several threads at once.
class Catalog {
 public:
  explicit Catalog(FontSources sources);

  /// Repeats the warnings about sources that could not be used.
  void report_sources(Task& task);

  /// The members of the family, or of the first of its substitutes that is installed.
  Typefaces family(const FontFamily& family, Task& task);
  /// By full or PostScript name. Null where there is none.
  const Typeface* named(std::string_view name, Task& task);
  /// Those that may have `character`, best first.
  Typefaces fallbacks(char32_t character, const std::string& language,
                      EmojiPresentation presentation, Task& task);

 private:
  const GivenFonts& given(Task& task);
  /// Null where system fonts are off.
  SystemFonts* system(Task& task);
  /// Empty where system fonts are off.
  const GivenFonts& last_resort(Task& task);
  /// Empty unless the caller chose a family for this generic one.
  Typefaces chosen_family(const FontFamily& family, Task& task);
  Typefaces find_family(const FontFamily& family, Task& task);

  FontSources sources_;
  std::mutex mutex_;
  std::optional<GivenFonts> given_;
  std::optional<SystemFonts> system_;
  std::optional<GivenFonts> last_resort_;
  std::unordered_map<std::string, Typefaces> families_;
  std::unordered_map<std::string, const Typeface*> named_;
};

}  // namespace panto::text
