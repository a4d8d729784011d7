#include "pdf/objects.hpp"

#include <utility>

#include "base/failure.hpp"
#include "base/strings.hpp"
#include "codec/zlib_stream.hpp"

namespace panto::pdf {

std::string reference(Object object) {
  return concat(std::to_string(static_cast<std::size_t>(object)), " 0 R");
}

ObjectWriter::ObjectWriter(std::string_view version, Sink sink) : sink_(std::move(sink)) {
  // The comment tells programs that move files that this one is binary.
  write(concat("%PDF-", version, "\n%\xe2\xe3\xcf\xd3\n"));
}

Object ObjectWriter::add(std::string_view value) {
  return find_or_make(value, {}, [&] {
    const Object object = reserve();
    define(object, value);
    return object;
  });
}

Object ObjectWriter::add_stream(std::string_view entries, std::string_view data) {
  return find_or_make(entries, data, [&] { return write_stream(entries, data); });
}

Object ObjectWriter::add_deflated(std::string_view entries, std::string_view data, Task& task) {
  // Less than this does not earn back the filter's name. A predictor works only with the filter.
  constexpr std::size_t least_deflated = 100;
  const std::string filtered = concat(entries, "/Filter/FlateDecode");
  if (data.size() < least_deflated && entries.find("/DecodeParms") == std::string_view::npos) {
    return add_stream(entries, data);
  }
  return find_or_make(concat(filtered, " to be applied"), data,
                      [&] { return write_stream(filtered, codec::zlib_stream(data, task)); });
}

Object ObjectWriter::reserve() {
  offsets_.push_back(0);
  return Object{offsets_.size()};
}

void ObjectWriter::define(Object object, std::string_view value) {
  begin(object);
  write(concat(value, "\nendobj\n"));
}

void ObjectWriter::flush() {
  if (!held_.empty()) {
    sink_(held_);
    held_.clear();
  }
}

void ObjectWriter::finish(Object catalog, Object information) {
  constexpr std::size_t offset_digits = 10;
  const std::string start = std::to_string(size_);
  if (start.size() > offset_digits) {
    throw Failure(Code::invalid_size, {}, "a PDF cannot be larger than 10 GB");
  }
  const std::string count = std::to_string(offsets_.size() + 1);
  write(concat("xref\n0 ", count, "\n0000000000 65535 f \n"));
  for (const std::uint64_t offset : offsets_) {
    const std::string digits = std::to_string(offset);
    write(concat(std::string(offset_digits - digits.size(), '0'), digits, " 00000 n \n"));
  }
  write(concat("trailer\n<</Size ", count, "/Root ", reference(catalog), "/Info ",
               reference(information), ">>\nstartxref\n", start, "\n%%EOF\n"));
  flush();
}

Object ObjectWriter::find_or_make(std::string_view entries, std::string_view data,
                                  const std::function<Object()>& make) {
  // Beyond some hundred thousand objects, a file gets longer rather than the memory larger.
  constexpr std::size_t most_known_bytes = std::size_t{1} << 26;
  constexpr std::size_t bytes_per_entry = 100;
  Identity identity{entries, data.size(), std::hash<std::string_view>{}(data)};
  if (const auto found = known_.find(identity); found != known_.end()) {
    return found->second;
  }
  known_bytes_ += entries.size() + bytes_per_entry;
  if (known_bytes_ > most_known_bytes) {
    known_.clear();
    known_bytes_ = 0;
  }
  return known_.emplace(std::move(identity), make()).first->second;
}

void ObjectWriter::begin(Object object) {
  const auto index = static_cast<std::size_t>(object);
  offsets_.at(index - 1) = size_;
  write(concat(std::to_string(index), " 0 obj\n"));
}

void ObjectWriter::write(std::string_view bytes) {
  constexpr std::size_t most_held = 1 << 16;
  size_ += bytes.size();
  if (held_.size() + bytes.size() > most_held) {
    flush();
  }
  if (bytes.size() > most_held) {
    sink_(bytes);
  } else {
    held_ += bytes;
  }
}

Object ObjectWriter::write_stream(std::string_view entries, std::string_view data) {
  const Object object = reserve();
  begin(object);
  write(concat("<<", entries, "/Length ", std::to_string(data.size()), ">>\nstream\n"));
  write(data);
  write("\nendstream\nendobj\n");
  return object;
}

}  // namespace panto::pdf
