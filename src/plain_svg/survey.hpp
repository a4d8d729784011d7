// What must be known of the whole scene before any of it is written.
#pragma once

#include <cstddef>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "base/task.hpp"
#include "scene/node.hpp"

namespace panto::plain_svg {

struct Usage {
  /// Of the references to it. A reference from a shared node counts once.
  std::size_t count = 0;
  /// One of its own units is at most so many of the output's, wherever it is drawn.
  double scale = 0;
  /// Of a path: whether any shape strokes it.
  bool is_stroked = false;
  /// Of a node: whether it holds a non-scaling stroke, and so looks different under each matrix.
  bool depends_on_host = false;

  bool is_shared() const { return count > 1; }
};

/// It visits each shared node once, and refers into the scene.
class Survey {
 public:
  Survey(const scene::Scene& scene, const Matrix& output_from_host, const Task& task);

  const Usage& of(const scene::Node& node) const { return usages_.at(&node); }
  /// For those of shapes and images.
  const Usage& of(const Path& path) const { return usages_.at(&path); }
  const Usage& of(const Bitmap& bitmap) const { return usages_.at(&bitmap); }

  /// Whether the document has this id, or links to it.
  bool mentions_id(std::string_view id) const { return ids_.contains(id) || is_link_target(id); }
  bool is_link_target(std::string_view id) const { return link_targets_.contains(id); }
  /// Whether an element with this id is drawn other than through `use`.
  bool has_original(std::string_view id) const { return original_ids_.contains(id); }
  /// Whether any filter reads BackgroundImage or BackgroundAlpha.
  bool reads_background() const { return reads_background_; }

 private:
  bool visit(const scene::Node& node);
  void note_names(const scene::Annotation& annotation);
  void hand_scale_down(const scene::Node& node);

  const Task& task_;
  std::unordered_map<const void*, Usage> usages_;
  /// Each after all that it refers to.
  std::vector<const scene::Node*> order_;
  std::unordered_set<std::string_view> ids_;
  std::unordered_set<std::string_view> original_ids_;
  std::unordered_set<std::string_view> link_targets_;
  bool reads_background_ = false;
};

}  // namespace panto::plain_svg
