#include "layout/core/references.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "base/url.hpp"

namespace panto::layout {

std::optional<SampledElement> find_element(const SampledElement& referrer, std::string_view url,
                                           Position where, std::initializer_list<dom::Tag> tags) {
  referrer.count_reading(url.size());
  const UrlParts parts = split_url(url);
  SampledDocument* document = parts.resource.empty()
                                  ? &referrer.document
                                  : referrer.document.documents().open(parts.resource, where);
  if (document == nullptr) {
    return std::nullopt;
  }
  const bool names_root = parts.fragment.empty() && !parts.resource.empty();
  const dom::Element* element =
      names_root ? &document->tree().root() : document->tree().find(parts.fragment);
  if (element == nullptr) {
    referrer.task().warn(Code::broken_reference, where,
                         concat(quote(url), " names no element; ignored"));
    return std::nullopt;
  }
  if (!std::empty(tags) && std::ranges::find(tags, element->tag()) == tags.end()) {
    referrer.task().warn(Code::broken_reference, where,
                         concat(quote(url), " names a ", quote(element->name()),
                                " element, which cannot serve here; ignored"));
    return std::nullopt;
  }
  if (LayoutCache* cache = document->cache()) {
    cache->note_reference(referrer.element, *element);
  }
  return SampledElement{*element, *document};
}

void warn_of_cycle(const dom::Element& target, Position where, Task& task) {
  const std::string_view name = target.id().empty() ? target.name() : target.id();
  task.warn(Code::reference_cycle, where,
            concat("the reference to ", quote(name), " leads back to itself; cut here"));
}

bool ReferenceStack::closes_cycle(const dom::Element& target, Position where) const {
  const bool closes = std::ranges::find(elements_, &target) != elements_.end();
  if (closes) {
    warn_of_cycle(target, where, budget_.task());
  }
  return closes;
}

bool ReferenceStack::closes_instance_cycle(const dom::Element& target, Position where) const {
  const bool closes = std::ranges::any_of(elements_, [&](const dom::Element* element) {
    return element->tag() == dom::Tag::use && target.contains(*element);
  });
  if (closes) {
    warn_of_cycle(target, where, budget_.task());
  }
  return closes;
}

}  // namespace panto::layout
