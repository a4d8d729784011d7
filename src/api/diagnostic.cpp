#include "panto/diagnostic.hpp"

namespace panto {

bool is_harmless(Code code) {
  return code == Code::invalid_value || code == Code::invalid_rule ||
         code == Code::broken_reference || code == Code::reference_cycle || code == Code::unused;
}

}  // namespace panto
