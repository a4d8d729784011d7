#include "plain_svg/filters.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "geometry/matrix.hpp"
#include "plain_svg/primitives.hpp"

namespace panto::plain_svg {
namespace {

using scene::FilterInput;
using scene::FilterPrimitive;

/// A drop shadow is blurred beyond the filter's region and then moved into it, so the written
/// region holds that blur too.
Box working_region(const scene::Filter& filter, const Box& source) {
  constexpr double deviations_of_reach = 3;
  Box region = filter.region;
  for (const FilterPrimitive& primitive : filter.primitives) {
    if (const auto* blur = std::get_if<scene::fe::GaussianBlur>(&primitive.operation)) {
      const bool reads_source = std::holds_alternative<scene::StandardInput>(primitive.inputs[0]);
      const Box blurred =
          inflated(reads_source ? intersected(source, filter.region) : filter.region,
                   blur->deviation.width * deviations_of_reach,
                   blur->deviation.height * deviations_of_reach);
      region = united(region, intersected(blurred, primitive.subregion));
    }
  }
  return region;
}

struct PlacedImage {
  const scene::Image& image;
  Box box;
};

/// The raster image that a node draws, if it draws one upright and does nothing else.
std::optional<PlacedImage> as_placed_image(const scene::Node& top) {
  Matrix matrix;
  for (const scene::Node* node = &top; node != nullptr && !node->effects;) {
    matrix = matrix * node->parent_from_node;
    const auto* image = std::get_if<scene::Image>(&node->content);
    if (image != nullptr && is_axis_aligned(matrix) && matrix.a > 0 && matrix.d > 0) {
      return PlacedImage{*image, matrix * node->content_extent.box};
    }
    const auto* group = std::get_if<scene::Group>(&node->content);
    node = group != nullptr && group->children.size() == 1 ? group->children[0].get() : nullptr;
  }
  return std::nullopt;
}

/// One primitive of the output. Its inputs count the steps, not the scene's primitives.
struct FilterStep {
  Tag tag;
  std::vector<FilterInput> inputs;
  Box subregion;
  ColorInterpolation interpolation = ColorInterpolation::linear_rgb;
};

class FilterWriter {
 public:
  FilterWriter(const scene::Filter& filter, const Space& space, const ImageWriter& images,
               const Context& context)
      : filter_(filter),
        region_(working_region(filter, space.box)),
        cuts_source_(region_ != filter.region && !filter.region.contains(space.box)),
        space_(space),
        images_(images),
        context_(context) {}

  Tag write() {
    for (const FilterPrimitive& primitive : filter_.primitives) {
      add(primitive);
      step_of_.push_back(steps_.size() - 1);
    }
    if (steps_.empty()) {
      add_step(transparent(), {}, {.subregion = region_});
    }
    return assemble();
  }

 private:
  Tag transparent() const { return primitive_tag(scene::fe::Flood{}, space_.precision); }

  FilterInput add_step(Tag tag, std::vector<FilterInput> inputs, const FilterPrimitive& like) {
    steps_.push_back({std::move(tag), std::move(inputs), intersected(like.subregion, region_),
                      like.interpolation});
    return steps_.size() - 1;
  }

  void add(const FilterPrimitive& primitive) {
    const auto* image = std::get_if<scene::fe::Image>(&primitive.operation);
    // Readers disagree about a subregion with no area.
    if (!intersected(primitive.subregion, region_).has_area() ||
        (image != nullptr && !image->content)) {
      add_step(transparent(), {},
               {.subregion = primitive.subregion.has_area() ? primitive.subregion : region_,
                .interpolation = primitive.interpolation});
      return;
    }
    if (image != nullptr) {
      add_image(*image->content, primitive);
      return;
    }
    std::vector<FilterInput> inputs;
    for (const FilterInput& input : primitive.inputs) {
      inputs.push_back(step_input(input, primitive));
    }
    const auto* map = std::get_if<scene::fe::DisplacementMap>(&primitive.operation);
    if (map != nullptr && map->scale.width != map->scale.height) {
      add_uneven_displacement(*map, std::move(inputs), primitive);
    } else if (region_ != filter_.region &&
               std::holds_alternative<scene::fe::Offset>(primitive.operation)) {
      // Some readers cut an input to the subregion before they move it.
      const FilterInput moved =
          add_step(primitive_tag(primitive.operation, space_.precision), std::move(inputs),
                   {.subregion = region_, .interpolation = primitive.interpolation});
      add_step(Tag("feOffset"), {moved}, primitive);
    } else {
      add_step(primitive_tag(primitive.operation, space_.precision), std::move(inputs), primitive);
    }
  }

  FilterInput step_input(const FilterInput& input, const FilterPrimitive& reader) {
    if (const auto* earlier = std::get_if<std::size_t>(&input)) {
      return step_of_[*earlier];
    }
    return cuts_source_
               ? add_step(Tag("feOffset"), {input},
                          {.subregion = filter_.region, .interpolation = reader.interpolation})
               : input;
  }

