// Whatever a document has kept from earlier calls, it draws what a fresh one draws.
#include <random>
#include <thread>

#include "api/testing.hpp"

namespace panto::testing {
namespace {

constexpr std::string_view varied_sheet = R"(
  @keyframes drift { to { transform: translate(40px, 9px) } }
  @keyframes blink { 50% { opacity: 0 } }
  @keyframes tint { to { fill: teal; --tone: gold } }
  .drift { animation: drift 2s steps(3) infinite }
  .blink { animation: blink 1s step-end 2 }
  .tint { animation: tint 3s forwards }
  .eased { transition: transform 1s, fill 2s, opacity 1s }
  .copy { opacity: inherit; transform: inherit }
  .dark circle { fill: var(--tone, navy) }
  [data-on] > * { stroke: crimson })";

constexpr std::string_view varied_definitions = R"svg(
  <linearGradient id="base"><stop stop-color="red"/><stop offset="1" stop-color="blue">
    <animate attributeName="offset" to=".3" dur="1s" fill="freeze"/></stop></linearGradient>
  <linearGradient id="ramp" href="#base"/>
  <pattern id="tiles" width="9" height="9" patternUnits="userSpaceOnUse"><circle r="5"/></pattern>
  <clipPath id="clip"><circle cx="40" cy="30" r="45"/></clipPath>
  <mask id="mask"><rect width="70" height="60" fill="url(#ramp)"/></mask>
  <filter id="blur"><feGaussianBlur stdDeviation="1.5"/></filter>
  <filter id="behind"><feOffset in="BackgroundImage" dx="9"/></filter>
  <marker id="dot" overflow="visible"><circle r="1.3" fill="context-stroke"/></marker>
  <path id="track" d="M0 20 Q40 0 90 30"/>
  <symbol id="sign" overflow="visible"><rect class="tint" width="9" height="7"/>
    <text y="21.3" dominant-baseline="middle">io</text></symbol>)svg";

constexpr auto varied_leaves = std::to_array<std::string_view>({
    R"(<circle cx="9.3" cy="8.1" r="7"/>)",
    R"(<rect width="31.5" height="12" fill-opacity=".6"/>)",
    R"svg(<path d="M0 0 L30 7 L5 28" fill="none" stroke="green" marker-mid="url(#dot)"/>)svg",
    R"svg(<path d="M0 0 L9 7 L5 9" stroke="red" vector-effect="non-scaling-stroke"
        marker-end="url(#dot)"/>)svg",
    R"(<text y="12.4" dominant-baseline="central">Ag<tspan dy="2">y</tspan></text>)",
    R"(<text><textPath href="#track">along</textPath></text>)",
    R"(<use href="#sign"/>)",
    R"(<circle r="4"><animateMotion dur="4s"><mpath href="#track"/></animateMotion></circle>)",
    R"(<circle r="6"><set attributeName="class" to="dark" begin="1s" dur="1s"/></circle>)",
    R"(<switch><circle r="9" systemLanguage="fr"/><rect width="9" height="9"/></switch>)",
    R"(<foreignObject width="60" height="40"><p xmlns="http://www.w3.org/1999/xhtml">a<svg
        xmlns="http://www.w3.org/2000/svg" style="height:1em"><circle r="50%"/></svg></p>
      </foreignObject>)",
});

struct Setting {
  std::string_view name;
  std::string_view value;
};

constexpr auto varied_settings = std::to_array<Setting>({
    {"transform", "translate(17.3, 41.6)"},
    {"transform", "rotate(20) scale(1.3)"},
    {"opacity", "0.5"},
    {"opacity", "0"},
    {"fill", "url(#ramp)"},
    {"fill", "url(#tiles)"},
    {"fill", "url(#nothing)"},
    {"fill", "orange"},
    {"stroke", "wrong"},
    {"stop-color", "lime"},
    {"color", "purple"},
    {"font-size", "21px"},
    {"text-decoration", "underline"},
    {"display", "none"},
    {"clip-path", "url(#clip)"},
    {"mask", "url(#mask)"},
    {"filter", "url(#blur)"},
    {"filter", "url(#behind)"},
    {"style", "mix-blend-mode: multiply"},
    {"style", "isolation: isolate"},
    {"style", "transform-box: stroke-box; rotate: 9deg"},
    {"class", "drift"},
    {"class", "blink"},
    {"class", "tint dark"},
    {"class", "eased"},
    {"class", "copy"},
    {"data-on", ""},
    {"systemLanguage", "en"},
    {"r", "11"},
    {"width", "50"},
    {"d", "M3 3 L50 9 L20 40"},
    {"href", "#sign"},
    {"dur", "2s"},
    {"id", "nothing"},
});

