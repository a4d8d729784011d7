#include "incremental/retained_picture.hpp"

#include <utility>

#include "incremental/scene_difference.hpp"

namespace panto::incremental {

PixelBox RetainedPicture::show(const scene::Scene& scene, const paint::OutputView& view,
                               Task& task) {
  const std::optional<Shown> before = std::exchange(shown_, std::nullopt);
  paint::Damage damage(pixels_.width(), pixels_.height());
  if (before && before->view == view && before->scene.background == scene.background) {
    add_difference(before->scene.root, scene.root, view.output_from_host, task, damage);
  } else {
    damage.add_all();
  }
  const PixelBox changed =
      paint::repaint(scene, view, std::move(damage), pixels_.view(), log_, task);
  shown_ = Shown{scene, view};
  return changed;
}

}  // namespace panto::incremental
