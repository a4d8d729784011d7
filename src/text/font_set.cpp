#include "text/font_set.hpp"

#include <functional>
#include <mutex>
#include <optional>
#include <unordered_map>
#include <utility>

#include "base/strings.hpp"
#include "base/url.hpp"
#include "text/catalog.hpp"
#include "text/composite_glyphs.hpp"
#include "text/font_list.hpp"

namespace panto::text {
namespace {

struct RequestHash {
  std::size_t operator()(const FontRequest& request) const {
    std::size_t hash = 0;
    const auto mix = [&]<class T>(const T& part) { hash = hash * 31 + std::hash<T>()(part); };
    for (const FontFamily& family : request.families) {
      mix(family.name);
    }
    for (const Variation& variation : request.variations) {
      mix(variation.axis);
      mix(variation.value);
    }
    for (const FamilySettings& settings : request.family_settings) {
      mix(settings.palette_index);
      for (const Feature& feature : settings.features) {
        mix(feature.value);
      }
      for (const PaletteColor& own : settings.colors) {
        mix(own.color.red + 2 * own.color.green + 4 * own.color.blue);
      }
    }
    mix(request.weight);
    mix(request.stretch);
    mix(request.oblique_angle);
    return hash;
  }
};

FaceStyle declared_style(const WebFont& rule) {
  const FaceStyle normal;
  return {rule.weight.value_or(normal.weight), rule.stretch.value_or(normal.stretch), rule.slant};
}

}  // namespace

struct FontSet::State {
  /// Null where the source is not to be had.
  std::shared_ptr<const Face> open_source(const WebFontSource& source, Task& task) const {
    if (source.kind == WebFontSource::Kind::local) {
      const Typeface* installed = library->catalog().named(source.text, task);
      return installed == nullptr ? nullptr : installed->face(task, source.where);
    }
    std::optional<Resource> resource =
        gate.fetch(split_url(source.text).resource, source.where, task);
    if (!resource) {
      return nullptr;
    }
    task.spend(Limit::font_bytes, resource->bytes.size(), source.where);
    const auto bytes = std::make_shared<const std::string>(std::move(resource->bytes));
    auto face = std::make_shared<const Face>(FontFile(bytes, task, source.where), 0);
    check_composite_glyphs(*face, task);
    return face;
  }

  std::shared_ptr<const Face> open_first_source(const WebFont& rule, Task& task) const {
    std::string damage = "none of its sources is available";
    for (const WebFontSource& source : rule.sources) {
      task.checkpoint();
      try {
        if (std::shared_ptr<const Face> face = open_source(source, task)) {
          return face;
        }
      } catch (const Failure& failure) {
        if (failure.diagnostic().code != Code::bad_font) {
          throw;
        }
        damage = failure.what();
      }
    }
    throw Failure(Code::bad_font, {}, damage);
  }

  void add(WebFont rule) {
    // A deque's members stay where they are, so the opener can refer to this one.
    WebTypeface& member = web_families[to_lower(rule.family)].emplace_front();
    member.rule = std::move(rule);
    member.typeface = std::make_unique<const Typeface>(
        member.rule.family, member.rule.family, declared_style(member.rule),
        [this, &member](Task& task) { return open_first_source(member.rule, task); });
  }

  std::shared_ptr<const FontLibrary> library;
  ResourceGate gate;
  WebFamilies web_families;
  std::mutex mutex;
  std::unordered_map<FontRequest, FontList, RequestHash> lists;
};

FontSet::FontSet(std::shared_ptr<const FontLibrary> library, std::vector<WebFont> web_fonts,
                 ResourceGate gate)
    : state_(std::make_unique<State>()) {
  state_->library = std::move(library);
  state_->gate = std::move(gate);
  for (WebFont& rule : web_fonts) {
    state_->add(std::move(rule));
  }
}

FontSet::~FontSet() = default;

const FontList& FontSet::select(const FontRequest& request, Task& task, Position where) const {
  const FontList& list = select_quietly(request, task, where);
  list.report(task, where);
  return list;
}

const FontList& FontSet::select_quietly(const FontRequest& request, Task& task,
                                        Position where) const {
  const std::scoped_lock lock(state_->mutex);
  return state_->lists
      .try_emplace(request, request, state_->web_families, state_->library->catalog(), task, where)
      .first->second;
}

const FontMetrics& metrics_of(const FontList& fonts) {
  return fonts.metrics();
}

const Font* first_available_font(const FontList& fonts) {
  return fonts.primary() != nullptr ? fonts.primary()->font.get() : nullptr;
}

}  // namespace panto::text
