#include "layout/filter/filter_element.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <string_view>
#include <utility>
#include <vector>

#include "base/url.hpp"
#include "geometry/matrix.hpp"
#include "geometry/shapes.hpp"
#include "layout/element.hpp"
#include "layout/filter/primitives.hpp"
#include "layout/nodes.hpp"
#include "layout/painting.hpp"
#include "layout/picture.hpp"

namespace panto::layout {
namespace {

using scene::FilterInput;
using scene::StandardInput;

// A filter and those that it inherits from through `href`, the nearest first.
using FilterChain = std::vector<const dom::Element*>;

FilterChain follow_filter_chain(Context& context, const dom::Element& filter) {
  FilterChain chain{&filter};
  while (const std::optional<dom::Attribute> href = context.href(*chain.back())) {
    const dom::Element* next =
        context.find(href->value, href->position, *chain.back(), {dom::Tag::filter});
    if (next == nullptr) {
      break;
    }
    if (std::ranges::find(chain, next) != chain.end()) {
      context.warn_of_cycle(*next, href->position);
      break;
    }
    chain.push_back(next);
    context.task().require(Limit::nesting, chain.size(), href->position);
    context.count_instances(1, href->position);
  }
  return chain;
}

template <class Predicate>
const dom::Element& first_in_chain(const FilterChain& chain, const Predicate& predicate) {
  const auto found =
      std::ranges::find_if(chain, [&](const dom::Element* filter) { return predicate(*filter); });
  return found != chain.end() ? **found : *chain.front();
}

bool has_primitives(const dom::Element& filter) {
  for (const dom::Element& child : filter.children()) {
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

class FilterBuilder {
 public:
  FilterBuilder(Context& context, const Styled& target, const Box& box, FilterChain chain)
      : context_(context), target_(target), box_(box), chain_(std::move(chain)) {}

  scene::Filter build() {
    const Units region_units = units("filterUnits", Units::bounding_box);
    primitive_units_ = units("primitiveUnits", Units::user_space);
    const Box viewport = Box::from_size(target_.scope.viewport);
    const Box& whole = region_units == Units::bounding_box ? box_ : viewport;
    constexpr double margin = 0.1;
    filter_.region = read_box(
        region_units, inflated(whole, whole.width() * margin, whole.height() * margin),
        [&](std::string_view name) -> auto& { return owner_of(name); });
    if (!filter_.region.has_area()) {
      return {};
    }
    const dom::Element& parent = first_in_chain(chain_, has_primitives);
    context_.count_instances(parent.descendants().size() * instances_per_primitive,
                             target_.element.position());
    for (const dom::Element& child : parent.children()) {
      if (dom::is_filter_primitive(child.tag())) {
        add_primitive(child);
      }
    }
    return std::move(filter_);
  }

 private:
  const dom::Element& owner_of(std::string_view attribute) const {
    return first_in_chain(chain_, [&](const dom::Element& filter) {
      return context_.attribute(filter, attribute).has_value();
    });
  }

  Units units(std::string_view name, Units fallback) const {
    return read_units(context_, owner_of(name), name).value_or(fallback);
  }

  Matrix user_from(Units units) const {
    return units == Units::bounding_box ? from_unit_square(box_) : Matrix{};
  }

  // `x`, `y`, `width` and `height`, each from the element that `owner` gives for its name.
  template <class Owner>
  Box read_box(Units units, const Box& fallback, const Owner& owner) const {
    const Size reference = reference_size(units, target_.scope);
    const Matrix matrix = user_from(units);
    const auto read = [&](std::string_view name, double whole, double scale, double shift) {
      const dom::Element& element = owner(name);
      const std::optional<double> length =
          read_length(context_, element, context_.style_in_place(element), name, whole);
      return length ? std::optional(*length * scale + shift) : std::nullopt;
    };
    return Box::from_size(
        read("x", reference.width, matrix.a, matrix.e).value_or(fallback.origin().x),
        read("y", reference.height, matrix.d, matrix.f).value_or(fallback.origin().y),
        read("width", reference.width, matrix.a, 0).value_or(fallback.width()),
        read("height", reference.height, matrix.d, 0).value_or(fallback.height()));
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
    const Box subregion = read_box(
        primitive_units_,
        default_subregion(element, primitive.inputs), [&](std::string_view) -> auto& {
          return element;
        });
    primitive.subregion = subregion.has_area() ? intersected(subregion, filter_.region) : Box{};

    if (element.tag() == dom::Tag::fe_image) {
      primitive.operation = scene::fe::Image{lay_out_image(element, subregion)};
    }
    if (element.tag() == dom::Tag::fe_drop_shadow) {
      append_drop_shadow(filter_, read_drop_shadow(in), primitive);
    } else {
      filter_.primitives.push_back(std::move(primitive));
    }
    previous_ = filter_.primitives.size() - 1;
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
      const Picture* picture = context_.picture(href->value, href->position);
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
    const Styled styled{*shown, context_.style_in_place(*shown), {target_.scope.viewport}};
    return place(lay_out_element(context_, styled).node, translation(subregion.origin()));
  }

  Context& context_;
  const Styled& target_;
  Box box_;
  FilterChain chain_;
  Units primitive_units_ = Units::user_space;
  scene::Filter filter_;
  FilterInput previous_ = StandardInput::source_graphic;
  std::map<std::string_view, FilterInput> results_;
};

}  // namespace

std::optional<scene::Filter> filter_from_element(Context& context, const Styled& target,
                                                 const style::Url& url, const Box& box) {
  const dom::Element* element =
      context.find(url.text, url.position, target.element, {dom::Tag::filter});
  if (element == nullptr || context.closes_cycle(*element, url.position)) {
    return std::nullopt;
  }
  const Context::Visit visit(context, *element);
  return FilterBuilder(context, target, box, follow_filter_chain(context, *element)).build();
}

}  // namespace panto::layout
