#include "animation/timeline.hpp"

#include <utility>

#include "animation/effect_discovery.hpp"
#include "animation/schedule.hpp"
#include "style/active_rules.hpp"
#include "style/rule_set.hpp"

namespace panto::animation {
namespace {

std::shared_ptr<const Schedule> make_schedule(CssEffects css, smil::Animations smil) {
  if (!css.has_any && smil.is_empty()) {
    return nullptr;
  }
  TimelineLength length = css.length;
  smil.add_to(length);
  return std::make_shared<const Schedule>(Schedule{std::move(css), std::move(smil), length});
}

smil::Animations smil_of(const style::Cascade& cascade, Task& task) {
  return {cascade.document(), cascade.environment().languages, task};
}

const EffectHistory& history_of(const Schedule* schedule) {
  static const EffectHistory none;
  return schedule != nullptr ? schedule->css.history : none;
}

}  // namespace

Timeline::Timeline(style::Cascade cascade, Task& task)
    : cascade_(std::move(cascade)),
      schedule_(make_schedule(discover_effects(cascade_, task), smil_of(cascade_, task))) {}

Timeline::Timeline(style::Cascade cascade, const Timeline& before, double edit_time, Task& task)
    : cascade_(std::move(cascade)), is_edited_(true) {
  const BeforeEdit edit{before.cascade_, history_of(before.schedule_.get()), edit_time};
  schedule_ =
      make_schedule(discover_effects_after_edit(cascade_, edit, task), smil_of(cascade_, task));
}

Timeline Timeline::in_environment(style::Environment environment, Task& task) const {
  Timeline other = *this;
  other.cascade_ = cascade_.in_environment(std::move(environment));
  const smil::Animations smil = is_animated() ? schedule_->smil : smil::Animations();
  if (!is_edited_ && cascade_.rules().has_starting_styles()) {
    other.schedule_ = make_schedule(discover_effects(other.cascade_, task), smil);
  } else if (other.cascade_.active_rules().conditions != cascade_.active_rules().conditions ||
             other.cascade_.environment().fragment != cascade_.environment().fragment) {
    other.schedule_ = make_schedule(
        discover_effects_with_history(other.cascade_, history_of(schedule_.get()), task), smil);
  }
  return other;
}

std::vector<const dom::Element*> Timeline::smil_targets() const {
  return is_animated() ? schedule_->smil.targets() : std::vector<const dom::Element*>();
}

double Timeline::settled_time() const {
  return is_animated() ? schedule_->length.settled_time() : 0;
}

double Timeline::loop_duration() const {
  return is_animated() ? schedule_->length.loop_duration() : 0;
}

}  // namespace panto::animation
