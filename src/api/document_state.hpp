#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <mutex>
#include <optional>
#include <string>

#include "api/call.hpp"
#include "base/resource_gate.hpp"
#include "dom/document.hpp"
#include "incremental/retained.hpp"
#include "layout/core/main_document.hpp"
#include "panto/options.hpp"

namespace panto::api {

/// All that lies behind a `Document`. An edit changes a copy of the tree, and the next call that
/// needs styles brings them up to date, so that a run of edits costs what one does.
class DocumentState {
 public:
  /// `path` is empty for bytes that come from no file.
  DocumentState(std::string bytes, std::string name, const std::filesystem::path& path,
                const LoadOptions& options, Task& task);

  CallTerms terms(const Control& control) const { return {control, limits_, name_, held_bytes_}; }
  bool has_memory_limit() const { return limits_.get(Limit::memory_bytes) != no_limit; }
  /// Of the vertical resolution to the horizontal one, which styles go by.
  double dpi_ratio() const { return dpi_ratio_; }
  const std::shared_ptr<const layout::Assets>& assets() const { return assets_; }

  /// With every edit so far.
  const dom::Document& tree() const { return *tree_; }
  /// Of `tree()`. It lasts until the next edit.
  const layout::MainDocument& main_document(Task& task) const;
  /// What one call leaves for the next.
  incremental::Retained& retained() const { return retained_; }

  /// Without a value, removes the attribute. `property` names the one declaration that differs in a
  /// `style` attribute.
  void edit(std::size_t element_index, std::string_view name, std::optional<std::string_view> value,
            std::string_view property = {});
  void set_edit_time(double seconds, Task& task);

 private:
  /// A main document, with the trees that it points into.
  struct Snapshot {
    std::shared_ptr<const dom::Document> tree;
    /// The one whose style sheets were parsed.
    std::shared_ptr<const dom::Document> sheet_tree;
    layout::MainDocument main;
  };

  std::unique_ptr<Snapshot> restyle(Task& task) const;

  std::string name_;
  Limits limits_;
  std::uint64_t held_bytes_ = 0;
  double dpi_ratio_;
  ResourceGate gate_;
  std::shared_ptr<const layout::Assets> assets_;
  std::shared_ptr<dom::Document> tree_;
  double edit_time_ = 0;
  /// Whether an edit since the last restyling may have changed which sheets apply.
  bool has_stale_sheets_ = false;

  mutable std::mutex snapshot_mutex_;
  mutable std::unique_ptr<Snapshot> snapshot_;
  mutable incremental::Retained retained_;
};

}  // namespace panto::api