  void add_image(const scene::Node& content, const FilterPrimitive& primitive) {
    Tag tag("feImage");
    const std::optional<PlacedImage> raster = as_placed_image(content);
    const double slack = space_.precision.step();
    if (raster && inflated(primitive.subregion, slack, slack).contains(raster->box)) {
      tag.set("preserveAspectRatio", "none").set("xlink:href", images_.upright_url(raster->image));
      set_sampling(raster->image.sampling, tag);
      const FilterInput fitted = add_step(
          std::move(tag), {}, {.subregion = raster->box, .interpolation = primitive.interpolation});
      add_step(Tag("feOffset"), {fitted}, primitive);
      return;
    }
    // An element is drawn from the corner of the subregion.
    Space inner = space_.anywhere();
    inner.box = primitive.subregion;
    Tag moved("g");
    moved.set_unless("transform", inner.transform(translation(-primitive.subregion.origin())), "")
        .add(context_.subtrees.write_subtree(content, inner));
    tag.set("xlink:href", context_.definitions.define(moved));
    add_step(std::move(tag), {}, primitive);
  }

  /// The element has one scale, so the map's channels are weakened to make up the difference.
  void add_uneven_displacement(const scene::fe::DisplacementMap& map,
                               std::vector<FilterInput> inputs, const FilterPrimitive& primitive) {
    using scene::fe::Channel;
    const double scale = larger_scale(map);
    scene::fe::ColorMatrix weakened{{{{}, {}, {}, {0, 0, 0, 0, 1}}}};
    const auto set_row = [&](std::size_t row, Channel channel, double share) {
      weakened.rows[row][static_cast<std::size_t>(channel)] = static_cast<float>(share);
      weakened.rows[row].back() = static_cast<float>((1 - share) / 2);
    };
    set_row(0, map.x_channel, map.scale.width / scale);
    set_row(1, map.y_channel, map.scale.height / scale);
    inputs.back() = add_step(primitive_tag(weakened, space_.precision), {inputs.back()}, primitive);
    const scene::fe::DisplacementMap even{{scale, scale}, Channel::red, Channel::green};
    add_step(primitive_tag(even, space_.precision), std::move(inputs), primitive);
  }

  /// Filter Effects Level 1, section 9.4.
  Box default_subregion(const FilterStep& step) const {
    Box subregion;
    for (const FilterInput& input : step.inputs) {
      const auto* earlier = std::get_if<std::size_t>(&input);
      subregion = united(subregion, earlier != nullptr ? steps_[*earlier].subregion : region_);
    }
    return step.inputs.empty() || step.tag.name() == "feTile" ? region_ : subregion;
  }

  /// Notes that a step is read by its name.
  std::string name_input(const FilterInput& input) {
    if (const auto* earlier = std::get_if<std::size_t>(&input)) {
      is_named_[*earlier] = true;
      return "r" + std::to_string(*earlier);
    }
    constexpr std::array names{"SourceGraphic", "SourceAlpha", "BackgroundImage",
                               "BackgroundAlpha"};
    return names.at(static_cast<std::size_t>(std::get<scene::StandardInput>(input)));
  }

  void connect(std::size_t index) {
    FilterStep& step = steps_[index];
    const FilterInput previous =
        index > 0 ? FilterInput(index - 1) : FilterInput(scene::StandardInput::source_graphic);
    for (std::size_t place = 0; place < step.inputs.size(); ++place) {
      const FilterInput& input = step.inputs[place];
      if (step.tag.name() == "feMerge") {
        step.tag.add(Tag("feMergeNode").set("in", name_input(input)));
      } else if (place > 0 || input != previous) {
        step.tag.set(place > 0 ? "in2" : "in", name_input(input));
      }
    }
    if (step.subregion != default_subregion(step)) {
      step.tag.set_box(step.subregion, space_.precision);
    }
  }

  Tag assemble() {
    const auto space_name = [](const FilterStep& step) {
      return step.interpolation == ColorInterpolation::srgb ? "sRGB" : "linearRGB";
    };
    const std::string_view usual_space = space_name(steps_.back());
    Tag tag("filter");
    tag.set("filterUnits", "userSpaceOnUse")
        .set_box(region_, space_.precision)
        .set_unless("color-interpolation-filters", usual_space, "linearRGB");
    is_named_.resize(steps_.size());
    for (std::size_t index = 0; index < steps_.size(); ++index) {
      connect(index);
    }
    for (std::size_t index = 0; index < steps_.size(); ++index) {
      FilterStep& step = steps_[index];
      step.tag.set_unless("color-interpolation-filters", space_name(step), usual_space);
      if (is_named_[index]) {
        step.tag.set("result", name_input(index));
      }
      tag.add(std::move(step.tag));
    }
    return tag;
  }

  const scene::Filter& filter_;
  Box region_;
  /// Whether the source reaches into what has been added to the region.
  bool cuts_source_;
  const Space& space_;
  const ImageWriter& images_;
  const Context& context_;
  std::vector<FilterStep> steps_;
  /// For each of the scene's primitives, the step that gives its result.
  std::vector<std::size_t> step_of_;
  std::vector<bool> is_named_;
};

}  // namespace

std::string filter_url(const scene::Filter& filter, const Space& space, const ImageWriter& images,
                       const Context& context) {
  return context.definitions.define_url(FilterWriter(filter, space, images, context).write());
}

}  // namespace panto::plain_svg
