// Loading a document, and finding its elements.
#include <utility>

#include "api/access.hpp"
#include "base/file.hpp"
#include "style/select.hpp"

namespace panto {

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
    return Document(
        std::make_unique<State>(read_file(path, FileKind::any, task), name, path, options, task));
  });
}

Result<Document> Document::parse(std::string bytes, const LoadOptions& options) {
  const std::string_view name = options.name.empty() ? "document" : options.name.c_str();
  return api::run({options.control, options.limits, name}, [&](api::Call& call) {
    Task& task = call.task();
    task.require(Limit::input_bytes, bytes.size());
    return Document(std::make_unique<State>(std::move(bytes), std::string(name),
                                            std::filesystem::path(), options, task));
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

}  // namespace panto
