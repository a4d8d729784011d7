// The shapes and measures are those of Chromium.
#include "layout/box_paint/widgets.hpp"

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <utility>

#include "geometry/matrix.hpp"
#include "layout/box_paint/rounded_box.hpp"
#include "layout/box_tree/controls/theme.hpp"

namespace panto::layout {
namespace {

constexpr Edges hairline = all_around(1);

Box box_around(Point center, double width, double height) {
  return Box::from_size(center.x - width / 2, center.y - height / 2, width, height);
}

RoundedBox with_radius(const Box& box, double radius) {
  return {box, CornerRadii::all({radius, radius})};
}

RoundedBox pill(const Box& box) {
  return with_radius(box, std::min(box.width(), box.height()) / 2);
}

Color faded(Color color, float factor) {
  color.alpha *= factor;
  return color;
}

/// White, unless the accent is too light to show it.
Color color_upon(const Color& accent) {
  constexpr double lightest_behind_white = 0.3;
  const auto linear = [](float channel) { return std::pow(std::max(channel, 0.0F), 2.2); };
  const double luminance =
      0.2126 * linear(accent.red) + 0.7152 * linear(accent.green) + 0.0722 * linear(accent.blue);
  return color_from_hex(luminance > lightest_behind_white ? 0x3b3b3b : 0xffffff);
}

class WidgetPainter {
 public:
  WidgetPainter(const BoxFragment& fragment, Point origin, Nodes& nodes)
      : box_(*fragment.box),
        widget_(*box_.widget),
        theme_(theme_of(box_.styled, widget_.is_disabled)),
        padding_box_(snapped(inset(fragment.border_box(origin), fragment.border))),
        content_box_(snapped(inset(fragment.border_box(origin), fragment.border_padding()))),
        nodes_(nodes) {}

  void check_box() {
    const RoundedBox shape = with_radius(centred_square(), 2);
    if (!widget_.is_checked) {
      fill(shape, theme_.field);
      outline(shape, theme_.field_border);
      return;
    }
    fill(shape, widget_.color);
    const double side = shape.box.width();
    const auto at = [&](double x, double y) { return shape.box.origin() + Point{x, y} * side; };
    stroke({at(0.2, 0.5), at(0.4, 0.7), at(0.8, 0.2)}, 0.16 * side, mark_color());
  }

  void radio_button() {
    const RoundedBox shape = pill(centred_square());
    fill(shape, widget_.is_checked ? mark_color() : theme_.field);
    outline(shape, widget_.is_checked ? widget_.color : theme_.field_border);
    if (widget_.is_checked) {
      fill(shape.inset_by(hairline * (0.2 * shape.box.width())), widget_.color);
    }
  }

  void slider() {
    constexpr double track_height = 8;
    constexpr double thumb_size = Widget::slider_thumb_size;
    const Box& area = content_box_;
    const double reach =
        thumb_size / 2 + std::round(widget_.fraction * (area.width() - thumb_size));
    const RoundedBox track =
        pill(snapped(box_around(area.center(), std::max(0.0, area.width() - 2), track_height)));
    bar(track, reach - 1);
    const double x = box_.is_rtl() ? area.right - reach : area.left + reach;
    thumb(box_around({x, track.box.center().y}, thumb_size, thumb_size));
  }

  void slider_thumb() { thumb(content_box_); }

  void progress_bar() {
    const RoundedBox track = half_height_track();
    bar(track, std::floor(widget_.fraction * track.box.width()));
  }

  void meter() {
    const RoundedBox track = half_height_track();
    const RoundedBox inside = track.inset_by(hairline);
    fill(track, theme_.track);
    outline(track, faded(theme_.field_border, 0.3F));
    fill_start_of(inside, std::round(widget_.fraction * inside.box.width()));
  }

  void color_swatch() {
    constexpr Size gap = Widget::swatch_inset;
    const RoundedBox swatch{inset(content_box_, {gap.height, gap.width, gap.height, gap.width})};
    fill(swatch, widget_.color);
    outline(swatch, color_from_hex(0x777777));
  }

  void drop_down_arrow() {
    const Point center = from_end(padding_box_, 8);
    stroke({center + Point{-4, -2}, center + Point{0, 2}, center + Point{4, -2}}, 2,
           box_.style().current_color());
  }

  void calendar_icon() {
    const double unit = icon_unit();
    const Box page = box_around(from_end(content_box_, 5 + 4 * unit), 11 * unit, 11 * unit);
    const RoundedBox blank{inset(page, Edges{3, 1, 1, 1} * unit)};
    nodes_.push_back(fill_path(ring_between(with_radius(page, unit), blank), theme_.icon));
    for (const double x : {page.left + 2.5 * unit, page.right - 2.5 * unit}) {
      stroke({{x, page.top - unit}, {x, page.top}}, unit, theme_.icon);
    }
  }

  void clock_icon() {
    const double unit = icon_unit();
    const Point center = from_end(content_box_, 3 + 7 * unit);
    const RoundedBox face = pill(box_around(center, 12.5 * unit, 12.5 * unit));
    nodes_.push_back(
        fill_path(ring_between(face, face.inset_by(hairline * (1.25 * unit))), theme_.icon));
    stroke({center + Point{0, -3} * unit, center, center + Point{3, 2} * unit}, unit, theme_.icon);
  }

