#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

#include "base/strings.hpp"
#include "style/properties/declaration.hpp"
#include "style/properties/flow_relative.hpp"
#include "style/properties/row.hpp"

namespace panto::style {
namespace {

struct Alias {
  std::string_view name;
  std::string_view meaning;
};

constexpr auto property_aliases = std::to_array<Alias>({
    {"word-wrap", "overflow-wrap"},
    {"grid-gap", "gap"},
    {"grid-row-gap", "row-gap"},
    {"grid-column-gap", "column-gap"},
    {"font-width", "font-stretch"},
    {"-webkit-line-break", "line-break"},
});

/// Names that start so may also be written after "-webkit-" (Compatibility Standard, section 3.4).
constexpr auto webkit_families = std::to_array<std::string_view>({"transform",
                                                                  "animation",
                                                                  "transition",
                                                                  "mask",
                                                                  "clip-path",
                                                                  "filter",
                                                                  "opacity",
                                                                  "flex",
                                                                  "order",
                                                                  "align-",
                                                                  "justify-content",
                                                                  "backface-visibility",
                                                                  "perspective",
                                                                  "background-",
                                                                  "box-s",
                                                                  "border-",
                                                                  "font-feature-settings",
                                                                  "appearance",
                                                                  "column",
                                                                  "hyphenate-character",
                                                                  "text-emphasis",
                                                                  "writing-mode"});

constexpr std::array<Property, property_count> every_property = [] {
  std::array<Property, property_count> properties{};
  for (std::size_t i = 0; i < property_count; ++i) {
    properties[i] = static_cast<Property>(i);
  }
  return properties;
}();

Traits attribute_trait(dom::Tag tag) {
  switch (tag) {
    case dom::Tag::rect:
      return traits::on_rect;
    case dom::Tag::circle:
      return traits::on_circle;
    case dom::Tag::ellipse:
      return traits::on_ellipse;
    case dom::Tag::path:
      return traits::on_path;
    case dom::Tag::svg:
    case dom::Tag::symbol:
    case dom::Tag::use:
    case dom::Tag::image:
    case dom::Tag::foreign_object:
      return traits::on_frames;
    // On these `fill` is about timing, and nothing else is styled.
    default:
      return dom::is_animation(tag) ? traits::plain : traits::on_others;
  }
}

// CSS Transforms 1, section 7.1.
std::string_view transform_attribute_of(dom::Tag tag) {
  if (tag == dom::Tag::linear_gradient || tag == dom::Tag::radial_gradient) {
    return "gradientTransform";
  }
  return tag == dom::Tag::pattern ? "patternTransform" : "transform";
}

}  // namespace

/// A hash table with open addressing. Every attribute of every element is looked up in it.
struct NameIndex {
  struct Slot {
    std::string_view name;
    Traits traits = traits::plain;
    PropertyName meaning{Property{}};
  };

  static const Slot& find(std::string_view name) {
    static const NameIndex index;
    return index.slots[index.place_of(name)];
  }

  NameIndex() {
    std::uint16_t number = 0;
    const auto add = [&](const auto& row) {
      slots[place_of(row.name)] = {row.name, row.traits, PropertyName(number++)};
    };
    for (const Property property : every_property) {
      add(row_of(property));
    }
    std::ranges::for_each(shorthand_rows(), add);
    for (const Alias& alias : property_aliases) {
      slots[place_of(alias.name)] = {alias.name, traits::plain,
                                     slots[place_of(alias.meaning)].meaning};
    }
    for (const FlowRelativeName& alias : flow_relative_names()) {
      PropertyName meaning = slots[place_of(alias.meaning)].meaning;
      meaning.is_flow_relative_ = true;
      slots[place_of(alias.name)] = {alias.name, traits::plain, meaning};
    }
  }

  /// Of the slot with this name, or else of an empty one.
  std::size_t place_of(std::string_view name) const {
    std::size_t place = 0;
    for (const char c : name) {
      place = place * 31 + static_cast<unsigned char>(c);
    }
    while (!slots[place % slots.size()].name.empty() && slots[place % slots.size()].name != name) {
      ++place;
    }
    return place % slots.size();
  }

  std::array<Slot, 1024> slots;
};

std::optional<PropertyName> PropertyName::find(std::string_view name) {
  if (const NameIndex::Slot& slot = NameIndex::find(name); !slot.name.empty()) {
    return slot.meaning;
  }
  if (const std::string lower = to_lower(name); lower != name) {
    return find(lower);
  }
  constexpr std::string_view prefix = "-webkit-";
  const std::string_view rest = name.starts_with(prefix) ? name.substr(prefix.size()) : "";
  const auto includes_rest = [rest](std::string_view family) { return rest.starts_with(family); };
  return std::ranges::any_of(webkit_families, includes_rest) ? find(rest) : std::nullopt;
}

std::optional<PropertyName> PropertyName::find_attribute(const dom::Element& element,
                                                         std::string_view name) {
  // Browsers place a nested `svg` by its attributes alone.
  if (element.is_nested_svg() &&
      (name == "x" || name == "y" || name == "width" || name == "height")) {
    return std::nullopt;
  }
  return find_attribute(element.tag(), name);
}

std::optional<PropertyName> PropertyName::find_attribute(dom::Tag tag, std::string_view name) {
  const PropertyName transform(Property::transform);
  if (name == transform_attribute_of(tag)) {
    return transform;
  }
  // Browsers read the size of an instance from its attributes alone.
  if ((tag == dom::Tag::use || tag == dom::Tag::symbol) && (name == "width" || name == "height")) {
    return std::nullopt;
  }
  const NameIndex::Slot& slot = NameIndex::find(name);
  if ((slot.traits & attribute_trait(tag)) == 0 || slot.meaning == transform) {
    return std::nullopt;
  }
  return slot.meaning;
}

std::string_view PropertyName::text() const {
  return index_ < property_count ? row_of(every_property[index_]).name : shorthand().name;
}

std::optional<Property> PropertyName::longhand() const {
  return index_ < property_count ? std::optional(every_property[index_]) : std::nullopt;
}

std::span<const Property> PropertyName::longhands() const {
  return index_ < property_count ? std::span(every_property).subspan(index_, 1)
                                 : shorthand().longhands();
}

const ShorthandRow& PropertyName::shorthand() const {
  return shorthand_rows()[index_ - property_count];
}

}  // namespace panto::style
