// What a page defines before it draws. Each page has its own, so pages can be taken out of a file.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>

#include "pdf/operators.hpp"

namespace panto::postscript {

/// Makes `name` a file of `bytes` that can be read again and again (3.13.3).
void define_data(std::string_view name, std::string_view bytes, pdf::Operators& program);

class Definitions {
 public:
  explicit Definitions(Task& task) : program_(0, task) {}

  /// These give the program text that then stands for the thing. A ramp is a function (3.10).
  std::string add_ramp(const std::string& dictionary);
  /// A file, at its start.
  std::string add_data(std::string_view bytes);
  /// The text runs the procedure.
  std::string add_procedure(std::string_view body);

  pdf::Operators& program() { return program_; }
  /// Functions, compression and files that can be read again all came with LanguageLevel 3.
  bool needs_level_3() const { return needs_level_3_; }

 private:
  std::string unused_name();

  pdf::Operators program_;
  std::map<std::string, std::string> ramps_;
  std::size_t count_ = 0;
  bool needs_level_3_ = false;
};

}  // namespace panto::postscript
