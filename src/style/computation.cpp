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
constexpr std::size_t hashed_name_bytes_per_step = 8;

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

Value compute_value(const DeclaredLonghand& declared, const SubstitutedValue& value,
                    const StyleBuilder& builder) {
  if (const auto* const specified = std::get_if<const SpecifiedValue*>(&value)) {
    return builder.compute(declared.property, **specified);
  }
  const Property property = declared.property_in(builder.style());
  return takes_parent_value(property, value) ? builder.parent().value(property)
                                             : value_of_initial(property);
}

CascadedStyle StyleComputer::compute(std::span<const MatchedBlock> matches,
                                     const ComputedStyle& parent, const AnimatedValues& animated,
                                     css::SubstitutionHost& host, bool is_root) {
  for (const MatchedBlock& match : matches) {
    work_.add(1 + match.block->longhands().size());
    for (const DeclaredVariable& variable : match.block->variables()) {
      work_.add(steps_to_weigh_variable + variable.name.size() / hashed_name_bytes_per_step);
    }
  }
  order_entries(matches, entries_);
  const bool has_flow_relative = choose(animated, nullptr);
  Pass pass{host, is_root, Substituter(host, work_),
            custom_properties_.choose(entries_, parent.custom_properties(), animated.variables)};
  const auto finish = [&](StyleBuilder builder) {
    if (has_flow_relative) {
      choose(animated, &builder.style());
    }
    apply_each({std::ranges::partition_point(chosen_, is_basis), chosen_.end()}, pass, builder);
    pass.result.style = std::move(builder).finish();
    return std::move(pass.result);
  };
  if (is_root) {
    // In the root's own font `rem` is the initial size, and in all else the root's.
    context_.root_style = {};
  }
  StyleBuilder builder(parent, context_);
  apply_basis(pass, builder);
  if (!is_root) {
    return finish(std::move(builder));
  }
  context_.root_style = std::move(builder).finish();
  if (!std::ranges::binary_search(chosen_, Property::color) &&
      !context_.root_style.color_scheme().is_empty()) {
    context_.root_style = with_initial_color(context_.root_style, context_);
  }
  return finish({context_.root_style, parent, context_});
}

// A registered property may be in `em`, and `line-height` may refer to it, and so on. Each waits
// for what it needs, and has no value for a property that it is waiting for.
void StyleComputer::apply_basis(Pass& pass, StyleBuilder& builder) {
  const auto after_font = std::ranges::lower_bound(chosen_, Property::line_height);
  const auto after_line_height = std::ranges::upper_bound(chosen_, Property::line_height);
  css::Basis needed = compute_variables(css::Basis::none, pass, builder);
  apply_each({chosen_.begin(), after_font}, pass, builder);
  if (needed >= css::Basis::font) {
    needed = compute_variables(css::Basis::font, pass, builder);
  }
  apply_each({after_font, after_line_height}, pass, builder);
  if (needed == css::Basis::line_height) {
    compute_variables(css::Basis::line_height, pass, builder);
  }
  apply_each({after_line_height, std::ranges::partition_point(chosen_, is_basis)}, pass, builder);
}

css::Basis StyleComputer::compute_variables(css::Basis known, const Pass& pass,
                                            StyleBuilder& builder) {
  const ElementValueResolver value_resolver(builder.style(), builder.parent(), context_);
  CustomProperties::Computed computed = custom_properties_.compute(
      pass.variables, entries_, builder.parent().custom_properties(),
      {pass.host, value_resolver, nullptr, nullptr, known, pass.is_root});
  builder.set_custom_properties(std::move(computed.variables));
  return computed.needed;
}

void StyleComputer::apply_each(std::span<const Property> properties, Pass& pass,
                               StyleBuilder& builder) {
  for (const Property property : properties) {
    apply(property, pass, builder);
  }
}

bool StyleComputer::choose(const AnimatedValues& animated, const ComputedStyle* flow) {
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
  bool has_flow_relative = false;
  const auto consider = [&](const DeclaredLonghand& declared, const MatchedBlock& match) {
    has_flow_relative = has_flow_relative || declared.is_flow_relative;
    if (flow == nullptr && declared.is_flow_relative) {
      return;
    }
    CascadedValue& choice =
        choice_for(flow != nullptr ? declared.property_in(*flow) : declared.property);
    if (choice.declared == nullptr) {
      choice = {&declared, &match};
    }
  };
  for_each_declaration(entries_, &DeclarationBlock::longhands, consider);
  for (const ValueSet::Entry& entry : animated.longhands) {
    choice_for(entry.property).animated = &entry.value;
  }
  std::ranges::sort(chosen_);
  work_.add(steps_to_apply_longhand * chosen_.size());
  return has_flow_relative;
}

StyleComputer::CascadedValue StyleComputer::strongest_below(const Ceiling& ceiling,
                                                            Property property,
                                                            const ComputedStyle& flow) {
  CascadedValue choice;
  for_each_declaration(entries_, &DeclarationBlock::longhands,
                       [&](const DeclaredLonghand& declared, const MatchedBlock& match) {
                         work_.add(1);
                         if (choice.declared == nullptr && declared.property_in(flow) == property &&
                             ceiling.admits(match)) {
                           choice = {&declared, &match};
                         }
                       });
  return choice;
}

void StyleComputer::apply(Property property, Pass& pass, StyleBuilder& builder) {
  CascadedStyle& result = pass.result;
  CascadedValue choice = choices_[static_cast<std::size_t>(property)];
  if (choice.declared != nullptr && choice.declared->is_important) {
    result.important.add(property);
  }
  if (choice.animated != nullptr) {
    builder.set(property, *choice.animated);
    return;
  }
  Ceiling ceiling;
  while (choice.declared != nullptr) {
    const SubstitutedValue value =
        pass.substituter.value_of(*choice.declared, *choice.match->block, builder);
    const auto* const keyword = std::get_if<css::WideKeyword>(&value);
    const bool reverts = keyword != nullptr && is_reverting(*keyword);
    if (reverts) {
      ceiling.lower(*keyword, *choice.match);
    }
    if (!(reverts && ceiling.admits_attributes()) &&
        (choice.declared->is_important ||
         choice.match->origin > DeclarationOrigin::presentation_attribute)) {
      result.beyond_attributes.add(property);
    }
    if (reverts) {
      choice = strongest_below(ceiling, property, builder.style());
      continue;
    }
    if (const auto* const specified = std::get_if<const SpecifiedValue*>(&value)) {
      if (property == choice.declared->property) {
        builder.apply(property, **specified);
      } else {
        builder.set(property, builder.compute(choice.declared->property, **specified));
      }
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
