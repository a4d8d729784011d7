#include "layout/inspect/inspect.hpp"

#include <unordered_map>
#include <utility>

#include "base/number.hpp"
#include "base/strings.hpp"
#include "geometry/bounds.hpp"
#include "geometry/matrix.hpp"
#include "layout/coordinates/coordinate_system.hpp"
#include "layout/coordinates/motion_path.hpp"
#include "layout/coordinates/transforms.hpp"
#include "layout/core/conditions.hpp"
#include "layout/core/nodes.hpp"
#include "layout/inspect/invisibility.hpp"
#include "layout/svg/root.hpp"
#include "layout/svg/scene_builder.hpp"
#include "layout/svg/use.hpp"
#include "layout/svg/view.hpp"
#include "style/properties/placement.hpp"

namespace panto::layout {
namespace {

Matrix product_of(const std::vector<CtmFactor>& steps) {
  Matrix product;
  for (const CtmFactor& step : steps) {
    product = product * step.matrix;
  }
  return product;
}

std::string describe_viewport(const Viewport& viewport) {
  const auto numbers = [](const Box& box) {
    return concat(format_number(box.origin().x), " ", format_number(box.origin().y), " ",
                  format_number(box.width()), " ", format_number(box.height()));
  };
  const std::string place = "viewport " + numbers(viewport.box);
  return viewport.view_box ? concat("viewBox ", numbers(*viewport.view_box), " in ", place) : place;
}

class Inspector {
 public:
  Inspector(Context& context, const Stage& stage, const View& view, const Box& frame)
      : context_(context),
        lineage_(context, {.viewport = stage.root_size, .measures_strokes = true}),
        only_(view.only),
        frame_(frame) {}

  InspectedElement place_element(const dom::Element& element) {
    const CoordinateSystem& link = lineage_.of(element);
    const StyledElement& styled = link.styled;
    InspectedElement placement{.style = styled.style, .steps = steps_to(link)};
    placement.host_from_user = product_of(placement.steps);

    // The user space of an `svg` is inside its viewBox, and that of a `use` is before its offset.
    const Matrix user_from_content =
        link.viewport ? inverse(link.viewport->outer_from_inner).value_or(Matrix())
                      : translation(offset_of_use(styled));
    const Content content = lay_out_in_place(context_, link);
    const BoundingBoxes boxes = user_from_content * content.boxes;
    placement.fill_box = boxes.fill;
    placement.stroke_box = united(boxes.fill, boxes.stroke);
    placement.host_box =
        content.node ? painted_bounds(*content.node, placement.host_from_user * user_from_content)
                     : placement.host_from_user * placement.stroke_box;

    const Box box = transform_reference_box(
        styled, link.parent != nullptr ? content.boxes : root_boxes(styled));
    if (!styled.style.transform().empty()) {
      placement.transform = transform::to_matrix(styled.style.transform(), box.size());
    }
    placement.transform_origin = style::resolve_origin(styled.style, box);
    placement.why_not_drawn =
        why_not_drawn(context_, link, content, placement, Box::from_size(frame_.size()));
    return placement;
  }

 private:
  std::vector<CtmFactor> steps_to(const CoordinateSystem& link) {
    require_stack_room();
    std::vector<CtmFactor> steps;
    if (link.parent != nullptr && &link.styled.element != only_) {
      steps = steps_to(*link.parent);
    } else if (frame_.origin() != Point()) {
      steps.push_back({"crop to what is painted", nullptr, translation(-frame_.origin())});
    }
    const auto [entry, is_new] = own_steps_.try_emplace(&link);
    if (is_new) {
      entry->second = own_steps(link);
    }
    steps.insert(steps.end(), entry->second.begin(), entry->second.end());
    return steps;
  }

  std::vector<CtmFactor> own_steps(const CoordinateSystem& link) {
    const dom::Element& element = link.styled.element;
    std::vector<CtmFactor> steps;
    if (const double zoom = link.styled.style.zoom(); link.parent == nullptr && zoom != 1) {
      steps.push_back({"zoom: " + format_number(zoom), &element, scaling(zoom, zoom)});
    }
    if (const std::optional<Matrix> motion = context_.motion(element)) {
      steps.push_back({"animateMotion", &element, *motion});
    }
    add_transform_steps(link, steps);
    if (link.viewport && (link.viewport->view_box || link.viewport->outer_from_inner != Matrix())) {
      steps.push_back(
          {describe_viewport(*link.viewport), &element, link.viewport->outer_from_inner});
    }
    return steps;
  }

  void add_transform_steps(const CoordinateSystem& link, std::vector<CtmFactor>& steps) {
    const StyledElement& styled = link.styled;
    if (!style::is_transformed(styled.style) && styled.style.offset_path().is_none()) {
      return;
    }
    const bool needs_content =
        link.parent != nullptr && styled.style.transform_box() != transform::ReferenceBox::view_box;
    const Box box = transform_reference_box(
        styled, needs_content ? lay_out_content(context_, styled).boxes : root_boxes(styled));
    const std::optional<Matrix> motion = offset_transform(context_, styled, box);
    const std::vector<style::PlacementStep> factors =
        style::placement_steps(styled.style, box, motion);

    // Functions that leave the plane do not flatten one by one, so they make a single step.
    std::vector<CtmFactor> each;
    std::string all;
    for (const style::PlacementStep& factor : factors) {
      each.push_back(
          {concat(factor.property, ": ", factor.function), &styled.element, factor.matrix});
      all += concat(all.empty() ? "" : "; ", each.back().description);
    }
    const Matrix whole = style::parent_from_element(styled.style, box, motion);
    if (!is_near(product_of(each), whole)) {
      each = {{all, &styled.element, whole}};
    }
    steps.insert(steps.end(), each.begin(), each.end());
  }

  static bool is_near(const Matrix& one, const Matrix& other) {
    const auto near = [](double x, double y) {
      return std::abs(x - y) <= 1e-9 * (1 + std::abs(y));
    };
    return near(one.a, other.a) && near(one.b, other.b) && near(one.c, other.c) &&
           near(one.d, other.d) && near(one.e, other.e) && near(one.f, other.f);
  }

  Context& context_;
  CoordinateSystems lineage_;
  const dom::Element* only_;
  Box frame_;
  std::unordered_map<const CoordinateSystem*, std::vector<CtmFactor>> own_steps_;
};

}  // namespace

Inspection inspect(const MainDocument& model, const View& view,
                   std::span<const dom::Element* const> elements, Task& task) {
  const Stage stage = set_stage(model, view, task);
  const auto owner = std::make_shared<Context>(model, view.time, stage.viewport, task);
  Context& context = *owner;
  const Box frame = stage.crops ? shoot(context, model.document().root(), stage, view).frame
                                : Box::from_size(stage.viewport);
  Inspector inspector(context, stage, view, frame);
  Inspection inspection{.size = frame.size(), .context = owner};
  for (const dom::Element* element : elements) {
    task.checkpoint();
    // Each element is laid out afresh and dropped, so the limits hold for each by itself.
    context.forget_instances();
    task.refund(Limit::glyphs, task.spent(Limit::glyphs));
    inspection.placements.push_back(inspector.place_element(*element));
  }
  return inspection;
}

}  // namespace panto::layout
