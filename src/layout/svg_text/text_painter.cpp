#include "layout/svg_text/text_painter.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "geometry/matrix.hpp"
#include "layout/core/annotations.hpp"
#include "layout/core/nodes.hpp"
#include "layout/effects/effects.hpp"
#include "layout/resources/fill_and_stroke.hpp"
#include "layout/shaped_text/glyph_runs.hpp"
#include "layout/shaped_text/skip_ink.hpp"
#include "layout/shaped_text/text_shadow.hpp"
#include "layout/svg_text/decoration.hpp"
#include "layout/svg_text/text_run.hpp"

namespace panto::layout {
namespace {

class TextPainter {
 public:
  TextPainter(Resources& resources, ColorGlyphCache& color_glyphs, const TextContent& content,
              const TextLine& line)
      : resources_(resources), color_glyphs_(color_glyphs), content_(content), line_(line) {}

  /// All of the text, or the part of it at this index.
  Content paint(std::size_t index) {
    for (std::size_t start = 0; start < content_.characters.size(); start = runs_.back().end) {
      resources_.budget.task().checkpoint();
      runs_.push_back(make_run(content_, line_, start));
    }
    boxes_ = boxes_of(content_.parts.front());
    const TextContentElement& part = content_.parts[index];
    next_run_ = std::ranges::upper_bound(runs_, part.start, {}, &TextRun::end) - runs_.begin();
    return {paint_part(index), index == 0 ? boxes_ : boxes_of(part)};
  }

 private:
  BoundingBoxes boxes_of(const TextContentElement& part) const {
    BoundingBoxes boxes;
    for (const TextRun& run : runs_) {
      if (run.end > part.start && run.end <= part.end) {
        const StyledElement& styled = run.part.styled;
        const bool is_stroked =
            styled.inherited.measures_strokes && !styled.style.stroke().is_none();
        const double reach = is_stroked ? pen_of(styled).width / 2 : 0;
        const Box box = fill_box_of(run);
        boxes = {united(boxes.fill, box), united(boxes.stroke, inflated(box, reach, reach))};
      }
    }
    return boxes;
  }

  /// Paints a part's own runs and its children, in document order.
  std::optional<scene::Node> paint_part(std::size_t index) {
    Nodes nodes;
    const TextContentElement& part = content_.parts[index];
    for (std::size_t child = index + 1; child < part.next_part;
         child = content_.parts[child].next_part) {
      paint_runs_until(content_.parts[child].start, nodes);
      paint_child(child, nodes);
    }
    paint_runs_until(part.end, nodes);
    return make_group(std::move(nodes));
  }

  /// Its effects refer to the box of the whole text (SVG 2, section 8.10).
  void paint_child(std::size_t index, Nodes& nodes) {
    const std::size_t first_run = next_run_;
    Content content{paint_part(index), boxes_};
    if (!content.node) {
      return;
    }
    scene::Effects effects = effects_of(resources_, content_.parts[index].styled, content);
    annotate(content_.parts[index].styled, link_box_since(first_run, index), content.node);
    nodes.push_back(place(std::move(content.node), {}, std::move(effects)));
  }

  /// The cells of the runs that a part has just painted, if it is a link that the scene keeps.
  Box link_box_since(std::size_t first_run, std::size_t index) const {
    Box box;
    const TextContentElement& part = content_.parts[index];
    if (part.styled.tag() == dom::Tag::a && part.styled.document.documents().annotates_elements()) {
      part.styled.count_items(part.end - part.start);
      for (std::size_t run = first_run; run < next_run_; ++run) {
        box = united(box, fill_box_of(runs_[run]));
      }
    }
    return box;
  }

  void paint_runs_until(std::size_t end, Nodes& nodes) {
    for (; next_run_ < runs_.size() && runs_[next_run_].end <= end; ++next_run_) {
      const TextRun& run = runs_[next_run_];
      if (run.part.styled.style.visibility() == style::Visibility::visible) {
        paint_run(run, nodes);
      }
    }
  }

