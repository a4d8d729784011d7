// The input as the animation elements of a shape, sampled early, late and when settled.
#include <string>

#include "fuzz.hpp"

namespace panto::fuzz {

void fuzz_one(std::string_view input) {
  const std::optional<Document> document =
      load("<svg xmlns='http://www.w3.org/2000/svg'><rect width='10' height='10'>" +
           std::string(input) + "</rect></svg>");
  if (!document) {
    return;
  }
  const Result<Timing> timing = document->timing(brief_control());
  if (succeeded(timing)) {
    require(timing->settled >= 0 && timing->duration >= 0, "times are numbers from 0");
  }
  for (const Time time : {Time::at(0), Time::at(1.25), Time::at(3600), Time::settled()}) {
    succeeded(document->measure(document->root(), {.time = time, .control = brief_control()}));
  }
}

}  // namespace panto::fuzz
