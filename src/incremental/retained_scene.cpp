#include "incremental/retained_scene.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "layout/layout.hpp"

namespace panto::incremental {
namespace {

/// Each costs 67 bytes.
constexpr std::size_t most_cached_elements = 1 << 20;

bool differs_only_in_time(layout::View one, const layout::View& other) {
  const bool both_or_neither_has_one = one.time.has_value() == other.time.has_value();
  one.time = other.time;
  return both_or_neither_has_one && one == other;
}

/// Where a cycle is cut depends on which elements were laid out before.
bool has_cycle(const Layout& layout) {
  return std::ranges::find(layout.warnings, Code::reference_cycle, &Diagnostic::code) !=
         layout.warnings.end();
}

/// A warning that its first element no longer gives may be due from one that was not laid out.
bool repeats_warnings_of(const Layout& earlier, const Layout& layout) {
  return std::ranges::all_of(earlier.warnings, [&](const Diagnostic& warning) {
    return std::ranges::find(layout.warnings, warning) != layout.warnings.end();
  });
}

/// `task` has given no warning yet, since the cache goes by which element gives each first.
std::shared_ptr<const Layout> lay_out_with(ElementCache* cache,
                                           const layout::MainDocument& document,
                                           const layout::View& view, Task& task) {
  scene::Scene scene = layout::lay_out(document, view, task, cache);
  return std::make_shared<const Layout>(Layout{view, std::move(scene), task.report().warnings()});
}

std::shared_ptr<const Layout> lay_out_afresh(ElementCache* cache,
                                             const layout::MainDocument& document,
                                             const layout::View& view, Task& task) {
  Task part(task.options());
  try {
    return lay_out_with(cache, document, view, part);
  } catch (const Failure&) {
    task.report().add_all(part.report().warnings());
    throw;
  }
}

}  // namespace

std::shared_ptr<const Layout> RetainedScene::lay_out(const layout::MainDocument& document,
                                                     const layout::View& view, Task& task) {
  // A failure leaves the cache half filled, so it is put back only after success.
  std::unique_ptr<ElementCache> cache = std::move(cache_);
  std::shared_ptr<const Layout> layout = cache ? update(*cache, document, view, task) : nullptr;
  if (!layout) {
    cache.reset();
    latest_.reset();
    if (view.only == nullptr && document.tree().elements().size() <= most_cached_elements) {
      cache = std::make_unique<ElementCache>(document);
    }
    layout = lay_out_afresh(cache.get(), document, view, task);
  }
  task.report().add_all(layout->warnings);
  latest_ = layout;
  cache_ = has_cycle(*layout) ? nullptr : std::move(cache);
  return layout;
}

void RetainedScene::note_edit(const Edit& edit, const css::Rules& rules) {
  std::unique_ptr<ElementCache> cache = std::move(cache_);
  if (cache && cache->note_edit(edit, rules)) {
    cache_ = std::move(cache);
  }
}

std::shared_ptr<const Layout> RetainedScene::update(ElementCache& cache,
                                                    const layout::MainDocument& document,
                                                    const layout::View& view, Task& task) const {
  if (!differs_only_in_time(latest_->view, view)) {
    return nullptr;
  }
  try {
    Task sampling(task.options());
    if (!cache.move(document, latest_->view, view, sampling)) {
      return nullptr;
    }
    if (!cache.has_changes() && !lacks_resources(*latest_)) {
      return std::make_shared<const Layout>(Layout{view, latest_->scene, latest_->warnings});
    }
    Task part(task.options());
    std::shared_ptr<const Layout> layout = lay_out_with(&cache, document, view, part);
    return repeats_warnings_of(*latest_, *layout) && !has_cycle(*layout) ? layout : nullptr;
  } catch (const Failure& failure) {
    // Fewer instances share their nodes here, and hidden animations are sampled too.
    if (failure.diagnostic().code == Code::limit_exceeded) {
      return nullptr;
    }
    throw;
  }
}

bool lacks_resources(const Layout& layout) {
  return std::ranges::any_of(layout.warnings, [](const Diagnostic& warning) {
    return warning.code == Code::cannot_read || warning.code == Code::resource_refused ||
           warning.code == Code::bad_image;
  });
}

}  // namespace panto::incremental
