// Loading documents, and finding and editing their elements.
#include "bindings.hpp"
#include "guarded_document.hpp"

namespace panto::python {
namespace {

GuardedDocument guard(Document document) {
  return GuardedDocument(std::move(document));
}

nb::tuple load(const std::filesystem::path& path, LoadOptions options) {
  return outcome_of(interruptibly(options.control, [&] { return Document::load(path, options); }),
                    guard);
}

nb::tuple parse(const nb::bytes& bytes, LoadOptions options) {
  const auto work = [&options, text = view_of(bytes)] {
    return Document::parse(std::string(text), options);
  };
  return outcome_of(interruptibly(options.control, work), guard);
}

nb::tuple timing(GuardedDocument& guarded, Control control) {
  return outcome_of(
      guarded.read(control, [&](const Document& document) { return document.timing(control); }),
      [](const Timing& times) { return std::pair(times.settled, times.duration); });
}

nb::tuple select(GuardedDocument& guarded, std::string_view selectors, Control control) {
  return outcome_of(guarded.read(
      control, [&](const Document& document) { return document.select(selectors, control); }));
}

/// A function for Python that calls one of the document's editing members.
template <class... Arguments>
auto editing(Result<> (Document::*member)(Arguments...)) {
  return [member](GuardedDocument& guarded, Arguments... arguments) {
    return outcome(
        guarded.edit([&](Document& document) { return (document.*member)(arguments...); }));
  };
}

nb::tuple base_transform(GuardedDocument& guarded, Element element) {
  return outcome_of(guarded.glance().transform_attribute(element).base());
}

nb::tuple set_transform(GuardedDocument& guarded, Element element, const TransformList& list) {
  return outcome(guarded.edit(
      [&](Document& document) { return document.transform_attribute(element).assign(list); }));
}

}  // namespace

void bind_document(nb::module_& module) {
  // An element does not keep its document alive; `panto.Element` does.
  nb::class_<Element>(module, "Element")
      .def("tag", &Element::tag)
      .def("id", &Element::id)
      .def("line", &Element::line)
      .def("attribute", &Element::attribute)
      .def("parent", &Element::parent)
      .def("is_same", [](Element one, Element other) { return one == other; });
  nb::class_<GuardedDocument>(module, "Document")
      .def("root", [](GuardedDocument& guarded) { return guarded.glance().root(); })
      .def("find",
           [](GuardedDocument& guarded, std::string_view id) { return guarded.glance().find(id); })
      .def("select", select)
      .def("timing", timing)
      .def("set_attribute", editing(&Document::set_attribute))
      .def("remove_attribute", editing(&Document::remove_attribute))
      .def("set_style", editing(&Document::set_style))
      .def("remove_style", editing(&Document::remove_style))
      .def("set_edit_time", editing(&Document::set_edit_time))
      .def("base_transform", base_transform)
      .def("set_transform", set_transform);
  module.def("load", load);
  module.def("parse", parse);
}

}  // namespace panto::python
