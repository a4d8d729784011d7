#include "geometry/dasher.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <tuple>
#include <utility>
#include <vector>

#include "base/pacer.hpp"
#include "geometry/bounds.hpp"
#include "geometry/curve.hpp"

namespace panto {
namespace {

/// A place in the endless run of dashes and gaps.
class DashCursor {
 public:
  explicit DashCursor(const Pen& pen) : ends_(pen.dashes.size()) {
    std::partial_sum(pen.dashes.begin(), pen.dashes.end(), ends_.begin());
    skip(pen.dash_offset);
    first_ = {index_, position_};
  }

  bool is_on() const { return index_ % 2 == 0; }
  double left() const { return ends_[index_] - position_; }
  double dashes_in(double length) const { return length / ends_.back() * ends_.size() / 2; }

  void restart() { std::tie(index_, position_) = first_; }
  /// By no more than is left.
  void advance(double length) { position_ += length; }
  void next() {
    position_ = ends_[index_];
    if (++index_ == ends_.size()) {
      index_ = 0;
      position_ = 0;
    }
  }
  void skip(double length) {
    const double within = std::fmod(position_ + length, ends_.back());
    position_ = std::isfinite(within) ? within + (within < 0 ? ends_.back() : 0) : 0;
    // A dash of no length at the very start is still to come.
    const auto end = std::upper_bound(ends_.begin(), ends_.end() - 1, position_);
    index_ = position_ == 0 ? 0 : end - ends_.begin();
  }

 private:
  std::vector<double> ends_;
  std::size_t index_ = 0;
  double position_ = 0;
  std::pair<std::size_t, double> first_;
};

/// The range of t from 0 to 1 for which a line lies in the box (Liang and Barsky).
std::pair<double, double> range_within(const Box& box, Point from, Point to) {
  double enter = 0;
  double leave = 1;
  const auto narrow = [&](double start, double change, double low, double high) {
    if (change == 0) {
      leave = start < low || start > high ? -1 : leave;
      return;
    }
    enter = std::max(enter, ((change > 0 ? low : high) - start) / change);
    leave = std::min(leave, ((change > 0 ? high : low) - start) / change);
  };
  narrow(from.x, to.x - from.x, box.left, box.right);
  narrow(from.y, to.y - from.y, box.top, box.bottom);
  return {enter, leave};
}

class Dasher {
 public:
  Dasher(const Pen& pen, const Culling& culling, Task& task)
      : cursor_(pen),
        culling_(loose_stroke_bounds(culling.box, pen)),
        tolerance_(culling.tolerance),
        has_caps_(pen.cap != LineCap::butt),
        task_(task),
        pacer_(task) {}

  void move(Point to) {
    end_subpath();
    cursor_.restart();
    start_ = to;
    is_at_start_ = true;
  }

  void line(Point from, Point to) {
    const double length = norm(to - from);
    const auto [enter, leave] = range_within(culling_, from, to);
    if (length == 0) {
      has_empty_segment_ = true;
    } else if (!(enter < leave)) {
      skip(length);
    } else {
      skip(length * enter);
      const Point first = lerp(from, to, enter);
      const Point last = leave == 1 ? to : lerp(from, to, leave);
      follow(Cubic::line(first, last), Verb::line);
      skip(length * (1 - leave));
    }
  }

  void cubic(const Cubic& curve) {
    // Each band measures the whole path, so no more exactly than shows.
    constexpr double relative_error = 1e-5;
    pieces_.clear();
    split_for_measuring(curve, relative_error, pieces_);
    has_empty_segment_ = true;
    for (const Cubic& piece : pieces_) {
      pacer_.step();
      follow_visible(piece, most_splits);
    }
  }

  void close(Point from, Point to) {
    line(from, to);
    if (latest_ == &first_dash_) {
      first_dash_.close();
    } else if (latest_ != nullptr && !first_dash_.is_empty()) {
      // The last dash runs on into the first, and they meet in a join.
      Continuation continuation{dashes_};
      walk(first_dash_, continuation);
      first_dash_.clear();
    }
    end_subpath();
  }

  Path finish() {
    end_subpath();
    task_.spend(Limit::dashes, unpaid_);
    return std::move(dashes_);
  }

 private:
  static constexpr int most_splits = 160;
  static constexpr std::uint64_t dashes_between_checks = 1024;

  /// Draws a path on from the end of another.
  struct Continuation {
    Path& path;

