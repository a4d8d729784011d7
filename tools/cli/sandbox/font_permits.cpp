#include "sandbox/font_permits.hpp"

#include <filesystem>
#include <string>
#include <system_error>
#include <vector>

#include <unistd.h>

#include "platform/folders.hpp"
#include "sandbox/fontconfig_places.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

namespace fs = std::filesystem;
using platform::Access;
using platform::Permit;

/// A link that was missed would do lasting harm: fontconfig would cache its folder without it.
void permit_links_below(const std::string& folder, std::set<Permit>& permits) {
  for (const platform::FolderEntry& entry : platform::list_folder(folder, {.files = false})) {
    std::string path = join(folder, "/", entry.name);
    if (entry.is_link) {
      std::error_code error;
      path = fs::canonical(path, error);
      if (error || !permits.insert({path}).second) {
        continue;
      }
    }
    permit_links_below(path, permits);
  }
}

void permit_fonts(const std::string& path, std::set<Permit>& permits) {
  if (access(path.c_str(), F_OK) == 0 && permits.insert({path}).second) {
    permit_links_below(path, permits);
  }
}

/// Fontconfig writes to the first that it can, or can make.
void prepare_cache(const std::vector<std::string>& folders) {
  for (const std::string& folder : folders) {
    std::error_code ignored;
    if (access(folder.c_str(), W_OK) == 0 || fs::create_directories(folder, ignored)) {
      return;
    }
  }
}

}  // namespace

std::set<Permit> font_permits(const FontOptions& options) {
  std::set<Permit> permits;
  for (const fs::path& path : options.paths) {
    permit_fonts(path, permits);
  }
  if (!options.system_fonts) {
    return permits;
  }
  const FontconfigPlaces places = find_fontconfig_places();
  for (const std::string& path : places.configuration) {
    permits.insert({path});
  }
  for (const std::string& folder : places.fonts) {
    permit_fonts(folder, permits);
  }
  prepare_cache(places.caches);
  for (const std::string& folder : places.caches) {
    permits.insert({folder, Access::keep_cache});
  }
  return permits;
}

}  // namespace panto::cli
