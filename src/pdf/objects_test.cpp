#include "pdf/objects.hpp"

#include <string>

#include "base/strings.hpp"
#include "testing/catch.hpp"

namespace panto::pdf {

TEST_CASE("equal objects are stored once") {
  ObjectWriter objects("1.5", [](std::string_view) {});
  Task task;
  const std::string data(500, 'a');
  CHECK(objects.add("<</A 1>>") == objects.add("<</A 1>>"));
  CHECK(objects.add("<</A 1>>") != objects.add("<</A 2>>"));
  CHECK(objects.add_deflated("/A 1", data, task) == objects.add_deflated("/A 1", data, task));
  CHECK(objects.add_deflated("/A 1", data, task) !=
        objects.add_deflated("/A 1", std::string(500, 'b'), task));
  CHECK(objects.add_deflated("/A 1", data, task) !=
        objects.add_stream("/A 1/Filter/FlateDecode", data));
}

TEST_CASE("the table leads to each object, in whatever order they were written") {
  std::string file;
  ObjectWriter objects("1.4", [&](std::string_view bytes) { file += bytes; });
  const Object first = objects.reserve();
  objects.add_stream("", std::string(100'000, 'x'));
  const Object third = objects.add("null");
  objects.define(first, "true");
  objects.finish(first, third);

  const std::size_t table = std::stoul(file.substr(file.rfind("startxref\n") + 10));
  constexpr std::string_view head = "xref\n0 4\n";
  REQUIRE(file.substr(table, head.size()) == head);
  for (std::size_t index = 1; index <= 3; ++index) {
    const std::size_t offset = std::stoul(file.substr(table + head.size() + 20 * index, 10));
    CHECK(file.substr(offset, 7) == concat(std::to_string(index), " 0 obj"));
  }
}

}  // namespace panto::pdf
