#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "incremental/element_cache.hpp"
#include "scene/node.hpp"

namespace panto::incremental {

/// The result of laying out one view.
struct Layout {
  layout::View view;
  scene::Scene scene;
  std::vector<Diagnostic> warnings;
};

/// Lays one document out again and again, each time only as far as it has changed. The scene and
/// the warnings are those of `layout::lay_out`. It belongs to one thread at a time.
class RetainedScene {
 public:
  /// Gives the warnings to `task` too.
  std::shared_ptr<const Layout> lay_out(const layout::MainDocument& document,
                                        const layout::View& view, Task& task);

  /// `rules` are those of the document before the edit, which must not be of a style sheet.
  void note_edit(const Edit& edit, const css::Rules& rules);

 private:
  /// Null where only laying out afresh is sure to be right.
  std::shared_ptr<const Layout> update(ElementCache& cache, const layout::MainDocument& document,
                                       const layout::View& view, Task& task) const;

  std::shared_ptr<const Layout> latest_;
  /// Goes with `latest_`, or is null.
  std::unique_ptr<ElementCache> cache_;
};

/// Whether laying out again might find a file that could not be had.
bool lacks_resources(const Layout& layout);

}  // namespace panto::incremental
