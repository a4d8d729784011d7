#include "api/document_state.hpp"

#include <cmath>
#include <utility>

#include "api/access.hpp"
#include "layout/core/assets.hpp"
#include "style/rule_set.hpp"

namespace panto::api {
namespace {

style::Environment environment_of(const LoadOptions& options, const Task& task) {
  for (const double dpi : {options.dpi_x, options.dpi_y}) {
    if (!(dpi > 0 && std::isfinite(dpi))) {
      reject_argument("the resolution must be a number above 0");
    }
  }
  style::Environment environment{.dpi = options.dpi_x};
  environment.color_scheme = options.color_scheme;
  if (!options.languages.empty()) {
    environment.languages = options.languages;
  }
  if (!options.user_style_sheet.empty()) {
    task.require(Limit::input_bytes, options.user_style_sheet.size());
    const std::string& name = options.user_style_sheet_name;
    environment.user_sheet = std::make_shared<Source>(name.empty() ? "user style sheet" : name,
                                                      options.user_style_sheet, name);
  }
  return environment;
}

}  // namespace

DocumentState::DocumentState(std::string bytes, std::string name, const std::filesystem::path& path,
                             const LoadOptions& options, Task& task)
    : name_(std::move(name)),
      limits_(options.limits),
      dpi_ratio_(options.dpi_y / options.dpi_x),
      gate_(options.resource_roots, options.resource_loader),
      assets_(std::make_shared<layout::Assets>(gate_, Access::library_of(options.fonts))),
      tree_(dom::parse_document(std::move(bytes), name_, path, task, gate_)) {
  style::Cascade cascade(*tree_, environment_of(options, task), gate_, task);
  snapshot_ = std::make_unique<Snapshot>(
      Snapshot{tree_, tree_, {animation::Timeline(std::move(cascade), task), assets_, task}});
  held_bytes_ = task.options().memory ? task.options().memory->total() : 0;
}

const layout::MainDocument& DocumentState::main_document(Task& task) const {
  const std::lock_guard lock(snapshot_mutex_);
  if (snapshot_->tree != tree_) {
    snapshot_ = restyle(task);
  }
  return snapshot_->main;
}

std::unique_ptr<DocumentState::Snapshot> DocumentState::restyle(Task& task) const {
  const animation::Timeline& before = snapshot_->main.timeline();
  if (!has_stale_sheets_) {
    animation::Timeline timeline(before.cascade().for_clone(*tree_), before, edit_time_, task);
    return std::make_unique<Snapshot>(
        Snapshot{tree_, snapshot_->sheet_tree, {std::move(timeline), snapshot_->main}});
  }
  style::Cascade cascade(*tree_, before.cascade().environment(), gate_, task);
  animation::Timeline timeline(std::move(cascade), before, edit_time_, task);
  return std::make_unique<Snapshot>(Snapshot{tree_, tree_, {std::move(timeline), assets_, task}});
}

void DocumentState::edit(std::size_t element_index, std::string_view name,
                         std::optional<std::string_view> value, std::string_view property) {
  if (snapshot_->tree == tree_) {
    tree_ = tree_->clone();
    has_stale_sheets_ = false;
  }
  const dom::Element& element = tree_->elements()[element_index];
  has_stale_sheets_ = has_stale_sheets_ || element.name() == "style" || element.name() == "link";
  if (has_stale_sheets_) {
    retained_.forget_layout();
  } else {
    retained_.note_edit({element, name, property},
                        snapshot_->main.timeline().cascade().rules().rules());
  }
  if (value) {
    tree_->set_attribute(element, name, *value);
  } else {
    tree_->remove_attribute(element, name);
  }
}

void DocumentState::set_edit_time(double seconds, Task& task) {
  if (!(seconds >= edit_time_ && std::isfinite(seconds))) {
    reject_argument("the time of edits cannot go back");
  }
  // The edits so far start their transitions at the old time.
  main_document(task);
  edit_time_ = seconds;
}

}  // namespace panto::api
