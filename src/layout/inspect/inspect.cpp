#include "layout/inspect/inspect.hpp"

#include <algorithm>
#include <cmath>

#include "base/number.hpp"
#include "base/strings.hpp"
#include "geometry/matrix.hpp"
#include "layout/coordinates/root_box.hpp"
#include "layout/core/nodes.hpp"
#include "layout/inspect/invisibility.hpp"
#include "layout/svg/foreign_object.hpp"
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

std::string joined_descriptions(std::span<const CtmFactor> factors) {
  std::string all;
  for (const CtmFactor& factor : factors) {
    all += concat(all.empty() ? "" : "; ", factor.description);
  }
  return all;
}

Matrix product_of(std::span<const CtmFactor> factors) {
  Matrix product;
  for (const CtmFactor& factor : factors) {
    product = product * factor.matrix;
  }
  return product;
}

/// One for each transform function.
std::vector<CtmFactor> describe_properties(const StyledElement& styled, const Box& reference_box,
                                           const std::optional<Matrix>& offset) {
  std::vector<CtmFactor> factors;
  for (const style::TransformStep& step :
       style::transform_steps(styled.style, reference_box, offset)) {
    factors.push_back({concat(step.property, ": ", step.function), &styled.element, step.matrix});
  }
  return factors;
}

/// Functions that leave the plane do not flatten one by one, so they make a single factor.
std::vector<CtmFactor> describe_flattened(const StyledElement& styled,
                                          const TransformFactors& transform) {
  if (styled.element.space() != dom::Namespace::svg) {
    return {};
  }
  std::vector<CtmFactor> factors =
      describe_properties(styled, transform.reference_box, transform.offset);
  if (!is_near(product_of(factors), transform.properties)) {
    return {{joined_descriptions(factors), &styled.element, transform.properties}};
  }
  return factors;
}

std::vector<CtmFactor> describe_box(const CoordinateSystem& system) {
  const dom::Element* element = &system.styled.element;
  const BoxTransform& transform = system.box->transform;
  std::vector<CtmFactor> factors;
  if (const Point offset = system.box_offset(); offset != Point()) {
    factors.push_back({concat("box at ", format_number(offset.x), " ", format_number(offset.y)),
                       element, translation(offset)});
  }
  if (!is_planar(transform.perspective)) {
    factors.push_back({"the parent's perspective", element});
  }
  if (transform.is_applied) {
    std::ranges::move(describe_properties(system.styled, transform.reference_box, transform.offset),
                      std::back_inserter(factors));
  }
  return factors;
}

