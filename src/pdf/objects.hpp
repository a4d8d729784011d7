// The structure of a file: its header, numbered objects and cross-reference table (7.5).
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include "base/task.hpp"

namespace panto::pdf {

/// The number of an indirect object.
enum class Object : std::size_t {};

/// Like "12 0 R".
std::string reference(Object object);

/// Objects reach the sink as they are made. One that is added twice is stored once.
class ObjectWriter {
 public:
  using Sink = std::function<void(std::string_view bytes)>;

  /// `version` is like "1.5".
  ObjectWriter(std::string_view version, Sink sink);

  Object add(std::string_view value);
  /// `entries` go into the stream's dictionary, beside its length. `data` is already encoded.
  Object add_stream(std::string_view entries, std::string_view data);
  /// Compresses `data`.
  Object add_deflated(std::string_view entries, std::string_view data, Task& task);

  /// For an object that others name before it is known. It must be defined before `finish`.
  Object reserve();
  void define(Object object, std::string_view value);

  /// Hands the sink all that is held back.
  void flush();
  void finish(Object catalog, Object information);

 private:
  /// A dictionary, and the size and hash of a stream's data.
  using Identity = std::tuple<std::string, std::size_t, std::size_t>;

  Object find_or_make(std::string_view entries, std::string_view data,
                      const std::function<Object()>& make);
  void begin(Object object);
  void write(std::string_view bytes);
  Object write_stream(std::string_view entries, std::string_view data);

  Sink sink_;
  std::string held_;
  std::uint64_t size_ = 0;
  std::vector<std::uint64_t> offsets_;
  std::map<Identity, Object> known_;
  std::size_t known_bytes_ = 0;
};

}  // namespace panto::pdf
