#pragma once

#include <vector>

#include "filter/request.hpp"
#include "filter/step.hpp"

namespace panto::filter {

/// The steps that serve a request, with the pixels that each must make; the last is the result.
/// Primitives that change nothing give no step. The steps point into the request's filters.
std::vector<Step> make_plan(const Request& request);

}  // namespace panto::filter
