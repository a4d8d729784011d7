#include "layout/filter/primitive_reader.hpp"

#include <algorithm>
#include <limits>

#include "base/number.hpp"

namespace panto::layout {
namespace {

std::optional<Size> parse_number_pair(std::string_view text) {
  const std::optional<std::vector<double>> numbers = parse_numbers(text);
  if (!numbers || numbers->empty() || numbers->size() > 2) {
    return std::nullopt;
  }
  return Size{numbers->front(), numbers->back()};
}

}  // namespace

double PrimitiveReader::number(std::string_view name, double fallback) const {
  return read_number(*this, name).value_or(fallback);
}

std::optional<int> PrimitiveReader::integer(std::string_view name) const {
  constexpr double largest = std::numeric_limits<int>::max();
  const std::optional<double> value = read_number(*this, name);
  return value ? std::optional(static_cast<int>(std::clamp(*value, -largest, largest)))
               : std::nullopt;
}

std::optional<Size> PrimitiveReader::pair(std::string_view name) const {
  return read_attribute(*this, name, parse_number_pair);
}

std::vector<double> PrimitiveReader::numbers(std::string_view name) const {
  std::vector<double> values =
      read_attribute(*this, name, parse_numbers).value_or(std::vector<double>());
  // A list is read anew for every element that uses the filter.
  constexpr std::size_t numbers_per_instance = 4;
  budget.count_instances(values.size() / numbers_per_instance, position());
  return values;
}

void PrimitiveReader::warn(std::string_view name, std::string_view consequence) const {
  const std::optional<dom::Attribute> written = attribute(name);
  const std::string fault = written ? concat(name, " ", quote(written->value), " is not valid")
                                    : concat(name, " is missing");
  task().warn(Code::invalid_value, written ? written->position : position(),
              concat(fault, " on <", element.name(), ">; ", consequence));
}

}  // namespace panto::layout
