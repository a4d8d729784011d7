#include "layout/layout.hpp"

#include <array>
#include <string_view>
#include <utility>

#include "base/strings.hpp"
#include "geometry/matrix.hpp"
#include "layout/core/nodes.hpp"
#include "layout/svg/view.hpp"

namespace panto::layout {
namespace {

void warn_of_unsupported_elements(const dom::Document& document, Task& task) {
  using enum dom::Tag;
  constexpr std::array<std::pair<dom::Tag, std::string_view>, 4> unsupported{{
      {script, "scripts never run; drawn without them"},
      {flow_root, "flowRoot is not part of SVG; left out, as in browsers"},
      {font, "SVG fonts are not supported; other fonts are used, as in browsers"},
      {color_profile, "color-profile is not supported; sRGB is used, as in browsers"},
  }};
  for (const auto& [tag, message] : unsupported) {
    if (document.has(tag)) {
      const auto first = std::ranges::find(document.elements(), tag, &dom::Element::tag);
      task.warn(Code::unsupported, first->position(), std::string(message));
    }
  }
}

}  // namespace

Size natural_size(const MainDocument& model, std::optional<double> time, Task& task) {
  const View view{.time = time};
  const Stage stage = set_stage(model, view, task);
  return stage.crops ? lay_out(model, view, task).size : stage.viewport;
}

scene::Scene lay_out(const MainDocument& model, const View& view, Task& task) {
  warn_of_unsupported_elements(model.document(), task);
  const dom::Element& root = model.document().root();
  const Stage stage = set_stage(model, view, task);
  Context context(model, view.time, stage.viewport, task);
  Shot shot = shoot(context, root, stage, view);

  scene::Scene scene{.size = shot.frame.size(),
                     .root = place(std::move(shot.node), translation(-shot.frame.origin()))};
  const style::ComputedStyle& style = context.style_in_place(root);
  if (view.only == nullptr && style.display() != style::Display::none) {
    scene.background = style.resolve(style.background_color());
  }
  return scene;
}

}  // namespace panto::layout
