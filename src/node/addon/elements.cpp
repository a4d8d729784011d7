// Reading and editing elements. JavaScript allows no edit while a call on the document is in
// flight.
#include "exports.hpp"
#include "handle.hpp"

namespace panto::node {
namespace {

Napi::Value root_element(Arguments arguments) {
  return to_js(arguments.Env(), from_handle<SharedDocument>(arguments[0])->root());
}

Napi::Value find_element(Arguments arguments) {
  const Document& document = *from_handle<SharedDocument>(arguments[0]);
  return to_js(arguments.Env(), document.find(read_as<std::string>(arguments[1])));
}

template <auto getter>
Napi::Value get_from_element(Arguments arguments) {
  return to_js(arguments.Env(), std::invoke(getter, from_handle<Element>(arguments[0])));
}

Napi::Value get_attribute(Arguments arguments) {
  const Element element = from_handle<Element>(arguments[0]);
  return to_js(arguments.Env(), element.attribute(read_as<std::string>(arguments[1])));
}

Napi::Value is_same_element(Arguments arguments) {
  return to_js(arguments.Env(),
               from_handle<Element>(arguments[0]) == from_handle<Element>(arguments[1]));
}

/// For the arguments (document, element, ...). `act(document, element)` gives a `Result`.
template <class Act>
Work on_element(Arguments arguments, Act act) {
  return [document = from_handle<SharedDocument>(arguments[0]),
          element = from_handle<Element>(arguments[1]),
          act = std::move(act)](Call& call) { return call.reply(act(*document, element)); };
}

Work edit_attribute(Arguments arguments) {
  const auto name = read_as<std::string>(arguments[2]);
  const auto value = read_as<std::optional<std::string>>(arguments[3]);
  return on_element(arguments, [=](Document& document, Element element) {
    return value ? document.set_attribute(element, name, *value)
                 : document.remove_attribute(element, name);
  });
}

Work edit_style(Arguments arguments) {
  const auto property = read_as<std::string>(arguments[2]);
  const auto value = read_as<std::optional<std::string>>(arguments[3]);
  return on_element(arguments, [=](Document& document, Element element) {
    return value ? document.set_style(element, property, *value)
                 : document.remove_style(element, property);
  });
}

Work base_transform(Arguments arguments) {
  return on_element(arguments, [](Document& document, Element element) {
    return document.transform_attribute(element).base();
  });
}

Work assign_transform(Arguments arguments) {
  const TransformList list = read_each(arguments[2], from_handle<Transform>);
  return on_element(arguments, [list](Document& document, Element element) {
    return document.transform_attribute(element).assign(list);
  });
}

Work set_edit_time(Arguments arguments) {
  return [document = from_handle<SharedDocument>(arguments[0]),
          seconds = read_as<double>(arguments[1])](Call& call) {
    return call.reply(document->set_edit_time(seconds));
  };
}

}  // namespace

Exports element_exports() {
  return {.operations = {{"editAttribute", edit_attribute},
                         {"editStyle", edit_style},
                         {"baseTransform", base_transform},
                         {"assignTransform", assign_transform},
                         {"setEditTime", set_edit_time}},
          .functions = {{"root", root_element},
                        {"find", find_element},
                        {"tag", get_from_element<&Element::tag>},
                        {"id", get_from_element<&Element::id>},
                        {"line", get_from_element<&Element::line>},
                        {"parent", get_from_element<&Element::parent>},
                        {"attribute", get_attribute},
                        {"isSameElement", is_same_element}}};
}

}  // namespace panto::node
