#include "style/properties/bulk.hpp"

#include <variant>

#include "base/overloaded.hpp"

namespace panto::style {

std::size_t bulk_of(const std::string& text) {
  constexpr std::size_t bytes_per_name = 16;
  return 1 + text.size() / bytes_per_name;
}

std::size_t bulk_of(const Length& length) {
  return 1 + length.step_count();
}

std::size_t bulk_of(const LengthPair& pair) {
  return bulk_of(pair.x) + bulk_of(pair.y);
}

std::size_t bulk_of(const Easing& easing) {
  const auto* const linear = std::get_if<css::LinearEasing>(&easing);
  return 1 + (linear != nullptr ? linear->points.size() : 0);
}

std::size_t bulk_of(const transform::Function& function) {
  if (const auto* const translate = std::get_if<transform::Translate>(&function)) {
    return bulk_of(translate->x) + bulk_of(translate->y);
  }
  const auto* const blend = std::get_if<transform::Shared<transform::DeferredBlend>>(&function);
  return 1 + (blend != nullptr ? bulk_of(blend->value->from) + bulk_of(blend->value->to) : 0);
}

std::size_t bulk_of(const ContainerNames& container) {
  return bulk_of(container.names);
}

std::size_t bulk_of(const FontAlternates& alternates) {
  return alternates.named.size();
}

std::size_t bulk_of(const FontFamily& family) {
  return bulk_of(family.name);
}

std::size_t bulk_of(const PathData& path) {
  constexpr std::size_t bytes_per_number = 4;
  return path.text().size() / bytes_per_number;
}

std::size_t bulk_of(const PathOperation& operation) {
  const Overloaded cases{
      [](const PolygonShape& polygon) { return bulk_of(polygon.points); },
      [](const PathShape& path) { return bulk_of(path.data); },
      [](const CommandShape& shape) { return shape.commands.size(); },
      [](const auto& /*simple*/) { return std::size_t{1}; },
  };
  const auto* const shape = std::get_if<BasicShape>(&operation.source);
  return shape != nullptr ? std::visit(cases, *shape) : 1;
}

std::size_t bulk_of(const TemplateAreas& areas) {
  return areas.areas.size();
}

std::size_t bulk_of(const TrackList& list) {
  std::size_t sum = 0;
  for (const TrackGroup& group : list.groups) {
    sum += 1 + group.sizes.size() + bulk_of(group.names);
  }
  return sum;
}

std::size_t bulk_of(const WillChange& will_change) {
  return bulk_of(will_change.features);
}

}  // namespace panto::style
