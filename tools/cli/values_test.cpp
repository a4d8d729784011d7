#include "values.hpp"

#include "languages.hpp"
#include "testing/catch.hpp"

namespace panto::cli {

TEST_CASE("Lengths take absolute units only") {
  CHECK(parse_length("12") == Length{12, 0});
  CHECK(parse_length("+1e1px") == Length{10, 0});
  CHECK(parse_length("-.5IN") == Length{-0.5, 1});
  CHECK(parse_length("3pc") == Length{3, 6});
  CHECK_THROWS_AS(
      parse_length(GENERATE("", "px", "50%", "2em", "1,5", "nan", "inf", "1e39", "+-1")),
      UsageError);
  CHECK_THROWS_AS(parse_positive_length("0"), UsageError);
}

TEST_CASE("Times are seconds, milliseconds or a word") {
  CHECK(parse_time("1.5") == Time::at(1.5));
  CHECK(parse_time("1.5s") == Time::at(1.5));
  CHECK(parse_time("1500ms") == Time::at(1.5));
  CHECK(parse_time("none") == Time::none());
  CHECK(parse_time("settled") == Time::settled());
  CHECK_THROWS_AS(parse_time(GENERATE("", "-1", "1h", "soon")), UsageError);
}

TEST_CASE("Sizes are bytes, or powers of 1024 of them") {
  CHECK(parse_size("1000") == 1000);
  CHECK(parse_size(GENERATE("512M", "512m", "512MB", "512MiB", "0.5G", "524288k")) == 512 << 20);
  CHECK(size_text(parse_size("1.5G")) == "1536M");
  CHECK(size_text(1000) == "1000");
  CHECK_THROWS_AS(parse_size(GENERATE("", "0", "-1M", "M", "5X", "1iB", "1 M", "inf")), UsageError);
}

TEST_CASE("Counts are whole and not negative") {
  CHECK(parse_count("12") == 12);
  CHECK_THROWS_AS(parse_count(GENERATE("", "-1", "1.5", "99999999999")), UsageError);
}

TEST_CASE("Languages come from a header's list or from locales") {
  using Tags = std::vector<std::string>;
  CHECK(parse_accept_language("es-MX, de;q=0.5") == Tags{"es-MX", "de"});
  CHECK_THROWS_AS(parse_accept_language("en_US"), UsageError);
  CHECK(languages_of_locales("pt_BR.UTF-8:de@euro") == Tags{"pt-BR", "pt", "de"});
  CHECK(languages_of_locales("C.UTF-8").empty());
}

}  // namespace panto::cli
