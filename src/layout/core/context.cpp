#include "layout/core/context.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>
#include <utility>

#include "animation/sampler.hpp"
#include "base/strings.hpp"
#include "base/url.hpp"
#include "layout/core/caches.hpp"
#include "layout/core/main_document.hpp"
#include "layout/shaped_text/text_style.hpp"

namespace panto::layout {
namespace {

/// How a document is shown this time, which its styles may depend on.
struct Showing {
  Size viewport;
  std::string_view fragment;
};

animation::Timeline timeline_in(const animation::Timeline& timeline, const Showing& showing,
                                Task& task) {
  style::Environment environment = timeline.cascade().environment();
  if (environment.viewport == showing.viewport && environment.fragment == showing.fragment) {
    return timeline;
  }
  environment.viewport = showing.viewport;
  environment.fragment = showing.fragment;
  return timeline.in_environment(std::move(environment), task);
}

struct SampledDocument {
  SampledDocument(const PreparedDocument& prepared, std::optional<double> time,
                  const Showing& showing, Task& task)
      : fonts(*prepared.fonts),
        timeline(timeline_in(prepared.timeline, showing, task)),
        sampler(timeline, time, task, [this, &task](const style::ComputedStyle& style) {
          return measure_font(fonts, style, task);
        }) {}

  const text::FontSet& fonts;
  animation::Timeline timeline;
  animation::Sampler sampler;
};

}  // namespace

/// The document being drawn and those that its references have led into.
class Context::Documents {
 public:
  Documents(const PreparedDocument& prepared, const Assets& assets, std::optional<double> time,
            const Showing& showing, Task& task)
      : assets_(assets), time_(time), task_(task), main_(prepared, time, showing, task) {}

  const Assets& assets() const { return assets_; }
  std::optional<double> time() const { return time_; }
  const style::Environment& environment() const { return main_.timeline.cascade().environment(); }
  std::uint64_t element_count() const {
    return main_.timeline.cascade().document().elements().size();
  }

  SampledDocument& of(const dom::Element& element) {
    const dom::Document* document = &element.document();
    return document == &main_.timeline.cascade().document() ? main_ : outside_.at(document);
  }

  const Asset& load(std::string_view url, Position where) {
    const auto [entry, is_new] = assets_by_url_.try_emplace({where.source, std::string(url)});
    if (is_new) {
      entry->second = assets_.load(url, where, environment(), task_);
    }
    return entry->second;
  }

  const dom::Document* open(std::string_view url, Position where) {
    const Asset& asset = load(url, where);
    if (std::holds_alternative<std::shared_ptr<const Bitmap>>(asset)) {
      task_.warn(Code::broken_reference, where, concat(quote(url), " is not SVG; ignored"));
    }
    const auto* outside = std::get_if<std::shared_ptr<const ExternalDocument>>(&asset);
    if (outside == nullptr) {
      return nullptr;
    }
    const dom::Document* document = (*outside)->document.get();
    outside_.try_emplace(document, (*outside)->prepared, time_, Showing{environment().viewport},
                         task_);
    return document;
  }

