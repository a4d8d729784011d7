#include "api/inspection.hpp"

#include <utility>

#include "api/access.hpp"
#include "base/strings.hpp"
#include "style/explain.hpp"

namespace panto {
namespace {

std::optional<Rect> rect_of(const Box& box) {
  if (box.is_empty()) {
    return std::nullopt;
  }
  return Rect{box.left, box.top, box.width(), box.height()};
}

Geometry geometry_of(const layout::InspectedElement& placement, const Matrix& canvas_from_host) {
  return {.ctm = canvas_from_host * placement.host_from_user,
          .bbox = rect_of(placement.fill_box),
          .stroke_bbox = rect_of(placement.stroke_box),
          .bounds = rect_of(canvas_from_host * placement.host_box),
          .transform = placement.transform,
          .transform_origin = placement.transform_origin};
}

Geometry3d geometry_3d_of(const layout::InspectedElement& placement,
                          const Matrix& canvas_from_host) {
  const transform::Matrix3d ctm = transform::to_3d(canvas_from_host) * placement.host_from_user_3d;
  Geometry3d geometry{.flat = geometry_of(placement, canvas_from_host)};
  for (std::size_t index = 0; index < geometry.ctm.size(); ++index) {
    geometry.ctm[index] = ctm.columns[index / 4][index % 4];
  }
  return geometry;
}

template <class Record>
std::vector<Record> records_of(const api::Measurement& measurement,
                               Record (*record_of)(const layout::InspectedElement&,
                                                   const Matrix&)) {
  std::vector<Record> records;
  records.reserve(measurement.inspection.elements.size());
  for (const layout::InspectedElement& placement : measurement.inspection.elements) {
    records.push_back(record_of(placement, measurement.framing.canvas_from_host));
  }
  return records;
}

Origin origin_of(style::DeclarationOrigin origin) {
  switch (origin) {
    case style::DeclarationOrigin::user_agent:
      return Origin::user_agent;
    case style::DeclarationOrigin::user:
      return Origin::user;
    case style::DeclarationOrigin::presentation_attribute:
      return Origin::presentation_attribute;
    case style::DeclarationOrigin::style_attribute:
      return Origin::style_attribute;
    case style::DeclarationOrigin::author:
      break;
  }
  return Origin::author;
}

Declaration declaration_of(const style::ExplainedDeclaration& declaration) {
  const Diagnostic place = make_diagnostic({}, declaration.position, {});
  const css::Specificity specificity = declaration.specificity;
  const bool wins = declaration.verdict == style::Verdict::wins;
  return {.name = declaration.name,
          .value = declaration.value,
          .important = declaration.is_important,
          .origin = origin_of(declaration.origin),
          .selector = declaration.selector,
          .specificity = {specificity.ids, specificity.classes, specificity.types},
          .layer = declaration.layer,
          .file = place.file,
          .line = place.line,
          .column = place.column,
          .rejection = std::string(wins ? "" : style::describe(declaration.verdict))};
}

PropertyExplanation explanation_of(const style::ExplainedProperty& property,
                                   const style::ComputedStyle& animated,
                                   const api::DocumentState& state) {
  PropertyExplanation explanation{
      .name = property.name,
      .computed_value = style::computed_text(animated, property.name).value_or(property.value)};
  if (explanation.computed_value != property.value) {
    explanation.value_before_animation = property.value;
  }
  if (property.inherited_from != nullptr) {
    explanation.inherited_from = Access::element_of(state, *property.inherited_from);
  }
  for (const style::ExplainedDeclaration& declaration : property.declarations) {
    explanation.declarations.push_back(declaration_of(declaration));
  }
  if (property.inherited_declaration) {
    explanation.declarations.push_back(declaration_of(*property.inherited_declaration));
  }
  return explanation;
}

std::vector<MatrixStep> steps_of(const api::Measurement& measurement,
                                 const api::DocumentState& state) {
  std::vector<MatrixStep> steps;
  if (measurement.framing.canvas_from_host != Matrix{}) {
    steps.push_back({.description = "output size", .matrix = measurement.framing.canvas_from_host});
  }
  for (const layout::CtmFactor& step : measurement.inspection.elements.front().factors) {
    steps.push_back({.description = step.description, .matrix = step.matrix});
    if (step.element != nullptr) {
      steps.back().element = Access::element_of(state, *step.element);
    }
  }
  return steps;
}

}  // namespace

api::Measurement api::measure_elements(const DocumentState& state,
                                       std::span<const Element> elements,
                                       const RenderOptions& options, Task& task) {
  std::vector<const dom::Element*> nodes;
  nodes.reserve(elements.size());
  for (const Element element : elements) {
    nodes.push_back(&Access::node_in(state, element));
  }
  layout::Inspection inspection =
      layout::inspect(state.main_document(task), layout_view(state, options, task), nodes, task);
  return {frame(state, options, inspection.size, task), std::move(inspection)};
}

Result<Geometry> Document::measure(Element element, const RenderOptions& options) const {
  return api::run(state_->terms(options.control), [&](api::Call& call) {
    const api::Measurement measurement =
        api::measure_elements(*state_, {&element, 1}, options, call.task());
    return geometry_of(measurement.inspection.elements.front(),
                       measurement.framing.canvas_from_host);
  });
}

Result<std::vector<Geometry>> Document::measure(std::span<const Element> elements,
                                                const RenderOptions& options) const {
  return api::run(state_->terms(options.control), [&](api::Call& call) {
    return records_of(api::measure_elements(*state_, elements, options, call.task()), geometry_of);
  });
}

Result<std::vector<Geometry3d>> Document::measure_3d(std::span<const Element> elements,
                                                     const RenderOptions& options) const {
  return api::run(state_->terms(options.control), [&](api::Call& call) {
    return records_of(api::measure_elements(*state_, elements, options, call.task()),
                      geometry_3d_of);
  });
}

Result<std::string> Document::computed_value(Element element, std::string_view property,
                                             const RenderOptions& options) const {
  return api::run(state_->terms(options.control), [&](api::Call& call) {
    const api::Measurement measurement =
        api::measure_elements(*state_, {&element, 1}, options, call.task());
    std::optional<std::string> text =
        style::computed_text(measurement.inspection.elements.front().style, property);
    if (!text) {
      api::reject_argument(concat(quote(property), " is not a longhand or a custom property"));
    }
    return std::move(*text);
  });
}

Result<Explanation> Document::explain(Element element, std::string_view property,
                                      const RenderOptions& options) const {
  return api::run(state_->terms(options.control), [&](api::Call& call) {
    const api::Measurement measurement =
        api::measure_elements(*state_, {&element, 1}, options, call.task());
    const layout::InspectedElement& placement = measurement.inspection.elements.front();
    const style::Cascade& loaded = state_->main_document(call.task()).timeline().cascade();
    style::Environment environment = loaded.environment();
    environment.viewport = measurement.inspection.size;

    Explanation explanation{.steps = steps_of(measurement, *state_),
                            .why_not_drawn = placement.why_not_drawn};
    for (const style::ExplainedProperty& explained :
         style::explain(loaded.in_environment(environment), Access::node_of(element), property,
                        call.task(), placement.style)) {
      explanation.properties.push_back(explanation_of(explained, placement.style, *state_));
    }
    return explanation;
  });
}

}  // namespace panto
