#include "paint/estimate.hpp"

#include <algorithm>
#include <cmath>
#include <variant>

#include "base/nesting.hpp"
#include "base/overloaded.hpp"
#include "geometry/matrix.hpp"
#include "paint/clipping.hpp"
#include "paint/filter_subject.hpp"
#include "paint/filtering.hpp"
#include "paint/projection.hpp"

namespace panto::paint {
namespace {

double left_of(Limit limit, const Task& task) {
  return static_cast<double>(task.limits().get(limit) - task.spent(limit));
}

/// Rounded up, so that what passes a limit as a real number still does.
std::uint64_t whole_steps(double steps) {
  constexpr double most = 1e18;
  return static_cast<std::uint64_t>(std::fmin(std::ceil(steps), most));
}

/// Whether it costs about the same for each pixel as most do, and draws nothing but the content.
bool is_ordinary(const scene::FilterPrimitive& primitive) {
  return !std::holds_alternative<scene::fe::Image>(primitive.operation) &&
         !std::holds_alternative<scene::fe::Turbulence>(primitive.operation) &&
         !std::holds_alternative<scene::fe::ConvolveMatrix>(primitive.operation) &&
         primitive.inputs.size() <= 2;
}

}  // namespace

double paint_allowance(const PixelBox& picture) {
  constexpr double usual_pixels = 4096.0 * 4096;
  const double times = std::max(1.0, static_cast<double>(picture.area()) / usual_pixels);
  // Not in proportion: a document has a say in the size, and must not be able to buy much time.
  return std::sqrt(times);
}

class Estimate::FilterSources final : public filter::Sources {
 public:
  FilterSources(Estimate& estimate, const NodeInstance& instance)
      : estimate_(estimate), instance_(instance), subject_(instance, estimate.job_) {}

  const FilterSubject& subject() const { return subject_; }

  void draw_content(const filter::Offscreen& onto) override {
    const PaintContext context = subject_.context_on(onto.grid_from_node);
    estimate_.add_content(
        {instance_.node, onto.grid_from_node, context, instance_.parent, instance_.index},
        open(onto, context));
  }
  void draw_background(const filter::Offscreen& onto) override {
    subject_.visit_background(onto.grid_from_node,
                              [&](const NodeInstance& group, std::size_t count) {
                                estimate_.add_children(group, count, open(onto, group.context));
                              });
  }
  void draw_node(const scene::Node& node, const filter::Offscreen& onto) override {
    const PaintContext context = subject_.context_on(onto.grid_from_node);
    estimate_.add_top(node, onto.grid_from_node, context, open(onto, context));
  }

 private:
  Region open(const filter::Offscreen& onto, const PaintContext& context) {
    const Region region = Region::of(onto.area, context);
    estimate_.add_canvas(region);
    return region;
  }

