// Two transform lists, a line each, in both grammars: serialising and interpolating.
#include <string>

#include "fuzz.hpp"

namespace panto::fuzz {
namespace {

TransformList parse_and_check(std::string_view text, TransformGrammar grammar) {
  const Result<TransformList> list = parse_transform(text, grammar);
  if (!succeeded(list)) {
    return {};
  }
  const Result<std::string> serialized = serialize(*list, grammar);
  require(succeeded(serialized) && succeeded(parse_transform(*serialized, grammar)),
          "a serialised list parses");
  return *list;
}

}  // namespace

void fuzz_one(std::string_view input) {
  const std::string_view first = input.substr(0, input.find('\n'));
  for (const TransformGrammar grammar : {TransformGrammar::attribute, TransformGrammar::property}) {
    const TransformList from = parse_and_check(first, grammar);
    const TransformList to = parse_and_check(input.substr(first.size()), grammar);
    for (const Decomposition method : {Decomposition::browser, Decomposition::level_1}) {
      const Result<TransformList> between = interpolate(from, to, 0.25, method);
      if (succeeded(between)) {
        succeeded(to_matrix(*between, {100, 50}));
        succeeded(serialize(*between, TransformGrammar::property));
      }
    }
  }
}

}  // namespace panto::fuzz
