#include "pdf/operators.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>
#include <utility>

#include "base/pacer.hpp"
#include "base/strings.hpp"
#include "pdf/syntax.hpp"

namespace panto::pdf {
namespace {

std::string dash_operator(const Pen& pen, double scale) {
  std::string lengths;
  for (const double dash : pen.dashes) {
    lengths += concat(lengths.empty() ? "" : " ", number(dash * scale));
  }
  const double period = std::accumulate(pen.dashes.begin(), pen.dashes.end(), 0.0);
  const double offset = period > 0 ? std::fmod(pen.dash_offset, period) : 0;
  return concat("[", lengths, "]", number((offset < 0 ? offset + period : offset) * scale), " d");
}

}  // namespace

// Readers that cut a level off rather than round it still get the level meant.
std::string fraction(float value) {
  constexpr int decimals = 4;
  constexpr double unit = 1e4;
  constexpr double noise = 0.01;
  std::string text;
  append_number(text, std::ceil(std::clamp(value, 0.0F, 1.0F) * unit - noise) / unit, decimals);
  return text;
}

Operators::~Operators() {
  task_.refund(Limit::layer_bytes, charged_);
}

void Operators::write(std::string_view operators) {
  text_ += operators;
  text_ += '\n';
  charge();
}

void Operators::set(Setting setting, std::string operators) {
  if (change(setting, std::move(operators))) {
    write(state_.at(static_cast<std::size_t>(setting)));
  }
}

bool Operators::change(Setting setting, std::string value) {
  std::string& current = state_.at(static_cast<std::size_t>(setting));
  current.swap(value);
  return current != value;
}

void Operators::with_saved_state(const std::function<void()>& draw) {
  State saved = state_;
  write("q");
  draw();
  write("Q");
  state_ = std::move(saved);
}

void Operators::add_path(const Path& path, const Matrix& user_from_path) {
  // In the order of Verb.
  constexpr std::array operators{"m ", "l ", "c ", "h "};
  std::span<const Point> points = path.points();
  Pacer pacer(task_);
  for (const Verb verb : path.verbs()) {
    pacer.step();
    for (const Point point : points.first(point_count(verb))) {
      add_point(user_from_path * point);
    }
    points = points.subspan(point_count(verb));
    text_.append(operators.at(static_cast<std::size_t>(verb)), 2);
  }
}

void Operators::transform(const Matrix& old_from_new) {
  write(concat(numbers(old_from_new), " cm"));
}

void Operators::set_color(Painting painting, const Color& color) {
  const bool fills = painting == Painting::fill;
  // A press prints a grey with black ink alone.
  const bool is_gray = color.red == color.green && color.green == color.blue;
  set(fills ? Setting::fill_color : Setting::stroke_color,
      is_gray ? concat(fraction(color.red), fills ? " g" : " G")
              : concat(fraction(color.red), " ", fraction(color.green), " ", fraction(color.blue),
                       fills ? " rg" : " RG"));
}

void Operators::set_pen(const Pen& pen, double scale) {
  constexpr double highest_miter_limit = 1e4;
  set(Setting::line_width, concat(number(pen.width * scale), " w"));
  set(Setting::line_cap, pen.cap == LineCap::butt    ? "0 J"
                         : pen.cap == LineCap::round ? "1 J"
                                                     : "2 J");
  set(Setting::line_join, pen.join == LineJoin::round   ? "1 j"
                          : pen.join == LineJoin::bevel ? "2 j"
                                                        : "0 j");
  set(Setting::miter_limit,
      concat(number(std::clamp(pen.miter_limit, 1.0, highest_miter_limit)), " M"));
  set(Setting::dashes, dash_operator(pen, scale));
}

void Operators::add_point(Point point) {
  append_number(text_, point.x, decimals_);
  text_ += ' ';
  append_number(text_, point.y, decimals_);
  text_ += ' ';
}

void Operators::charge() {
  if (text_.capacity() > charged_) {
    task_.spend(Limit::layer_bytes, text_.capacity() - charged_);
    charged_ = text_.capacity();
  }
}

}  // namespace panto::pdf
