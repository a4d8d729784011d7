#include "layout/filter/filter_element.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "base/url.hpp"
#include "geometry/matrix.hpp"
#include "geometry/shapes.hpp"
#include "layout/core/nodes.hpp"
#include "layout/filter/primitives.hpp"
#include "layout/resources/fill_and_stroke.hpp"
#include "layout/resources/templates.hpp"

namespace panto::layout {
namespace {

using scene::FilterInput;
using scene::StandardInput;

bool uses_current_color(const PrimitiveReader& in) {
  switch (in.tag()) {
    case dom::Tag::fe_flood:
    case dom::Tag::fe_drop_shadow:
      return in.style().flood_color().uses_current();
    case dom::Tag::fe_diffuse_lighting:
    case dom::Tag::fe_specular_lighting:
      return in.style().lighting_color().uses_current();
    default:
      return false;
  }
}

class FilterBuilder {
 public:
  FilterBuilder(Resources& resources, const StyledElement& target, const Box& box,
                const StyledElement& filter)
      : resources_(resources),
        target_(target),
        box_(box),
        templates_(filter, {dom::Tag::filter}, resources.budget) {}

  scene::Filter build(Taint source) {
    source_taint_ = source;
    const Units region_units = templates_.units("filterUnits").value_or(Units::bounding_box);
    primitive_units_ = templates_.units("primitiveUnits").value_or(Units::user_space);
    const Box viewport = Box::from_size(target_.inherited.viewport);
    const Box& whole = region_units == Units::bounding_box ? box_ : viewport;
    constexpr double margin = 0.1;
    filter_.region =
        read_box(region_units, inflated(whole, whole.width() * margin, whole.height() * margin),
                 [&](std::string_view name, Axis axis) {
                   return templates_.length(name, region_units, axis);
                 });
    const StyledElement* owner = templates_.first_holding(dom::is_filter_primitive);
    if (!filter_.region.has_area() || owner == nullptr) {
      return {};
    }
    const dom::Element& parent = owner->element;
    resources_.budget.count_layers(parent.descendants().size(), target_.position());
    for (const dom::Element& child : parent.children()) {
      if (dom::is_filter_primitive(child.tag()) &&
          owner->document.style_in_place(child).display() != style::Display::none) {
        add_primitive({child, owner->document});
      }
    }
    return std::move(filter_);
  }

  Taint result_taint() const { return is_tainted(previous_) ? Taint::tainted : Taint::clean; }

 private:
  bool is_tainted(const FilterInput& input) const {
    const std::size_t* earlier = std::get_if<std::size_t>(&input);
    return earlier != nullptr ? tainted_.contains(*earlier) : source_taint_ == Taint::tainted;
  }

  Matrix user_from(Units units) const {
    return units == Units::bounding_box ? from_unit_square(box_) : Matrix{};
  }

  // `x`, `y`, `width` and `height`, which `length_of` gives in `units`.
  template <class LengthOf>
  Box read_box(Units units, const Box& fallback, const LengthOf& length_of) const {
    const Matrix matrix = user_from(units);
    const auto read = [&](std::string_view name, Axis axis, double shift) {
      const std::optional<double> length = length_of(name, axis);
      const double scale = axis == Axis::horizontal ? matrix.a : matrix.d;
      return length ? std::optional(*length * scale + shift) : std::nullopt;
    };
    return Box::from_size(read("x", Axis::horizontal, matrix.e).value_or(fallback.origin().x),
                          read("y", Axis::vertical, matrix.f).value_or(fallback.origin().y),
                          read("width", Axis::horizontal, 0).value_or(fallback.width()),
                          read("height", Axis::vertical, 0).value_or(fallback.height()));
  }

  void add_primitive(const SampledElement& sampled) {
    const PrimitiveReader in{sampled, resources_.budget, user_from(primitive_units_)};
    scene::FilterPrimitive primitive;
    primitive.interpolation = in.style().color_interpolation_filters();
    if (sampled.tag() == dom::Tag::fe_drop_shadow) {
      primitive.inputs = {read_input(sampled, "in")};
    } else if (sampled.tag() != dom::Tag::fe_image) {
      primitive.operation = read_operation(in);
      primitive.inputs = read_inputs(sampled, scene::input_count(primitive.operation));
    }
    const Box subregion = read_box(primitive_units_, default_subregion(sampled, primitive.inputs),
                                   [&](std::string_view name, Axis axis) {
                                     const Size reference =
                                         reference_size(primitive_units_, target_.inherited);
                                     return read_length(style_resource(sampled, target_), name,
                                                        reference_length(reference, axis));
                                   });
    primitive.subregion = subregion.has_area() ? intersected(subregion, filter_.region) : Box{};

    const bool taints = uses_current_color(in) ||
                        std::ranges::any_of(primitive.inputs, [&](const FilterInput& input) {
                          return is_tainted(input);
                        });
    if (sampled.tag() == dom::Tag::fe_displacement_map && is_tainted(primitive.inputs.back())) {
      primitive.operation = scene::fe::Offset{};
      primitive.inputs.pop_back();
    }
    if (sampled.tag() == dom::Tag::fe_image) {
      primitive.operation = scene::fe::Image{lay_out_image(sampled, subregion)};
    }
    if (sampled.tag() == dom::Tag::fe_drop_shadow) {
      append_drop_shadow(filter_, read_drop_shadow(in), primitive);
    } else {
      filter_.primitives.push_back(std::move(primitive));
    }
    previous_ = filter_.primitives.size() - 1;
    if (taints) {
      tainted_.insert(filter_.primitives.size() - 1);
    }
    if (const std::optional<dom::Attribute> result = sampled.attribute("result")) {
      results_.insert_or_assign(result->value, previous_);
    }
  }

