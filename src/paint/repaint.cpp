#include "paint/repaint.hpp"

#include <mutex>
#include <utility>

#include "paint/band_painter.hpp"

namespace panto::paint {
namespace {

/// A band is walked and cut as it is when all of it is painted, since a shape's pixels depend on
/// both. Fails, changing nothing, if pixels outside the damage would have to change too.
bool repair_band(BandPainter& painter, const Canvas& band, const PixelBox& damage, StampLog& log) {
  BandRepair repair{damage};
  if (damage == band.area) {
    painter.paint(band, &repair);
  } else {
    Bitmap pixels = Bitmap::uninitialized(band.area.width(), band.area.height());
    const Canvas scratch{pixels.view(), band.area};
    painter.paint(scratch, &repair);
    if (!repair.stamps.agrees_outside(damage, log)) {
      return false;
    }
    copy_pixels(scratch.part(damage).pixels, band.part(damage).pixels);
  }
  log = std::move(repair.stamps);
  return true;
}

/// Passing over less than half of a band saves little, and may end in painting it twice.
void widen_to_whole_bands(const BandPainter& painter, Damage& damage) {
  for (std::size_t index = 0; index < damage.band_count(); ++index) {
    if (const PixelBox band = painter.band(index); 2 * damage.in_band(index).area() > band.area()) {
      damage.add(band);
    }
  }
}

/// Returns the bands that have to be painted whole.
Damage repair_bands(BandPainter& painter, const Damage& damage, const Canvas& output,
                    PaintLog& log) {
  std::vector<std::size_t> damaged;
  for (std::size_t index = 0; index < damage.band_count(); ++index) {
    if (!damage.in_band(index).is_empty()) {
      damaged.push_back(index);
    }
  }
  Job& job = painter.job();
  job.filters().run(job, &damage);

  Damage left(output.area.width(), output.area.height());
  std::mutex mutex;
  job.task().for_each(damaged.size(), [&](std::size_t turn) {
    const std::size_t index = damaged[turn];
    const Canvas band = output.part(painter.band(index));
    if (!repair_band(painter, band, damage.in_band(index), log[index])) {
      const std::lock_guard lock(mutex);
      left.add(band.area);
    }
  });
  return left;
}

}  // namespace

PixelBox repaint(const scene::Scene& scene, const OutputView& view, Damage damage,
                 BitmapView output, PaintLog& log, Task& task) {
  if (damage.is_empty()) {
    return {};
  }
  PaintLog updated = std::exchange(log, {});
  const Canvas whole{output, damage.output()};
  BandPainter painter(scene, view, output.width, output.height, task);
  if (updated.empty()) {
    updated.resize(damage.band_count());
    damage.add_all();
  }
  widen_to_whole_bands(painter, damage);
  const bool is_partial = !damage.is_all();
  const std::uint64_t spent_before = task.spent(Limit::paint_work);
  // Without a log, that paints everything.
  const auto start_again = [&] {
    task.refund(Limit::paint_work, task.spent(Limit::paint_work) - spent_before);
    return repaint(scene, view, damage, output, log, task);
  };

  painter.charge(damage.band_bounds());
  // Which filters are shared then depends on all the others, and so do their pixels.
  if (!painter.plan_filters(whole.area)) {
    if (is_partial) {
      return start_again();
    }
    painter.for_each_band(
        [&](std::size_t /*index*/, const PixelBox& area) { painter.paint(whole.part(area)); });
    return whole.area;
  }

  PixelBox changed;
  for (Damage left = damage; !left.is_empty();) {
    changed = united(changed, left.bounds());
    left = repair_bands(painter, left, whole, updated);
    if (is_partial && painter.job().has_overreach()) {
      return start_again();
    }
  }
  if (!painter.job().has_overreach()) {
    log = std::move(updated);
  }
  return changed;
}

}  // namespace panto::paint