  Estimate& estimate_;
  const NodeInstance& instance_;
  FilterSubject subject_;
};

cost::Footprint Estimate::Region::footprint() const {
  return {{1.0 * area.width(), 1.0 * area.height()},
          static_cast<double>(pieces.indices_in(area).area())};
}

Estimate::Estimate(Job& job, const PixelBox& picture, double allowance)
    : job_(job),
      picture_(picture),
      allowance_(allowance),
      most_steps_(left_of(Limit::paint_work, job.task()) * allowance),
      most_filter_steps_(left_of(Limit::filter_work, job.task())),
      slack_(most_steps_ / 48),
      stamper_(job.stamps()),
      filters_(SharedFilters::capacity(job.task())),
      cells_(SharedPaths::cell_capacity),
      tiles_(job.tiles().capacity()),
      copies_(Job::copy_capacity) {}

void Estimate::charge() const {
  job_.task().spend(Limit::paint_work, whole_steps(steps_ / allowance_));
}

void Estimate::add_steps(double steps) {
  steps_ += steps;
  if (steps_ > most_steps_) {
    job_.task().require(Limit::paint_work,
                        job_.task().spent(Limit::paint_work) + whole_steps(steps_ / allowance_));
  }
}

void Estimate::add_filter_steps(std::uint64_t steps) {
  job_.task().checkpoint();
  filter_steps_ += static_cast<double>(steps);
  if (filter_steps_ > most_filter_steps_) {
    job_.task().require(Limit::filter_work,
                        job_.task().spent(Limit::filter_work) + whole_steps(filter_steps_));
  }
  add_steps(cost::considered_plan + static_cast<double>(steps) * cost::filter_step);
}

/// Most pictures would be far within the limit even at their worst, and need no close look.
bool Estimate::take_slack(double steps) {
  if (!(steps <= slack_)) {
    return false;
  }
  slack_ -= steps;
  return true;
}

void Estimate::add_canvas(const Region& region) {
  add_steps(region.footprint().pieces * cost::canvas);
}

void Estimate::add_top(const scene::Node& node, const Matrix& device_from_parent,
                       const PaintContext& context, const Region& region) {
  const PixelBox area =
      intersected(pixels_reached(node.extent, device_from_parent, context), region.area);
  if (!area.is_empty()) {
    add_node(NodeInstance::top(node, device_from_parent, context), region.within(area));
  }
}

void Estimate::add_content(const NodeInstance& instance, const Region& region) {
  std::visit(Overloaded{[&](const scene::Group& group) {
                          add_children(instance, group.children.size(), region);
                        },
                        [&](const scene::Shape& shape) { add_shape(shape, instance, region); },
                        [&](const scene::Image& image) { add_image(image, instance, region); },
                        [&](const scene::Projection& projection) {
                          add_projection(projection, instance, region);
                        }},
             instance.node.content);
}

void Estimate::add_children(const NodeInstance& instance, std::size_t count, const Region& region) {
  require_stack_room();
  job_.task().checkpoint();
  const double pieces = region.footprint().pieces;
  add_steps(pieces * cost::node +
            static_cast<double>(count) * (cost::considered_child + pieces * cost::passed_child));
  for_each_child_within(
      instance, count, region.area,
      [&](const NodeInstance& child, const PixelBox& area) {
        add_node(child, region.within(area));
      },
      [&](const scene::Node& child) { return add_speck(child, instance.device_from_node); });
}

void Estimate::add_node(const NodeInstance& instance, Region region) {
  add_steps(cost::considered_node);
  const scene::Effects* effects = instance.node.effects.get();
  if (effects == nullptr) {
    add_content(instance, region);
    return;
  }
  if (!(effects->opacity > 0) || !is_invertible(instance.device_from_node)) {
    return;
  }
  const bool is_clipped = add_own_clips(instance, region);
  add_masks(instance, region);
  region.has_stencil = region.has_stencil || is_clipped || !effects->masks.empty();
  if (needs_layer(instance.node)) {
    const cost::Footprint layer = region.footprint();
    const double blending = effects->blend == BlendMode::normal ? 0 : cost::blended_pixel;
    add_steps(layer.pieces * cost::plane + layer.pixels() * (cost::layer_pixel + blending));
    region.has_stencil = false;
  }
  if (effects->filters.empty()) {
    add_content(instance, region);
  } else {
    add_filters(instance, region);
  }
}

/// Says whether any of them needs a stencil.
bool Estimate::add_own_clips(const NodeInstance& instance, const Region& region) {
  const Matrix& matrix = instance.device_from_node;
  const Box content = content_to_clip(instance, region.area);
  bool is_clipped = false;
  for (const scene::Clip& clip : instance.node.effects->clips) {
    add_steps(cost::considered_node);
    if (!costs_nothing(clip, matrix, content)) {
      add_clips({&clip, 1}, matrix, reuse_for(instance.node), region);
      is_clipped = true;
    }
  }
  return is_clipped;
}

void Estimate::add_clips(std::span<const scene::Clip> clips, const Matrix& device_from_node,
                         Reuse reuse, const Region& region) {
  require_stack_room();
  const auto add_clip_shape = [&](const scene::ClipShape& shape) {
    job_.task().checkpoint();
    const SharedFill fill{shape.path, device_from_node * shape.node_from_shape, shape.rule,
                          shape.antialias};
    const PixelBox area =
        intersected(pixels_touching(fill.device_from_path * shape.bounds), region.area);
    add_steps(cost::considered_node);
    if (!area.is_empty()) {
      const cost::Footprint stencil = region.within(area).footprint();
      add_steps(stencil.pieces * cost::plane + stencil.pixels() * cost::stencil_pixel);
      add_fill(fill, reuse, region.within(area));
      add_clips(cuts_of(shape), fill.device_from_path, reuse, region.within(area));
    }
  };
  for (const scene::Clip& clip : clips) {
    for (const std::size_t index : job_.paths().shapes_near(clip, device_from_node, region.area)) {
      add_clip_shape(clip.shapes()[index]);
    }
    if (clip.shapes().size() > 1) {
      add_steps(region.footprint().pixels() * cost::stencil_pixel);
    }
  }
}

void Estimate::add_masks(const NodeInstance& instance, const Region& region) {
  for (const scene::Mask& mask : instance.node.effects->masks) {
    require_stack_room();
    const cost::Footprint layer = region.footprint();
    const bool is_linear =
        mask.type == MaskType::luminance && mask.interpolation == ColorInterpolation::linear_rgb;
    add_steps(layer.pieces * (2 * cost::plane + cost::scan) +
              layer.pixels() * (is_linear ? cost::linear_mask_pixel : cost::mask_pixel));
    if (mask.content) {
      add_top(*mask.content, instance.device_from_node, context_in_masks(instance), region);
    }
  }
}

void Estimate::add_filters(const NodeInstance& instance, const Region& region) {
  has_filters_ = true;
  if (region.shares_filters && region.pieces.indices_in(region.area).height() > 1 &&
      !needs_backdrop(instance.node)) {
    const double slab_share =
        std::min(1.0, SharedFilters::slab_pixels / static_cast<double>(picture_.area()));
    const auto bytes = static_cast<double>(SharedFilters::bytes_for(region.area));
    const double runs = filters_.times_made(SharedFilters::key_of(instance), bytes, slab_share,
                                            region.footprint().pieces);
    if (runs == 1) {
      add_filter_run(instance, region.area);
    }
    if (runs <= 1) {
      return;
    }
  }
  region.pieces.for_each(region.area,
                         [&](const PixelBox& part) { add_filter_run(instance, part); });
}

void Estimate::add_filter_run(const NodeInstance& instance, const PixelBox& area) {
  require_stack_room();
  if (add_small_filter_run(instance)) {
    return;
  }
  FilterSources sources(*this, instance);
  add_filter_steps(rehearse_filters(sources.subject(), area, sources));
  if (!is_axis_aligned(instance.device_from_node)) {
    add_steps(static_cast<double>(area.area()) * cost::sampled_pixel);
  }
}

/// Planning a small filter takes a good part of the time that running it does. Says whether that
/// could be spared.
bool Estimate::add_small_filter_run(const NodeInstance& instance) {
  constexpr std::size_t most_primitives = 8;
  constexpr double most_pixels = 1 << 14;
  const scene::Effects& effects = *instance.node.effects;
  const scene::Filter& filter = *effects.filters.front();
  if (effects.filters.size() > 1 || filter.primitives.size() > most_primitives ||
      !std::ranges::all_of(filter.primitives, is_ordinary) || reads_background(effects)) {
    return false;
  }
  Box reach = filter.region;
  for (const scene::FilterPrimitive& primitive : filter.primitives) {
    reach = united(reach, primitive.subregion);
  }
  const PixelBox area = pixels_touching(instance.device_from_node * reach);
  const auto pixels = static_cast<double>(area.area());
  const double steps = static_cast<double>(filter.primitives.size()) *
                       (cost::canvas + pixels * cost::small_filter_pixel);
  if (area.is_empty() || pixels > most_pixels || !take_slack(steps)) {
    return false;
  }
  add_steps(steps);
  add_content(instance, Region::of(area, instance.context));
  return true;
}

void Estimate::add_projection(const scene::Projection& projection, const NodeInstance& instance,
                              const Region& region) {
  require_stack_room();
  const auto add_tile = [&](const ProjectedTile& tile) {
    add_filter_steps(tile.filter_work());
    add_steps(static_cast<double>(tile.area.area()) * cost::projected_pixel);
    add_top(*projection.content, tile.grid_from_content, tile.context,
            Region::of(tile.grid_area, tile.context));
  };
  region.pieces.for_each(region.area, [&](const PixelBox& part) {
    add_steps(cost::considered_node + static_cast<double>(part.area()) * cost::layer_pixel);
    for_each_projected_tile(projection, instance, part, add_tile);
  });
}

}  // namespace panto::paint
