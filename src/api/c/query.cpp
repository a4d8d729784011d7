#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "api/c/handles.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): the C header names it.
struct panto_matches {
  struct MeasuredElement {
    std::string tag;
    std::string id;
    int line = 0;
    panto::Geometry3d geometry;
  };

  /// Null past the last.
  static const MeasuredElement* at(const panto_matches* matches, size_t index) {
    return index < panto_matches_count(matches) ? &matches->all[index] : nullptr;
  }

  std::vector<MeasuredElement> all;
};

panto_matches* panto_query(const panto_document* document, const char* selectors,
                           const panto_options* options, panto_report* report) {
  namespace api = panto::api;
  return api::make_for_c<panto_matches>(report, [=](api::Call& call) {
    const panto::Document& source = api::required(document).document;
    const panto::RenderOptions picture = api::render_options_of(options, source);
    const std::vector<panto::Element> elements =
        api::adopt_value(source.select(api::required_text(selectors), picture.control), call);
    const std::vector<panto::Geometry3d> geometries =
        api::adopt_value(source.measure_3d(elements, picture), call);
    panto_matches matches;
    for (size_t index = 0; index < elements.size(); ++index) {
      const panto::Element element = elements[index];
      matches.all.push_back({std::string(element.tag()), std::string(element.id()), element.line(),
                             geometries[index]});
    }
    return matches;
  });
}

void panto_matches_free(panto_matches* matches) {
  delete matches;
}

size_t panto_matches_count(const panto_matches* matches) {
  return matches != nullptr ? matches->all.size() : 0;
}

const char* panto_match_tag(const panto_matches* matches, size_t index) {
  const panto_matches::MeasuredElement* match = panto_matches::at(matches, index);
  return match != nullptr ? match->tag.c_str() : nullptr;
}

const char* panto_match_id(const panto_matches* matches, size_t index) {
  const panto_matches::MeasuredElement* match = panto_matches::at(matches, index);
  return match != nullptr ? match->id.c_str() : nullptr;
}

int panto_match_line(const panto_matches* matches, size_t index) {
  const panto_matches::MeasuredElement* match = panto_matches::at(matches, index);
  return match != nullptr ? match->line : 0;
}

bool panto_match_ctm(const panto_matches* matches, size_t index, double matrix[6]) {
  const panto_matches::MeasuredElement* match = panto_matches::at(matches, index);
  if (match == nullptr || matrix == nullptr) {
    return false;
  }
  const panto::Matrix& ctm = match->geometry.flat.ctm;
  std::ranges::copy(std::array{ctm.a, ctm.b, ctm.c, ctm.d, ctm.e, ctm.f}, matrix);
  return true;
}

bool panto_match_ctm_3d(const panto_matches* matches, size_t index, double matrix[16]) {
  const panto_matches::MeasuredElement* match = panto_matches::at(matches, index);
  if (match == nullptr || matrix == nullptr) {
    return false;
  }
  std::ranges::copy(match->geometry.ctm, matrix);
  return true;
}

bool panto_match_box(const panto_matches* matches, size_t index, panto_box which, double box[4]) {
  const panto_matches::MeasuredElement* match = panto_matches::at(matches, index);
  if (match == nullptr || box == nullptr) {
    return false;
  }
  const panto::Geometry& geometry = match->geometry.flat;
  const std::optional<panto::Rect>& rect = which == PANTO_BBOX          ? geometry.bbox
                                           : which == PANTO_STROKE_BBOX ? geometry.stroke_bbox
                                                                        : geometry.bounds;
  if (rect) {
    std::ranges::copy(std::array{rect->x, rect->y, rect->width, rect->height}, box);
  }
  return rect.has_value();
}