  void paint_run(const TextRun& run, Nodes& nodes) {
    resources_.budget.task().checkpoint();
    const StyledElement& styled = run.part.styled;
    if (!styled.inherited.is_clip) {
      const auto draw_silhouette = [&](Color color) {
        Nodes silhouette;
        draw(run, color, silhouette);
        return silhouette;
      };
      append_text_shadows(styled, run.glyphs.size(), draw_silhouette, nodes);
    }
    draw(run, std::nullopt, nodes);
  }

  TextPaint paint_of(const TextContentElement& part, std::optional<Color> shadow) {
    const StyledElement& styled = part.styled;

    TextPaint paint{.fill = fill_of(resources_, styled, boxes_.fill),
                    .stroke = stroke_of(resources_, styled, boxes_.fill),
                    .stroke_first = strokes_first(styled.style),
                    .color_glyph_mode = styled.inherited.is_clip ? ColorGlyphMode::outlines
                                                                 : ColorGlyphMode::in_color};
    if (paint.fill) {
      paint.fill->rule = FillRule::nonzero;
    } else if (shadow && !styled.style.fill().is_none()) {
      // Transparent text still casts a shadow.
      paint.fill.emplace();
    }
    return shadow ? recolored(std::move(paint), *shadow) : paint;
  }

  void draw(const TextRun& run, std::optional<Color> shadow, Nodes& nodes) {
    draw_decoration(run, style::DecorationLine::underline, shadow, nodes);
    draw_decoration(run, style::DecorationLine::overline, shadow, nodes);
    const TextPaint paint = paint_of(run.part, shadow);
    if (shadow || run.sources.empty()) {
      append_glyph_nodes(run.part.styled, run.glyphs, paint, color_glyphs_, nodes);
    } else {
      append_glyph_runs({run.part.styled, run.part.font->shaping, run.glyphs, run.sources}, paint,
                        color_glyphs_, nodes);
    }
    draw_decoration(run, style::DecorationLine::line_through, shadow, nodes);
  }

  /// It has the paint and the font of the element that asks for it, but follows the glyphs.
  void draw_decoration(const TextRun& run, style::DecorationLine line, std::optional<Color> shadow,
                       Nodes& nodes) {
    const TextContentElement* decorating =
        run.part.decorating_elements.at(static_cast<std::size_t>(line));
    if (decorating == nullptr || run.part.styled.inherited.is_clip) {
      return;
    }
    const style::ComputedStyle& style = decorating->styled.style;
    const DecorationBand band = decoration_band(line, *decorating, content_.parts.front().styled);
    if (!grid_) {
      grid_.emplace(content_.parts.front().styled);
    }
    const bool skips_ink = line != style::DecorationLine::line_through &&
                           run.part.styled.style.text_decoration_skip_ink() != style::SkipInk::none;
    Path path;
    std::size_t first_glyph = 0;
    for (const BaselineSegment& segment : run.segments) {
      const std::size_t avoided = skips_ink ? segment.end_glyph - first_glyph : 0;
      for (const LineInterval& interval : intervals_clear_of(
               std::span(run.glyphs).subspan(first_glyph, avoided), segment.user_from_baseline,
               band, segment.length, grid_->pixel_size())) {
        const Path outline = decoration_outline(line, style.text_decoration_style(), band,
                                                interval.end - interval.start);
        resources_.budget.task().spend(Limit::glyphs,
                                       outline.points().size() / copied_points_per_glyph,
                                       decorating->styled.position());
        path.append(outline, segment.user_from_baseline * translation(interval.start, 0));
      }
      first_glyph = segment.end_glyph;
    }
    nodes.push_back(paint_text_path(std::move(path), paint_of(*decorating, shadow)));
  }

  Resources& resources_;
  ColorGlyphCache& color_glyphs_;
  const TextContent& content_;
  const TextLine& line_;
  std::vector<TextRun> runs_;
  std::size_t next_run_ = 0;
  /// Only for a text with decorations.
  std::optional<PixelGrid> grid_;
  /// Of the whole text.
  BoundingBoxes boxes_;
};

}  // namespace

Content paint_text(Resources& resources, ColorGlyphCache& color_glyphs, const TextContent& content,
                   const TextLine& line, std::size_t part_index) {
  return TextPainter(resources, color_glyphs, content, line).paint(part_index);
}

}  // namespace panto::layout
