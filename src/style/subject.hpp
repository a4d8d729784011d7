#pragma once

#include <optional>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "css/substitution.hpp"
#include "style/cascade.hpp"
#include "style/element_view.hpp"
#include "style/properties/compute_context.hpp"

namespace panto::style {

/// The element whose style is being computed, as conditions and values can ask about it.
class Subject final : public css::SubstitutionHost {
 public:
  /// The arguments must outlive it. Until `set`, it is an element without attributes or containers.
  Subject(const Cascade& cascade, const ComputeContext& context, css::WorkMeter& work)
      : cascade_(cascade), context_(context), work_(work) {}

  /// `parent` must live for as long as the element is asked about.
  void set(ElementView element, const ComputedStyle& parent);
  /// Whether anything has been read of the element itself, such as an attribute, since `set`.
  bool was_read() const { return was_read_; }

  css::SiblingRank sibling_rank();

  std::optional<Attribute> attribute(std::string_view space, std::string_view name) override;
  const css::Rules& rules() const override;
  const css::PropertyRule* registration(std::string_view name) const override;
  const css::FunctionRule* function(std::string_view name) const override;
  bool holds(const css::RuleContext& context) override;
  css::Truth test_media(css::Cursor condition) const override;
  bool is_supported(const css::Declaration& declaration) const override;

 private:
  /// Siblings get the same answer.
  struct ContainerAnswer {
    ComputedStyle parent;
    bool holds = false;
  };

  bool container_rule_holds(css::ContainerId rule);

  const Cascade& cascade_;
  const ComputeContext& context_;
  css::WorkMeter& work_;

  ElementView element_;
  const ComputedStyle* parent_ = nullptr;
  bool was_read_ = false;

  std::unordered_map<css::ContainerId, ContainerAnswer> container_answers_;
  std::unordered_map<const dom::Element*, css::SiblingRank> sibling_ranks_;
};

}  // namespace panto::style
