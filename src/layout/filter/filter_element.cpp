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
#include "layout/resources/images.hpp"
#include "layout/resources/templates.hpp"
#include "layout/svg/reuse.hpp"

namespace panto::layout {
namespace {

using scene::FilterInput;
using scene::StandardInput;

bool has_primitives(const StyledElement& filter) {
  for (const dom::Element& child : filter.element.children()) {
    if (dom::is_filter_primitive(child.tag())) {
      return true;
    }
  }
  return false;
}

std::size_t input_count(const scene::FilterOperation& operation) {
  namespace fe = scene::fe;
  if (std::holds_alternative<fe::Flood>(operation) ||
      std::holds_alternative<fe::Image>(operation) ||
      std::holds_alternative<fe::Turbulence>(operation)) {
    return 0;
  }
  const bool has_two = std::holds_alternative<fe::Blend>(operation) ||
                       std::holds_alternative<fe::Composite>(operation) ||
                       std::holds_alternative<fe::Arithmetic>(operation) ||
                       std::holds_alternative<fe::DisplacementMap>(operation);
  return has_two ? 2 : 1;
}

bool uses_current_color(const PrimitiveReader& in) {
  switch (in.element.tag()) {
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
  FilterBuilder(Context& context, const StyledElement& target, const Box& box,
                const StyledElement& filter)
      : context_(context),
        target_(target),
        box_(box),
        templates_(context, filter, {dom::Tag::filter}) {}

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
    const StyledElement* owner = templates_.first_that(has_primitives);
    if (!filter_.region.has_area() || owner == nullptr) {
      return {};
    }
    const dom::Element& parent = owner->element;
    context_.count_instances(parent.descendants().size() * instances_per_primitive,
                             target_.element.position());
    for (const dom::Element& child : parent.children()) {
      if (dom::is_filter_primitive(child.tag())) {
        add_primitive(child);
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

  void add_primitive(const dom::Element& element) {
    const PrimitiveReader in{context_, element, user_from(primitive_units_)};
    scene::FilterPrimitive primitive;
    primitive.interpolation = in.style().color_interpolation_filters();
    if (element.tag() == dom::Tag::fe_drop_shadow) {
      primitive.inputs = {read_input(element, "in")};
    } else if (element.tag() != dom::Tag::fe_image) {
      primitive.operation = read_operation(in);
      primitive.inputs = read_inputs(element, input_count(primitive.operation));
    }
    const Box subregion = read_box(primitive_units_, default_subregion(element, primitive.inputs),
                                   [&](std::string_view name, Axis axis) {
                                     const Size reference =
                                         reference_size(primitive_units_, target_.inherited);
                                     return read_length(context_, element, in.style(), name,
                                                        reference_length(reference, axis));
                                   });
    primitive.subregion = subregion.has_area() ? intersected(subregion, filter_.region) : Box{};

    const bool taints = uses_current_color(in) ||
                        std::ranges::any_of(primitive.inputs, [&](const FilterInput& input) {
                          return is_tainted(input);
                        });
    if (element.tag() == dom::Tag::fe_displacement_map && is_tainted(primitive.inputs.back())) {
      primitive.operation = scene::fe::Offset{};
      primitive.inputs.pop_back();
    }
    if (element.tag() == dom::Tag::fe_image) {
      primitive.operation = scene::fe::Image{lay_out_image(element, subregion)};
    }
    if (element.tag() == dom::Tag::fe_drop_shadow) {
      append_drop_shadow(filter_, read_drop_shadow(in), primitive);
    } else {
      filter_.primitives.push_back(std::move(primitive));
    }
    previous_ = filter_.primitives.size() - 1;
    if (taints) {
      tainted_.insert(filter_.primitives.size() - 1);
    }
    if (const std::optional<dom::Attribute> result = context_.attribute(element, "result")) {
      results_.insert_or_assign(result->value, previous_);
    }
  }

  Box default_subregion(const dom::Element& element, const std::vector<FilterInput>& inputs) const {
    Box subregion;
    for (const FilterInput& input : inputs) {
      const std::size_t* earlier = std::get_if<std::size_t>(&input);
      subregion =
          united(subregion, earlier ? filter_.primitives[*earlier].subregion : filter_.region);
    }
    return inputs.empty() || element.tag() == dom::Tag::fe_tile ? filter_.region : subregion;
  }

  std::vector<FilterInput> read_inputs(const dom::Element& element, std::size_t count) {
    std::vector<FilterInput> inputs;
    if (element.tag() == dom::Tag::fe_merge) {
      for (const dom::Element& child : element.children()) {
        if (child.tag() == dom::Tag::fe_merge_node) {
          inputs.push_back(read_input(child, "in"));
        }
      }
      return inputs;
    }
    for (std::size_t index = 0; index < count; ++index) {
      inputs.push_back(read_input(element, index == 0 ? "in" : "in2"));
    }
    return inputs;
  }

  FilterInput read_input(const dom::Element& element, std::string_view attribute_name) {
    const std::optional<dom::Attribute> attribute = context_.attribute(element, attribute_name);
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
      return add_paint(fill_of(context_, target_, box_));
    }
    if (name == "StrokePaint") {
      const std::shared_ptr<const scene::Stroke> stroke = stroke_of(context_, target_, box_);
      return add_paint(stroke ? std::optional(scene::Fill{stroke->paint}) : std::nullopt);
    }
    if (const auto result = results_.find(name); result != results_.end()) {
      return result->second;
    }
    context_.task().warn(Code::broken_reference, attribute->position,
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
  scene::NodePtr lay_out_image(const dom::Element& element, const Box& subregion) {
    const std::optional<dom::Attribute> href = context_.href(element);
    if (!href || !subregion.has_area()) {
      return nullptr;
    }
    if (!split_url(trim(href->value)).resource.empty()) {
      const ImageResource* picture = context_.picture(href->value, href->position);
      const AspectRatio ratio = read_aspect_ratio(context_, element).value_or(AspectRatio{});
      return picture != nullptr ? lay_out_picture(context_, *picture, subregion, ratio,
                                                  context_.style_in_place(element))
                                : nullptr;
    }
    const dom::Element* shown = context_.find(href->value, href->position, element);
    if (shown == nullptr || context_.closes_cycle(*shown, href->position)) {
      return nullptr;
    }
    const Context::Visit visit(context_, *shown);
    const StyledElement styled = context_.style_resource(*shown, target_);
    return place(lay_out_instance(context_, styled, href->position).node,
                 translation(subregion.origin()));
  }

  Context& context_;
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

std::optional<scene::Filter> filter_from_element(Context& context, const StyledElement& target,
                                                 const style::Url& url, const Box& box,
                                                 Taint& taint) {
  const dom::Element* element =
      context.find(url.text, url.position, target.element, {dom::Tag::filter});
  if (element == nullptr) {
    return std::nullopt;
  }
  FilterBuilder builder(context, target, box, context.style_resource(*element, target));
  scene::Filter filter = builder.build(taint);
  taint = builder.result_taint();
  return filter;
}

}  // namespace panto::layout
