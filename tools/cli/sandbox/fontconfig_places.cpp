#include "sandbox/fontconfig_places.hpp"

#include <algorithm>
#include <array>
#include <climits>
#include <cstdlib>
#include <filesystem>
#include <set>
#include <string_view>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "platform/descriptor.hpp"
#include "platform/folders.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

using Paths = std::vector<std::string>;

std::string_view variable(const char* name) {
  const char* const value = std::getenv(name);
  return value != nullptr ? value : "";
}

Paths folders_in_list(std::string_view list) {
  Paths folders;
  for (const std::string_view folder : split_at(list, ':')) {
    if (!folder.empty()) {
      folders.emplace_back(folder);
    }
  }
  return folders;
}

/// By the XDG Base Directory Specification.
Paths user_folder(const char* name, std::string_view in_home) {
  if (!variable(name).empty()) {
    return {std::string(variable(name))};
  }
  return variable("HOME").empty() ? Paths{} : Paths{join(variable("HOME"), in_home)};
}

Paths xdg_folders_for(std::string_view element) {
  if (element == "include") {
    return user_folder("XDG_CONFIG_HOME", "/.config");
  }
  if (element == "cachedir") {
    return user_folder("XDG_CACHE_HOME", "/.cache");
  }
  Paths folders = user_folder("XDG_DATA_HOME", "/.local/share");
  for (std::string& shared : folders_in_list(variable("XDG_DATA_DIRS"))) {
    folders.push_back(std::move(shared));
  }
  return folders;
}

Paths configuration_folders() {
  return folders_in_list(join(variable("FONTCONFIG_PATH"), ":", PANTO_FONTCONFIG_FOLDER));
}

/// An element that holds a path, such as `<dir prefix="xdg">fonts</dir>`.
struct PathElement {
  std::string_view name;
  std::string_view attributes;
  std::string text;

  bool has_prefix(std::string_view prefix) const {
    return attributes.find(join("\"", prefix, "\"")) != std::string_view::npos ||
           attributes.find(join("'", prefix, "'")) != std::string_view::npos;
  }
};

std::string without_entities(std::string_view escaped) {
  std::string text(escaped);
  for (const auto& [entity, character] : {std::pair<std::string_view, char>("&lt;", '<'),
                                          {"&gt;", '>'},
                                          {"&apos;", '\''},
                                          {"&quot;", '"'},
                                          {"&amp;", '&'}}) {
    for (std::size_t at = text.find(entity); at != std::string::npos;
         at = text.find(entity, at + 1)) {
      text.replace(at, entity.size(), 1, character);
    }
  }
  return text;
}

/// Removes from `text` all up to the end of the first `mark`, and returns what stood before it.
std::string_view take_until(std::string_view& text, std::string_view mark) {
  const std::string_view before = text.substr(0, text.find(mark));
  text.remove_prefix(std::min(before.size() + mark.size(), text.size()));
  return before;
}

std::vector<PathElement> path_elements_in(std::string_view xml) {
  constexpr auto names =
      std::to_array<std::string_view>({"dir", "remap-dir", "cachedir", "include"});
  std::vector<PathElement> elements;
  for (take_until(xml, "<"); !xml.empty(); take_until(xml, "<")) {
    if (xml.starts_with("!--")) {
      take_until(xml, "-->");
      continue;
    }
    const auto opens = [xml](std::string_view name) { return xml.starts_with(name); };
    if (const auto* const name = std::ranges::find_if(names, opens); name != names.end()) {
      const std::string_view attributes = take_until(xml, ">");
      elements.push_back(
          {*name, attributes, without_entities(trimmed(xml.substr(0, xml.find('<'))))});
    }
  }
  return elements;
}

