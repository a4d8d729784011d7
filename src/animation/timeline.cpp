#include "animation/timeline.hpp"

#include <utility>

namespace panto::animation {

Timeline::Timeline(style::Cascade cascade, Task& /*task*/) : cascade_(std::move(cascade)) {}

Timeline::Timeline(style::Cascade cascade, const Timeline& /*before*/, double /*edit_time*/,
                   Task& task)
    : Timeline(std::move(cascade), task) {}

Timeline Timeline::in_environment(style::Environment environment, Task& task) const {
  return {cascade_.in_environment(std::move(environment)), task};
}

double Timeline::settled_time() const {
  return 0;
}

double Timeline::loop_duration() const {
  return 0;
}

}  // namespace panto::animation