class Chance {
 public:
  explicit Chance(unsigned seed) : random_(seed) {}

  std::size_t below(std::size_t count) { return random_() % count; }
  template <class Choices>
  auto one_of(const Choices& choices) {
    return choices[below(choices.size())];
  }

 private:
  std::mt19937 random_;
};

std::string random_groups(Chance& chance, int depth) {
  std::string text;
  for (std::size_t left = 2 + chance.below(2); left > 0; --left) {
    const Setting setting = chance.one_of(varied_settings);
    text += R"(<svg overflow="visible" x=")" + std::to_string(chance.below(70)) + R"(" y=")" +
            std::to_string(chance.below(50)) + R"("><g )" + std::string(setting.name) + R"(=")" +
            std::string(setting.value) + R"(">)";
    text += depth > 0 ? random_groups(chance, depth - 1) : chance.one_of(varied_leaves).data();
    text += "</g></svg>";
  }
  return text;
}

/// Enough of one shape for it to be stamped.
std::string many_dots() {
  std::string text;
  for (int index = 0; index < 60; ++index) {
    text += R"(<circle r="2.2" cy="9.37" cx=")" + std::to_string(4.13 * index) + R"("/>)";
  }
  return text;
}

/// Wide enough to be painted in several bands.
std::string random_document(Chance& chance) {
  const std::string_view sideways = chance.below(3) == 0 ? ".dark ~ * { fill: gray }" : "";
  return R"(<svg xmlns="http://www.w3.org/2000/svg" width="2048" height="150" enable-background="new">
    <style>)" +
         std::string(varied_sheet) + std::string(sideways) + "</style><defs>" +
         std::string(varied_definitions) + "</defs>" + random_groups(chance, 2) +
         (chance.below(3) == 0 ? many_dots() : "") + "</svg>";
}

struct RandomEdit {
  enum class Kind { set_attribute, remove_attribute, set_style };

  Kind kind = Kind::set_attribute;
  std::size_t element = 0;
  Setting setting;

  /// An edit that is refused, such as of an unknown property, is refused alike in each document.
  void apply(Document& document) const {
    const std::vector<Element> all = value_of(document.select("*"));
    const Element target = all[1 + element % (all.size() - 1)];
    const Result<> result =
        kind == Kind::set_attribute ? document.set_attribute(target, setting.name, setting.value)
        : kind == Kind::set_style   ? document.set_style(target, setting.name, setting.value)
                                    : document.remove_attribute(target, setting.name);
    REQUIRE((result || kind == Kind::set_style));
    // Transitions start when styles are brought up to date.
    expect_success(document.timing());
  }
};

void check_random_history(const std::string& svg, Chance& chance, int steps) {
  Document kept = value_of(Document::parse(svg));
  std::vector<RandomEdit> edits;
  RenderOptions options{.time = Time::at(0), .control = {.threads = 2}};
  for (int step = 0; step < steps; ++step) {
    const std::size_t action = chance.below(4);
    if (action > 0) {
      edits.push_back({static_cast<RandomEdit::Kind>(chance.below(3)), chance.below(1 << 16),
                       chance.one_of(varied_settings)});
      edits.back().apply(kept);
    }
    if (action < 2) {
      options.time = Time::at(0.25 * static_cast<double>(chance.below(16)));
    }
    Document fresh = value_of(Document::parse(svg));
    for (const RandomEdit& edit : edits) {
      edit.apply(fresh);
    }
    const Result<Image> actual = kept.render(options);
    const Result<Image> expected = fresh.render(options);
    INFO("step " << step << (edits.empty() ? "" : ", last edit ")
                 << (edits.empty() ? "" : edits.back().setting.name));
    REQUIRE(error_code(actual) == error_code(expected));
    REQUIRE((!expected || *actual == *expected));
    REQUIRE((actual.warnings() == expected.warnings()));
  }
}

}  // namespace

