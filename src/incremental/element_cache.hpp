#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "incremental/animation_watch.hpp"
#include "incremental/dependencies.hpp"
#include "layout/core/layout_cache.hpp"
#include "style/selector_reach.hpp"

namespace panto::incremental {

/// One edit of an attribute.
struct Edit {
  const dom::Element& element;
  std::string_view attribute;
  /// The property, where the edit is of one declaration in the `style` attribute.
  std::string_view property;
};

/// What each element of a document came to in the layouts of one view at any times. A member that
/// returns false has found that nothing here can be relied on any more.
class ElementCache final : public layout::LayoutCache {
 public:
  explicit ElementCache(const layout::MainDocument& document);

  /// `rules` are those of the document before the edit.
  [[nodiscard]] bool note_edit(const Edit& edit, const css::Rules& rules);
  /// Drops what edits, and the time between the two views, may have changed.
  [[nodiscard]] bool move(const layout::MainDocument& document, const layout::View& from,
                          const layout::View& to, Task& task);
  /// Whether the last `move` dropped anything.
  bool has_changes() const { return has_changes_; }

  layout::RenderedElement find_or(const dom::Element& element, layout::Budget& budget,
                                  const std::function<layout::RenderedElement()>& lay_out) override;
  void note_reference(const dom::Element& referrer, const dom::Element& target) override;
  void note_ancestor_reader(const dom::Element& element) override;
  void note_attribute_reader(const dom::Element& element) override;
  void note_animated(const dom::Element& element, bool is_unseen) override;
  void note_animated_asset() override { has_animated_asset_ = true; }

 private:
  /// What a result counts as against the limits, which it must each time that it is used.
  struct Cost {
    std::uint32_t instances = 0;
    std::uint32_t copies = 0;
    std::uint32_t glyphs = 0;
  };
  struct Entry {
    scene::NodePtr node;
    Box fill_box;
    Cost cost;
    bool is_valid = false;
  };

  void watch_smil_targets(const layout::MainDocument& document);
  bool note_time(const layout::MainDocument& document, const layout::View& from,
                 const layout::View& to, Task& task);
  style::Restyling restyling_of(std::string_view attribute, const css::Rules& rules);

  /// By element index.
  std::vector<Entry> entries_;
  Dependencies dependencies_;
  std::unordered_set<ElementIndex> attribute_readers_;
  AnimationWatch animations_;
  std::optional<style::SelectorReach> selectors_;
  /// The element whose children are being laid out.
  ElementIndex open_ = 0;
  bool is_edited_ = false;
  bool has_had_smil_ = false;
  bool has_changes_ = false;
  bool has_animated_asset_ = false;
};

}  // namespace panto::incremental
