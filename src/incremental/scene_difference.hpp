#pragma once

#include "base/task.hpp"
#include "paint/damage.hpp"
#include "scene/node.hpp"

namespace panto::incremental {

/// Adds to `damage` where two trees may paint differently. Either may be null.
void add_difference(const scene::NodePtr& before, const scene::NodePtr& after,
                    const Matrix& output_from_host, const Task& task, paint::Damage& damage);

}  // namespace panto::incremental
