#include "layout/core/assets.hpp"

#include <utility>

#include "base/strings.hpp"
#include "base/url.hpp"
#include "codec/decode.hpp"
#include "layout/fonts/web_fonts.hpp"

namespace panto::layout {

Assets::Assets(ResourceGate gate, std::shared_ptr<const text::FontLibrary> fonts)
    : gate_(std::move(gate)), fonts_(std::move(fonts)) {}

PreparedDocument Assets::prepare(animation::Timeline timeline, Task& task) const {
  return prepare(std::move(timeline), gate_, task);
}

PreparedDocument Assets::prepare(animation::Timeline timeline, const ResourceGate& gate,
                                 Task& task) const {
  std::shared_ptr<const text::FontSet> fonts =
      make_font_set(timeline.cascade(), fonts_, gate, task);
  return {std::move(timeline), std::move(fonts)};
}

Asset Assets::load(std::string_view url, AssetUse use, Position where,
                   const style::Environment& environment, bool keeps_files, Task& task) const {
  // The lock is held while decoding, so that frames drawn in parallel do not each decode a copy.
  const std::scoped_lock lock(mutex_);
  Loaded& loaded = loaded_[{use, keeps_files}];
  const bool is_embedded = url_scheme(url) == "data";
  if (const auto known = loaded.find(url); is_embedded && known != loaded.end()) {
    return known->second;
  }
  std::optional<Resource> resource = gate_.fetch(url, where, task);
  if (!resource) {
    return {};
  }
  const std::string key = is_embedded ? std::string(url) : resource->location.string();
  if (const auto known = loaded.find(key); known != loaded.end()) {
    return known->second;
  }
  try {
    return loaded[key] = decode(std::move(*resource), use, where, environment, keeps_files, task);
  } catch (const Failure& failure) {
    if (failure.is_fatal()) {
      throw;
    }
    task.warn(Code::bad_image, where, concat(quote(url), " is left out: ", failure.what()));
    return {};
  }
}

Asset Assets::decode(Resource resource, AssetUse use, Position where,
                     style::Environment environment, bool keeps_files, Task& task) const {
  if (codec::is_raster_image(resource.bytes)) {
    codec::DecodedImage image =
        keeps_files ? codec::decode_keeping_file(std::move(resource.bytes), task, where)
                    : codec::DecodedImage{codec::decode_image(resource.bytes, task, where)};
    return scene::Image{.bitmap = std::make_shared<const Bitmap>(std::move(image.pixels)),
                        .file = std::move(image.file)};
  }
  const ResourceGate gate = use == AssetUse::image ? ResourceGate::for_images() : gate_;
  std::unique_ptr<const dom::Document> document =
      dom::parse_document(std::move(resource.bytes), std::move(resource.name),
                          std::move(resource.location), task, gate);
  environment.user_sheet = nullptr;
  environment.fragment.clear();
  style::Cascade cascade(*document, std::move(environment), gate, task);
  PreparedDocument prepared = prepare(animation::Timeline(std::move(cascade), task), gate, task);
  return std::make_shared<const ExternalDocument>(
      ExternalDocument{std::move(document), std::move(prepared)});
}

}  // namespace panto::layout
