#include "text/given_fonts.hpp"

#include <algorithm>
#include <array>
#include <system_error>
#include <utility>

#include "base/strings.hpp"

namespace panto::text {
namespace {

struct FamilyKind {
  std::string_view generic;
  /// What the names of such families tend to contain.
  std::string_view hint;
  /// These have the same metrics, so any of them can stand in for another.
  std::array<std::string_view, 4> classics;
};

// A name is of the first kind whose hint it has: "DejaVu Sans Mono" is monospace.
constexpr auto family_kinds = std::to_array<FamilyKind>({
    {"monospace", "mono", {"Courier New", "Liberation Mono", "Cousine", "Courier"}},
    {"sans-serif", "sans", {"Arial", "Liberation Sans", "Arimo", "Helvetica"}},
    {"serif", "serif", {"Times New Roman", "Liberation Serif", "Tinos", "Times"}},
});

const FamilyKind* kind_by_hint(std::string_view family) {
  const std::string name = to_lower(family);
  return std::ranges::find_if(family_kinds, [&](const FamilyKind& kind) {
    return name.find(kind.hint) != std::string::npos;
  });
}

template <class Names>
bool includes_name(const Names& names, std::string_view wanted) {
  return std::ranges::any_of(
      names, [&](std::string_view name) { return equals_ignoring_case(name, wanted); });
}

bool has_font_extension(const std::filesystem::path& path) {
  return includes_name(std::array{".ttf", ".otf", ".ttc", ".otc", ".woff", ".woff2"},
                       path.extension().string());
}

}  // namespace

GivenFonts::GivenFonts(const FontSources& sources, Task& task) {
  for (const FontData& data : sources.data) {
    add(data.name, data.bytes, task);
  }
  for (const std::filesystem::path& file : sources.files) {
    add(file.string(), file, task);
  }
  for (const std::filesystem::path& folder : sources.folders) {
    add_folder(folder, task);
  }
}

void GivenFonts::add_folder(const std::filesystem::path& folder, Task& task) {
  namespace fs = std::filesystem;
  std::vector<fs::path> files;
  std::error_code error;
  for (fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied,
                                              error);
       !error && entry != fs::recursive_directory_iterator(); entry.increment(error)) {
    task.checkpoint();
    if (std::error_code ignored;
        has_font_extension(entry->path()) && entry->is_regular_file(ignored)) {
      files.push_back(entry->path());
    }
  }
  if (error) {
    warnings_.push_back(make_diagnostic(
        Code::cannot_read, {},
        concat("the font folder ", quote(folder.string()), " cannot be read: ", error.message())));
  }
  // The order decides between equal fonts, and must not depend on the file system.
  std::ranges::sort(files);
  for (const fs::path& file : files) {
    add(file.string(), file, task);
  }
}

template <class Source>
void GivenFonts::add(const std::string& name, const Source& source, Task& task) {
  task.checkpoint();
  try {
    // The caller's own fonts do not count against the limits of the document that comes first.
    Task unlimited({.limits = Limits::none()});
    const FontFile file(source, unlimited);
    for (unsigned index = 0; index < file.face_count(); ++index) {
      auto face = std::make_shared<const Face>(file, index);
      FaceNames names = face->names();
      // The typographic family comes last.
      const std::string family = names.families.empty() ? name : names.families.back();
      entries_.push_back(
          {std::move(names), std::make_unique<const Typeface>(name, family, face->style(),
                                                              [face](Task&) { return face; })});
    }
  } catch (const Failure& failure) {
    if (failure.diagnostic().code != Code::bad_font) {
      throw;
    }
    warnings_.push_back(
        make_diagnostic(Code::bad_font, {}, damaged_font_message(name, failure.what())));
  }
}

Typefaces GivenFonts::all() const {
  Typefaces typefaces;
  for (const Entry& entry : entries_) {
    typefaces.push_back(entry.typeface.get());
  }
  return typefaces;
}

Typefaces GivenFonts::family(std::string_view name) const {
  Typefaces members;
  for (const Entry& entry : entries_) {
    if (includes_name(entry.names.families, name)) {
      members.push_back(entry.typeface.get());
    }
  }
  return members;
}

const Typeface* GivenFonts::named(std::string_view name) const {
  const auto found = std::ranges::find_if(
      entries_, [&](const Entry& entry) { return includes_name(entry.names.unique, name); });
  return found == entries_.end() ? nullptr : found->typeface.get();
}

std::vector<std::string> GivenFonts::substitutes(const FontFamily& family) const {
  const std::string_view generic =
      family.name == "system-ui" ? std::string_view("sans-serif") : family.name;
  const FamilyKind* kind = std::ranges::find_if(family_kinds, [&](const FamilyKind& each) {
    return family.is_generic ? each.generic == generic : includes_name(each.classics, family.name);
  });
  if (kind == family_kinds.end()) {
    return {};
  }
  std::vector<std::string> names(kind->classics.begin(), kind->classics.end());
  for (const Entry& entry : entries_) {
    if (family.is_generic && kind_by_hint(entry.typeface->family()) == kind) {
      names.push_back(entry.typeface->family());
    }
  }
  return names;
}

}  // namespace panto::text
