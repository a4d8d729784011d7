#include "style/computation.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "css/tokenizer.hpp"
#include "style/properties/table.hpp"

namespace panto::style {
namespace {

constexpr std::uint64_t steps_to_weigh_variable = 32;
constexpr std::uint64_t steps_to_apply_longhand = 2;

/// `text` is valid for the property.
SpecifiedValue specified(Property property, std::string_view text) {
  std::vector<Longhand> parsed;
  parse_declaration(PropertyName(property), css::TokenList(text).tokens(), parsed);
  return parsed.front().value;
}

/// The table has the "0 0" that SVG elements get from a browser's own sheet, so that they need no
/// declaration. The property's true initial value is the centre (CSS Transforms 1, section 5).
const Value& value_of_initial(Property property) {
  if (property != Property::transform_origin) {
    return initial_value(property);
  }
  static const Value centre = specified(Property::transform_origin, "center").value();
  return centre;
}

/// The initial colour is `CanvasText`, which follows the root's colour scheme.
ComputedStyle with_initial_color(ComputedStyle root, const ComputeContext& context) {
  static const SpecifiedValue canvas_text = specified(Property::color, "canvastext");
  const ComputedStyle no_parent;
  StyleBuilder builder(std::move(root), no_parent, context);
  builder.apply(Property::color, canvas_text);
  return std::move(builder).finish();
}

bool takes_parent_value(Property property, const SubstitutedValue& value) {
  const auto* const found = std::get_if<css::WideKeyword>(&value);
  const css::WideKeyword keyword = found != nullptr ? *found : css::WideKeyword::unset;
  return !std::holds_alternative<const SpecifiedValue*>(value) &&
         keyword != css::WideKeyword::initial &&
         (keyword == css::WideKeyword::inherit || is_inherited(property));
}

}  // namespace

Value compute_value(Property property, const SubstitutedValue& value, const StyleBuilder& builder) {
  if (const auto* const specified = std::get_if<const SpecifiedValue*>(&value)) {
    return builder.compute(property, **specified);
  }
  return takes_parent_value(property, value) ? builder.parent().value(property)
                                             : value_of_initial(property);
}

CascadedStyle StyleComputer::compute(std::span<const MatchedBlock> matches,
                                     const ComputedStyle& parent, const AnimatedValues& animated,
                                     bool is_root) {
  for (const MatchedBlock& match : matches) {
    work_.add(1 + match.block->longhands().size() +
              steps_to_weigh_variable * match.block->variables().size());
  }
  order_entries(matches, entries_);
  choose(animated);

  const CustomProperties::Pointer variables =
      custom_properties_.compute(entries_, parent.custom_properties(), animated.variables);
  Substituter substituter(variables.get(), work_);
  CascadedStyle result;
  const auto apply_each = [&](std::span<const Property> properties, StyleBuilder builder) {
    builder.set_custom_properties(variables);
    for (const Property property : properties) {
      apply(property, substituter, builder, result);
    }
    return std::move(builder).finish();
  };
  if (!is_root) {
    result.style = apply_each(chosen_, {parent, context_});
    return result;
  }
  // In the root's own font `rem` is the initial size, and in all else the root's.
  const auto rest = std::ranges::partition_point(chosen_, is_basis);
  context_.root_style = {};
  context_.root_style = apply_each({chosen_.begin(), rest}, {parent, context_});
  if (!std::ranges::binary_search(chosen_, Property::color) &&
      !context_.root_style.color_scheme().is_empty()) {
    context_.root_style = with_initial_color(context_.root_style, context_);
  }
  result.style = apply_each({rest, chosen_.end()}, {context_.root_style, parent, context_});
  return result;
}

void StyleComputer::choose(const AnimatedValues& animated) {
  for (const Property property : chosen_) {
    choices_[static_cast<std::size_t>(property)] = {};
  }
  chosen_.clear();
  const auto choice_for = [&](Property property) -> CascadedValue& {
    CascadedValue& choice = choices_[static_cast<std::size_t>(property)];
    if (choice.declared == nullptr && choice.animated == nullptr) {
      chosen_.push_back(property);
    }
    return choice;
  };
  for_each_declaration(entries_, &DeclarationBlock::longhands,
                       [&](const DeclaredLonghand& declared, const MatchedBlock& match) {
                         if (CascadedValue& choice = choice_for(declared.property);
                             choice.declared == nullptr) {
                           choice = {&declared, &match};
                         }
                       });
  for (const ValueSet::Entry& entry : animated.longhands) {
    choice_for(entry.property).animated = &entry.value;
  }
  std::ranges::sort(chosen_);
  work_.add(steps_to_apply_longhand * chosen_.size());
}

StyleComputer::CascadedValue StyleComputer::strongest_below(CascadeLevel ceiling,
                                                            Property property) {
  CascadedValue choice;
  for_each_declaration(entries_, &DeclarationBlock::longhands,
                       [&](const DeclaredLonghand& declared, const MatchedBlock& match) {
                         work_.add(1);
                         if (choice.declared == nullptr && declared.property == property &&
                             match.level() < ceiling) {
                           choice = {&declared, &match};
                         }
                       });
  return choice;
}

void StyleComputer::apply(Property property, Substituter& substituter, StyleBuilder& builder,
                          CascadedStyle& result) {
  CascadedValue choice = choices_[static_cast<std::size_t>(property)];
  if (choice.declared != nullptr && choice.declared->is_important) {
    result.important.add(property);
  }
  if (choice.animated != nullptr) {
    builder.set(property, *choice.animated);
    return;
  }
  constexpr CascadeLevel attributes = level_of(DeclarationOrigin::presentation_attribute);
  while (choice.declared != nullptr) {
    const SubstitutedValue value = substituter.value_of(*choice.declared, *choice.match->block);
    const auto* const keyword = std::get_if<css::WideKeyword>(&value);
    const bool reverts = keyword != nullptr && is_reverting(*keyword);
    const CascadeLevel ceiling = reverts ? ceiling_after(*keyword, *choice.match) : CascadeLevel();
    if (ceiling <= attributes &&
        (choice.declared->is_important || choice.match->level() > attributes)) {
      result.beyond_attributes.add(property);
    }
    if (reverts) {
      choice = strongest_below(ceiling, property);
      continue;
    }
    if (const auto* const specified = std::get_if<const SpecifiedValue*>(&value)) {
      builder.apply(property, **specified);
    } else if (!takes_parent_value(property, value)) {
      builder.set(property, value_of_initial(property));
    } else if (!is_inherited(property)) {
      builder.set_inherited(property);
      result.inherits_explicitly = true;
    }
    return;
  }
}

}  // namespace panto::style
