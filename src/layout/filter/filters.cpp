#include "layout/filter/filters.hpp"

#include <optional>
#include <variant>

#include "layout/filter/filter_element.hpp"
#include "layout/filter/functions.hpp"

namespace panto::layout {
namespace {

Box drawn_box(const Content& content) {
  if (!content.node) {
    return {};
  }
  // A non-scaling stroke's width in user space is not known here. A region that is too wide costs
  // nothing, as only the pixels that hold content are worked on.
  constexpr double most_units_per_host_unit = 64;
  const scene::Extent& extent = content.node->extent;
  const double outset = extent.host_outset * most_units_per_host_unit;
  return inflated(extent.box, outset, outset);
}

}  // namespace

std::vector<std::shared_ptr<const scene::Filter>> filters_of(Resources& resources,
                                                             const StyledElement& styled,
                                                             const style::FilterList& functions,
                                                             const Content& content) {
  std::vector<std::shared_ptr<const scene::Filter>> filters;
  Box input = drawn_box(content);
  Taint taint = Taint::clean;
  for (const style::FilterFunction& function : functions) {
    std::optional<scene::Filter> filter;
    if (const auto* url = std::get_if<style::Url>(&function)) {
      filter = filter_from_element(resources, styled, *url, content.boxes.fill, taint);
    } else {
      resources.budget.count_layers(1, styled.position());
      const auto* shadow = std::get_if<style::Shadow>(&function);
      taint = shadow != nullptr && shadow->color.uses_current() ? Taint::tainted : taint;
      filter = shadow != nullptr
                   ? shadow_filter(*shadow, styled.style.resolve(shadow->color), input)
                   : simple_filter(std::get<style::SimpleFilter>(function), input);
    }
    if (filter) {
      input = filter->region;
      filters.push_back(std::make_shared<const scene::Filter>(std::move(*filter)));
    }
  }
  return filters;
}

}  // namespace panto::layout
