#include "layout/formatting/line_items.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "layout/formatting/line_fit.hpp"
#include "layout/formatting/ruby.hpp"

namespace panto::layout {
namespace {

// Where the spaces that hang start, among the ends of inline boxes and the like.
std::size_t start_of_hanging(std::span<const LineItem> line) {
  std::size_t end = line.size();
  while (end > 0 && (!is_line_content(*line[end - 1].item) || hangs(*line[end - 1].item))) {
    --end;
  }
  return end;
}

}  // namespace

std::vector<LineItem> make_line_items(LayoutState& state, const CssBox& block,
                                      double container_width,
                                      const std::function<double(LineItem&)>& atomic_width) {
  std::vector<LineItem> line_items;
  for (const InlineItem& item : state.inline_items(block)) {
    LineItem line_item{&item, item.text_width};
    if (item.kind == InlineItem::Kind::atomic) {
      line_item.width = atomic_width(line_item);
    } else if (item.is_edge()) {
      const CssBox& inline_box = *item.inline_box;
      line_item.width = (inline_box.margins(container_width) +
                         inline_box.border_padding(container_width))[item.side()];
    }
    line_items.push_back(std::move(line_item));
  }
  size_ruby_columns(state, line_items, container_width);
  return line_items;
}

const CssBox& first_line_source(LayoutState& state, const CssBox& block) {
  const bool is_styled =
      block.first_line != nullptr &&
      state.inline_items(*block.first_line).size() == state.inline_items(block).size() + 2;
  return is_styled ? *block.first_line : block;
}

double preserved_trailing_width(std::span<const LineItem> line) {
  double width = 0;
  for (const LineItem& item : line.subspan(start_of_hanging(line))) {
    width += hangs(*item.item) && !is_collapsible_space(*item.item) ? item.width : 0;
  }
  return width;
}

void drop_hanging_spaces(std::vector<LineItem>& line, bool keeps_preserved) {
  const auto is_dropped = [&](const LineItem& item) {
    return keeps_preserved ? is_collapsible_space(*item.item) : hangs(*item.item);
  };
  const auto start = line.begin() + static_cast<std::ptrdiff_t>(start_of_hanging(line));
  line.erase(std::remove_if(start, line.end(), is_dropped), line.end());
}

}  // namespace panto::layout
