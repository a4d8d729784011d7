// The paths that fontconfig's configuration names. They must be known before any document is read,
// and fontconfig takes longer to start than an icon takes to draw, so its files are only skimmed
// here, by the rules of fonts-conf(5).
#pragma once

#include <string>
#include <vector>

namespace panto::cli {

/// Some of them may not exist.
struct FontconfigPlaces {
  /// Files and folders of rules.
  std::vector<std::string> configuration;
  std::vector<std::string> fonts;
  /// In the order that fontconfig tries them.
  std::vector<std::string> caches;
};

FontconfigPlaces find_fontconfig_places();

}  // namespace panto::cli
