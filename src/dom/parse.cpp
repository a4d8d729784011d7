// A whole file: what comes before the root, the root, and what comes after.
#include <memory>
#include <string>
#include <utility>

#include "base/strings.hpp"
#include "dom/content_reader.hpp"
#include "dom/document.hpp"
#include "dom/encoding.hpp"
#include "dom/other_formats.hpp"

namespace panto::dom {
namespace {

class FileReader {
 public:
  FileReader(const Source& source, TreeBuilder& builder, Includer& includer, Task& task)
      : task_(task),
        rest_{source.text(), {&source, 0}},
        builder_(builder),
        includer_(includer),
        entities_(builder.arena(), task) {}

  std::unique_ptr<Document> read_document() && {
    read_prolog();
    require_svg_start_tag();
    const Prescan prescan = prescan_markup(rest_, task_);
    builder_.reserve(prescan.element_count);
    read_root(prescan);
    std::unique_ptr<Document> document = std::move(builder_).finish();
    require_svg_namespace(document->root());
    read_epilog();
    return document;
  }

  /// Its root may be any element.
  void read_included() && {
    read_prolog();
    if (!rest_.text.starts_with('<')) {
      throw Failure(Code::malformed_xml, rest_.start,
                    R"(an included file must be XML, or else have parse="text")");
    }
    read_root(prescan_markup(rest_, task_));
    read_epilog();
  }

 private:
  void read_root(const Prescan& prescan) {
    ContentReader(builder_, includer_, entities_, defaults_, task_).read(prescan);
    rest_ = prescan.rest;
  }

  void read_prolog() {
    for (skip_white_space(rest_);; skip_white_space(rest_)) {
      task_.checkpoint();
      const Markup before = rest_;
      if (starts_with_ignoring_case(rest_.text, "<!DOCTYPE")) {
        read_doctype(rest_, entities_, defaults_, task_);
      } else if (!skip_comment_or_instruction(rest_)) {
        return;
      } else if (before.text.starts_with("<?")) {
        read_instruction(before.part(0, before.text.size() - rest_.text.size()));
      }
    }
  }

  void read_instruction(const Markup& instruction) {
    const std::string_view target = leading_name(instruction.text.substr(2));
    if (target == "xml" && instruction.start.offset != 0) {
      task_.warn(Code::repaired, instruction.start,
                 "the XML declaration is not at the start of the file; it was read all the same");
    }
    if (target != "xml-stylesheet") {
      return;
    }
    const auto value_of = [&](std::string_view name) {
      const std::string_view data = instruction.text.substr(2 + target.size());
      std::string value;
      entities_.append_attribute_value(value,
                                       {find_pseudo_attribute(data, name), instruction.start});
      return value;
    };
    task_.require(Limit::elements, ++stylesheet_count_, instruction.start);
    builder_.add_stylesheet({.href = value_of("href"),
                             .type = value_of("type"),
                             .media = value_of("media"),
                             .alternate = value_of("alternate") == "yes",
                             .position = instruction.start});
  }

  /// This comes before parsing, because an HTML page would fail as malformed XML.
  void require_svg_start_tag() const {
    const Source& source = *rest_.start.source;
    if (trim(source.text()).empty()) {
      throw Failure({Code::not_svg, "the file is empty", source.name()});
    }
    if (rest_.text.find('>') == std::string_view::npos &&
        (rest_.text.empty() || rest_.text.starts_with('<'))) {
      throw Failure(Code::malformed_xml, rest_.position(rest_.text.size()),
                    "the file is truncated: it ends before the start tag of its root does");
    }
    const std::string_view name =
        rest_.text.starts_with('<') ? leading_name(rest_.text.substr(1)) : std::string_view();
    if (name != "svg" && !name.ends_with(":svg")) {
      throw Failure(Code::not_svg, rest_.start, describe_other_root(name));
    }
  }

  std::string describe_other_root(std::string_view name) const {
    if (name.empty()) {
      const std::optional<std::string_view> format = describe_other_format(rest_.text);
      return format ? concat("the file is ", *format, ", not SVG")
                    : concat("the file is not SVG: it starts with the text ", quote(rest_.text));
    }
    const std::string lower = to_lower(name);
    if (lower == "html" || lower == "head" || lower == "body" ||
        starts_with_ignoring_case(trim(rest_.start.source->text()), "<!DOCTYPE html")) {
      return "the file is an HTML page, not SVG; a failed download often leaves one";
    }
    return concat("the file is not SVG: its root element is ", quote(name), R"(, not "svg")");
  }

  static void require_svg_namespace(const Element& root) {
    if (root.tag() != Tag::svg) {
      throw Failure(Code::not_svg, root.position(),
                    concat("the file is not SVG: its root has the namespace ",
                           quote(root.namespace_uri()), R"(, not "http://www.w3.org/2000/svg")"));
    }
  }

  void read_epilog() {
    do {
      task_.checkpoint();
      skip_white_space(rest_);
    } while (skip_comment_or_instruction(rest_));
    if (rest_.text.find('<') != std::string_view::npos) {
      throw Failure(Code::malformed_xml, rest_.start,
                    "more markup follows the root element, and a file may have only one root");
    }
    if (!rest_.text.empty()) {
      task_.warn(Code::repaired, rest_.start, "text follows the root element; it was ignored");
    }
  }

  Task& task_;
  Markup rest_;
  TreeBuilder& builder_;
  Includer& includer_;
  Entities entities_;
  DefaultAttributes defaults_;
  std::size_t stylesheet_count_ = 0;
};

}  // namespace

std::unique_ptr<Document> parse_document(std::string bytes, std::string name,
                                         std::filesystem::path location, Task& task,
                                         const ResourceGate& gate) {
  const std::shared_ptr<const Source> source =
      decode_source(std::move(bytes), std::move(name), std::move(location), task);
  TreeBuilder builder(source, task);
  const auto read_included = [&](const Source& included, Includer& includer) {
    FileReader(included, builder, includer, task).read_included();
  };
  Includer includer(builder, gate, source->location(), read_included, task);
  return FileReader(*source, builder, includer, task).read_document();
}

}  // namespace panto::dom
