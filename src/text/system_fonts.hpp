// The fonts that fontconfig knows. The only user of that library.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include <fontconfig/fontconfig.h>

#include "text/typeface.hpp"
#include "text/unicode.hpp"

namespace panto::text {

/// For one thread at a time.
class SystemFonts {
 public:
  /// Reads the configuration that FONTCONFIG_FILE names, or the system's. It is a copy of our own,
  /// so that a host program's use of fontconfig is left alone.
  SystemFonts();

  bool is_empty() const { return all().empty(); }

  /// The names to look for in place of `family`, best first.
  std::vector<std::string> substitutes(const FontFamily& family) const;

  Typefaces family(std::string_view name);
  /// By full or PostScript name. Null where there is none.
  const Typeface* named(std::string_view name);
  /// Those that have `character`, in the order that the configuration prefers.
  Typefaces covering(char32_t character, const std::string& language,
                     EmojiPresentation presentation);

 private:
  struct Release {
    void operator()(FcConfig* config) const { FcConfigDestroy(config); }
    void operator()(FcFontSet* fonts) const { FcFontSetDestroy(fonts); }
    void operator()(FcPattern* pattern) const { FcPatternDestroy(pattern); }
  };
  template <class Object>
  using Held = std::unique_ptr<Object, Release>;

  std::span<FcPattern*> all() const;
  Held<FcPattern> configured_pattern(const std::string& family, const std::string& language) const;
  std::unordered_set<std::string_view> families_that_write(const std::string& language) const;
  const FcFontSet* fallback_order(const std::string& language);
  const Typeface* typeface_of(const FcPattern* font);

  Held<FcConfig> config_;
  std::unordered_map<const FcPattern*, std::unique_ptr<const Typeface>> typefaces_;
  std::unordered_map<std::string, Held<FcFontSet>> fallback_orders_;
};

}  // namespace panto::text
