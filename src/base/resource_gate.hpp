// The one place that decides which outside files a document may read.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/task.hpp"

namespace panto {

struct Resource {
  std::string bytes;
  /// For messages.
  std::string name;
  /// For Source::location; equal for two URLs that lead to one file. Empty for a `data:` URL.
  std::filesystem::path location;
};

/// Serves images, `use` targets, style sheets and fonts. `data:` URLs are always served, the
/// network never, and files only as the caller permits.
class ResourceGate {
 public:
  /// The caller's own store: the bytes for a URL, or nothing to leave it to the folder.
  using Loader = std::function<std::optional<std::string>(std::string_view url)>;

  /// Serves `data:` URLs alone.
  ResourceGate() = default;
  /// Also serves what `loader` has, and regular files in and below any of `roots` once links are
  /// resolved. The first root is also the folder of a text that came from no file.
  explicit ResourceGate(std::vector<std::filesystem::path> roots, Loader loader = {});
  /// Serves `data:` URLs alone, and gives as its reason that an SVG image asked.
  static ResourceGate for_images();
  static void warn_of_file_in_image(std::string_view url, Position where, Task& task);

  /// `url` has no fragment, and is relative to the source that `where` lies in. A URL that is
  /// refused or unreadable gives nothing and a warning at `where`.
  std::optional<Resource> fetch(std::string_view url, Position where, Task& task) const;

 private:
  std::optional<Resource> ask_loader(std::string_view url, const std::filesystem::path& folder,
                                     const Task& task) const;
  std::filesystem::path approve(std::string_view url, const std::filesystem::path& folder) const;

  std::vector<std::filesystem::path> roots_;
  Loader loader_;
  bool is_for_images_ = false;
};

}  // namespace panto
