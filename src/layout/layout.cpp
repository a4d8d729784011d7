#include "layout/layout.hpp"

#include <array>
#include <string_view>
#include <utility>

#include "geometry/matrix.hpp"
#include "layout/core/annotations.hpp"
#include "layout/core/nodes.hpp"
#include "layout/svg/view_layout.hpp"

namespace panto::layout {
namespace {

void warn_of_unsupported_elements(const dom::Document& document, Task& task) {
  using enum dom::Tag;
  struct LeftOut {
    dom::Tag tag;
    Code code;
    std::string_view message;
  };
  constexpr auto left_out = std::to_array<LeftOut>({
      {script, Code::unsupported, "scripts never run; drawn without them"},
      {flow_root, Code::unused, "flowRoot is not part of SVG; left out, as in browsers"},
      {font, Code::unused, "SVG fonts are not supported; other fonts are used, as in browsers"},
      {color_profile, Code::unused, "color-profile is not supported; sRGB is used, as in browsers"},
  });
  for (const auto& [tag, code, message] : left_out) {
    if (document.has(tag)) {
      const auto first = std::ranges::find(document.elements(), tag, &dom::Element::tag);
      task.warn(code, first->position(), std::string(message));
    }
  }
}

}  // namespace

Size natural_size(const MainDocument& document, std::optional<double> time, Task& task) {
  const View view{.time = time};
  const InitialViewport viewport = initial_viewport(document, view, task);
  return viewport.crops ? lay_out(document, view, task).size : viewport.size;
}

scene::Scene lay_out(const MainDocument& document, const View& view, Task& task,
                     LayoutCache* cache) {
  warn_of_unsupported_elements(document.tree(), task);
  ViewLayout layout(document, view, task, cache);
  scene::NodePtr shown = layout.lay_out();
  const Box canvas = layout.canvas_for(shown);

  scene::Scene scene{.size = canvas.size(),
                     .root = place(std::move(shown), translation(-canvas.origin()))};
  const style::ComputedStyle style = layout.root().style;
  if (view.only == nullptr && style.display() != style::Display::none) {
    scene.background = style.resolve(style.background_color());
  }
  if (view.annotates) {
    scene.title = title_of(document.tree());
    scene.id = document.tree().root().id();
  }
  return scene;
}

std::vector<animation::AnimatedState> animated_states(
    const MainDocument& document, const View& view, std::span<const std::uint32_t> element_indices,
    Task& task) {
  Documents documents(document, view.time, initial_viewport(document, view, task).size, task);
  SampledDocument& main = documents.main();
  const style::ComputedStyle initial;
  std::vector<animation::AnimatedState> states;
  states.reserve(element_indices.size());
  for (const std::uint32_t index : element_indices) {
    task.checkpoint();
    const dom::Element& element = main.tree().elements()[index];
    const dom::Element* parent = element.parent();
    states.push_back(main.sampler().animated_state(
        element, parent != nullptr ? main.style_in_place(*parent) : initial));
  }
  return states;
}

}  // namespace panto::layout
