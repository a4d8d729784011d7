// `panto query`: the matrices and boxes of elements.
#include <array>
#include <cmath>
#include <span>

#include "commands.hpp"
#include "input.hpp"
#include "inspect/notation.hpp"
#include "sandbox/sandbox.hpp"
#include "streams.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

constexpr auto query_rows = std::to_array<Option>({
    {"json", 0, "", "Print JSON, with every field and full precision"},
});
constexpr OptionGroup query_options{"Query", query_rows};
constexpr std::array query_groups{&query_options, &size_options, &picture_options, &safety_options,
                                  &general_options};

std::string json_numbers(std::span<const double> numbers) {
  // The last few of a double's digits are only rounding.
  constexpr int digits = 14;
  std::string text;
  for (const double number : numbers) {
    text += join(text.empty() ? "[" : ", ",
                 std::isfinite(number) ? number_text(number, digits) : "null");
  }
  return text + "]";
}

std::string json_box(const std::optional<Rect>& box) {
  return box ? json_numbers(std::array{box->x, box->y, box->width, box->height}) : "null";
}

std::string transform_text(const Geometry& geometry) {
  return geometry.transform ? matrix_text(*geometry.transform) : "none";
}

std::string json_object(Element element, const Geometry3d& in_space) {
  const Geometry& geometry = in_space.flat;
  const Matrix& ctm = geometry.ctm;
  const Point origin = geometry.transform_origin;
  std::string text;
  const auto add = [&text](std::string_view name, const std::string& value) {
    text += join(text.empty() ? "{\"" : ", \"", name, "\": ", value);
  };
  add("id", element.id().empty() ? "null" : json_string(element.id()));
  add("tag", json_string(element.tag()));
  add("line", std::to_string(element.line()));
  add("ctm", json_numbers(std::array{ctm.a, ctm.b, ctm.c, ctm.d, ctm.e, ctm.f}));
  add("bbox", json_box(geometry.bbox));
  add("stroke_bbox", json_box(geometry.stroke_bbox));
  add("bounds", json_box(geometry.bounds));
  add("transform", json_string(transform_text(geometry)));
  add("transform_origin", json_numbers(std::array{origin.x, origin.y}));
  add("ctm_3d", json_numbers(in_space.ctm));
  return text + "}";
}

std::string as_json(std::span<const Element> elements, std::span<const Geometry3d> geometries) {
  std::string text = "[";
  for (std::size_t index = 0; index < elements.size(); ++index) {
    text += join(index == 0 ? "\n  " : ",\n  ", json_object(elements[index], geometries[index]));
  }
  return text + (elements.empty() ? "]\n" : "\n]\n");
}

std::string as_table(std::span<const Element> elements, std::span<const Geometry3d> geometries) {
  std::vector<std::vector<std::string>> rows{{"ELEMENT", "LINE", "BOUNDS", "BBOX", "CTM"}};
  for (std::size_t index = 0; index < elements.size(); ++index) {
    const Geometry& geometry = geometries[index].flat;
    rows.push_back({label_of(elements[index]), std::to_string(elements[index].line()),
                    box_text(geometry.bounds), box_text(geometry.bbox), matrix_text(geometry.ctm)});
  }
  return tabulate(rows, "");
}

Exit run_query(const Arguments& arguments, Console& console) {
  const std::vector<std::string_view>& operands = arguments.operands();
  if (operands.empty() || operands.size() > 2) {
    throw UsageError("query takes a file and at most one selector");
  }
  const std::string_view selector = operands.size() == 2 ? operands[1] : "[id]";
  const Settings settings = read_settings(arguments, console);
  confine_to_document(operands[0], arguments, settings, console);
  const Input input(operands[0], settings, console, settings.load.control.threads);
  const std::vector<Element> elements =
      input.reporter().take(input.document().select(selector, input.control()));
  const std::vector<Geometry3d> geometries =
      input.reporter().take(input.document().measure_3d(elements, input.render_options()));
  input.mark_done();

  if (arguments.has("json")) {
    print(as_json(elements, geometries));
  } else if (elements.empty()) {
    console.note(join("no element matches ", selector));
  } else {
    print(as_table(elements, geometries));
  }
  return Exit::done;
}

}  // namespace

constinit const Command query_command{
    .name = "query",
    .usage = "panto query [options] IN.svg [SELECTOR]    the default is every element with an id\n",
    .summary = "Print the matrices and boxes of elements",
    .groups = query_groups,
    .examples =
        "panto query map.svg\n"
        "panto query chart.svg '.bar' -w 1200 --json\n"
        "panto query clock.svg '#hand' --time 15\n",
    .run = run_query};

}  // namespace panto::cli
