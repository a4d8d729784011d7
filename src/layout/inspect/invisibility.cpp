#include "layout/inspect/invisibility.hpp"

#include <string_view>

#include "base/strings.hpp"
#include "geometry/matrix.hpp"
#include "layout/core/conditions.hpp"

namespace panto::layout {
namespace {

std::string name_in_prose(const dom::Element& element, const dom::Element& subject) {
  if (&element == &subject) {
    return "it";
  }
  const int line = element.position().source->locate(element.position().offset).line;
  return concat("its ancestor <", element.name(), "> on line ", std::to_string(line));
}

/// Parts of `text` and `foreignObject` are drawn by those elements.
bool is_inline_content(const dom::Element& element) {
  for (const dom::Element* above = element.parent(); above != nullptr; above = above->parent()) {
    if (above->tag() == dom::Tag::text || above->tag() == dom::Tag::foreign_object) {
      return true;
    }
  }
  return false;
}

/// What hides this element and all within it.
std::string_view own_obstacle(const CoordinateSystem& system) {
  const dom::Element& element = system.styled.element;
  const dom::Element* parent = element.parent();
  if (!is_graphic(element.tag()) && !is_inline_content(element)) {
    return "is not drawn where it stands, only through a reference if at all";
  }
  if (system.styled.style.display() == style::Display::none) {
    return "has display: none";
  }
  if (!passes_conditions(system.styled)) {
    return "fails its systemLanguage or requiredExtensions test";
  }
  if (parent != nullptr && parent->tag() == dom::Tag::switch_element &&
      chosen_branch(system.parent->styled) != &element) {
    return "is not the branch that the switch chooses";
  }
  if (system.viewport && !system.viewport->view_box.value_or(system.viewport->box).has_area()) {
    return "has a viewport or viewBox with no area";
  }
  return system.styled.style.opacity() <= 0 ? "has opacity: 0" : "";
}

std::string inherited_obstacle(const CoordinateSystem& subject) {
  std::string reason;
  for (const CoordinateSystem* system = &subject; system != nullptr; system = system->parent) {
    if (const std::string_view obstacle = own_obstacle(*system); !obstacle.empty()) {
      reason = concat(name_in_prose(system->styled.element, subject.styled.element), " ", obstacle);
    }
  }
  return reason;
}

bool hides_own_back(const CoordinateSystem& system) {
  if (system.box != nullptr) {
    return system.box->hides_back;
  }
  return system.parent == nullptr &&
         system.styled.style.backface_visibility() == style::BackfaceVisibility::hidden;
}

/// What three dimensions do to the element, or to a box that it is flattened into.
std::string obstacle_in_space(const CoordinateSystem& subject) {
  const dom::Element& element = subject.styled.element;
  bool lies_in_plane = true;
  for (const CoordinateSystem* system = &subject; system != nullptr; system = system->parent) {
    const BoxPlacement* box = system->box;
    if (box != nullptr && !is_invertible(box->transform.properties)) {
      return concat(name_in_prose(system->styled.element, element),
                    " has a matrix that cannot be inverted");
    }
    if (lies_in_plane && hides_own_back(*system) && shows_back_face(system->ctm())) {
      return concat(name_in_prose(system->styled.element, element),
                    " shows its back, and has backface-visibility: hidden");
    }
    lies_in_plane =
        box == nullptr || !box->is_in_3d_context || (lies_in_plane && !box->has_own_plane);
  }
  return "";
}

std::string why_nothing_is_painted(const StyledElement& styled, const Content& content) {
  if (styled.style.visibility() != style::Visibility::visible) {
    return "its visibility is hidden";
  }
  if (content.boxes.fill.is_empty()) {
    return dom::is_shape(styled.tag()) ? "it has no size or no path data"
                                       : "it has no content that can be drawn";
  }
  return dom::is_shape(styled.tag()) ? "neither its fill nor its stroke paints anything"
                                     : "nothing within it paints anything";
}

}  // namespace

std::string why_not_drawn(SceneBuilder& builder, const CoordinateSystem& system,
                          const Content& content, const InspectedElement& inspected,
                          const Box& canvas) {
  const StyledElement& styled = system.styled;
  if (std::string reason = inherited_obstacle(system); !reason.empty()) {
    return reason;
  }
  for (const CtmFactor& factor : inspected.factors) {
    if (factor.element != nullptr && !is_invertible(factor.matrix)) {
      return concat(name_in_prose(*factor.element, styled.element),
                    " has a matrix that cannot be inverted (", factor.description, ")");
    }
  }
  if (std::string reason = obstacle_in_space(system); !reason.empty()) {
    return reason;
  }
  if (!inspected.stroke_box.is_empty() && inspected.host_box.is_empty() &&
      !is_planar(inspected.host_from_user_3d)) {
    return "it lies behind the viewer";
  }
  if (is_inline_content(styled.element)) {
    return styled.style.visibility() == style::Visibility::visible ? ""
                                                                   : "its visibility is hidden";
  }
  if (!styled.style.filter().empty()) {
    return "";
  }
  if (!content.node) {
    return why_nothing_is_painted(styled, content);
  }
  if (system.parent != nullptr && !builder.lay_out_element(styled).node) {
    return "its clip path or mask lets nothing through";
  }
  return intersected(inspected.host_box, canvas).is_empty() ? "it lies outside the picture" : "";
}

}  // namespace panto::layout
