#include "layout/inspect/inspect.hpp"

#include <algorithm>
#include <cmath>

#include "base/number.hpp"
#include "base/strings.hpp"
#include "geometry/matrix.hpp"
#include "layout/coordinates/root_box.hpp"
#include "layout/core/nodes.hpp"
#include "layout/inspect/invisibility.hpp"
#include "layout/svg/view_layout.hpp"
#include "style/properties/transform_matrix.hpp"

namespace panto::layout {
namespace {

std::string describe_viewport(const Viewport& viewport) {
  const auto numbers = [](const Box& box) {
    return concat(format_number(box.origin().x), " ", format_number(box.origin().y), " ",
                  format_number(box.width()), " ", format_number(box.height()));
  };
  const std::string place = "viewport " + numbers(viewport.box);
  return viewport.view_box ? concat("viewBox ", numbers(*viewport.view_box), " in ", place) : place;
}

bool is_near(const Matrix& one, const Matrix& other) {
  const auto near = [](double x, double y) { return std::abs(x - y) <= 1e-9 * (1 + std::abs(y)); };
  return near(one.a, other.a) && near(one.b, other.b) && near(one.c, other.c) &&
         near(one.d, other.d) && near(one.e, other.e) && near(one.f, other.f);
}

/// One for each transform function. Those that leave the plane do not flatten one by one, so they
/// make a single factor.
std::vector<CtmFactor> describe_properties(const CoordinateSystem& system) {
  const StyledElement& styled = system.styled;
  const TransformFactors& transform = system.transform;
  std::vector<CtmFactor> factors;
  std::string all;
  Matrix product;
  for (const style::TransformStep& step :
       style::transform_steps(styled.style, transform.reference_box, transform.offset)) {
    factors.push_back({concat(step.property, ": ", step.function), &styled.element, step.matrix});
    all += concat(all.empty() ? "" : "; ", factors.back().description);
    product = product * step.matrix;
  }
  if (!is_near(product, transform.properties)) {
    return {{all, &styled.element, transform.properties}};
  }
  return factors;
}

std::vector<CtmFactor> describe_system(const CoordinateSystem& system) {
  const dom::Element* element = &system.styled.element;
  std::vector<CtmFactor> factors;
  if (const double zoom = system.transform.zoom; zoom != 1) {
    factors.push_back({"zoom: " + format_number(zoom), element, scaling(zoom, zoom)});
  }
  if (system.transform.animate_motion) {
    factors.push_back({"animateMotion", element, *system.transform.animate_motion});
  }
  std::ranges::move(describe_properties(system), std::back_inserter(factors));
  if (const std::optional<Viewport>& viewport = system.viewport;
      viewport && (viewport->view_box || viewport->outer_from_inner != Matrix())) {
    factors.push_back({describe_viewport(*viewport), element, viewport->outer_from_inner});
  }
  return factors;
}

StyledElement measuring_strokes(StyledElement styled) {
  styled.inherited.measures_strokes = true;
  return styled;
}

class Inspector {
 public:
  Inspector(ViewLayout& layout, const View& view, const Box& canvas)
      : builder_(layout.builder()),
        systems_(
            measuring_strokes(layout.root()),
            [this](const StyledElement& styled) { return builder_.lay_out_content(styled).boxes; }),
        only_(view.only),
        canvas_(canvas) {}

  InspectedElement inspect(const dom::Element& element) {
    const CoordinateSystem& system = systems_.of(element);
    const StyledElement& styled = system.styled;
    InspectedElement inspected{styled.style, translation(-canvas_.origin()) * system.ctm(only_),
                               factors_of(system)};

    // The user space of an `svg` is inside its viewBox, and that of a `use` is before its offset.
    const Matrix user_from_content =
        system.viewport ? inverse(system.viewport->outer_from_inner).value_or(Matrix())
                        : translation(offset_of_use(styled));
    const Content content = builder_.lay_out_in_place(system);
    const BoundingBoxes boxes = user_from_content * content.boxes;
    inspected.fill_box = boxes.fill;
    inspected.stroke_box = united(boxes.fill, boxes.stroke);
    inspected.host_box =
        content.node ? painted_bounds(*content.node, inspected.host_from_user * user_from_content)
                     : inspected.host_from_user * inspected.stroke_box;

    const Box box = transform_reference_box(
        styled, system.parent != nullptr ? content.boxes : root_box(styled).bounding_boxes());
    if (!styled.style.transform().empty()) {
      inspected.transform = transform::to_matrix(styled.style.transform(), box.size());
    }
    inspected.transform_origin = style::resolve_origin(styled.style, box);
    inspected.why_not_drawn =
        why_not_drawn(builder_, system, content, inspected, Box::from_size(canvas_.size()));
    return inspected;
  }

 private:
  std::vector<CtmFactor> factors_of(const CoordinateSystem& system) {
    require_stack_room();
    std::vector<CtmFactor> factors;
    if (system.parent != nullptr && &system.styled.element != only_) {
      factors = factors_of(*system.parent);
    } else if (canvas_.origin() != Point()) {
      factors.push_back({"crop to what is painted", nullptr, translation(-canvas_.origin())});
    }
    const auto [entry, is_new] = descriptions_.try_emplace(&system);
    if (is_new) {
      entry->second = describe_system(system);
    }
    factors.insert(factors.end(), entry->second.begin(), entry->second.end());
    return factors;
  }

  SceneBuilder& builder_;
  CoordinateSystems systems_;
  const dom::Element* only_;
  Box canvas_;
  std::unordered_map<const CoordinateSystem*, std::vector<CtmFactor>> descriptions_;
};

}  // namespace

Inspection inspect(const MainDocument& document, const View& view,
                   std::span<const dom::Element* const> elements, Task& task) {
  const auto layout = std::make_shared<ViewLayout>(document, view, task);
  const Box canvas = layout->canvas_for(layout->viewport().crops ? layout->lay_out() : nullptr);
  Inspector inspector(*layout, view, canvas);

  Inspection inspection{.size = canvas.size(), .layout = layout};
  for (const dom::Element* element : elements) {
    task.checkpoint();
    // Each element is laid out afresh and dropped, so the limits hold for each by itself.
    layout->builder().resources().budget.forget_instances();
    task.refund(Limit::glyphs, task.spent(Limit::glyphs));
    inspection.elements.push_back(inspector.inspect(*element));
  }
  return inspection;
}

}  // namespace panto::layout
