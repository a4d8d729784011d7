#include "layout/html/lines.hpp"

#include <cmath>
#include <cstddef>
#include <limits>
#include <span>

#include "layout/html/formatting.hpp"
#include "layout/html/line_box.hpp"
#include "layout/html/sizing.hpp"

namespace panto::layout::html {
namespace {

using AtomKind = Atom::Kind;
using style::WhiteSpaceCollapse;

bool is_collapsible_space(const Atom& atom) {
  const WhiteSpaceCollapse mode = atom.box->style().white_space_collapse();
  return atom.kind == AtomKind::space &&
         (mode == WhiteSpaceCollapse::collapse || mode == WhiteSpaceCollapse::preserve_breaks);
}

// Whether it takes no room at the end of a line (section 4.1.2).
bool hangs(const Atom& atom) {
  if (atom.kind != AtomKind::space && atom.kind != AtomKind::tab) {
    return false;
  }
  const style::ComputedStyle& style = atom.box->style();
  return is_collapsible_space(atom) ||
         (style.white_space_collapse() != WhiteSpaceCollapse::break_spaces &&
          style.text_wrap_mode() == style::TextWrapMode::wrap);
}

bool is_content(const Atom& atom) {
  return atom.kind != AtomKind::open && atom.kind != AtomKind::close &&
         atom.kind != AtomKind::absolute && atom.kind != AtomKind::newline;
}

double tab_width(Context& context, const Atom& tab, double position) {
  const double space = text_style(context, *tab.box).metrics.space_width;
  const double interval = tab.box->style().tab_size() * space;
  if (interval <= 0) {
    return 0;
  }
  const double width = interval - std::fmod(position, interval);
  return width < space / 2 ? width + interval : width;
}

// `atomic_width` gives an atomic inline's margin box, and may lay it out into the slot.
template <class AtomicWidth>
std::vector<Slot> make_slots(Context& context, const CssBox& block, double container_width,
                             const AtomicWidth& atomic_width) {
  std::vector<Slot> slots;
  for (const Atom& atom : atoms_of(context, block)) {
    Slot slot{&atom, atom.text_width};
    if (atom.kind == AtomKind::atomic) {
      slot.width = atomic_width(slot);
    } else if (atom.kind == AtomKind::open || atom.kind == AtomKind::close) {
      const CssBox& span = *atom.span;
      slot.width =
          (margins_of(span, container_width) + frame_of(span, container_width))[atom.side()];
    }
    slots.push_back(std::move(slot));
  }
  return slots;
}

struct LineFit {
  std::size_t count = 0;
  /// With the indent, and without spaces that hang.
  double width = 0;
};

bool shrinks_min_content(const Atom& atom) {
  const style::ComputedStyle& style = atom.box->style();
  return style.overflow_wrap() == style::OverflowWrap::anywhere ||
         style.word_break() == style::WordBreak::break_word;
}

enum class Purpose : std::uint8_t { layout, min_content };

// Takes as many slots as fit in `room`, and sets the widths of the tabs among them.
LineFit fit_line(Context& context, std::span<Slot> slots, double indent, double room,
                 Purpose purpose) {
  std::optional<LineFit> allowed;
  std::optional<LineFit> last_resort;
  double position = indent;
  double hanging = 0;
  bool has_content = false;
  for (std::size_t index = 0; index < slots.size(); ++index) {
    const Atom& atom = *slots[index].atom;
    const LineFit so_far{index, position - hanging};
    if (has_content && atom.before == BreakChance::allowed) {
      allowed = so_far;
    } else if (has_content && atom.before == BreakChance::last_resort &&
               (purpose == Purpose::layout || shrinks_min_content(atom))) {
      last_resort = so_far;
    }
    if (atom.kind == AtomKind::newline) {
      LineFit whole{index + 1, so_far.width};
      for (; whole.count < slots.size() && slots[whole.count].atom->kind == AtomKind::close;
           ++whole.count) {
        whole.width += slots[whole.count].width;
      }
      return whole;
    }
    if (atom.kind == AtomKind::tab) {
      slots[index].width = tab_width(context, atom, position);
    }
    position += slots[index].width;
    if (is_content(atom)) {
      has_content = true;
      hanging = hangs(atom) ? hanging + slots[index].width : 0;
    }
    if (position - hanging > room + fit_tolerance && (allowed || last_resort)) {
      return allowed ? *allowed : *last_resort;
    }
  }
  return {slots.size(), position - hanging};
}

double widest_line(Context& context, const CssBox& block, std::vector<Slot> slots, double room) {
  double indent = resolve(block.style().text_indent(), 0);
  double widest = 0;
  for (std::span<Slot> rest = slots; !rest.empty(); indent = 0) {
    const LineFit fit = fit_line(context, rest, indent, room, Purpose::min_content);
    widest = std::max(widest, fit.width);
    rest = rest.subspan(fit.count);
  }
  return widest;
}

void drop_hanging_spaces(std::vector<Slot>& line) {
  std::size_t end = line.size();
  while (end > 0 && (!is_content(*line[end - 1].atom) || hangs(*line[end - 1].atom))) {
    --end;
  }
  line.erase(std::remove_if(line.begin() + static_cast<std::ptrdiff_t>(end), line.end(),
                            [](const Slot& slot) { return hangs(*slot.atom); }),
             line.end());
}

// Gives the width that remains.
double cut_short(std::vector<Slot>& line, double width, double room, const Atom& ellipsis) {
  for (; line.size() > 1 && width + ellipsis.text_width > room + fit_tolerance; line.pop_back()) {
    width -= line.back().width;
  }
  line.push_back({&ellipsis, ellipsis.text_width});
  return width + ellipsis.text_width;
}

// Gives what is left of `spare`.
double justify(std::vector<Slot>& line, double spare) {
  const auto is_space = [](const Slot& slot) { return slot.atom->kind == AtomKind::space; };
  const auto spaces = static_cast<double>(std::ranges::count_if(line, is_space));
  for (Slot& slot : line) {
    slot.width += is_space(slot) ? spare / spaces : 0;
  }
  return spaces > 0 ? 0 : spare;
}

// How much of a line's spare room goes to its left. One that overflows does so at its end.
double left_share(const CssBox& block, double spare) {
  using enum style::TextAlign;
  const double at_start = block.is_rtl() ? 1 : 0;
  switch (spare < 0 ? start : block.style().text_align()) {
    case left:
    case block_left:
      return 0;
    case right:
    case block_right:
      return 1;
    case center:
    case block_center:
      return 0.5;
    case end:
      return 1 - at_start;
    default:
      return at_start;
  }
}

}  // namespace

WidthRange paragraph_widths(Context& context, const CssBox& block) {
  const auto slots = [&](double WidthRange::*which) {
    return make_slots(context, block, 0, [&](const Slot& slot) {
      return outer_widths(context, *slot.atom->box).*which;
    });
  };
  return {widest_line(context, block, slots(&WidthRange::least), 0),
          widest_line(context, block, slots(&WidthRange::most),
                      std::numeric_limits<double>::infinity())};
}

double lay_out_lines(Context& context, Piece& block, const ContainingBlock& inside) {
  const CssBox& box = *block.box;
  std::vector<Slot> slots = make_slots(context, box, inside.width, [&](Slot& slot) {
    slot.piece = lay_out_to_fit(context, *slot.atom->box, inside);
    return slot.piece->size.width + horizontal(margins_of(*slot.atom->box, inside.width));
  });
  context.count_instances(slots.size(), box.position());
  const std::optional<Atom> ellipsis = ellipsis_of(context, box);
  const Edges frame = block.frame();
  double indent = resolve(box.style().text_indent(), inside.width);
  double height = 0;
  for (std::span<Slot> rest = slots; !rest.empty(); indent = 0) {
    context.task().checkpoint();
    LineFit fit = fit_line(context, rest, indent, inside.width, Purpose::layout);
    std::vector<Slot> line(rest.begin(), rest.begin() + static_cast<std::ptrdiff_t>(fit.count));
    rest = rest.subspan(fit.count);
    const bool is_last = rest.empty() || std::ranges::any_of(line, [](const Slot& slot) {
                           return slot.atom->kind == AtomKind::newline;
                         });
    drop_hanging_spaces(line);
    if (ellipsis && fit.width > inside.width + fit_tolerance) {
      fit.width = cut_short(line, fit.width, inside.width, *ellipsis);
    }
    double spare = inside.width - fit.width;
    if (box.style().text_align() == style::TextAlign::justify && !is_last && spare > 0) {
      spare = justify(line, spare);
    }
    const double left = spare * left_share(box, spare) + (box.is_rtl() ? 0 : indent);
    height += add_line_box(context, block, line, {frame.left + left, frame.top + height});
  }
  return height;
}

}  // namespace panto::layout::html
