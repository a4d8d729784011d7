#include <new>

#include "api/c/handles.hpp"

static_assert(PANTO_CANNOT_READ == static_cast<int>(panto::Code::cannot_read));
static_assert(PANTO_UNUSED == static_cast<int>(panto::Code::unused));

namespace panto::api {
namespace {

// `panto_diagnostic` is never defined: its pointers are those of Diagnostics.
const panto_diagnostic* to_handle(const Diagnostic& diagnostic) {
  return reinterpret_cast<const panto_diagnostic*>(&diagnostic);
}

const Diagnostic* from_handle(const panto_diagnostic* diagnostic) {
  return reinterpret_cast<const Diagnostic*>(diagnostic);
}

}  // namespace

void adopt(const Result<>& result, Call& call) {
  for (const Diagnostic& warning : result.warnings()) {
    call.task().report().add(warning);
  }
  if (!result) {
    throw Failure(result.error());
  }
}

}  // namespace panto::api

const char* panto_version() {
  return PANTO_VERSION;
}

panto_report* panto_report_new() {
  return new (std::nothrow) panto_report;
}

void panto_report_free(panto_report* report) {
  delete report;
}

const panto_diagnostic* panto_report_error(const panto_report* report) {
  if (report == nullptr || report->outcome) {
    return nullptr;
  }
  return panto::api::to_handle(report->outcome.error());
}

const panto_diagnostic* panto_report_warning(const panto_report* report, size_t index) {
  if (report == nullptr || index >= report->outcome.warnings().size()) {
    return nullptr;
  }
  return panto::api::to_handle(report->outcome.warnings()[index]);
}

panto_code panto_diagnostic_code(const panto_diagnostic* diagnostic) {
  return diagnostic != nullptr ? static_cast<panto_code>(panto::api::from_handle(diagnostic)->code)
                               : PANTO_OK;
}

const char* panto_diagnostic_message(const panto_diagnostic* diagnostic) {
  return diagnostic != nullptr ? panto::api::from_handle(diagnostic)->message.c_str() : "";
}

bool panto_diagnostic_is_harmless(const panto_diagnostic* diagnostic) {
  return diagnostic != nullptr && panto::is_harmless(panto::api::from_handle(diagnostic)->code);
}

const char* panto_diagnostic_file(const panto_diagnostic* diagnostic) {
  return diagnostic != nullptr ? panto::api::from_handle(diagnostic)->file.c_str() : "";
}

int panto_diagnostic_line(const panto_diagnostic* diagnostic) {
  return diagnostic != nullptr ? panto::api::from_handle(diagnostic)->line : 0;
}

int panto_diagnostic_column(const panto_diagnostic* diagnostic) {
  return diagnostic != nullptr ? panto::api::from_handle(diagnostic)->column : 0;
}
