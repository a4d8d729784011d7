// A document that is edited and drawn in turns, which must give what a fresh one gives. The edits
// are in the document itself, where they draw nothing. For each `<edit>`, `on` counts to an
// element, `time` is the moment to draw, and the other attributes are applied:
//
//     <edit on="3" time="0.5" fill="red" style="opacity: 0.5"/>
//
// An attribute that already has that value is removed.
#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include <pugixml.hpp>

#include "fuzz.hpp"

namespace panto::fuzz {
namespace {

constexpr std::size_t most_edits = 5;

void set_styles(Document& document, Element element, std::string_view declarations) {
  while (!declarations.empty()) {
    const std::string_view declaration = declarations.substr(0, declarations.find(';'));
    const std::size_t colon = declaration.find(':');
    succeeded(colon == std::string_view::npos
                  ? document.remove_style(element, declaration)
                  : document.set_style(element, declaration.substr(0, colon),
                                       declaration.substr(colon + 1)));
    declarations.remove_prefix(std::min(declaration.size() + 1, declarations.size()));
  }
}

void apply(pugi::xml_node edit, Document& document) {
  const Result<std::vector<Element>> all = document.select(":not(edit)");
  if (!succeeded(all) || all->empty()) {
    return;
  }
  const Element element = (*all)[edit.attribute("on").as_uint() % all->size()];
  for (const pugi::xml_attribute attribute : edit.attributes()) {
    const std::string_view name = attribute.name();
    if (name == "style") {
      set_styles(document, element, attribute.value());
    } else if (element.attribute(name) == attribute.value()) {
      succeeded(document.remove_attribute(element, name));
    } else if (name != "on" && name != "time") {
      succeeded(document.set_attribute(element, name, attribute.value()));
    }
  }
  // Which transitions start depends on when styles are brought up to date.
  succeeded(document.timing(brief_control()));
}

bool is_over_a_limit(const Result<>& result) {
  return !result && result.error().code == Code::limit_exceeded;
}

}  // namespace

void fuzz_one(std::string_view input) {
  pugi::xml_document script;
  script.load_buffer(input.data(), input.size());
  std::optional<Document> kept = load(input);
  std::optional<Document> fresh = load(input);
  if (!kept || !fresh) {
    return;
  }
  RenderOptions options = small_picture(input);
  // A picture is kept once it has been asked for twice.
  succeeded(kept->render(options));
  Result<Image> actual = kept->render(options);
  succeeded(fresh->timing(brief_control()));

  const pugi::xpath_node_set edits = script.select_nodes("//edit");
  for (std::size_t index = 0; index < std::min(edits.size(), most_edits); ++index) {
    const pugi::xml_node edit = edits[index].node();
    apply(edit, *kept);
    apply(edit, *fresh);
    if (const pugi::xml_attribute time = edit.attribute("time")) {
      options.time = Time::at(time.as_double());
    }
    actual = kept->render(options);
  }

  const Result<Image> expected = fresh->render(options);
  if (is_over_a_limit(actual) || is_over_a_limit(expected)) {
    return;
  }
  require(succeeded(actual) == succeeded(expected), "edits fail as a fresh document does");
  require(!expected || *actual == *expected, "edits give the pixels of a fresh document");
  require(actual.warnings() == expected.warnings(), "edits give the warnings of a fresh document");
}

}  // namespace panto::fuzz
