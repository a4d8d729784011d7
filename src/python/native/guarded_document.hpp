#pragma once

#include <stdexcept>
#include <utility>

#include "panto/document.hpp"
#include "runner.hpp"

namespace panto::python {

/// Turns a breach of the library's rule, that an edit needs the document to itself, from a crash
/// into a RuntimeError. Its members are called with the GIL, which guards the counts.
class GuardedDocument {
 public:
  explicit GuardedDocument(Document document) : document_(std::move(document)) {}

  /// Gives `work(document)`, which runs under `control` and without the GIL.
  template <class Work>
  auto read(Control& control, Work work) {
    const Use reading(readers_);
    require(editors_ == 0, "the document is being edited");
    return interruptibly(control, [&] { return work(std::as_const(document_)); });
  }

  /// Gives `work(document)`, which runs with the GIL.
  template <class Work>
  auto edit(Work work) {
    require(readers_ == 0 && editors_ == 0, "the document cannot be edited while it is in use");
    const Use editing(editors_);
    return work(document_);
  }

  /// For a look at the tree that ends before the GIL is given up, and so before any edit.
  Document& glance() { return document_; }

 private:
  class Use {
   public:
    explicit Use(int& count) : count_(++count) {}
    Use(const Use&) = delete;
    Use& operator=(const Use&) = delete;
    ~Use() { --count_; }

   private:
    int& count_;
  };

  static void require(bool condition, const char* otherwise) {
    if (!condition) {
      throw std::runtime_error(otherwise);
    }
  }

  Document document_;
  int readers_ = 0;
  int editors_ = 0;
};

}  // namespace panto::python
