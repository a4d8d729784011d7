#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>

namespace panto::css {

class Calculation;

/// A computed `<length-percentage>`: pixels, plus a percentage of a length that only layout knows.
class Length {
 public:
  Length() = default;
  static Length from_pixels(double pixels) { return {pixels, 0, false}; }
  static Length from_percent(double percent) { return {0, percent, true}; }
  /// The calculation's one variable is the reference length.
  static Length from_calculation(const Calculation& calculation);

  /// In pixels, where 100% is `reference`. Always finite.
  double resolve(double reference) const {
    if (formula_) {
      return evaluate(reference);
    }
    return has_percentage_ ? pixels_ + percent_ * reference / 100 : pixels_;
  }
  /// For a length without a percentage.
  double pixels() const { return resolve(0); }
  bool has_percentage() const { return has_percentage_; }
  /// 50 for `50%`; nothing for a length that is not a percentage alone.
  std::optional<double> as_percent() const;
  Calculation to_calculation() const;
  /// Of what `resolve` has to work out; 0 for pixels plus a percentage.
  std::size_t step_count() const;

  bool operator==(const Length& other) const;

  /// `one * one_weight + other * other_weight`.
  friend Length weighted_sum(const Length& one, double one_weight, const Length& other,
                             double other_weight);
  friend std::string serialize(const Length& length);

 private:
  Length(double pixels, double percent, bool has_percentage)
      : pixels_(pixels), percent_(percent), has_percentage_(has_percentage) {}

  double evaluate(double reference) const;

  double pixels_ = 0;
  double percent_ = 0;
  /// In place of the two numbers, for such as `max(10px, 5%)`.
  std::shared_ptr<const Calculation> formula_;
  bool has_percentage_ = false;
};

/// Zero where the length would be negative, whatever the reference.
Length at_least_zero(const Length& length);
/// `100% - length`.
Length from_far_edge(const Length& length);

}  // namespace panto::css
