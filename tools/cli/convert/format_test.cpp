#include "convert/format.hpp"

#include <algorithm>

#include "testing/catch.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

TEST_CASE("Every format can be written, and --help names one for its extension") {
  const Format format = GENERATE(from_range(formats));
  CAPTURE(format.name);
  CHECK(format.pages.has_value() != format.image.has_value());
  CHECK(parse_format(format.name).pages == format.pages);

  const auto is_alike = [&](std::string_view name) {
    return parse_format(name).name == format_of_path(join("a", format.extension)).value().name;
  };
  CHECK(std::ranges::any_of(split_at(format_choices, '|'), is_alike));
}

}  // namespace
}  // namespace panto::cli