  Box default_subregion(const SampledElement& sampled,
                        const std::vector<FilterInput>& inputs) const {
    Box subregion;
    for (const FilterInput& input : inputs) {
      const std::size_t* earlier = std::get_if<std::size_t>(&input);
      subregion =
          united(subregion, earlier ? filter_.primitives[*earlier].subregion : filter_.region);
    }
    return inputs.empty() || sampled.tag() == dom::Tag::fe_tile ? filter_.region : subregion;
  }

  std::vector<FilterInput> read_inputs(const SampledElement& sampled, std::size_t count) {
    std::vector<FilterInput> inputs;
    if (sampled.tag() == dom::Tag::fe_merge) {
      for (const dom::Element& child : sampled.element.children()) {
        if (child.tag() == dom::Tag::fe_merge_node) {
          inputs.push_back(read_input({child, sampled.document}, "in"));
        }
      }
      return inputs;
    }
    for (std::size_t index = 0; index < count; ++index) {
      inputs.push_back(read_input(sampled, index == 0 ? "in" : "in2"));
    }
    return inputs;
  }

  FilterInput read_input(const SampledElement& sampled, std::string_view attribute_name) {
    const std::optional<dom::Attribute> attribute = sampled.attribute(attribute_name);
    if (!attribute || attribute->value.empty()) {
      return previous_;
    }
    const std::string_view name = attribute->value;
    constexpr std::array<std::pair<std::string_view, StandardInput>, 4> standard{
        {{"SourceGraphic", StandardInput::source_graphic},
         {"SourceAlpha", StandardInput::source_alpha},
         {"BackgroundImage", StandardInput::background_image},
         {"BackgroundAlpha", StandardInput::background_alpha}}};
    for (const auto& [keyword, input] : standard) {
      if (keyword == name) {
        return input;
      }
    }
    if (name == "FillPaint") {
      return add_paint(fill_of(resources_, target_, box_));
    }
    if (name == "StrokePaint") {
      const std::shared_ptr<const scene::Stroke> stroke = stroke_of(resources_, target_, box_);
      return add_paint(stroke ? std::optional(scene::Fill{stroke->paint}) : std::nullopt);
    }
    if (const auto result = results_.find(name); result != results_.end()) {
      return result->second;
    }
    resources_.budget.task().warn(
        Code::broken_reference, attribute->position,
        concat("no earlier result is named ", quote(name), "; the last is used"));
    return previous_;
  }

  FilterInput add_paint(std::optional<scene::Fill> fill) {
    scene::fe::Image image;
    if (fill) {
      auto path = std::make_shared<const Path>(rectangle_path(filter_.region));
      image.content =
          place(make_node(scene::Shape{.path = std::move(path), .fill = std::move(fill)}));
    }
    filter_.primitives.push_back({std::move(image), {}, filter_.region});
    return filter_.primitives.size() - 1;
  }

  // A file is fitted into the subregion; an element is moved to its corner.
  scene::NodePtr lay_out_image(const SampledElement& sampled, const Box& subregion) {
    const std::optional<dom::Attribute> href = sampled.href();
    if (!href || !subregion.has_area()) {
      return nullptr;
    }
    if (!split_url(trim(href->value)).resource.empty()) {
      const ImageResource* image = resources_.images.load(href->value, href->position);
      const AspectRatio ratio = read_aspect_ratio(sampled).value_or(AspectRatio{});
      return image != nullptr
                 ? resources_.images.lay_out(*image, subregion, ratio,
                                             sampled.document.style_in_place(sampled.element))
                 : nullptr;
    }
    const std::optional<SampledElement> shown = find_element(sampled, href->value, href->position);
    if (!shown || resources_.references.closes_cycle(shown->element, href->position)) {
      return nullptr;
    }
    const ReferenceStack::Guard guard(resources_.references, shown->element);
    const StyledElement styled = style_resource(*shown, target_);
    return place(resources_.subtrees.lay_out_instance(styled, href->position).node,
                 translation(subregion.origin()));
  }

  Resources& resources_;
  const StyledElement& target_;
  Box box_;
  Templates templates_;
  Units primitive_units_ = Units::user_space;
  scene::Filter filter_;
  FilterInput previous_ = StandardInput::source_graphic;
  std::map<std::string_view, FilterInput> results_;
  Taint source_taint_ = Taint::clean;
  std::set<std::size_t> tainted_;
};

}  // namespace

std::optional<scene::Filter> filter_from_element(Resources& resources, const StyledElement& target,
                                                 const style::Url& url, const Box& box,
                                                 Taint& taint) {
  const std::optional<SampledElement> element =
      find_element(target, url.text, url.position, {dom::Tag::filter});
  if (!element) {
    return std::nullopt;
  }
  FilterBuilder builder(resources, target, box, style_resource(*element, target));
  scene::Filter filter = builder.build(taint);
  taint = builder.result_taint();
  return filter;
}

}  // namespace panto::layout
