// The images and other documents that a document names, each loaded once.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <string_view>
#include <utility>
#include <variant>

#include "animation/timeline.hpp"
#include "base/resource_gate.hpp"
#include "scene/node.hpp"
#include "text/font_set.hpp"

namespace panto::layout {

/// A document's style sheets, animations and fonts.
struct PreparedDocument {
  animation::Timeline timeline;
  std::shared_ptr<const text::FontSet> fonts;
};

/// An SVG file other than the one being drawn.
struct ExternalDocument {
  std::unique_ptr<const dom::Document> document;
  PreparedDocument prepared;
};

/// Nothing, where loading failed and a warning said why; else pixels or a document.
using Asset = std::variant<std::monostate, scene::Image, std::shared_ptr<const ExternalDocument>>;

/// An SVG file that is shown as an image reads no other file (SVG 2, section 2.2.6).
enum class AssetUse : std::uint8_t { image, reference };

/// May be used from several threads at once.
class Assets {
 public:
  Assets(ResourceGate gate, std::shared_ptr<const text::FontLibrary> fonts);

  PreparedDocument prepare(animation::Timeline timeline, Task& task) const;

  /// `url` has no fragment and was written at `where`. A document is styled for `environment`.
  /// Only with `keeps_files` does an image hold on to its own bytes.
  Asset load(std::string_view url, AssetUse use, Position where,
             const style::Environment& environment, bool keeps_files, Task& task) const;

 private:
  PreparedDocument prepare(animation::Timeline timeline, const ResourceGate& gate,
                           Task& task) const;
  Asset decode(Resource resource, AssetUse use, Position where, style::Environment environment,
               bool keeps_files, Task& task) const;

  ResourceGate gate_;
  std::shared_ptr<const text::FontLibrary> fonts_;
  mutable std::mutex mutex_;
  /// By the file's location, or the whole of a `data:` URL.
  using Loaded = std::map<std::string, Asset, std::less<>>;
  /// By use, and by whether files are kept.
  mutable std::map<std::pair<AssetUse, bool>, Loaded> loaded_;
};

}  // namespace panto::layout
