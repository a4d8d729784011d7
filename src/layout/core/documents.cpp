#include "layout/core/documents.hpp"

#include "base/nesting.hpp"
#include "base/strings.hpp"
#include "base/url.hpp"
#include "layout/fonts/font_properties.hpp"

namespace panto::layout {
namespace {

animation::Timeline timeline_in(const animation::Timeline& timeline, Size viewport,
                                std::string_view fragment, Task& task) {
  style::Environment environment = timeline.cascade().environment();
  if (environment.viewport == viewport && environment.fragment == fragment) {
    return timeline;
  }
  environment.viewport = viewport;
  environment.fragment = fragment;
  return timeline.in_environment(std::move(environment), task);
}

}  // namespace

SampledDocument::SampledDocument(const PreparedDocument& prepared, Size viewport,
                                 std::string_view fragment, Documents& documents,
                                 LayoutCache* cache)
    : documents_(documents),
      cache_(cache),
      fonts_(*prepared.fonts),
      timeline_(timeline_in(prepared.timeline, viewport, fragment, documents.task())),
      sampler_(
          timeline_, documents.time(), documents.task(),
          [this](const style::ComputedStyle& style) {
            return measure_font(fonts_, style, documents_.task());
          },
          cache) {}

const style::ComputedStyle& SampledDocument::style_in_place(const dom::Element& element) {
  if (const auto known = styles_in_place_.find(&element); known != styles_in_place_.end()) {
    return known->second;
  }
  require_stack_room(element.position());
  const dom::Element* parent = element.parent();
  style::ComputedStyle style =
      sampler_.style(element, parent != nullptr ? style_in_place(*parent) : style::ComputedStyle());
  return styles_in_place_.emplace(&element, std::move(style)).first->second;
}

Documents::Documents(const MainDocument& main, std::optional<double> time, Size viewport,
                     Task& task, LayoutCache* cache, bool annotates)
    : task_(task),
      cache_(cache),
      assets_(main.assets()),
      time_(time),
      annotates_text_(annotates),
      annotates_elements_(annotates),
      main_(main.prepared(), viewport, {}, *this, cache) {}

Documents::Documents(const ExternalDocument& image, Size viewport, std::string_view fragment,
                     const Documents& outer)
    : task_(outer.task_),
      cache_(outer.cache_),
      assets_(outer.assets_),
      time_(outer.time_),
      annotates_text_(outer.annotates_text_),
      is_image_(true),
      main_(image.prepared, viewport, fragment, *this) {
  note_if_animated(main_);
}

const Asset& Documents::load(std::string_view url, AssetUse use, Position where) {
  const auto [entry, is_new] = assets_by_url_.try_emplace({where.source, use, std::string(url)});
  if (is_new && is_image_ && url_scheme(trim(url)) != "data") {
    ResourceGate::warn_of_file_in_image(url, where, task_);
  } else if (is_new) {
    entry->second = assets_.load(url, is_image_ ? AssetUse::image : use, where, main_.environment(),
                                 annotates_text_, task_);
  }
  return entry->second;
}

SampledDocument* Documents::open(std::string_view url, Position where) {
  const Asset& asset = load(url, AssetUse::reference, where);
  if (std::holds_alternative<scene::Image>(asset)) {
    task_.warn(Code::broken_reference, where, concat(quote(url), " is not SVG; ignored"));
  }
  const auto* document = std::get_if<std::shared_ptr<const ExternalDocument>>(&asset);
  if (document == nullptr) {
    return nullptr;
  }
  const Size viewport = main_.environment().viewport;
  SampledDocument& opened =
      external_.try_emplace(document->get(), (*document)->prepared, viewport, "", *this)
          .first->second;
  note_if_animated(opened);
  return &opened;
}

void Documents::note_if_animated(const SampledDocument& other) const {
  if (cache_ != nullptr && other.is_animated()) {
    cache_->note_animated_asset();
  }
}

}  // namespace panto::layout
