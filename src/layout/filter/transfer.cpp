#include "layout/filter/transfer.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>

namespace panto::layout {
namespace {

using TransferTable = scene::fe::ComponentTransfer::Table;

template <class Function>
TransferTable tabulate(const Function& function) {
  constexpr double max_level = 255;
  TransferTable table{};
  for (std::size_t level = 0; level < table.size(); ++level) {
    const double value = function(static_cast<double>(level) / max_level);
    table[level] =
        value > 0 ? static_cast<std::uint8_t>(std::lround(std::min(value, 1.0) * max_level)) : 0;
  }
  return table;
}

TransferTable identity_table() {
  return tabulate([](double channel) { return channel; });
}

TransferTable interpolated_table(const std::vector<double>& values) {
  const std::size_t last = values.size() - 1;
  return tabulate([&](double channel) {
    const double place = channel * static_cast<double>(last);
    const auto index = static_cast<std::size_t>(place);
    return std::lerp(values[index], values[std::min(index + 1, last)], place - index);
  });
}

TransferTable discrete_table(const std::vector<double>& values) {
  return tabulate([&](double channel) {
    const auto index = static_cast<std::size_t>(channel * static_cast<double>(values.size()));
    return values[std::min(index, values.size() - 1)];
  });
}

TransferTable read_transfer_function(const PrimitiveReader& in) {
  enum class Type { identity, table, discrete, linear, gamma };
  const auto type = in.keyword<Type>("type", {{"identity", Type::identity},
                                              {"table", Type::table},
                                              {"discrete", Type::discrete},
                                              {"linear", Type::linear},
                                              {"gamma", Type::gamma}});
  if (type == Type::linear) {
    return tabulate([slope = in.number("slope", 1), intercept = in.number("intercept", 0)](
                        double channel) { return slope * channel + intercept; });
  }
  if (type == Type::gamma) {
    const double amplitude = in.number("amplitude", 1);
    const double exponent = in.number("exponent", 1);
    const double offset = in.number("offset", 0);
    return tabulate(
        [&](double channel) { return amplitude * std::pow(channel, exponent) + offset; });
  }
  const std::vector<double> values = in.numbers("tableValues");
  if (type == Type::identity || values.empty()) {
    return identity_table();
  }
  return type == Type::table ? interpolated_table(values) : discrete_table(values);
}

}  // namespace

scene::fe::ComponentTransfer read_component_transfer(const PrimitiveReader& in) {
  // The tables take as much time and memory as this many elements.
  constexpr std::uint64_t instances_per_transfer = 64;
  in.budget.count_instances(instances_per_transfer, in.position());

  constexpr std::array channels{dom::Tag::fe_func_r, dom::Tag::fe_func_g, dom::Tag::fe_func_b,
                                dom::Tag::fe_func_a};
  const auto tables = std::make_shared<std::array<TransferTable, channels.size()>>();
  for (std::size_t channel = 0; channel < channels.size(); ++channel) {
    const dom::Element* last = nullptr;
    for (const dom::Element& child : in.element.children()) {
      last = child.tag() == channels[channel] ? &child : last;
    }
    (*tables)[channel] =
        last != nullptr ? read_transfer_function(in.of_child(*last)) : identity_table();
  }
  return {tables};
}

}  // namespace panto::layout
