#include "dom/syntax.hpp"

#include <string>

#include "base/failure.hpp"
#include "base/number.hpp"

namespace panto::dom {

void skip_white_space(Markup& markup) {
  std::string_view rest = markup.text;
  skip_spaces(rest);
  markup.advance(markup.text.size() - rest.size());
}

std::optional<Markup> take_literal(Markup& markup) {
  if (!markup.text.starts_with('"') && !markup.text.starts_with('\'')) {
    return std::nullopt;
  }
  const std::size_t end = markup.text.find(markup.text.front(), 1);
  if (end == std::string_view::npos) {
    return std::nullopt;
  }
  const Markup literal = markup.part(1, end - 1);
  markup.advance(end + 1);
  return literal;
}

void skip_past(Markup& markup, std::string_view closer, std::string_view what) {
  // Two bytes in, so that "<?>" does not close itself.
  const std::size_t end = markup.text.find(closer, 2);
  if (end == std::string_view::npos) {
    fail_as_truncated(markup, what, markup.start);
  }
  markup.advance(end + closer.size());
}

bool skip_comment_or_instruction(Markup& markup) {
  if (markup.text.starts_with("<!--")) {
    // Past "<!", so that "<!-->" does not close itself either.
    markup.advance(2);
    skip_past(markup, "-->", "the comment");
    return true;
  }
  if (markup.text.starts_with("<?")) {
    skip_past(markup, "?>", "the processing instruction");
    return true;
  }
  return false;
}

std::string_view find_pseudo_attribute(std::string_view data, std::string_view name) {
  Markup rest{data};
  for (std::size_t equals = 0; (equals = rest.text.find('=')) != std::string_view::npos;) {
    const std::string_view found = trim(rest.text.substr(0, equals));
    rest.advance(equals + 1);
    skip_white_space(rest);
    const std::optional<Markup> value = take_literal(rest);
    if (!value) {
      break;
    }
    if (found == name) {
      return value->text;
    }
  }
  return {};
}

void fail_as_truncated(const Markup& markup, std::string_view what, Position opened) {
  if (markup.origin == Markup::Origin::entity) {
    throw Failure(Code::malformed_xml, opened, concat("this entity does not close ", what));
  }
  throw Failure(Code::malformed_xml, markup.position(markup.text.size()),
                concat("the file is truncated: it ends inside ", what, " from line ",
                       std::to_string(line_of(opened))));
}

int line_of(Position position) {
  return position.source->locate(position.offset).line;
}

}  // namespace panto::dom
