#pragma once

#include <deque>
#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>

#include "text/typeface.hpp"
#include "text/unicode.hpp"

namespace panto::text {

class Catalog;

struct WebTypeface {
  WebFont rule;
  std::unique_ptr<const Typeface> typeface;
};

/// By family name in lower case, the last rule first.
using WebFamilies = std::unordered_map<std::string, std::deque<WebTypeface>>;

struct ListedFont {
  std::shared_ptr<const Font> font;
  const Typeface* typeface = nullptr;
  /// Null for an installed font.
  const WebFont* rule = nullptr;
  /// May be null.
  const FamilySettings* settings = nullptr;
};

/// A family is looked up, and a font opened, only when those before it lack a character. May be
/// used from several threads at once.
class FontList {
 public:
  FontList(FontRequest request, const WebFamilies& web_families, Catalog& catalog, Task& task,
           Position where);

  /// Says what the list has had to do without.
  void report(Task& task, Position where) const;

  /// Null where there are no fonts at all.
  const ListedFont* primary() const { return primary_; }
  const FontMetrics& metrics() const { return metrics_; }

  /// The first font that has all of `cluster`, or else its first character. Null if none has.
  const ListedFont* font_for(std::u32string_view cluster, const std::string& language, Task& task,
                             Position where) const;

 private:
  /// One search for a font.
  struct Query {
    std::u32string_view cluster;
    EmojiPresentation presentation = EmojiPresentation::text;
    const std::string& language;
    Task& task;
    Position where;
  };

  /// Turns the first family that is a known PostScript name into what it means, if there is one.
  bool adopt_postscript_name(Task& task);
  void report_skipped(Task& task, Position where) const;
  const ListedFont* open(const Typeface& typeface, const WebFont* rule, const Query& query) const;
  const ListedFont* best_installed(const FontFamily& family, const Query& query) const;
  const ListedFont* search_family(const FontFamily& family, const Query& query) const;
  const ListedFont* search_requested(const Query& query) const;
  const ListedFont* search_fallbacks(const Query& query) const;
  const ListedFont* search(const Query& query) const;

  FontRequest request_;
  const WebFamilies& web_families_;
  Catalog& catalog_;
  const ListedFont* primary_ = nullptr;
  bool has_requested_family_ = false;
  /// Whether no web font can come before the primary font for any character.
  bool starts_with_primary_ = false;
  FontMetrics metrics_;

  mutable std::mutex mutex_;
  mutable std::unordered_map<const Typeface*, ListedFont> fonts_;
  mutable std::map<std::pair<std::u32string, std::string>, const ListedFont*> choices_;
  /// The first few that would not open. Searches are remembered, but each call is to be warned.
  mutable Typefaces skipped_;
};

}  // namespace panto::text
