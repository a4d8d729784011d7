// The primitives that need no kernel of their own.
#include "filter/primitives.hpp"

#include "filter/extend.hpp"

namespace panto::filter {
namespace {

class FillArea final : public Operation {
 public:
  explicit FillArea(const Color& color) : color_(color) {}

  FilterResult run(const Operands& in) const override { return flood(color_, in.area(), in.task); }
  std::uint64_t work_per_pixel() const override { return 0; }

 private:
  Color color_;
};

class DrawNode final : public Operation {
 public:
  explicit DrawNode(const scene::Node& node) : node_(node) {}

  void draw(const Request& request, Sources& sources, BitmapView pixels,
            const PixelBox& area) const override {
    sources.draw_node(node_, {pixels, area, request.grid_from_node});
  }
  FilterResult run(const Operands& in) const override { return drawing_of(in); }

 private:
  const scene::Node& node_;
};

class Shift final : public Operation {
 public:
  explicit Shift(PixelDistance distance) : distance_(distance) {}

  FilterResult run(const Operands& in) const override {
    return map_plane(in.first,
                     [&](const auto& plane) { return plane.moved(distance_.x, distance_.y); });
  }
  PixelBox output_bounds(const Step&, const InputBounds& inputs) const override {
    return shifted(inputs[0], distance_.x, distance_.y);
  }
  PixelBox area_read(const Step& step, std::size_t) const override {
    return shifted(step.needed, -distance_.x, -distance_.y);
  }
  bool reads_in_space(std::size_t) const override { return false; }
  std::uint64_t work_per_pixel() const override { return 0; }

 private:
  PixelDistance distance_;
};

class Repeat final : public Operation {
 public:
  explicit Repeat(const Extension& tiling) : tiling_(tiling) {}

  FilterResult run(const Operands& in) const override {
    return extend(in.first, tiling_, in.area(), in.task);
  }
  PixelBox area_read(const Step& step, std::size_t) const override {
    return tiling_.input_for(step.needed);
  }
  bool reads_in_space(std::size_t) const override { return false; }

 private:
  Extension tiling_;
};

}  // namespace

StepIndex add_steps(Planner& planner, const fe::Flood& flood, const Primitive& primitive) {
  return flood.color.alpha > 0 ? planner.add<FillArea>(primitive, flood.color)
                               : Planner::transparent;
}

StepIndex add_steps(Planner& planner, const fe::Image& image, const Primitive& primitive) {
  return image.content ? planner.add<DrawNode>(primitive, *image.content) : Planner::transparent;
}

StepIndex add_steps(Planner& planner, const fe::Merge& /*merge*/, const Primitive& primitive) {
  StepIndex result = Planner::transparent;
  for (const StepIndex input : primitive.inputs) {
    result = add_steps(planner, fe::Composite{},
                       {{input, result}, primitive.subregion, {}, primitive.space});
  }
  return result;
}

StepIndex add_steps(Planner& planner, const fe::Offset& offset, const Primitive& primitive) {
  const PixelDistance distance = planner.whole_pixels({offset.shift.x, offset.shift.y});
  return distance == PixelDistance{} ? planner.pass_through(primitive)
                                     : planner.add<Shift>(primitive, distance);
}

StepIndex add_steps(Planner& planner, const fe::Tile& /*tile*/, const Primitive& primitive) {
  const Extension tiling{planner.grid_from_node() * primitive.first_input_subregion,
                         fe::EdgeMode::wrap};
  return primitive.inputs[0] == Planner::transparent ? Planner::transparent
                                                     : planner.add<Repeat>(primitive, tiling);
}

}  // namespace panto::filter
