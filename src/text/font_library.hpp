#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "text/carried.hpp"

namespace panto::text {

/// TrueType, OpenType, a collection of them, WOFF or WOFF2.
struct FontData {
  /// For messages.
  std::string name;
  std::shared_ptr<const std::string> bytes;
};

/// Fonts that the caller names come before the system's fonts of the same family.
struct FontSources {
  /// Those that fontconfig knows, with its aliases and its choice of generic families.
  bool system_fonts = true;
  /// Searched with their subfolders.
  std::vector<std::filesystem::path> folders;
  std::vector<std::filesystem::path> files;
  std::vector<FontData> data;
  /// The caller's choice of a family for some generic ones, such as "sans-serif".
  std::map<std::string, std::string> generic_families;
  /// Counts as the last of the system's fonts. It must outlive the library.
  std::string_view last_resort = carried_font();
};

class Catalog;

/// The installed fonts. One library serves any number of documents and threads, and reads each font
/// and glyph once. Nothing is loaded, opened or scanned until some text needs a font; a source that
/// turns out missing or damaged is then a warning of each document that has text.
class FontLibrary {
 public:
  explicit FontLibrary(FontSources sources = {});
  FontLibrary(const FontLibrary&) = delete;
  FontLibrary& operator=(const FontLibrary&) = delete;
  ~FontLibrary();

  /// For `FontSet`.
  Catalog& catalog() const { return *catalog_; }

 private:
  std::unique_ptr<Catalog> catalog_;
};

}  // namespace panto::text
