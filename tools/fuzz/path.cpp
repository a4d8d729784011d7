// Path data: both parsers, serialising, interpolating and measuring.
#include "fuzz.hpp"
#include "geometry/bounds.hpp"
#include "geometry/path_data.hpp"
#include "geometry/path_measure.hpp"

namespace panto::fuzz {

void fuzz_one(std::string_view input) {
  const ParsedPathData<Path> path = parse_path(input);
  const ParsedPathData<PathCommands> commands = parse_path_commands(input);
  require(path.error_offset == commands.error_offset, "both parsers stop at the same byte");
  require(!parse_path_commands(serialize_path(commands.value)).error_offset,
          "serialised path data parses");
  require(interpolate_paths(commands.value, to_absolute(commands.value), 0.5).has_value(),
          "a path interpolates with its absolute form");

  fill_bounds(path.value);
  stroke_bounds(path.value, Pen{}, Matrix{.b = 0.5});
  const PathMeasure measure(path.value);
  require(measure.length() >= 0, "a length is a number from 0");
  measure.at(measure.length() / 3);
}

}  // namespace panto::fuzz