/// Where depth or perspective take part, an element's factors have no matrices of their own. This
/// makes one of those from `first` on, whose matrix leads to `ctm`.
void merge_factors(std::vector<CtmFactor>& factors, std::size_t first, const Matrix& ctm) {
  const auto undo_outer = [&] { return inverse(product_of(std::span(factors).first(first))); };
  // A plane that is seen edge on may still hold one that is not.
  while (!undo_outer()) {
    --first;
  }
  const CtmFactor merged{joined_descriptions(std::span(factors).subspan(first)),
                         factors.back().element, *undo_outer() * ctm};
  factors.resize(first);
  factors.push_back(merged);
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
  std::ranges::move(system.box != nullptr ? describe_box(system)
                                          : describe_flattened(system.styled, system.transform),
                    std::back_inserter(factors));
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

Box reference_box_of(const CoordinateSystem& system, const Content& content) {
  if (system.box != nullptr) {
    return system.box->transform.reference_box;
  }
  const StyledElement& styled = system.styled;
  return transform_reference_box(
      styled, system.parent != nullptr ? content.boxes : root_box(styled).bounding_boxes());
}

class Inspector {
 public:
  Inspector(ViewLayout& layout, const View& view, const Box& canvas)
      : builder_(layout.builder()),
        systems_(
            measuring_strokes(layout.root()),
            [this](const StyledElement& styled) { return builder_.lay_out_content(styled).boxes; },
            [this](const StyledElement& styled) {
              return place_boxes(builder_.resources(), styled);
            }),
        only_(view.only),
        canvas_(canvas) {}

  InspectedElement inspect(const dom::Element& element) {
    const CoordinateSystem& system = systems_.of(element);
    const StyledElement& styled = system.styled;
    const transform::Matrix3d ctm = ctm_of(system);
    InspectedElement inspected{styled.style, affine_ctm(ctm), factors_of(system), ctm};

    // The user space of an `svg` is inside its viewBox, and that of a `use` is before its offset.
    const Matrix user_from_content =
        system.viewport ? inverse(system.viewport->outer_from_inner).value_or(Matrix())
                        : translation(offset_of_use(styled));
    const Content content = content_of(system);
    const BoundingBoxes boxes = user_from_content * content.boxes;
    inspected.fill_box = boxes.fill;
    inspected.stroke_box = united(boxes.fill, boxes.stroke);
    const auto bounds_under = [&](const Matrix& matrix) {
      return content.node ? painted_bounds(*content.node, matrix * user_from_content)
                          : matrix * inspected.stroke_box;
    };
    const Homography seen = projection_of(ctm);
    inspected.host_box = as_affine(seen) ? bounds_under(inspected.host_from_user)
                                         : seen_outline(seen, bounds_under({})).bounds();

    const Box box = reference_box_of(system, content);
    if (!styled.style.transform().empty()) {
      inspected.transform = transform::to_matrix(styled.style.transform(), box.size());
    }
    inspected.transform_origin = style::resolve_origin(styled.style, box);
    inspected.why_not_drawn =
        why_not_drawn(builder_, system, content, inspected, Box::from_size(canvas_.size()));
    return inspected;
  }

 private:
  struct Description {
    std::vector<CtmFactor> factors;
    /// The CTM, where the factors may not multiply to it.
    std::optional<Matrix> ctm;
  };

  transform::Matrix3d ctm_of(const CoordinateSystem& system) const {
    return transform::to_3d(translation(-canvas_.origin())) * system.ctm(only_);
  }

  /// The geometry of an HTML element is its border box.
  Content content_of(const CoordinateSystem& system) {
    if (system.box == nullptr) {
      return builder_.lay_out_in_place(system);
    }
    if (system.viewport) {
      return builder_.lay_out_in_viewport(system.styled, *system.viewport);
    }
    const Box border_box = Box::from_size(system.box->border_box.size());
    return {std::nullopt, {border_box, border_box}};
  }

  const Description& description_of(const CoordinateSystem& system) {
    const auto [entry, is_new] = descriptions_.try_emplace(&system);
    if (is_new) {
      entry->second.factors = describe_system(system);
      if (const transform::Matrix3d ctm = ctm_of(system);
          system.box != nullptr || !is_planar(ctm)) {
        entry->second.ctm = affine_ctm(ctm);
      }
    }
    return entry->second;
  }

  std::vector<CtmFactor> factors_of(const CoordinateSystem& system) {
    require_stack_room();
    std::vector<CtmFactor> factors;
    if (system.parent != nullptr && &system.styled.element != only_) {
      factors = factors_of(*system.parent);
    } else if (canvas_.origin() != Point()) {
      factors.push_back({"crop to what is painted", nullptr, translation(-canvas_.origin())});
    }
    const Description& own = description_of(system);
    const std::size_t first = factors.size();
    factors.insert(factors.end(), own.factors.begin(), own.factors.end());
    if (own.ctm && !own.factors.empty() && !is_near(product_of(factors), *own.ctm)) {
      merge_factors(factors, first, *own.ctm);
    }
    return factors;
  }

  SceneBuilder& builder_;
  CoordinateSystems systems_;
  const dom::Element* only_;
  Box canvas_;
  std::unordered_map<const CoordinateSystem*, Description> descriptions_;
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
    task.refund(Limit::instances, task.spent(Limit::instances));
    inspection.elements.push_back(inspector.inspect(*element));
  }
  return inspection;
}

}  // namespace panto::layout
