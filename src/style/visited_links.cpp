#include "style/visited_links.hpp"

#include <string_view>
#include <utility>

#include "style/declaration_block.hpp"
#include "style/properties/style_builder.hpp"
#include "style/properties/value_type.hpp"

namespace panto::style {

ComputedStyle with_visited_colors(const ComputedStyle& unvisited, const ComputedStyle& visited,
                                  const ComputedStyle& parent, const ComputeContext& context) {
  StyleBuilder builder(unvisited, parent, context);
  for (const std::string_view name :
       {"color", "background-color", "border-color", "outline-color", "column-rule-color",
        "text-decoration-color", "text-emphasis-color"}) {
    for (const Property property : longhands_named(name)) {
      const Value& value = visited.value(property);
      if (value != unvisited.value(property) && &value.type() == &Operations<css::Color>::type) {
        Color color = visited.resolve(value.as<css::Color>());
        color.alpha = unvisited.resolve(unvisited.value(property).as<css::Color>()).alpha;
        builder.set(property, make_value(css::Color(color)));
      }
    }
  }
  for (const Property paint : {Property::fill, Property::stroke}) {
    builder.set(paint, visited.value(paint));
  }
  return std::move(builder).finish();
}

}  // namespace panto::style
