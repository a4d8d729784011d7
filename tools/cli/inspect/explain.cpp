// `panto explain`: which declarations won and why, and how the CTM is composed.
#include <array>

#include "commands.hpp"
#include "input.hpp"
#include "inspect/notation.hpp"
#include "sandbox/sandbox.hpp"
#include "streams.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

constexpr std::array explain_groups{&size_options, &picture_options, &safety_options,
                                    &general_options};

std::string_view origin_text(Origin origin) {
  switch (origin) {
    case Origin::user_agent:
      return "default style sheet";
    case Origin::user:
      return "user style sheet";
    case Origin::presentation_attribute:
      return "presentation attribute";
    case Origin::author:
      return "style sheet";
    case Origin::style_attribute:
      break;
  }
  return "style attribute";
}

std::string source_text(const Declaration& declaration) {
  std::string text(origin_text(declaration.origin));
  if (!declaration.selector.empty()) {
    const std::array<int, 3>& counts = declaration.specificity;
    text += join(", selector ", abridged(declaration.selector), ", specificity (",
                 std::to_string(counts[0]), ",", std::to_string(counts[1]), ",",
                 std::to_string(counts[2]), ")");
  }
  if (!declaration.layer.empty()) {
    text += join(", layer ", abridged(declaration.layer));
  }
  const std::string place = place_of(declaration.file, declaration.line, declaration.column);
  return place.empty() ? text : join(place, ", ", text);
}

std::string located_label(Element element) {
  return join(label_of(element), ", line ", std::to_string(element.line()));
}

std::string property_text(const PropertyExplanation& property) {
  std::string text =
      join("\n  ", printable(property.name), ": ", abridged(property.computed_value));
  if (property.value_before_animation) {
    text +=
        join("  (animated; without animation ", abridged(*property.value_before_animation), ")");
  }
  if (property.inherited_from) {
    text += join("  (inherited from ", located_label(*property.inherited_from), ")");
  } else if (property.declarations.empty()) {
    text += "  (the initial value: nothing declares it)";
  }
  text += '\n';
  for (const Declaration& declaration : property.declarations) {
    const bool wins = declaration.rejection.empty();
    text += join(wins ? "    * " : "      ", printable(declaration.name), ": ",
                 abridged(declaration.value), declaration.important ? " !important" : "", "  (",
                 wins ? "wins" : printable(declaration.rejection), ")\n        ",
                 source_text(declaration), "\n");
  }
  return text;
}

std::string steps_text(const std::vector<MatrixStep>& steps) {
  std::vector<std::vector<std::string>> rows{{"STEP", "FROM", "MATRIX", "SO FAR"}};
  Matrix ctm;
  for (const MatrixStep& step : steps) {
    ctm = ctm * step.matrix;
    rows.push_back({abridged(step.description), step.element ? located_label(*step.element) : "-",
                    matrix_text(step.matrix), matrix_text(ctm)});
  }
  return join("\n  CTM: ", matrix_text(ctm), "\n", steps.empty() ? "" : tabulate(rows, "    "));
}

std::string explanation_text(const Input& input, Element element, const Explanation& explanation) {
  std::string text = join(place_of(input.name(), element.line(), 0), ": ", label_of(element), "\n");
  if (!explanation.why_not_drawn.empty()) {
    text += join("  not drawn: ", printable(explanation.why_not_drawn), "\n");
  }
  for (const PropertyExplanation& property : explanation.properties) {
    text += property_text(property);
  }
  return text + steps_text(explanation.steps);
}

Exit run_explain(const Arguments& arguments, Console& console) {
  const std::vector<std::string_view>& operands = arguments.operands();
  if (operands.size() < 2 || operands.size() > 3) {
    throw UsageError("explain takes a file, a selector and at most one property");
  }
  const std::string_view property = operands.size() == 3 ? operands[2] : "";
  const Settings settings = read_settings(arguments, console);
  confine_to_document(operands[0], arguments, settings, console);
  const Input input(operands[0], settings, console, settings.load.control.threads);
  const std::vector<Element> elements =
      input.reporter().take(input.document().select(operands[1], input.control()));
  if (elements.empty()) {
    throw Failed({.code = Code::broken_reference,
                  .message = join("no element matches ", operands[1]),
                  .file = input.name()});
  }
  const RenderOptions options = input.render_options();
  for (const Element element : elements) {
    const Explanation explanation =
        input.reporter().take(input.document().explain(element, property, options));
    print(join(element == elements.front() ? "" : "\n",
               explanation_text(input, element, explanation)));
  }
  return Exit::done;
}

}  // namespace

constinit const Command explain_command{
    .name = "explain",
    .usage = "panto explain [options] IN.svg SELECTOR [PROPERTY]\n",
    .summary = "Say which declarations won and why, and how the CTM is composed",
    .groups = explain_groups,
    .examples =
        "panto explain logo.svg '#mark'\n"
        "panto explain logo.svg '#mark' fill --color-scheme dark\n"
        "panto explain theme.svg '.bar' -- --accent\n",
    .run = run_explain};

}  // namespace panto::cli