/// Each place that the element, which stands in `file`, may mean.
Paths places_of(const PathElement& element, const std::string& file) {
  if (element.text.empty()) {
    return {};
  }
  Paths folders{"."};
  if (element.has_prefix("xdg")) {
    folders = xdg_folders_for(element.name);
  } else if (element.text.starts_with('/')) {
    return {element.text};
  } else if (element.text.starts_with('~')) {
    return {join(variable("HOME"), element.text.substr(1))};
  } else if (element.has_prefix("relative")) {
    std::error_code ignored;
    folders = {std::filesystem::canonical(file, ignored).parent_path()};
  } else if (element.name == "include") {
    folders = configuration_folders();
  }
  for (std::string& folder : folders) {
    folder += join("/", element.text);
  }
  return folders;
}

/// Empty if it cannot be read, in which case fontconfig cannot read it either.
std::string contents_of(const std::string& path) {
  const platform::Descriptor file(open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC));
  std::string bytes;
  std::array<char, 8192> block;
  for (ssize_t count = block.size(); count == std::ssize(block);) {
    count = read(file.number(), block.data(), block.size());
    bytes.append(block.data(), std::max<ssize_t>(count, 0));
  }
  return bytes;
}

/// Most rules are links to what a package put in /usr/share, where it also keeps any fonts, and all
/// of that can be read in any case. Two of fontconfig's own lead on to the user's and the site's.
bool is_packaged_rule(const std::string& link) {
  std::array<char, PATH_MAX> buffer;
  const ssize_t size = readlink(link.c_str(), buffer.data(), buffer.size());
  const std::string_view target(buffer.data(), std::max<ssize_t>(size, 0));
  return target.starts_with("/usr/share/") && !target.ends_with("-user.conf") &&
         !target.ends_with("-local.conf");
}

class ConfigurationSkimmer {
 public:
  /// A file, or a folder of them.
  void include(const std::string& path) {
    struct stat status {};
    if (stat(path.c_str(), &status) != 0 || !seen_.emplace(status.st_dev, status.st_ino).second) {
      return;
    }
    places_.configuration.push_back(path);
    if (S_ISDIR(status.st_mode)) {
      include_folder(path);
    } else {
      skim(contents_of(path), path);
    }
  }

  void skim(std::string_view xml, const std::string& file) {
    for (const PathElement& element : path_elements_in(xml)) {
      for (std::string& path : places_of(element, file)) {
        if (element.name == "include") {
          include(path);
        } else {
          (element.name == "cachedir" ? places_.caches : places_.fonts).push_back(std::move(path));
        }
      }
    }
  }

  const FontconfigPlaces& places() const { return places_; }

 private:
  void include_folder(const std::string& folder) {
    std::vector<platform::FolderEntry> entries = platform::list_folder(folder, {});
    std::ranges::sort(entries, {}, &platform::FolderEntry::name);
    for (const platform::FolderEntry& entry : entries) {
      const std::string path = join(folder, "/", entry.name);
      if (entry.name.ends_with(".conf") && !(entry.is_link && is_packaged_rule(path))) {
        include(path);
      }
    }
  }

  std::set<std::pair<dev_t, ino_t>> seen_;
  FontconfigPlaces places_;
};

}  // namespace

FontconfigPlaces find_fontconfig_places() {
  ConfigurationSkimmer skimmer;
  const std::string named(variable("FONTCONFIG_FILE"));
  // The library also takes that name from the working folder.
  if (!named.empty()) {
    skimmer.include(named);
  }
  for (const std::string& path :
       places_of({.name = "include", .text = named.empty() ? "fonts.conf" : named}, {})) {
    skimmer.include(path);
  }
  // What stands in for a configuration that is missing, or has none of these.
  if (skimmer.places().fonts.empty()) {
    skimmer.skim(R"(<dir>/usr/local/share/fonts</dir> <dir prefix="xdg">fonts</dir>)", {});
  }
  if (skimmer.places().caches.empty()) {
    skimmer.skim(R"(<cachedir>/var/cache/fontconfig</cachedir>
                    <cachedir prefix="xdg">fontconfig</cachedir>)",
                 {});
  }
  return skimmer.places();
}

}  // namespace panto::cli
