// The fonts that the caller gave as folders, files and bytes.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "text/face.hpp"
#include "text/font_library.hpp"
#include "text/typeface.hpp"

namespace panto::text {

class GivenFonts {
 public:
  GivenFonts(const FontSources& sources, Task& task);

  /// About the sources that could not be used.
  const std::vector<Diagnostic>& warnings() const { return warnings_; }

  Typefaces all() const;
  Typefaces family(std::string_view name) const;
  /// By full or PostScript name. Null where there is none.
  const Typeface* named(std::string_view name) const;

  /// Stands in for fontconfig: the names to look for in place of `family`, best first.
  std::vector<std::string> substitutes(const FontFamily& family) const;

 private:
  struct Entry {
    FaceNames names;
    std::unique_ptr<const Typeface> typeface;
  };

  void add_folder(const std::filesystem::path& folder, Task& task);
  template <class Source>
  void add(const std::string& name, const Source& source, Task& task);

  std::vector<Entry> entries_;
  std::vector<Diagnostic> warnings_;
};

}  // namespace panto::text