    void move(Point /*to*/) {}
    void line(Point /*from*/, Point to) { path.line_to(to); }
    void cubic(const Cubic& curve) {
      path.cubic_to(curve.first_control, curve.second_control, curve.end);
    }
    void close(Point /*from*/, Point /*to*/) {}
  };

  void skip(double length) {
    if (length > 0) {
      cursor_.skip(length);
      latest_ = nullptr;
      current_ = nullptr;
      is_at_start_ = false;
    }
  }

  void follow_visible(const Cubic& curve, int splits_left) {
    const Box hull = curve.control_bounds();
    const double narrowest = std::min(culling_.width(), culling_.height());
    if (!overlaps(hull, culling_)) {
      skip(curve.length());
    } else if (splits_left > 0 && !culling_.contains(hull) &&
               hull.width() + hull.height() > narrowest && std::isfinite(curve.length())) {
      const auto [first, second] = curve.split(0.5);
      follow_visible(first, splits_left - 1);
      follow_visible(second, splits_left - 1);
    } else {
      follow(curve, Verb::cubic);
    }
  }

  void follow(const Cubic& curve, Verb verb) {
    const double length = verb == Verb::line ? norm(curve.end - curve.start) : curve.length();
    if (!std::isnormal(length)) {
      return;
    }
    constexpr double most_dashes = 1e18;
    task_.require(Limit::dashes, std::min(cursor_.dashes_in(length), most_dashes));
    // Rounding must not start a dash, with its caps, where a gap ends with the path.
    const double slack = length * 1e-9;
    double done = 0;
    double t = 0;
    while (done < length - slack) {
      const double step = std::min(cursor_.left(), length - done);
      done += step;
      const double end_t = done >= length - slack ? 1
                           : verb == Verb::line   ? done / length
                                                  : curve.parameter_at(done, length);
      if (cursor_.is_on()) {
        draw(curve, verb, t, end_t);
      }
      latest_ = current_;
      is_at_start_ = false;
      t = end_t;
      if (step < cursor_.left() - slack) {
        cursor_.advance(step);
      } else {
        next_dash_or_gap();
      }
    }
  }

  void next_dash_or_gap() {
    if (cursor_.is_on() && ++unpaid_ == dashes_between_checks) {
      task_.checkpoint();
      task_.spend(Limit::dashes, std::exchange(unpaid_, 0));
    }
    cursor_.next();
    current_ = nullptr;
  }

  void draw(const Cubic& curve, Verb verb, double from, double to) {
    if (from >= to && (current_ != nullptr || !has_caps_)) {
      return;
    }
    const auto at = [&](double t) {
      return verb == Verb::line && t < 1 ? lerp(curve.start, curve.end, t) : curve.at(t);
    };
    if (current_ == nullptr) {
      current_ = is_at_start_ && from < to ? &first_dash_ : &dashes_;
      current_->move_to(at(from));
    }
    if (from >= to) {
      // A dash of no length gets one too short to see, which gives its caps their direction.
      const Point point = at(from);
      const Point tangent = curve.tangent(from);
      const double length = tolerance_ * 1e-4 + (std::abs(point.x) + std::abs(point.y)) * 1e-9;
      current_->line_to(point + tangent * (length / norm(tangent)));
    } else if (verb == Verb::line) {
      current_->line_to(at(to));
    } else {
      const Cubic part = curve.part(from, to);
      current_->cubic_to(part.first_control, part.second_control, part.end);
    }
  }

  void end_subpath() {
    if (is_at_start_ && has_empty_segment_ && cursor_.is_on()) {
      dashes_.move_to(start_);
      dashes_.close();
    }
    dashes_.append(first_dash_);
    first_dash_.clear();
    current_ = nullptr;
    latest_ = nullptr;
    is_at_start_ = false;
    has_empty_segment_ = false;
  }

  DashCursor cursor_;
  Box culling_;
  double tolerance_;
  bool has_caps_;
  Task& task_;
  Pacer pacer_;
  std::uint64_t unpaid_ = 0;
  std::vector<Cubic> pieces_;

  Path dashes_;
  /// The dash at the subpath's start, kept back until it is known whether the last one joins it.
  Path first_dash_;
  /// One of those two while a dash is being drawn.
  Path* current_ = nullptr;
  /// The same, but it stays while the path has gone no further than the dash's end.
  Path* latest_ = nullptr;
  Point start_;
  bool is_at_start_ = false;
  bool has_empty_segment_ = false;
};

}  // namespace

Path dashed(const Path& path, const Pen& pen, const Culling& culling, Task& task) {
  Dasher dasher(pen, culling, task);
  walk(path, dasher);
  return dasher.finish();
}

}  // namespace panto