 private:
  const Assets& assets_;
  std::optional<double> time_;
  Task& task_;
  SampledDocument main_;
  std::unordered_map<const dom::Document*, SampledDocument> outside_;
  // Failures are remembered too, so that a missing file is looked for once.
  std::map<std::pair<const Source*, std::string>, Asset> assets_by_url_;
};

Context::Context(const MainDocument& model, std::optional<double> time, Size viewport, Task& task)
    : task_(task),
      documents_(std::make_unique<Documents>(model.prepared(), model.assets(), time,
                                             Showing{viewport}, task)),
      caches_(std::make_unique<Caches>()) {}

Context::Context(const PreparedDocument& image, Size viewport, std::string_view fragment,
                 Context& outer)
    : task_(outer.task_),
      documents_(std::make_unique<Documents>(image, outer.documents_->assets(),
                                             outer.documents_->time(), Showing{viewport, fragment},
                                             task_)),
      caches_(std::make_unique<Caches>()),
      trail_(outer.trail_) {}

Context::~Context() = default;

const style::Environment& Context::environment() const {
  return documents_->environment();
}

const text::FontSet& Context::fonts(const dom::Element& element) {
  return documents_->of(element).fonts;
}

std::optional<dom::Attribute> Context::attribute(const dom::Element& element,
                                                 std::string_view name) {
  return documents_->of(element).sampler.attribute(element, name);
}

std::optional<dom::Attribute> Context::href(const dom::Element& element) {
  return documents_->of(element).sampler.href(element);
}

std::optional<Matrix> Context::motion(const dom::Element& element) {
  return documents_->of(element).sampler.motion(element);
}

const style::ComputeContext& Context::compute_context(const dom::Element& element) {
  return documents_->of(element).sampler.compute_context();
}

StyledElement Context::style_child(const dom::Element& element, const StyledElement& parent) {
  animation::Sampler& sampler = documents_->of(element).sampler;
  StyledElement child{element, sampler.style(element, parent.style, parent.inherited.instance_root),
                      parent.inherited};
  if (parent.style.has(style::Property::text_decoration_line)) {
    using enum style::DecorationLine;
    for (const style::DecorationLine line : {underline, overline, line_through}) {
      if (parent.style.text_decoration_line().has(line)) {
        child.inherited.decorations.add(line);
      }
    }
  }
  return child;
}

const style::ComputedStyle& Context::style_in_place(const dom::Element& element) {
  if (const auto known = caches_->styles.find(&element); known != caches_->styles.end()) {
    return known->second;
  }
  require_stack_room(element.position());
  const dom::Element* parent = element.parent();
  style::ComputedStyle style = documents_->of(element).sampler.style(
      element, parent != nullptr ? style_in_place(*parent) : style::ComputedStyle());
  return caches_->styles.emplace(&element, std::move(style)).first->second;
}

const dom::Element* Context::find(std::string_view url, Position where,
                                  const dom::Element& referrer) {
  const UrlParts parts = split_url(url);
  const dom::Document* document =
      parts.resource.empty() ? &referrer.document() : documents_->open(parts.resource, where);
  if (document == nullptr) {
    return nullptr;
  }
  if (parts.fragment.empty() && !parts.resource.empty()) {
    return &document->root();
  }
  const dom::Element* element = document->find(parts.fragment);
  if (element == nullptr) {
    task_.warn(Code::broken_reference, where, concat(quote(url), " names no element; ignored"));
  }
  return element;
}

const dom::Element* Context::find(std::string_view url, Position where,
                                  const dom::Element& referrer,
                                  std::initializer_list<dom::Tag> tags) {
  const dom::Element* element = find(url, where, referrer);
  if (element == nullptr || std::ranges::find(tags, element->tag()) != tags.end()) {
    return element;
  }
  task_.warn(Code::broken_reference, where,
             concat(quote(url), " names a ", quote(element->name()),
                    " element, which cannot serve here; ignored"));
  return nullptr;
}

const ImageResource* Context::picture(std::string_view url, Position where) {
  const auto [entry, is_new] = caches_->pictures.try_emplace({where.source, std::string(url)});
  if (is_new) {
    const UrlParts parts = split_image_url(url);
    if (!parts.resource.empty()) {
      entry->second =
          describe_picture(*this, documents_->load(parts.resource, where), parts.fragment);
    } else if (!parts.fragment.empty()) {
      task_.warn(Code::broken_reference, where, concat(quote(url), " is no image; ignored"));
    }
  }
  return entry->second ? &*entry->second : nullptr;
}

Context::Visit::Visit(Context& context, const dom::Element& element)
    : context_(context), nesting_(context.trail_->depth, context.task_, element.position()) {
  context_.trail_->visited.push_back(&element);
}

Context::Visit::~Visit() {
  context_.trail_->visited.pop_back();
}

bool Context::closes_cycle(const dom::Element& target, Position where) {
  if (std::ranges::find(trail_->visited, &target) == trail_->visited.end()) {
    return false;
  }
  warn_of_cycle(target, where);
  return true;
}

bool Context::closes_instance_cycle(const dom::Element& target, Position where) {
  const bool closes = std::ranges::any_of(trail_->visited, [&](const dom::Element* visited) {
    return visited->tag() == dom::Tag::use && target.contains(*visited);
  });
  if (closes) {
    warn_of_cycle(target, where);
  }
  return closes;
}

void Context::warn_of_cycle(const dom::Element& target, Position where) {
  const std::string_view name = target.id().empty() ? target.name() : target.id();
  task_.warn(Code::reference_cycle, where,
             concat("the reference to ", quote(name), " leads back to itself; cut here"));
}

void Context::count_instances(std::uint64_t count, Position where) {
  trail_->instances += count;
  // As many copies as the document has elements cost no more than the document itself does.
  constexpr std::uint64_t instances_per_copy = 8;
  const std::uint64_t free_copies = std::min(trail_->copies, documents_->element_count());
  task_.require(Limit::instances,
                trail_->instances + (trail_->copies - free_copies) * instances_per_copy, where);
}

void Context::count_copy(Position where) {
  ++trail_->copies;
  count_instances(0, where);
}

}  // namespace panto::layout