  void resizer() {
    const double inwards = box_.is_rtl() ? 1 : -1;
    const Point corner{(box_.is_rtl() ? padding_box_.left : padding_box_.right) + inwards,
                       padding_box_.bottom - 1};
    for (const double reach : {7.0, 3.0}) {
      stroke({corner + Point{inwards * reach, 0}, corner + Point{0, -reach}}, 1,
             color_from_hex(0x000000, 0.6F));
    }
  }

  // A picture of a hill, with a folded corner and a tear across the corner below that.
  void broken_image_icon() {
    const auto polygon = [&](std::initializer_list<Point> corners) {
      return translation(content_box_.origin()) * polygon_path(corners);
    };
    const Nodes layers{
        fill_path(polygon({{0, 0}, {10.5, 0}, {15, 4.5}, {15, 16}, {0, 16}}),
                  color_from_hex(0x969697)),
        fill_path(polygon({{1, 1}, {9, 1}, {9, 6}, {14, 6}, {14, 15}, {1, 15}}),
                  color_from_hex(0xccdcf6)),
        fill_path(polygon({{10, 1.5}, {13.5, 5}, {10, 5}}), color_from_hex(0xffffff)),
        fill_path(polygon({{2, 6}, {4, 3}, {6, 3}, {8, 6}}), color_from_hex(0xffffff)),
        fill_path(polygon({{1, 15}, {3, 11.5}, {6, 10}, {9, 10.5}, {14, 15}}),
                  color_from_hex(0x58ae39))};
    Path untorn = polygon({{0, 0}, {15, 0}, {15, 8}, {7, 16}, {0, 16}});
    untorn.append(polygon({{15, 11}, {15, 16}, {10, 16}}));
    nodes_.push_back(clipped(place(make_group(layers)), std::move(untorn)));
  }

  void missing_image_frame() { outline({content_box_}, color_from_hex(0xc0c0c0)); }

 private:
  /// A pixel, at the usual font size of controls.
  double icon_unit() const { return box_.style().font_size().pixels() * 3 / 40; }
  Box centred_square() const {
    const double side = std::min(content_box_.width(), content_box_.height());
    return box_around(content_box_.center(), side, side);
  }
  RoundedBox half_height_track() const {
    return pill(snapped(
        box_around(content_box_.center(), content_box_.width(), content_box_.height() / 2)));
  }
  Point from_end(const Box& area, double distance) const {
    return {box_.is_rtl() ? area.left + distance : area.right - distance, area.center().y};
  }
  Color mark_color() const {
    return widget_.is_disabled ? color_from_hex(0xffffff, 0.6F) : color_upon(widget_.color);
  }

  void bar(const RoundedBox& track, double filled_length) {
    // An accent that is too light for the usual track gets a dark one.
    const bool is_usual = widget_.is_disabled || color_upon(widget_.color).red == 1;
    fill(track, is_usual ? theme_.track : color_upon(widget_.color));
    fill_start_of(track, filled_length);
    outline(track, faded(theme_.field_border, 0.5F));
  }
  void thumb(const Box& square) { fill(pill(square).inset_by(hairline * 0.5), widget_.color); }

  void fill_start_of(const RoundedBox& track, double length) {
    const double rest = track.box.width() - length;
    const Box part = inset(track.box, box_.is_rtl() ? Edges{.left = rest} : Edges{.right = rest});
    if (part.has_area()) {
      nodes_.push_back(clipped(fill_path(track.path(), widget_.color), rectangle_path(part)));
    }
  }
  void fill(const RoundedBox& shape, const Color& color) {
    nodes_.push_back(fill_path(shape.path(), color));
  }
  void outline(const RoundedBox& shape, const Color& color) {
    nodes_.push_back(fill_path(ring_between(shape, shape.inset_by(hairline)), color));
  }
  void stroke(std::initializer_list<Point> points, double width, const Color& color) {
    nodes_.push_back(place(make_node(stroked_shape(polyline_path(points), {width}, color))));
  }

  const CssBox& box_;
  const Widget& widget_;
  const ControlTheme& theme_;
  Box padding_box_;
  Box content_box_;
  Nodes& nodes_;
};

}  // namespace

void paint_widget(const BoxFragment& fragment, Point origin, Nodes& nodes) {
  WidgetPainter painter(fragment, origin, nodes);
  switch (fragment.box->widget->kind) {
    case Widget::Kind::check_box:
      return painter.check_box();
    case Widget::Kind::radio_button:
      return painter.radio_button();
    case Widget::Kind::slider:
      return painter.slider();
    case Widget::Kind::slider_thumb:
      return painter.slider_thumb();
    case Widget::Kind::progress_bar:
      return painter.progress_bar();
    case Widget::Kind::meter:
      return painter.meter();
    case Widget::Kind::color_swatch:
      return painter.color_swatch();
    case Widget::Kind::drop_down_arrow:
      return painter.drop_down_arrow();
    case Widget::Kind::calendar_icon:
      return painter.calendar_icon();
    case Widget::Kind::clock_icon:
      return painter.clock_icon();
    case Widget::Kind::resizer:
      return painter.resizer();
    case Widget::Kind::broken_image_icon:
      return painter.broken_image_icon();
    case Widget::Kind::missing_image_frame:
      return painter.missing_image_frame();
  }
}

}  // namespace panto::layout
