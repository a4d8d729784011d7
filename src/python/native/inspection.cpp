// Measuring and explaining. Records cross as dictionaries, with the keys of `_inspection.py`.
#include "bindings.hpp"
#include "guarded_document.hpp"

namespace panto::python {
namespace {

template <class Record>
nb::list dicts_of(const std::vector<Record>& records);

nb::dict dict_of(const Geometry3d& in_space) {
  const Geometry& geometry = in_space.flat;
  nb::dict fields;
  fields["ctm"] = geometry.ctm;
  fields["bbox"] = geometry.bbox;
  fields["stroke_bbox"] = geometry.stroke_bbox;
  fields["bounds"] = geometry.bounds;
  fields["transform"] = geometry.transform;
  fields["transform_origin"] = geometry.transform_origin;
  fields["ctm_3d"] = in_space.ctm;
  return fields;
}

nb::dict dict_of(const Declaration& declaration) {
  nb::dict fields;
  fields["name"] = lenient_str(declaration.name);
  fields["value"] = lenient_str(declaration.value);
  fields["important"] = declaration.important;
  fields["origin"] = declaration.origin;
  fields["selector"] = lenient_str(declaration.selector);
  fields["specificity"] = declaration.specificity;
  fields["layer"] = lenient_str(declaration.layer);
  fields["file"] = lenient_str(declaration.file);
  fields["line"] = declaration.line;
  fields["column"] = declaration.column;
  fields["rejection"] = declaration.rejection;
  return fields;
}

nb::dict dict_of(const PropertyExplanation& property) {
  nb::dict fields;
  fields["name"] = property.name;
  fields["computed_value"] = property.computed_value;
  fields["value_before_animation"] = property.value_before_animation;
  fields["inherited_from"] = nb::cast(property.inherited_from, nb::rv_policy::copy);
  fields["declarations"] = dicts_of(property.declarations);
  return fields;
}

nb::dict dict_of(const MatrixStep& step) {
  nb::dict fields;
  fields["description"] = step.description;
  fields["element"] = nb::cast(step.element, nb::rv_policy::copy);
  fields["matrix"] = step.matrix;
  return fields;
}

nb::dict dict_of(const Explanation& explanation) {
  nb::dict fields;
  fields["properties"] = dicts_of(explanation.properties);
  fields["steps"] = dicts_of(explanation.steps);
  fields["why_not_drawn"] = explanation.why_not_drawn;
  return fields;
}

template <class Record>
nb::list dicts_of(const std::vector<Record>& records) {
  nb::list dicts;
  for (const Record& record : records) {
    dicts.append(dict_of(record));
  }
  return dicts;
}

nb::tuple natural_size(GuardedDocument& guarded, RenderOptions options) {
  const auto work = [&](const Document& document) { return document.natural_size(options); };
  return outcome_of(guarded.read(options.control, work));
}

nb::tuple poster_time(GuardedDocument& guarded, RenderOptions options) {
  const auto work = [&](const Document& document) { return document.poster_time(options); };
  return outcome_of(guarded.read(options.control, work));
}

nb::tuple painted_area(GuardedDocument& guarded, RenderOptions options) {
  const auto work = [&](const Document& document) { return document.painted_area(options); };
  return outcome_of(guarded.read(options.control, work));
}

nb::tuple measure(GuardedDocument& guarded, const std::vector<Element>& elements,
                  RenderOptions options) {
  const auto work = [&](const Document& document) {
    return document.measure_3d(elements, options);
  };
  return outcome_of(guarded.read(options.control, work), dicts_of<Geometry3d>);
}

nb::tuple computed_value(GuardedDocument& guarded, Element element, std::string_view property,
                         RenderOptions options) {
  const auto work = [&](const Document& document) {
    return document.computed_value(element, property, options);
  };
  return outcome_of(guarded.read(options.control, work));
}

nb::tuple explain(GuardedDocument& guarded, Element element, std::string_view property,
                  RenderOptions options) {
  const auto work = [&](const Document& document) {
    return document.explain(element, property, options);
  };
  return outcome_of(guarded.read(options.control, work),
                    [](const Explanation& explanation) { return dict_of(explanation); });
}

nb::tuple animated_transform(GuardedDocument& guarded, Element element, RenderOptions options) {
  const TransformAttribute attribute = guarded.glance().transform_attribute(element);
  const auto work = [&](const Document&) { return attribute.animated(options); };
  return outcome_of(guarded.read(options.control, work));
}

}  // namespace

void bind_inspection(nb::module_& module) {
  nb::enum_<Origin>(module, "Origin")
      .value("user_agent", Origin::user_agent)
      .value("user", Origin::user)
      .value("presentation_attribute", Origin::presentation_attribute)
      .value("author", Origin::author)
      .value("style_attribute", Origin::style_attribute);
  module.def("natural_size", natural_size);
  module.def("poster_time", poster_time);
  module.def("painted_area", painted_area);
  module.def("measure", measure);
  module.def("computed_value", computed_value);
  module.def("explain", explain);
  module.def("animated_transform", animated_transform);
}

}  // namespace panto::python
