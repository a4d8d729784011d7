#include "layout/box_paint/text_fragment.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <utility>

#include "geometry/matrix.hpp"
#include "layout/box_paint/text_decorations.hpp"
#include "layout/core/nodes.hpp"
#include "layout/resources/fill_and_stroke.hpp"
#include "layout/shaped_text/emphasis.hpp"
#include "layout/shaped_text/glyph_runs.hpp"
#include "layout/shaped_text/text_shadow.hpp"

namespace panto::layout {
namespace {

using style::DecorationLine;

// Compatibility Standard, section 3.4.
TextPaint html_text_paint(const style::ComputedStyle& style) {
  TextPaint paint{.fill = scene::Fill{{style.resolve(style.text_fill_color())}}};
  if (const double width = used_length(style.text_stroke_width(), 0); width > 0) {
    paint.stroke = std::make_shared<const scene::Stroke>(
        scene::Stroke{{style.resolve(style.text_stroke_color())}, {.width = width}});
    paint.stroke_first = strokes_first(style);
  }
  return paint;
}

scene::NodePtr on_baseline(Nodes glyphs, double baseline) {
  std::optional<scene::Node> node = make_group(std::move(glyphs));
  if (node) {
    std::get<scene::Group>(node->content).baseline = baseline;
    node->content_extent.box = inflated(node->content_extent.box, 0, scene::most_baseline_step);
  }
  return place(std::move(node));
}

bool shows_text(const style::ComputedStyle& style) {
  return style.visibility() == style::Visibility::visible && style.font_size().pixels() > 0;
}

class RunPainter {
 public:
  RunPainter(const TextFragment& run, Point pen, ColorGlyphCache& color_glyphs, Budget& budget)
      : color_glyphs_(color_glyphs), budget_(budget), run_(run), pen_(pen) {
    for (const text::ShapedGlyph& glyph : run.glyphs) {
      glyphs_.push_back(place_glyph(glyph, translation(pen)));
      pen.x += glyph.advance;
    }
    for (const CssBox* box = run.box->decorating_box; box != nullptr;
         box = box->outer_decorating_box) {
      decorating_boxes_.push_back(box);
    }
    std::ranges::reverse(decorating_boxes_);
    budget.count_instances(decorating_boxes_.size(), run.box->position());
  }

  /// In `shadow`, if given, and else in the text's own colours.
  Nodes paint(const TextPaint& own, std::optional<Color> shadow) const {
    Nodes nodes;
    add_lines(DecorationLine::underline, shadow, nodes);
    add_lines(DecorationLine::overline, shadow, nodes);
    Nodes glyphs;
    add_glyphs(own, shadow, glyphs);
    add_emphasis_marks(shadow, glyphs);
    nodes.push_back(on_baseline(std::move(glyphs), pen_.y));
    add_lines(DecorationLine::line_through, shadow, nodes);
    return run_.course == TextCourse::across ? nodes : Nodes{turned(std::move(nodes))};
  }

 private:
  // A vertical run is painted as a horizontal one, and then turned about its start.
  scene::NodePtr turned(Nodes nodes) const {
    return place(make_group(std::move(nodes)),
                 translation(std::floor(pen_.x + 0.5), pen_.y) *
                     rotation(run_.course == TextCourse::down ? 90 : -90) * translation(-pen_));
  }

  void add_glyphs(const TextPaint& own, std::optional<Color> shadow, Nodes& nodes) const {
    const StyledElement& styled = run_.box->styled;
    if (shadow || !styled.document.documents().annotates_text()) {
      append_glyph_nodes(styled, glyphs_, shadow ? recolored(own, *shadow) : own, color_glyphs_,
                         nodes);
      return;
    }
    const std::vector<GlyphSource> sources = sources_of(run_.glyphs, run_.characters);
    append_glyph_runs({styled, run_.box->text_style().shaping, glyphs_, sources}, own,
                      color_glyphs_, nodes);
  }

  void add_emphasis_marks(std::optional<Color> shadow, Nodes& nodes) const {
    const StyledElement& styled = run_.box->styled;
    const std::vector<PlacedGlyph> marks =
        place_emphasis_marks(styled, run_.box->text_style(), run_.glyphs, run_.characters, pen_);
    if (!marks.empty()) {
      const Color color = shadow.value_or(styled.style.resolve(styled.style.text_emphasis_color()));
      append_glyph_nodes(styled, marks, {.fill = scene::Fill{{color}}}, color_glyphs_, nodes);
    }
  }

  void add_lines(DecorationLine line, std::optional<Color> shadow, Nodes& nodes) const {
    for (const CssBox* box : decorating_boxes_) {
      const style::ComputedStyle& style = box->style();
      if (!style.text_decoration_line().has(line)) {
        continue;
      }
      nodes.push_back(paint_decoration_line({run_.box->style(), glyphs_, pen_, run_.width}, line,
                                            *box, shadow ? *shadow : decoration_color(style),
                                            budget_));
    }
  }

  ColorGlyphCache& color_glyphs_;
  Budget& budget_;
  const TextFragment& run_;
  Point pen_;
  std::vector<PlacedGlyph> glyphs_;
  /// The outermost first.
  std::vector<const CssBox*> decorating_boxes_;
};

}  // namespace

scene::NodePtr paint_text_fragment(const TextFragment& run, Point pen,
                                   ColorGlyphCache& color_glyphs, Budget& budget) {
  if (!shows_text(run.box->style())) {
    return nullptr;
  }
  pen.y = std::floor(pen.y + 0.5);
  const RunPainter painter(run, pen, color_glyphs, budget);
  const TextPaint own = html_text_paint(run.box->style());
  Nodes nodes;
  append_text_shadows(
      run.box->styled, run.glyphs.size(),
      [&](Color color) { return painter.paint({.fill = own.fill}, color); }, nodes);
  for (scene::NodePtr& node : painter.paint(own, std::nullopt)) {
    nodes.push_back(std::move(node));
  }
  return place(make_group(std::move(nodes)));
}

scene::NodePtr paint_text_silhouette(const TextFragment& run, Point pen,
                                     ColorGlyphCache& color_glyphs, Budget& budget) {
  if (!shows_text(run.box->style())) {
    return nullptr;
  }
  budget.task().spend(Limit::glyphs, run.glyphs.size(), run.box->position());
  pen.y = std::floor(pen.y + 0.5);
  return place(make_group(RunPainter(run, pen, color_glyphs, budget)
                              .paint(html_text_paint(run.box->style()), Color{0, 0, 0, 1})));
}

}  // namespace panto::layout