TEST_CASE("random edits and times give the pixels and the warnings of a fresh render") {
  for (unsigned seed = 0; seed < 12; ++seed) {
    INFO("seed " << seed);
    Chance chance(seed);
    check_random_history(random_document(chance), chance, 14);
  }
}

TEST_CASE("a warning passes to the next element when the first no longer gives it") {
  Document document = small_document(R"svg(<rect id="a" width="1" height="1" fill="url(#gone)"/>
    <rect width="1" height="1" fill="url(#gone)"/>)svg");
  CHECK(document.render().warnings().at(0).line == 1);
  CHECK(document.render().warnings().at(0).line == 1);
  expect_success(document.remove_attribute(element_with_id(document, "a"), "fill"));
  CHECK(document.render().warnings().at(0).line == 2);
}

TEST_CASE("what is kept counts against the limits") {
  Limits limits;
  limits.set(Limit::instances, 5);
  Document document =
      small_document(R"(<g id="three"><rect/><rect/></g><use href="#three"/><use id="second"/>)",
                     {.limits = limits});
  expect_success(document.render());
  expect_success(document.set_attribute(element_with_id(document, "second"), "href", "#three"));
  CHECK(error_code(document.render()) == Code::limit_exceeded);
}

TEST_CASE("a resource that could not be had is asked for again") {
  bool is_there = false;
  const auto loader = [&is_there](std::string_view) {
    return is_there ? std::optional(small_svg(R"(<rect width="20" height="10" fill="red"/>)"))
                    : std::nullopt;
  };
  const Document document = small_document(R"(<image href="late.svg" width="20" height="10"/>)",
                                           {.resource_loader = loader});
  CHECK(pixel_at(value_of(document.render()), 5, 5) == clear_pixel);
  is_there = true;
  CHECK(pixel_at(value_of(document.render()), 5, 5) == red_pixel);
}

TEST_CASE("an animated image moves on although its element has not changed") {
  const auto loader = [](std::string_view) {
    return small_svg(R"(<rect width="20" height="10" fill="red">
      <set attributeName="fill" to="blue" begin="1s"/></rect>)");
  };
  const Document document = small_document(R"(<image href="film.svg" width="20" height="10"/>)",
                                           {.resource_loader = loader});
  CHECK(pixel_at(value_of(document.render({.time = Time::at(0)})), 5, 5) == red_pixel);
  CHECK(pixel_at(value_of(document.render({.time = Time::at(2)})), 5, 5) == blue_pixel);
}

TEST_CASE("threads that draw different moments of one document each get their own", "[threads]") {
  const Document document = small_document(R"(<rect width="1" height="10" fill="red">
    <animate attributeName="x" from="0" to="20" dur="20s"/></rect>)");
  std::array<bool, 4> is_right{};
  const auto draw_moments = [&](int thread) {
    is_right[thread] = true;
    for (int turn = 0; turn < 20; ++turn) {
      const int x = (turn / 2 + thread * 3) % 19;
      const Result<Image> image = document.render({.time = Time::at(x)});
      is_right[thread] = is_right[thread] && image && pixel_at(*image, x, 5) == red_pixel &&
                         pixel_at(*image, x + 1, 5) == clear_pixel;
    }
  };
  {
    const std::array<std::jthread, 4> threads{
        std::jthread(draw_moments, 0), std::jthread(draw_moments, 1), std::jthread(draw_moments, 2),
        std::jthread(draw_moments, 3)};
  }
  CHECK(is_right == std::array{true, true, true, true});
}

}  // namespace panto::testing
