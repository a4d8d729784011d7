// Cascade layers (CSS Cascading and Inheritance Level 5, section 6.4).
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace panto::css {

using LayerId = std::uint32_t;
inline constexpr LayerId no_layer = 0;

class Layers {
 public:
  /// The sublayer of this name, which is made if it is new. An empty name is always new.
  LayerId find_or_add(LayerId outer, std::string_view name);
  /// Names declared from now on are distinct from earlier ones, as those of two origins are.
  void forget_names() { by_name_.clear(); }

  /// Such as "base.icons"; empty for `no_layer`.
  std::string full_name(LayerId layer) const;

  /// For each layer, a number that is greater the later it comes: after its sublayers, and
  /// otherwise in the order of first mention. `no_layer` is last.
  std::vector<std::uint32_t> rank(std::span<const LayerId> mentions) const;

 private:
  struct Layer {
    LayerId outer = no_layer;
    std::string_view name;
  };

  std::vector<Layer> layers_{Layer()};
  std::map<std::pair<LayerId, std::string_view>, LayerId> by_name_;
};

}  // namespace panto::css
