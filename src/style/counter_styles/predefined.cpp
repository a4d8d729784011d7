#include "style/counter_styles/predefined.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "base/strings.hpp"
#include "css/tokenizer.hpp"
#include "style/counter_styles/longhand.hpp"

namespace panto::style {
namespace {

// The symbols of scripts that run to the left are escaped, so that editors keep them in order.
constexpr std::string_view predefined_counter_styles = R"(
@counter-style decimal { system: numeric; symbols: "0" "1" "2" "3" "4" "5" "6" "7" "8" "9" }
@counter-style decimal-leading-zero { system: extends decimal; pad: 2 "0" }
@counter-style disc { system: cyclic; symbols: "\2022"; suffix: " " }
@counter-style circle { system: cyclic; symbols: "\25E6"; suffix: " " }
@counter-style square { system: cyclic; symbols: "\25A0"; suffix: " " }
@counter-style disclosure-open { system: cyclic; symbols: "\25BE"; suffix: " " }
@counter-style disclosure-closed { system: cyclic; symbols: "\25B8"; suffix: " " }
@counter-style lower-roman { system: additive; range: 1 3999; additive-symbols: 1000 m, 900 cm,
  500 d, 400 cd, 100 c, 90 xc, 50 l, 40 xl, 10 x, 9 ix, 5 v, 4 iv, 1 i }
@counter-style upper-roman { system: additive; range: 1 3999; additive-symbols: 1000 M, 900 CM,
  500 D, 400 CD, 100 C, 90 XC, 50 L, 40 XL, 10 X, 9 IX, 5 V, 4 IV, 1 I }
@counter-style lower-alpha { system: alphabetic; symbols: a b c d e f g h i j k l m n o p q r s t u
  v w x y z }
@counter-style upper-alpha { system: alphabetic; symbols: A B C D E F G H I J K L M N O P Q R S T U
  V W X Y Z }
@counter-style lower-latin { system: extends lower-alpha }
@counter-style upper-latin { system: extends upper-alpha }
@counter-style lower-greek { system: alphabetic; symbols: α β γ δ ε ζ η θ ι κ λ μ ν ξ ο π ρ σ τ υ φ
  χ ψ ω }
@counter-style arabic-indic { system: numeric; symbols: \660  \661  \662  \663  \664  \665  \666
  \667  \668  \669  }
@counter-style bengali { system: numeric; symbols: ০ ১ ২ ৩ ৪ ৫ ৬ ৭ ৮ ৯ }
@counter-style cambodian { system: numeric; symbols: ០ ១ ២ ៣ ៤ ៥ ៦ ៧ ៨ ៩ }
@counter-style devanagari { system: numeric; symbols: ० १ २ ३ ४ ५ ६ ७ ८ ९ }
@counter-style gujarati { system: numeric; symbols: ૦ ૧ ૨ ૩ ૪ ૫ ૬ ૭ ૮ ૯ }
@counter-style gurmukhi { system: numeric; symbols: ੦ ੧ ੨ ੩ ੪ ੫ ੬ ੭ ੮ ੯ }
@counter-style kannada { system: numeric; symbols: ೦ ೧ ೨ ೩ ೪ ೫ ೬ ೭ ೮ ೯ }
@counter-style lao { system: numeric; symbols: ໐ ໑ ໒ ໓ ໔ ໕ ໖ ໗ ໘ ໙ }
@counter-style malayalam { system: numeric; symbols: ൦ ൧ ൨ ൩ ൪ ൫ ൬ ൭ ൮ ൯ }
@counter-style mongolian { system: numeric; symbols: ᠐ ᠑ ᠒ ᠓ ᠔ ᠕ ᠖ ᠗ ᠘ ᠙ }
@counter-style myanmar { system: numeric; symbols: ၀ ၁ ၂ ၃ ၄ ၅ ၆ ၇ ၈ ၉ }
@counter-style oriya { system: numeric; symbols: ୦ ୧ ୨ ୩ ୪ ୫ ୬ ୭ ୮ ୯ }
@counter-style persian { system: numeric; symbols: \6F0  \6F1  \6F2  \6F3  \6F4  \6F5  \6F6  \6F7
  \6F8  \6F9  }
@counter-style tamil { system: numeric; symbols: ௦ ௧ ௨ ௩ ௪ ௫ ௬ ௭ ௮ ௯ }
@counter-style telugu { system: numeric; symbols: ౦ ౧ ౨ ౩ ౪ ౫ ౬ ౭ ౮ ౯ }
@counter-style thai { system: numeric; symbols: ๐ ๑ ๒ ๓ ๔ ๕ ๖ ๗ ๘ ๙ }
@counter-style tibetan { system: numeric; symbols: ༠ ༡ ༢ ༣ ༤ ༥ ༦ ༧ ༨ ༩ }
@counter-style khmer { system: extends cambodian }
@counter-style armenian { system: additive; range: 1 9999; additive-symbols: 9000 Ք, 8000 Փ, 7000 Ւ,
  6000 Ց, 5000 Ր, 4000 Տ, 3000 Վ, 2000 Ս, 1000 Ռ, 900 Ջ, 800 Պ, 700 Չ, 600 Ո, 500 Շ, 400 Ն, 300 Յ,
  200 Մ, 100 Ճ, 90 Ղ, 80 Ձ, 70 Հ, 60 Կ, 50 Ծ, 40 Խ, 30 Լ, 20 Ի, 10 Ժ, 9 Թ, 8 Ը, 7 Է, 6 Զ, 5 Ե, 4 Դ,
  3 Գ, 2 Բ, 1 Ա }
@counter-style upper-armenian { system: extends armenian }
@counter-style lower-armenian { system: additive; range: 1 9999; additive-symbols: 9000 ք, 8000 փ,
  7000 ւ, 6000 ց, 5000 ր, 4000 տ, 3000 վ, 2000 ս, 1000 ռ, 900 ջ, 800 պ, 700 չ, 600 ո, 500 շ, 400 ն,
  300 յ, 200 մ, 100 ճ, 90 ղ, 80 ձ, 70 հ, 60 կ, 50 ծ, 40 խ, 30 լ, 20 ի, 10 ժ, 9 թ, 8 ը, 7 է, 6 զ,
  5 ե, 4 դ, 3 գ, 2 բ, 1 ա }
@counter-style georgian { system: additive; range: 1 19999; additive-symbols: 10000 ჵ, 9000 ჰ,
  8000 ჯ, 7000 ჴ, 6000 ხ, 5000 ჭ, 4000 წ, 3000 ძ, 2000 ც, 1000 ჩ, 900 შ, 800 ყ, 700 ღ, 600 ქ, 500 ფ,
  400 ჳ, 300 ტ, 200 ს, 100 რ, 90 ჟ, 80 პ, 70 ო, 60 ჲ, 50 ნ, 40 მ, 30 ლ, 20 კ, 10 ი, 9 თ, 8 ჱ, 7 ზ,
  6 ვ, 5 ე, 4 დ, 3 გ, 2 ბ, 1 ა }
@counter-style hebrew { system: additive; range: 1 10999; additive-symbols: 10000 "\5D9\5F3",
  9000 "\5D8\5F3", 8000 "\5D7\5F3", 7000 "\5D6\5F3", 6000 "\5D5\5F3", 5000 "\5D4\5F3",
  4000 "\5D3\5F3", 3000 "\5D2\5F3", 2000 "\5D1\5F3", 1000 "\5D0\5F3", 400 "\5EA", 300 "\5E9",
  200 "\5E8", 100 "\5E7", 90 "\5E6", 80 "\5E4", 70 "\5E2", 60 "\5E1", 50 "\5E0", 40 "\5DE",
  30 "\5DC", 20 "\5DB", 19 "\5D9\5D8", 18 "\5D9\5D7", 17 "\5D9\5D6", 16 "\5D8\5D6", 15 "\5D8\5D5",
  10 "\5D9", 9 "\5D8", 8 "\5D7", 7 "\5D6", 6 "\5D5", 5 "\5D4", 4 "\5D3", 3 "\5D2", 2 "\5D1",
  1 "\5D0" }
@counter-style cjk-decimal { system: numeric; range: 0 infinite; suffix: "、"; symbols: 〇 一 二 三
  四 五 六 七 八 九 }
@counter-style cjk-earthly-branch { system: fixed; suffix: "、"; fallback: cjk-decimal; symbols: 子
  丑 寅 卯 辰 巳 午 未 申 酉 戌 亥 }
@counter-style cjk-heavenly-stem { system: fixed; suffix: "、"; fallback: cjk-decimal; symbols: 甲
  乙 丙 丁 戊 己 庚 辛 壬 癸 }
@counter-style hiragana { system: alphabetic; suffix: "、"; symbols: あ い う え お か き く け こ
  さ し す せ そ た ち つ て と な に ぬ ね の は ひ ふ へ ほ ま み む め も や ゆ よ ら り る れ ろ
  わ ゐ ゑ を ん }
@counter-style hiragana-iroha { system: alphabetic; suffix: "、"; symbols: い ろ は に ほ へ と ち
  り ぬ る を わ か よ た れ そ つ ね な ら む う ゐ の お く や ま け ふ こ え て あ さ き ゆ め み
  し ゑ ひ も せ す }
@counter-style katakana { system: alphabetic; suffix: "、"; symbols: ア イ ウ エ オ カ キ ク ケ コ
  サ シ ス セ ソ タ チ ツ テ ト ナ ニ ヌ ネ ノ ハ ヒ フ ヘ ホ マ ミ ム メ モ ヤ ユ ヨ ラ リ ル レ ロ
  ワ ヰ ヱ ヲ ン }
@counter-style katakana-iroha { system: alphabetic; suffix: "、"; symbols: イ ロ ハ ニ ホ ヘ ト チ
  リ ヌ ル ヲ ワ カ ヨ タ レ ソ ツ ネ ナ ラ ム ウ ヰ ノ オ ク ヤ マ ケ フ コ エ テ ア サ キ ユ メ ミ
  シ ヱ ヒ モ セ ス }
@counter-style japanese-informal { system: additive; range: -9999 9999; suffix: "、"; negative:
  "マイナス"; fallback: cjk-decimal; additive-symbols: 9000 九千, 8000 八千, 7000 七千, 6000 六千,
  5000 五千, 4000 四千, 3000 三千, 2000 二千, 1000 千, 900 九百, 800 八百, 700 七百, 600 六百,
  500 五百, 400 四百, 300 三百, 200 二百, 100 百, 90 九十, 80 八十, 70 七十, 60 六十, 50 五十,
  40 四十, 30 三十, 20 二十, 10 十, 9 九, 8 八, 7 七, 6 六, 5 五, 4 四, 3 三, 2 二, 1 一, 0 〇 }
@counter-style japanese-formal { system: additive; range: -9999 9999; suffix: "、"; negative:
  "マイナス"; fallback: cjk-decimal; additive-symbols: 9000 九阡, 8000 八阡, 7000 七阡, 6000 六阡,
  5000 伍阡, 4000 四阡, 3000 参阡, 2000 弐阡, 1000 壱阡, 900 九百, 800 八百, 700 七百, 600 六百,
  500 伍百, 400 四百, 300 参百, 200 弐百, 100 壱百, 90 九拾, 80 八拾, 70 七拾, 60 六拾, 50 伍拾,
  40 四拾, 30 参拾, 20 弐拾, 10 壱拾, 9 九, 8 八, 7 七, 6 六, 5 伍, 4 四, 3 参, 2 弐, 1 壱, 0 零 }
@counter-style korean-hangul-formal { system: additive; range: -9999 9999; suffix: ", "; negative:
  "마이너스 "; fallback: cjk-decimal; additive-symbols: 9000 구천, 8000 팔천, 7000 칠천, 6000 육천,
  5000 오천, 4000 사천, 3000 삼천, 2000 이천, 1000 일천, 900 구백, 800 팔백, 700 칠백, 600 육백,
  500 오백, 400 사백, 300 삼백, 200 이백, 100 일백, 90 구십, 80 팔십, 70 칠십, 60 육십, 50 오십,
  40 사십, 30 삼십, 20 이십, 10 일십, 9 구, 8 팔, 7 칠, 6 육, 5 오, 4 사, 3 삼, 2 이, 1 일, 0 영 }
@counter-style korean-hanja-informal { system: additive; range: -9999 9999; suffix: ", "; negative:
  "마이너스 "; fallback: cjk-decimal; additive-symbols: 9000 九千, 8000 八千, 7000 七千, 6000 六千,
  5000 五千, 4000 四千, 3000 三千, 2000 二千, 1000 千, 900 九百, 800 八百, 700 七百, 600 六百,
  500 五百, 400 四百, 300 三百, 200 二百, 100 百, 90 九十, 80 八十, 70 七十, 60 六十, 50 五十,
  40 四十, 30 三十, 20 二十, 10 十, 9 九, 8 八, 7 七, 6 六, 5 五, 4 四, 3 三, 2 二, 1 一, 0 零 }
@counter-style korean-hanja-formal { system: additive; range: -9999 9999; suffix: ", "; negative:
  "마이너스 "; fallback: cjk-decimal; additive-symbols: 9000 九仟, 8000 八仟, 7000 七仟, 6000 六仟,
  5000 五仟, 4000 四仟, 3000 參仟, 2000 貳仟, 1000 壹仟, 900 九百, 800 八百, 700 七百, 600 六百,
  500 五百, 400 四百, 300 參百, 200 貳百, 100 壹百, 90 九拾, 80 八拾, 70 七拾, 60 六拾, 50 五拾,
  40 四拾, 30 參拾, 20 貳拾, 10 壹拾, 9 九, 8 八, 7 七, 6 六, 5 五, 4 四, 3 參, 2 貳, 1 壹, 0 零 }
@counter-style simp-chinese-informal { range: -9999 9999; suffix: "、"; negative: "负"; fallback:
  cjk-decimal; symbols: 零 一 二 三 四 五 六 七 八 九 十 百 千 }
@counter-style simp-chinese-formal { range: -9999 9999; suffix: "、"; negative: "负"; fallback:
  cjk-decimal; symbols: 零 壹 贰 叁 肆 伍 陆 柒 捌 玖 拾 佰 仟 }
@counter-style trad-chinese-informal { range: -9999 9999; suffix: "、"; negative: "負"; fallback:
  cjk-decimal; symbols: 零 一 二 三 四 五 六 七 八 九 十 百 千 }
@counter-style trad-chinese-formal { range: -9999 9999; suffix: "、"; negative: "負"; fallback:
  cjk-decimal; symbols: 零 壹 貳 參 肆 伍 陸 柒 捌 玖 拾 佰 仟 }
@counter-style cjk-ideographic { system: extends trad-chinese-informal }
@counter-style ethiopic-numeric { suffix: "/ "; symbols: ፩ ፪ ፫ ፬ ፭ ፮ ፯ ፰ ፱ ፲ ፳ ፴ ፵ ፶ ፷ ፸ ፹ ፺ ፻ ፼ }
)";

std::vector<css::CounterStyleRule> parse_predefined_counter_styles() {
  Task task;
  const css::TokenList tokens(predefined_counter_styles);
  css::ItemReader reader(tokens.tokens(), css::Contents::sheet);
  std::vector<css::CounterStyleRule> rules;
  while (const std::optional<css::BlockItem> item = reader.next()) {
    rules.push_back(css::parse_counter_style(std::get<css::AtRule>(*item), task).value());
  }
  return rules;
}

}  // namespace

CounterStyleDefinition find_predefined_counter_style(std::string_view name) {
  static const std::vector<css::CounterStyleRule> rules = parse_predefined_counter_styles();
  const auto rule = std::ranges::find(rules, name, &css::CounterStyleRule::name);
  if (rule == rules.end()) {
    return {};
  }
  if (name.ends_with("-chinese-formal")) {
    return {&*rule, formal_chinese};
  }
  if (name.ends_with("-chinese-informal")) {
    return {&*rule, informal_chinese};
  }
  return {&*rule, name == "ethiopic-numeric" ? ethiopic_numeric : initial_representation};
}

std::string_view canonical_counter_style_name(std::string_view name) {
  const std::string lower = to_lower(name);
  const css::CounterStyleRule* const rule =
      lower != name ? find_predefined_counter_style(lower).rule : nullptr;
  return rule != nullptr ? rule->name : name;
}

}  // namespace panto::style
