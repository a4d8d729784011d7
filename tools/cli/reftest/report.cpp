#include "reftest/report.hpp"

#include <algorithm>
#include <numeric>
#include <system_error>
#include <utility>

#include "reftest/report_page.hpp"
#include "reftest/summary.hpp"
#include "streams.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

struct Dimensions {
  int width = 1;
  int height = 1;
};

/// Grows `dimensions`, from the top left corner, over all that is painted.
void cover_paint(const Image& image, Dimensions& dimensions) {
  for (int y = 0; y < image.height; ++y) {
    const std::uint8_t* const row = &image.rgba[std::size_t{4} * image.width * y];
    int width = image.width;
    while (width > 0 && row[4 * width - 1] == 0) {
      --width;
    }
    if (width > 0) {
      dimensions = {std::max(dimensions.width, width), std::max(dimensions.height, y + 1)};
    }
  }
}

Image top_left_of(const Image& image, Dimensions dimensions) {
  Image part{std::min(image.width, dimensions.width), std::min(image.height, dimensions.height)};
  for (int y = 0; y < part.height; ++y) {
    const auto row = image.rgba.begin() + std::ptrdiff_t{4} * image.width * y;
    part.rgba.insert(part.rgba.end(), row, row + std::ptrdiff_t{4} * part.width);
  }
  return part;
}

/// Most of a window is usually empty, and showing it would make the rest small.
Screenshots without_empty_margin(const Screenshots& screenshots) {
  if (screenshots.backdrop == Backdrop::none) {
    return screenshots;
  }
  constexpr int least_side = 32;
  Dimensions dimensions{least_side, least_side};
  cover_paint(screenshots.test, dimensions);
  cover_paint(screenshots.reference, dimensions);
  return {top_left_of(screenshots.test, dimensions), top_left_of(screenshots.reference, dimensions),
          screenshots.backdrop};
}

void fill_slot(std::string& page, std::string_view slot, std::string_view markup) {
  const std::string comment = join("<!--", slot, "-->");
  page.replace(page.find(comment), comment.size(), markup);
}

}  // namespace

HtmlReport::HtmlReport(std::filesystem::path folder, std::size_t test_count,
                       const Tolerance& tolerance)
    : folder_(std::move(folder)), tolerance_(tolerance), pictures_(test_count) {
  std::error_code error;
  std::filesystem::create_directories(folder_ / "pictures", error);
  if (error) {
    throw Failed(
        {Code::cannot_write, "cannot make the folder: " + error.message(), folder_.native()});
  }
}

void HtmlReport::add_pictures(std::size_t index, const Screenshots& screenshots) {
  const Screenshots shown = without_empty_margin(screenshots);
  const Result<Image> drawn =
      draw_difference(shown.test, shown.reference, tolerance_, shown.backdrop);
  if (!drawn) {
    throw Failed(drawn.error());
  }
  const Image& difference = *drawn;
  const std::string stem = join("pictures/", std::to_string(index + 1));
  for (const auto& [suffix, image] :
       {std::pair("-test.png", &shown.test), std::pair("-reference.png", &shown.reference),
        std::pair("-difference.png", &difference)}) {
    if (const Result<> written = write_png(folder_ / join(stem, suffix), *image); !written) {
      throw Failed(written.error());
    }
  }
  pictures_.at(index) =
      join(" data-pictures=\"", stem, "\" data-width=\"", std::to_string(difference.width),
           "\" data-height=\"", std::to_string(difference.height), "\" data-backdrop=\"",
           shown.backdrop == Backdrop::white ? "white" : "none", "\"");
}

std::filesystem::path HtmlReport::finish(std::span<const TestResult> outcomes) const {
  std::vector<std::size_t> order(outcomes.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [outcomes](std::size_t at) { return outcomes[at].status; });
  std::string items;
  for (const std::size_t index : order) {
    items += list_item(index, outcomes[index]);
  }

  std::string page(report_html);
  fill_slot(page, "style", join("<style>\n", report_css, "</style>"));
  fill_slot(page, "script", join("<script type=\"module\">\n", report_js, "</script>"));
  fill_slot(page, "totals", closing_line(outcomes));
  fill_slot(page, "asides", asides_line(outcomes));
  fill_slot(page, "tests", items);
  std::filesystem::path path = folder_ / "index.html";
  write_text_file(path, page);
  return path;
}

std::string HtmlReport::list_item(std::size_t index, const TestResult& outcome) const {
  const std::string_view word = word_for(outcome.status);
  return join("<li role=\"option\" data-detail=\"", markup_text(outcome.detail), "\"",
              pictures_.at(index), "><b class=\"", lower_case(word), "\">", word, "</b> <span>",
              markup_text(outcome.name), "</span></li>\n");
}

}  // namespace panto::cli
