#include "paint/stamps.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <bit>
#include <cmath>
#include <mutex>
#include <span>
#include <utility>

#include "geometry/bounds.hpp"
#include "geometry/matrix.hpp"

namespace panto::paint {
namespace {

// Along each axis of a pixel.
constexpr int stamp_phases = 8;
constexpr int repeats_before_stamping = 24;
constexpr std::size_t most_stamp_points = 128;
// In pixels, from a path's first point.
constexpr double farthest_stamp_point = 48;
constexpr double farthest_stamp_reach = 24;
constexpr int stamp_slot_bits = 9;
constexpr int recent_bits = 8;
constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15;
// Keys count in Cairo's own unit.
constexpr double key_units = 256;

/// A key starts with these. The verbs follow, each with its points.
enum KeyField : std::size_t { rule_field, width_field, cap_field, join_field, miter_field, fields };

std::int32_t to_key_units(double value) {
  return static_cast<std::int32_t>(value * key_units + std::copysign(0.5, value));
}

/// Whether the pen is still round on the device, and small enough.
bool describe_pen(const Pen& pen, const Matrix& matrix, StampKey& key) {
  // In pixels. Rounding the output's size to whole pixels stretches every pen a little.
  constexpr double greatest_bulge = 1.0 / 64;
  const double scale = norm({matrix.a, matrix.b});
  const double mirror = determinant(matrix) < 0 ? -1 : 1;
  const double distortion =
      std::abs(matrix.a - mirror * matrix.d) + std::abs(matrix.b + mirror * matrix.c);
  constexpr double highest_miter_limit = 1000;
  if (!pen.dashes.empty() || !(distortion * stroke_reach(pen) <= greatest_bulge) ||
      !(stroke_reach(pen) * scale <= farthest_stamp_reach)) {
    return false;
  }
  key[width_field] = std::max(1, to_key_units(pen.width * scale));
  key[cap_field] = static_cast<std::int32_t>(pen.cap);
  key[join_field] = static_cast<std::int32_t>(pen.join);
  key[miter_field] = to_key_units(std::min(pen.miter_limit, highest_miter_limit));
  return true;
}

/// Whether the path is fit for a stamp.
bool describe(const StyledPath& styled, StampKey& key) {
  const std::span<const Point> points = styled.path.points();
  // Rectangles often abut, where the least shift would show.
  if (!styled.antialias || as_upright_box(styled)) {
    return false;
  }
  key.assign(fields + styled.path.verbs().size() + 2 * points.size(), 0);
  key[rule_field] = static_cast<std::int32_t>(styled.rule);
  if (styled.pen != nullptr && !describe_pen(*styled.pen, styled.device_from_path, key)) {
    return false;
  }
  const Matrix linear = without_translation(styled.device_from_path);
  std::int32_t* out = &key[fields];
  const Point* next = points.data();
  for (const Verb verb : styled.path.verbs()) {
    *out++ = static_cast<std::int32_t>(verb);
    for (const Point* const end = next + point_count(verb); next != end; ++next) {
      const Point offset = linear * (*next - points.front());
      if (!(std::abs(offset.x) + std::abs(offset.y) <= farthest_stamp_point)) {
        return false;
      }
      *out++ = to_key_units(offset.x);
      *out++ = to_key_units(offset.y);
    }
  }
  return true;
}

Path path_described_by(const StampKey& key) {
  Path path;
  for (std::size_t at = fields; at < key.size();) {
    const auto verb = static_cast<Verb>(key[at++]);
    std::array<Point, 3> points{};
    for (Point& point : std::span(points).first(point_count(verb))) {
      point = {key[at] / key_units, key[at + 1] / key_units};
      at += 2;
    }
    if (verb == Verb::move) {
      path.move_to(points[0]);
    } else if (verb == Verb::line) {
      path.line_to(points[0]);
    } else if (verb == Verb::cubic) {
      path.cubic_to(points[0], points[1], points[2]);
    } else {
      path.close();
    }
  }
  return path;
}

std::uint64_t hash_of(const StampKey& key) {
  std::uint64_t hash = 0;
  for (const std::int32_t word : key) {
    hash = std::rotl(hash, 7) + static_cast<std::uint32_t>(word);
  }
  return (hash ^ hash >> 32) * golden_ratio;
}

/// A hash of very little of a path. The path's address would be as quick, but it differs from
/// run to run, and so would the pixels.
std::uint64_t glance_at(const StyledPath& styled) {
  const std::span<const Point> points = styled.path.points();
  const Point span = points[points.size() / 2] - points.front();
  const auto sample = static_cast<float>((span.x + 3 * span.y) * styled.device_from_path.a);
  return (std::bit_cast<std::uint32_t>(sample) + 2 * points.size() +
          (styled.pen == nullptr ? 0 : 1)) *
         golden_ratio;
}

}  // namespace

/// The stamps of one shape, each made when it is first asked for.
class StampSet {
 public:
  /// No less than a full set takes.
  static constexpr std::uint64_t most_bytes = 512 << 10;

