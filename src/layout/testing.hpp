// A document ready for layout, for this folder's tests.
#pragma once

#include <array>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "base/strings.hpp"
#include "layout/inspect/inspect.hpp"
#include "layout/layout.hpp"
#include "text/testing.hpp"

namespace panto::layout::testing {

/// A document of 100 by 100 pixels around some content.
inline std::string square_svg(std::string_view content) {
  return concat("<svg xmlns='http://www.w3.org/2000/svg' width='100' height='100'>", content,
                "</svg>");
}

class Sample {
 public:
  explicit Sample(std::string svg, const Limits& limits = {}, const ResourceGate& gate = {})
      : task_({.limits = limits}),
        document_(dom::parse_document(std::move(svg), "sample.svg", {}, task_)),
        main_(animation::Timeline(style::Cascade(*document_, {}, gate, task_), task_),
              std::make_shared<const Assets>(gate, text::testing::test_fonts()), task_) {}

  const MainDocument& main() const { return main_; }
  Task& task() { return task_; }
  const dom::Element* element(std::string_view id) const { return document_->find(id); }
  scene::Scene scene(const View& view = {}) { return lay_out(main_, view, task_); }
  Size natural_size() { return layout::natural_size(main_, {}, task_); }
  InspectedElement inspected(std::string_view id, const View& view = {}) {
    return layout::inspect(main_, view, std::array{element(id)}, task_).elements.at(0);
  }

  /// After laying the document out.
  std::vector<Diagnostic> warnings() {
    scene();
    return task_.report().warnings();
  }

 private:
  Task task_;
  std::unique_ptr<dom::Document> document_;
  MainDocument main_;
};

/// The shapes below a node in painting order, each as often as it is painted.
inline std::vector<const scene::Shape*> shapes_in(const scene::NodePtr& node) {
  std::vector<const scene::Shape*> shapes;
  if (const auto* group = node ? std::get_if<scene::Group>(&node->content) : nullptr) {
    for (const scene::NodePtr& child : group->children) {
      const std::vector<const scene::Shape*> inner = shapes_in(child);
      shapes.insert(shapes.end(), inner.begin(), inner.end());
    }
  } else if (node && std::holds_alternative<scene::Shape>(node->content)) {
    shapes.push_back(&std::get<scene::Shape>(node->content));
  }
  return shapes;
}

}  // namespace panto::layout::testing
