#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "style/properties/alignment.hpp"
#include "style/properties/aspect_ratio.hpp"
#include "style/properties/box.hpp"
#include "style/properties/containment.hpp"
#include "style/properties/decoration.hpp"
#include "style/properties/effects.hpp"
#include "style/properties/flow.hpp"
#include "style/properties/font.hpp"
#include "style/properties/font_size.hpp"
#include "style/properties/font_values.hpp"
#include "style/properties/generated.hpp"
#include "style/properties/grid.hpp"
#include "style/properties/image.hpp"
#include "style/properties/math.hpp"
#include "style/properties/paint_values.hpp"
#include "style/properties/path_operation.hpp"
#include "style/properties/property.hpp"
#include "style/properties/space.hpp"
#include "style/properties/text.hpp"
#include "style/properties/timing.hpp"
#include "style/properties/value.hpp"
#include "transform/individual.hpp"

namespace panto::css {
class Variables;
}  // namespace panto::css

namespace panto::style {

struct Ancestry;

using Translation = transform::Individual<transform::Translate>;
using Rotation = transform::Individual<transform::Rotate>;
using Scaling = transform::Individual<transform::Scale>;

const Value& initial_value(Property property);

/// The values of some properties.
class ValueSet {
 public:
  struct Entry {
    Property property{};
    Value value;
  };

  const Value* find(Property property) const {
    const std::size_t place = places_[static_cast<std::size_t>(property)];
    return place != 0 ? &entries_[place - 1].value : nullptr;
  }
  std::span<const Entry> entries() const { return entries_; }
  /// By how much the values together go beyond an ordinary bulk (see bulk.hpp). Mostly 0.
  std::size_t excess_bulk() const { return excess_bulk_; }
  void set(Property property, const Value& value);

 private:
  /// One more than each property's index in `entries_`, or 0.
  std::array<std::uint16_t, property_count> places_{};
  std::vector<Entry> entries_;
  std::size_t excess_bulk_ = 0;
};

/// The computed values of one element. It is immutable, stores only what was declared, and shares
/// its inherited part with its parent unless that changes. `StyleBuilder` makes them. References
/// that it gives out live as long as any copy of it.
class ComputedStyle {
 public:
  /// Every property has its initial value.
  ComputedStyle() = default;

  // One accessor for each row of the table, such as `const Paint& fill() const`.
#define PANTO_PROPERTY(id, name, Type, ...) \
  const Type& id() const {                  \
    return value(Property::id).as<Type>();  \
  }
#include "style/properties/rows/all.def"

  const Value& value(Property property) const {
    const Value* found = find(property);
    return found != nullptr ? *found : initial_value(property);
  }
  /// For a property that is not inherited: whether the element has a declaration or an animation
  /// for it. That is quicker than looking at the value, and tells `none` from nothing.
  bool has(Property property) const {
    return own_ && own_->find(property) != nullptr;
  }
  /// Those for which `has` is true.
  std::span<const ValueSet::Entry> own_values() const {
    return own_ ? own_->entries() : std::span<const ValueSet::Entry>();
  }

  /// See `ValueSet::excess_bulk`.
  std::size_t excess_bulk() const {
    return (own_ ? own_->excess_bulk() : 0) + (inherited_ ? inherited_->excess_bulk() : 0);
  }

  /// The value of `color`.
  Color current_color() const {
    return color().resolve({});
  }
  Color resolve(const css::Color& value) const {
    return value.resolve(value.uses_current() ? current_color() : Color());
  }

  /// Null where there are none.
  const std::shared_ptr<const css::Variables>& custom_properties() const {
    return custom_;
  }

  /// What its children have around them. Null where that is nothing of note.
  const std::shared_ptr<const Ancestry>& ancestry() const {
    return ancestry_;
  }
  ComputedStyle with_ancestry(std::shared_ptr<const Ancestry> ancestry) const;

  /// Whether children would inherit the same from both. Custom properties and ancestries are
  /// compared by address.
  bool inherits_same(const ComputedStyle& other) const;
  /// Equal for styles of which `inherits_same` is true.
  std::size_t inherited_hash() const;
  /// Only compares addresses, so false says nothing.
  bool is_identical(const ComputedStyle& other) const {
    return own_ == other.own_ && inherited_ == other.inherited_ && custom_ == other.custom_ &&
           ancestry_ == other.ancestry_;
  }
  /// The same for as long as a copy of this style lives, and for children that change nothing
  /// inherited: a key for caches of what depends on inherited properties alone, such as fonts.
  const void* inherited_identity() const {
    return inherited_.get();
  }
  bool operator==(const ComputedStyle& other) const;

 private:
  friend class StyleBuilder;

  const Value* find(Property property) const {
    const Value* found = own_ ? own_->find(property) : nullptr;
    return found == nullptr && inherited_ ? inherited_->find(property) : found;
  }

  std::shared_ptr<const ValueSet> inherited_;
  std::shared_ptr<const ValueSet> own_;
  std::shared_ptr<const css::Variables> custom_;
  std::shared_ptr<const Ancestry> ancestry_;
};

}  // namespace panto::style
