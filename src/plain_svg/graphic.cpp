#include "plain_svg/graphic.hpp"

#include <algorithm>
#include <utility>

#include "geometry/matrix.hpp"

namespace panto::plain_svg {

Graphic Graphic::text_on(const Baseline& baseline, Tag tag) {
  Graphic graphic(std::move(tag));
  graphic.baseline_ = baseline;
  return graphic;
}

Graphic Graphic::group_of(std::vector<Graphic> children, const Space& space,
                          const Context& context) {
  children = with_lines_joined(std::move(children), space, context);
  if (children.size() == 1) {
    return std::move(children.front());
  }
  Graphic group{Tag("g")};
  group.transform_ = factor_out_transform(children);
  const Space inner = space.within(group.transform_);
  for (Graphic& child : children) {
    group.tag_.add(std::move(child).finish(inner, context));
  }
  group.tag_.share_style();
  return group;
}

void Graphic::add_effect(Effect effect, std::string_view attribute, std::string_view value,
                         const Space& space, const Context& context) {
  // An element that has an id keeps only its own effects.
  if (effect <= last_effect_ || transform_ != Matrix{} || has_id_) {
    wrap_in(Tag("g"), space, context);
  }
  tag_.set(attribute, value);
  last_effect_ = effect;
}

void Graphic::wrap_in(Tag parent, const Space& space, const Context& context) {
  parent.add(std::move(*this).finish(space, context)).share_style();
  *this = Graphic(std::move(parent));
}

void Graphic::set_id(std::string_view id, const Space& space, const Context& context) {
  if (has_id_) {
    wrap_in(Tag("g"), space, context);
  }
  tag_.set("id", id);
  has_id_ = true;
}

void Graphic::describe(std::string_view text, const Space& space, const Context& context) {
  if (tag_.name() != "g") {
    wrap_in(Tag("g"), space, context);
  }
  tag_.add_first(Tag("desc").set_text(text));
}

Tag Graphic::finish(const Space& space, const Context& context) && {
  // Readers disagree about whether `x` and `y` move the effects of a `use`.
  if (tag_.name() == "use" && last_effect_ == Effect::none &&
      without_translation(transform_) == Matrix{}) {
    tag_.set_unless("x", space.precision.text(transform_.e), "0")
        .set_unless("y", space.precision.text(transform_.f), "0");
  } else if (transform_ != Matrix{}) {
    tag_.set_unless("transform", space.transform(transform_), "");
  }
  context.charge(tag_);
  return std::move(tag_);
}

bool Graphic::continues_line_of(const Graphic& previous) const {
  // In ems. Less than a space, or separate labels would be read as one word.
  constexpr double widest_gap = 0.2;
  return baseline_ && previous.baseline_ && transform_ == previous.transform_ &&
         last_effect_ == Effect::none && previous.last_effect_ == Effect::none &&
         norm(baseline_->start - previous.baseline_->end) < widest_gap * baseline_->font_size;
}

void Graphic::extend_baseline(const Graphic& part) {
  if (baseline_ && part.baseline_) {
    baseline_->end = part.baseline_->end;
  } else {
    baseline_ = part.baseline_;
  }
}

/// A line whose font or colour changes is still one text to edit and to search.
std::vector<Graphic> Graphic::with_lines_joined(std::vector<Graphic> children, const Space& space,
                                                const Context& context) {
  std::vector<Graphic> joined;
  for (auto start = children.begin(), end = start; start != children.end(); start = end) {
    do {
      ++end;
    } while (end != children.end() && end->continues_line_of(end[-1]));
    if (end == start + 1) {
      joined.push_back(std::move(*start));
      continue;
    }
    Graphic& line = joined.emplace_back(Tag("text"));
    line.transform_ = start->transform_;
    std::for_each(start, end, [&](Graphic& part) {
      line.extend_baseline(part);
      part.tag_.rename("tspan");
      part.transform_ = {};
      line.tag_.add(std::move(part).finish(space, context));
    });
    line.tag_.share_style();
  }
  return joined;
}

/// Children that differ only by a translation, as glyphs do, leave the rest to their parent.
Matrix Graphic::factor_out_transform(std::vector<Graphic>& children) {
  const Matrix first = children.empty() ? Matrix{} : children.front().transform_;
  const Matrix linear = without_translation(first);
  const std::optional<Matrix> first_from_parent = inverse(first);
  const auto is_alike = [&](const Graphic& child) {
    return without_translation(child.transform_) == linear;
  };
  if (linear == Matrix{} || !first_from_parent || !std::ranges::all_of(children, is_alike)) {
    return {};
  }
  for (Graphic& child : children) {
    const Matrix& own = child.transform_;
    child.transform_ = translation(*first_from_parent * Point{own.e, own.f});
  }
  return first;
}

}  // namespace panto::plain_svg