  explicit StampSet(const StampKey& key)
      : key_(key),
        path_(path_described_by(key)),
        pen_{key[width_field] / key_units, static_cast<LineCap>(key[cap_field]),
             static_cast<LineJoin>(key[join_field]), key[miter_field] / key_units} {}

  const StampKey& key() const { return key_; }

  /// With the shape's first point so many phases right of and below the origin.
  Coverage at(int x, int y, Rasterizer& rasterizer) {
    Stamp& stamp = stamps_[y * stamp_phases + x];
    if (!stamp.is_ready.load(std::memory_order_acquire)) {
      const Coverage made = cover(Point{1.0 * x, 1.0 * y} * (1.0 / stamp_phases), rasterizer);
      const std::lock_guard lock(mutex_);
      if (!stamp.is_ready) {
        stamp.kept = KeptCoverage(made);
        stamp.is_ready.store(true, std::memory_order_release);
      }
    }
    return stamp.kept.coverage();
  }

 private:
  struct Stamp {
    std::atomic<bool> is_ready = false;
    KeptCoverage kept;
  };

  Coverage cover(Point offset, Rasterizer& rasterizer) const {
    constexpr int reach = static_cast<int>(farthest_stamp_point + farthest_stamp_reach) + 2;
    return rasterizer.cover({path_, translation(offset), static_cast<FillRule>(key_[rule_field]),
                             pen_.width > 0 ? &pen_ : nullptr},
                            {-reach, -reach, reach, reach});
  }

  StampKey key_;
  Path path_;
  Pen pen_;
  std::mutex mutex_;
  std::array<Stamp, std::size_t{stamp_phases} * stamp_phases> stamps_;
};

bool Stamper::Recent::matches(const StyledPath& styled) const {
  return stamps && styled.antialias && styled.rule == rule &&
         without_translation(styled.device_from_path) == linear &&
         (styled.pen == nullptr ? !pen : pen == *styled.pen) && styled.path == path;
}

std::shared_ptr<StampSet> Stamper::look_up(const StyledPath& styled) {
  if (!describe(styled, key_)) {
    return nullptr;
  }
  slots_.resize(std::size_t{1} << stamp_slot_bits);
  const std::uint64_t hash = hash_of(key_);
  Slot& slot = slots_[hash >> (64 - stamp_slot_bits)];
  if (slot.hash != hash) {
    slot = {.hash = hash};
  }
  if (slot.count < repeats_before_stamping) {
    ++slot.count;
    return nullptr;
  }
  if (!slot.stamps || slot.stamps->key() != key_) {
    slot.stamps =
        cache_.get(key_, StampSet::most_bytes, [&] { return std::make_shared<StampSet>(key_); });
  }
  return slot.stamps;
}

StampSet* Stamper::choose(const StyledPath& styled) {
  // A small picture is done before there is anything to gain.
  if (paths_seen_ < repeats_before_stamping) {
    ++paths_seen_;
    return nullptr;
  }
  if (styled.path.is_empty() || styled.path.points().size() > most_stamp_points) {
    return nullptr;
  }
  recents_.resize(std::size_t{1} << recent_bits);
  Recent& recent = recents_[glance_at(styled) >> (64 - recent_bits)];
  if (!recent.matches(styled)) {
    std::shared_ptr<StampSet> stamps = look_up(styled);
    if (!stamps) {
      return nullptr;
    }
    recent.path = styled.path;
    recent.linear = without_translation(styled.device_from_path);
    recent.rule = styled.rule;
    recent.pen = styled.pen == nullptr ? std::nullopt : std::optional(*styled.pen);
    recent.stamps = std::move(stamps);
  }

  constexpr double farthest_origin = 1 << 26;
  const Point origin = styled.device_from_path * styled.path.points().front();
  return std::abs(origin.x) + std::abs(origin.y) < farthest_origin ? recent.stamps.get() : nullptr;
}

std::optional<Coverage> Stamper::find(const StyledPath& styled, Rasterizer& rasterizer) {
  StampSet* const stamps = choose(styled);
  if (stamps == nullptr) {
    return std::nullopt;
  }
  const Point origin = styled.device_from_path * styled.path.points().front();
  const auto x = static_cast<int>(std::floor(origin.x * stamp_phases + 0.5));
  const auto y = static_cast<int>(std::floor(origin.y * stamp_phases + 0.5));
  const int x_phase = x & (stamp_phases - 1);
  const int y_phase = y & (stamp_phases - 1);
  return stamps->at(x_phase, y_phase, rasterizer)
      .moved((x - x_phase) / stamp_phases, (y - y_phase) / stamp_phases);
}

}  // namespace panto::paint
