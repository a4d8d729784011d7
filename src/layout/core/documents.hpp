// Documents at the moment that is being laid out. They belong to one thread.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <unordered_map>

#include "animation/sampler.hpp"
#include "layout/core/layout_cache.hpp"
#include "layout/core/main_document.hpp"
#include "style/properties/compute_context.hpp"
#include "style/properties/computed_style.hpp"

namespace panto::layout {

class Documents;

/// One document at one moment in one viewport.
class SampledDocument {
 public:
  /// `fragment` is that of the URL by which it is shown.
  SampledDocument(const PreparedDocument& prepared, Size viewport, std::string_view fragment,
                  Documents& documents, LayoutCache* cache = nullptr);

  /// Those that it is laid out with.
  Documents& documents() const { return documents_; }
  const dom::Document& tree() const { return timeline_.cascade().document(); }
  const style::Environment& environment() const { return timeline_.cascade().environment(); }
  bool is_animated() const { return timeline_.is_animated(); }
  const text::FontSet& fonts() const { return fonts_; }
  animation::Sampler& sampler() { return sampler_; }
  /// Null unless this is the main document, and its layout is to be kept.
  LayoutCache* cache() const { return cache_; }

  /// Inheriting from its own ancestors, as a gradient, filter or marker does.
  const style::ComputedStyle& style_in_place(const dom::Element& element);

 private:
  Documents& documents_;
  LayoutCache* cache_;
  const text::FontSet& fonts_;
  animation::Timeline timeline_;
  animation::Sampler sampler_;
  std::unordered_map<const dom::Element*, style::ComputedStyle> styles_in_place_;
};

/// The document being drawn, and the external ones that its references have led into.
class Documents {
 public:
  Documents(const MainDocument& main, std::optional<double> time, Size viewport, Task& task,
            LayoutCache* cache = nullptr, bool annotates = false);
  /// For an SVG image within `outer`.
  Documents(const ExternalDocument& image, Size viewport, std::string_view fragment,
            const Documents& outer);

  Task& task() const { return task_; }
  /// In seconds; without one, animation is ignored.
  std::optional<double> time() const { return time_; }
  SampledDocument& main() { return main_; }
  /// See View::annotates. An SVG image has text, but its ids and links are not the document's.
  bool annotates_text() const { return annotates_text_; }
  bool annotates_elements() const { return annotates_elements_; }

  // `url` has no fragment. Each failure gives a warning at `where`, against whose source it is
  // resolved.

  const Asset& load(std::string_view url, AssetUse use, Position where);
  /// Null for anything but an SVG document.
  SampledDocument* open(std::string_view url, Position where);

 private:
  void note_if_animated(const SampledDocument& other) const;

  Task& task_;
  LayoutCache* cache_;
  const Assets& assets_;
  std::optional<double> time_;
  bool annotates_text_;
  bool annotates_elements_ = false;
  bool is_image_ = false;
  SampledDocument main_;
  std::unordered_map<const ExternalDocument*, SampledDocument> external_;
  /// Failures are remembered too, so that a missing file is looked for once.
  std::map<std::tuple<const Source*, AssetUse, std::string>, Asset> assets_by_url_;
};

}  // namespace panto::layout
