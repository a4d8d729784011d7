#include "dom/doctype.hpp"

#include <optional>

namespace panto::dom {
namespace {

class DoctypeReader {
 public:
  DoctypeReader(Markup& markup, Entities& entities, DefaultAttributes& defaults, const Task& task)
      : rest_(markup),
        opened_(markup.start),
        entities_(entities),
        defaults_(defaults),
        task_(task) {}

  void read() {
    rest_.advance(std::string_view("<!DOCTYPE").size());
    while (!take(">")) {
      if (take("[")) {
        read_internal_subset();
      } else if (take_literal(rest_)) {
        entities_.allow_undeclared();
      } else {
        take_name();
      }
    }
  }

 private:
  void read_internal_subset() {
    while (!take("]")) {
      task_.checkpoint();
      if (take("<!ENTITY")) {
        read_entity();
      } else if (take("<!ATTLIST")) {
        read_attribute_list();
      } else if (take("<!ELEMENT") || take("<!NOTATION")) {
        skip_declaration();
      } else if (take("%")) {
        take_name();
        take(";");
        entities_.allow_undeclared();
      } else if (!skip_comment_or_instruction(rest_)) {
        fail();
      }
    }
  }

  void read_entity() {
    if (!take("%")) {
      const std::string_view name = take_name();
      if (const std::optional<Markup> literal = take_literal(rest_)) {
        entities_.declare(name, *literal);
      } else {
        entities_.declare_external(name);
      }
    }
    skip_declaration();
  }

  /// Section 3.3.
  void read_attribute_list() {
    const std::string_view element = take_name();
    while (!take(">")) {
      const std::string_view name = take_name();
      if (!rest_.text.starts_with('(')) {
        take_name();
      }
      if (rest_.text.starts_with('(')) {
        skip_past(rest_, ")", "the list of values");
      }
      if (take("#REQUIRED") || take("#IMPLIED")) {
        continue;
      }
      take("#FIXED");
      skip_white_space(rest_);
      const std::optional<Markup> value = take_literal(rest_);
      if (!value) {
        fail();
      }
      std::vector<RawAttribute>& list = defaults_[element];
      list.push_back({name, *value});
      task_.require(Limit::attributes, list.size(), value->start);
    }
  }

  void skip_declaration() {
    while (!take(">")) {
      if (take_literal(rest_)) {
        continue;
      }
      if (rest_.text.empty() || rest_.text.starts_with('<')) {
        fail();
      }
      rest_.advance(1);
    }
  }

  bool take(std::string_view token) {
    skip_white_space(rest_);
    const bool found = rest_.text.starts_with(token);
    rest_.advance(found ? token.size() : 0);
    return found;
  }

  std::string_view take_name() {
    skip_white_space(rest_);
    const std::string_view name = leading_name(rest_.text);
    if (name.empty()) {
      fail();
    }
    rest_.advance(name.size());
    skip_white_space(rest_);
    return name;
  }

  [[noreturn]] void fail() const {
    if (rest_.text.find('>') == std::string_view::npos) {
      fail_as_truncated(rest_, "the DOCTYPE", opened_);
    }
    throw Failure(Code::malformed_xml, rest_.start,
                  concat("the DOCTYPE cannot go on with ", quote(rest_.text)));
  }

  Markup& rest_;
  Position opened_;
  Entities& entities_;
  DefaultAttributes& defaults_;
  const Task& task_;
};

}  // namespace

void read_doctype(Markup& markup, Entities& entities, DefaultAttributes& defaults,
                  const Task& task) {
  DoctypeReader(markup, entities, defaults, task).read();
}

}  // namespace panto::dom
