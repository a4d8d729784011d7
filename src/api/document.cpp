// Loading a document, and finding its elements.
#include <utility>

#include "api/access.hpp"
#include "base/file.hpp"
#include "style/select.hpp"

namespace panto {
namespace {

ResourceGate gate_of(const LoadOptions& options) {
  return ResourceGate(options.resource_roots, options.resource_loader);
}

}  // namespace

std::string_view version() {
  return PANTO_VERSION;
}

Document::Document(std::unique_ptr<State> state) : state_(std::move(state)) {}
Document::Document(Document&& other) noexcept = default;
Document& Document::operator=(Document&& other) noexcept = default;
Document::~Document() = default;

Result<Document> Document::load(const std::filesystem::path& path, const LoadOptions& options) {
  const std::string& name = options.name.empty() ? path.native() : options.name;
  return api::run({options.control, options.limits, name}, [&](api::Call& call) {
    Task& task = call.task();
    std::unique_ptr<dom::Document> tree = dom::parse_document(read_file(path, FileKind::any, task),
                                                              name, path, task, gate_of(options));
    return Document(std::make_unique<State>(std::move(tree), options, task));
  });
}

Result<Document> Document::parse(std::string bytes, const LoadOptions& options) {
  const std::string_view name = options.name.empty() ? "document" : options.name.c_str();
  return api::run({options.control, options.limits, name}, [&](api::Call& call) {
    Task& task = call.task();
    task.require(Limit::input_bytes, bytes.size());
    std::unique_ptr<dom::Document> tree =
        dom::parse_document(std::move(bytes), std::string(name), {}, task, gate_of(options));
    return Document(std::make_unique<State>(std::move(tree), options, task));
  });
}

Result<Timing> Document::timing(const Control& control) const {
  return api::run(state_->terms(control), [&](api::Call& call) {
    const animation::Timeline& timeline = state_->main_document(call.task()).timeline();
    return Timing{.settled = timeline.settled_time(), .duration = timeline.loop_duration()};
  });
}

Element Document::root() const {
  return Access::element_of(*state_, state_->tree().root());
}

std::optional<Element> Document::find(std::string_view id) const {
  const dom::Element* node = state_->tree().find(id);
  return node != nullptr ? std::optional(Access::element_of(*state_, *node)) : std::nullopt;
}

Result<std::vector<Element>> Document::select(std::string_view selectors,
                                              const Control& control) const {
  return api::run(state_->terms(control), [&](api::Call& call) {
    std::vector<Element> elements;
    for (const dom::Element* node : style::select_all(state_->tree(), selectors, call.task())) {
      elements.push_back(Access::element_of(*state_, *node));
    }
    return elements;
  });
}

std::string_view Element::tag() const {
  return Access::node_of(*this).name();
}

std::string_view Element::id() const {
  return Access::node_of(*this).id();
}

int Element::line() const {
  const Position start = Access::node_of(*this).position();
  try {
    return start.source->locate(start.offset).line;
  } catch (const std::bad_alloc&) {
    return 0;
  }
}

std::optional<std::string_view> Element::attribute(std::string_view name) const {
  const std::optional<dom::Attribute> found = Access::node_of(*this).attribute(name);
  return found ? std::optional(found->value) : std::nullopt;
}

std::optional<Element> Element::parent() const {
  const dom::Element* node = Access::node_of(*this).parent();
  return node != nullptr ? std::optional(Access::element_of(Access::state_of(*this), *node))
                         : std::nullopt;
}

}  // namespace panto
