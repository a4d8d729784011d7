#pragma once

#include <string>
#include <vector>

namespace panto::platform {

struct FolderEntry {
  std::string name;
  bool is_link = false;
};

struct ListingOptions {
  /// Without them, only folders and links are listed.
  bool files = true;
};

/// In no order, and nothing for what is no readable folder. It is several times faster than
/// `std::filesystem`, which builds a whole path for each entry.
std::vector<FolderEntry> list_folder(const std::string& folder, ListingOptions options);

}  // namespace panto::platform
