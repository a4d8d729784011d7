#include "text/catalog.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "base/strings.hpp"

namespace panto::text {
namespace {

// Documents choose the keys.
constexpr std::size_t most_kept_lookups = 1000;

/// The family as browsers on Linux take it. They have no font for newer generic families such as
/// `ui-monospace` unless the system has an alias, and they pass on fontconfig's own generic names,
/// which Inkscape writes.
FontFamily canonical_family(const FontFamily& family) {
  std::string name = to_lower(family.name);
  if (name == "sans") {
    name = "sans-serif";
  }
  const bool is_always_generic = name == "serif" || name == "sans-serif" || name == "monospace";
  const bool may_be_generic = name == "cursive" || name == "fantasy" || name == "system-ui";
  return {name, is_always_generic || (family.is_generic && may_be_generic), family.language};
}

}  // namespace

FontLibrary::FontLibrary(FontSources sources)
    : catalog_(std::make_unique<Catalog>(std::move(sources))) {}

FontLibrary::~FontLibrary() = default;

Catalog::Catalog(FontSources sources) : sources_(std::move(sources)) {}

const GivenFonts& Catalog::given(Task& task) {
  return given_ ? *given_ : given_.emplace(sources_, task);
}

SystemFonts* Catalog::system(Task& task) {
  if (sources_.system_fonts && !system_) {
    // Each of the two libraries takes about as long to start as a small picture takes to draw.
    task.for_each(2, [this](std::size_t library) {
      if (library == 0) {
        hb();
      } else {
        system_.emplace();
      }
    });
  }
  return system_ ? &*system_ : nullptr;
}

const GivenFonts& Catalog::last_resort(Task& task) {
  if (!last_resort_) {
    FontSources sources;
    if (sources_.system_fonts && !sources_.last_resort.empty()) {
      sources.data.push_back(
          {"the fallback font", std::make_shared<const std::string>(sources_.last_resort)});
    }
    last_resort_.emplace(sources, task);
  }
  return *last_resort_;
}

void Catalog::report_sources(Task& task) {
  for (const auto& [generic, chosen] : sources_.generic_families) {
    if (family({chosen, false}, task).empty()) {
      task.warn(
          Code::missing_font, {},
          concat("the family ", quote(chosen), " is not found, so it cannot stand for ", generic));
    }
  }
  const std::scoped_lock lock(mutex_);
  for (const Diagnostic& warning : given(task).warnings()) {
    task.report().add(warning);
  }
}

Typefaces Catalog::family(const FontFamily& family, Task& task) {
  const FontFamily canonical = canonical_family(family);
  const std::string key =
      concat(canonical.is_generic ? "generic " : "named ", canonical.language, " ", canonical.name);
  const std::scoped_lock lock(mutex_);
  if (const auto found = families_.find(key); found != families_.end()) {
    return found->second;
  }
  if (families_.size() > most_kept_lookups) {
    families_.clear();
  }
  Typefaces members = chosen_family(canonical, task);
  if (members.empty()) {
    members = find_family(canonical, task);
  }
  return families_.emplace(key, std::move(members)).first->second;
}

Typefaces Catalog::chosen_family(const FontFamily& family, Task& task) {
  const auto chosen = sources_.generic_families.find(family.name);
  if (!family.is_generic || chosen == sources_.generic_families.end()) {
    return {};
  }
  return find_family(canonical_family({chosen->second, false}), task);
}

Typefaces Catalog::find_family(const FontFamily& family, Task& task) {
  if (Typefaces members = given(task).family(family.name); !members.empty()) {
    return members;
  }
  SystemFonts* system_fonts = system(task);
  std::vector<std::string> names = given(task).substitutes(family);
  if (system_fonts != nullptr) {
    const std::vector<std::string> configured = system_fonts->substitutes(family);
    names.insert(names.begin(), configured.begin(), configured.end());
  }
  for (const std::string& name : names) {
    Typefaces members = given(task).family(name);
    if (members.empty() && system_fonts != nullptr) {
      members = system_fonts->family(name);
    }
    if (!members.empty()) {
      return members;
    }
  }
  const bool is_alone =
      system_fonts != nullptr && system_fonts->is_empty() && given(task).all().empty();
  return family.is_generic && is_alone ? last_resort(task).all()
                                       : last_resort(task).family(family.name);
}

const Typeface* Catalog::named(std::string_view name, Task& task) {
  const std::scoped_lock lock(mutex_);
  std::string key(name);
  if (const auto found = named_.find(key); found != named_.end()) {
    return found->second;
  }
  if (named_.size() > most_kept_lookups) {
    named_.clear();
  }
  const Typeface* typeface = given(task).named(name);
  if (typeface == nullptr && system(task) != nullptr) {
    typeface = system(task)->named(name);
  }
  named_.emplace(std::move(key), typeface);
  return typeface;
}

Typefaces Catalog::fallbacks(char32_t character, const std::string& language,
                             EmojiPresentation presentation, Task& task) {
  const std::scoped_lock lock(mutex_);
  Typefaces typefaces = sorted_by_match(given(task).all(), {});
  std::stable_partition(typefaces.begin(), typefaces.end(), [&](const Typeface* typeface) {
    return typeface->face(task, {})->has_color() == (presentation != EmojiPresentation::text);
  });
  if (SystemFonts* system_fonts = system(task)) {
    const Typefaces installed = system_fonts->covering(character, language, presentation);
    typefaces.insert(typefaces.end(), installed.begin(), installed.end());
  }
  std::ranges::copy(last_resort(task).all(), std::back_inserter(typefaces));
  return typefaces;
}

}  // namespace panto::text
