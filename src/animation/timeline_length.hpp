#pragma once

namespace panto::animation {

/// How long a set of animations goes on, in seconds.
class TimelineLength {
 public:
  void add_end(double time);
  /// For an endless animation that repeats itself after this long.
  void add_period(double period);

  /// When the last finite animation has ended, else 0.
  double settled_time() const { return last_end_; }
  /// The periods' least common multiple, unless that is out of all proportion, in which case the
  /// longest; and at least the settled time.
  double loop_duration() const;

 private:
  double last_end_ = 0;
  double longest_period_ = 0;
  /// In whole milliseconds; infinite once it is too long to be of use.
  double common_period_ = 1;
};

}  // namespace panto::animation
