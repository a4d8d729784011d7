#include "style/element_declarations.hpp"

#include <utility>

#include "base/strings.hpp"

namespace panto::style {
namespace {

// Of the texts of `style` attributes whose blocks are kept in case they come again.
constexpr std::size_t most_recent_bytes = 1 << 14;
constexpr std::uint64_t steps_to_keep_style_byte = 8;
// Reading attributes once is linear in the file, but `use` may ask for long ones over and over.
constexpr std::size_t attribute_bytes_per_step = 8;

constexpr bool is_geometry(Property property) {
  return (property >= Property::x && property <= Property::d) || property == Property::transform;
}

void append_field(std::string& key, std::string_view text) {
  // XML cannot hold a null character.
  key.append(text).push_back('\0');
}

}  // namespace

void ElementDeclarations::read(ElementView view, GeometryAttributes geometry) {
  geometry_.clear();
  presentation_.clear();
  hints_.clear();
  style_.reset();
  if (view.is_pseudo_element()) {
    return;
  }
  const dom::Element& element = view.element();
  bare_lengths_ =
      element.space() == dom::Namespace::svg ? BareLengths::allowed : BareLengths::refused;
  work_.add(element.attributes().size() / 2);
  if (element.space() == dom::Namespace::html) {
    hints_ = html_hints(element);
    style_ = element.attribute("style");
  } else if (element.space() == dom::Namespace::mathml) {
    hints_ = mathml_hints(element);
    style_ = element.attribute("style");
  }
  if (element.space() != dom::Namespace::svg) {
    return;
  }
  for (const dom::Attribute attribute : element.attributes()) {
    if (const auto name = PropertyName::find_attribute(element, attribute.name)) {
      if (geometry == GeometryAttributes::with_the_rest || !set_apart(*name, attribute)) {
        presentation_.push_back({*name, attribute});
      }
    } else if (attribute.name == "xml:space") {
      const std::string_view value = attribute.value == "preserve" ? "preserve-spaces" : "collapse";
      presentation_.push_back({PropertyName(Property::white_space_collapse),
                               {attribute.name, value, attribute.position}});
    } else if (attribute.name == "style") {
      style_ = attribute;
    }
  }
}

bool ElementDeclarations::set_apart(PropertyName name, const dom::Attribute& attribute) {
  const std::optional<Property> property = name.longhand();
  if (!property || !is_geometry(*property)) {
    return false;
  }
  if (property != Property::d) {
    work_.add(attribute.value.size() / attribute_bytes_per_step);
  }
  return parse_attribute(name, attribute.value, attribute.position, work_.task(), geometry_);
}

void ElementDeclarations::append_identity(std::string& key) const {
  const std::size_t before = key.size();
  for (const PresentationAttribute& presentation : presentation_) {
    append_field(key, presentation.attribute.name);
    append_field(key, presentation.attribute.value);
  }
  for (const PresentationalHint& hint : hints_) {
    append_field(key, concat("hint ", hint.property));
    append_field(key, hint.value);
  }
  if (style_) {
    key.append(style_->value).push_back(static_cast<char>(bare_lengths_));
  }
  work_.add((key.size() - before) / attribute_bytes_per_step);
}

void ElementDeclarations::append_matches(std::vector<MatchedBlock>& matches) {
  presentation_block_.clear();
  hint_tokens_.clear();
  Task& task = work_.task();
  for (const PresentationAttribute& presentation : presentation_) {
    presentation_block_.add_attribute(presentation.name, presentation.attribute, task);
  }
  for (const PresentationalHint& hint : hints_) {
    const css::TokenList& tokens = hint_tokens_.emplace_back(hint.value, hint.position, task);
    presentation_block_.add({hint.property, tokens.tokens(), false, hint.position}, task);
  }
  matches.push_back({&presentation_block_, DeclarationOrigin::presentation_attribute});
  if (style_) {
    matches.push_back({&style_block(*style_), DeclarationOrigin::style_attribute});
  }
}

const DeclarationBlock& ElementDeclarations::style_block(const dom::Attribute& attribute) {
  const StyleText text{attribute.value, bare_lengths_};
  for (const Blocks* const blocks : {&recent_styles_, &styles_with_variables_}) {
    if (const auto found = blocks->find(text); found != blocks->end()) {
      return found->second;
    }
  }
  DeclarationBlock block(attribute.value, attribute.position, work_.task(), bare_lengths_);
  if (!block.variables().empty()) {
    work_.add(attribute.value.size() * steps_to_keep_style_byte);
    return styles_with_variables_.emplace(text, std::move(block)).first->second;
  }
  recent_bytes_ += attribute.value.size();
  if (recent_bytes_ > most_recent_bytes) {
    recent_styles_.clear();
    recent_bytes_ = attribute.value.size();
  }
  return recent_styles_.emplace(text, std::move(block)).first->second;
}

}  // namespace panto::style
