// What can be learnt about a document by styling it and laying it out.
#include "exports.hpp"
#include "handle.hpp"
#include "options.hpp"

namespace panto::node {
namespace {

/// For the arguments (document, options, ...). `inspect(document, options)` gives a `Result`.
template <class Inspect>
Work inspection(Arguments arguments, Inspect inspect) {
  return [document = from_handle<SharedDocument>(arguments[0]),
          options = read_render_options(arguments[1]), inspect = std::move(inspect)](Call& call) {
    return call.reply(inspect(*document, call.with_control(options)));
  };
}

Work natural_size(Arguments arguments) {
  return inspection(arguments, [](const Document& document, const RenderOptions& options) {
    return document.natural_size(options);
  });
}

Work timing(Arguments arguments) {
  return inspection(arguments, [](const Document& document, const RenderOptions& options) {
    return document.timing(options.control);
  });
}

Work poster_time(Arguments arguments) {
  return inspection(arguments, [](const Document& document, const RenderOptions& options) {
    return document.poster_time(options);
  });
}

Work painted_area(Arguments arguments) {
  return inspection(arguments, [](const Document& document, const RenderOptions& options) {
    return document.painted_area(options);
  });
}

Work select_elements(Arguments arguments) {
  const auto selectors = read_as<std::string>(arguments[2]);
  return inspection(arguments, [selectors](const Document& document, const RenderOptions& options) {
    return document.select(selectors, options.control);
  });
}

Work measure(Arguments arguments) {
  const std::vector<Element> elements = read_each(arguments[2], from_handle<Element>);
  return inspection(arguments, [elements](const Document& document, const RenderOptions& options) {
    return document.measure_3d(elements, options);
  });
}

Work computed_value(Arguments arguments) {
  const Element element = from_handle<Element>(arguments[2]);
  const auto property = read_as<std::string>(arguments[3]);
  return inspection(arguments, [=](const Document& document, const RenderOptions& options) {
    return document.computed_value(element, property, options);
  });
}

Work explain(Arguments arguments) {
  const Element element = from_handle<Element>(arguments[2]);
  const auto property = read_as<std::string>(arguments[3]);
  return inspection(arguments, [=](const Document& document, const RenderOptions& options) {
    return document.explain(element, property, options);
  });
}

Work animated_transform(Arguments arguments) {
  const Element element = from_handle<Element>(arguments[2]);
  return inspection(arguments, [element](Document& document, const RenderOptions& options) {
    return document.transform_attribute(element).animated(options);
  });
}

}  // namespace

Exports inspection_exports() {
  return {.operations = {{"naturalSize", natural_size},
                         {"timing", timing},
                         {"posterTime", poster_time},
                         {"paintedArea", painted_area},
                         {"select", select_elements},
                         {"measure", measure},
                         {"computedValue", computed_value},
                         {"explain", explain},
                         {"animatedTransform", animated_transform}}};
}

}  // namespace panto::node
