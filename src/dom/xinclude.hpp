// XML Inclusions 1.0, without XPointer.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <string_view>
#include <vector>

#include "base/resource_gate.hpp"
#include "dom/tree_builder.hpp"

namespace panto::dom {

/// Passes tags on to the tree's builder, but puts in the place of each `xi:include` what it names,
/// or else the content of its `xi:fallback`.
class Includer {
 public:
  /// Reads the root element of an included file, through the Includer.
  using ReadFile = std::function<void(const Source&, Includer&)>;

  /// `location` is that of the outermost file.
  Includer(TreeBuilder& builder, const ResourceGate& gate, const std::filesystem::path& location,
           ReadFile read_file, Task& task);

  /// As for the builder, which has been given the attributes.
  void start_element(std::string_view name, Position where);
  void end_element();
  /// Whether text is to be left out here.
  bool is_skipping() const { return !unbuilt_.empty() && unbuilt_.back().content != Content::kept; }

 private:
  enum class Content : std::uint8_t { kept, skipped, only_fallback };

  /// An open element that is not part of the tree.
  struct Unbuilt {
    std::size_t depth = 0;
    Content content = Content::kept;
  };

  struct Request;

  bool is_xinclude(std::string_view name, std::string_view local_name) const;
  void start_unbuilt(Content content, Position where);
  bool include(const Request& request);
  bool include_text(const Resource& resource, const Request& request);
  bool include_xml(Resource resource, Position where);
  void charge_growth(std::size_t stored_size, std::size_t decoded_size, Position where);

  TreeBuilder& builder_;
  const ResourceGate& gate_;
  ReadFile read_file_;
  Task& task_;
  std::size_t depth_ = 0;
  std::vector<Unbuilt> unbuilt_;
  /// The files that are being read, outermost first. One from a `data:` URL has no path.
  std::vector<std::filesystem::path> open_files_;
};

}  // namespace panto::dom
