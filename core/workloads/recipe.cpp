#include <utility>

#include "model/errors.hpp"
#include "workloads/generators.hpp"

namespace flowtime {
namespace {

constexpr std::size_t kLongestValueShown = 40;

std::string shownValue(const std::string& text) {
  if (text.size() <= kLongestValueShown) return '"' + text + '"';
  std::size_t end = kLongestValueShown;
  while (end > 0 && (text[end] & 0xc0) == 0x80) --end;  // Never cut a UTF-8 character in two.
  return '"' + text.substr(0, end) + "…\"";
}

const Generator& generatorNamed(const std::string& name) {
  std::string known;
  for (const Generator& generator : generators()) {
    if (generator.id == name) return generator;
    known.append(known.empty() ? "" : ", ").append(generator.id);
  }
  throw OptionError("there is no generator " + shownValue(name) + "; choose from " + known);
}

std::size_t placeOfOption(const Generator& generator, std::string_view name) {
  for (std::size_t place = 0; place < generator.options.size(); ++place) {
    if (generator.options[place].name == name) return place;
  }
  std::string message =
      std::string(generator.id) + " has no option " + shownValue(std::string(name)) + "; it takes";
  for (const GeneratorOption& option : generator.options) message.append(" ").append(option.name).append(",");
  message.pop_back();
  throw OptionError(message);
}

Number numberOf(std::string_view text) { return Number::parse(text).value_or(0); }

/// What the option needs, or nothing when the value will do.
std::string unmetNeed(const GeneratorOption& option, const std::string& value) {
  using Kind = GeneratorOption::Kind;
  if (option.kind == Kind::kText) return "";
  if (option.kind == Kind::kChoice) {
    const bool isListed =
        (' ' + std::string(option.choices) + ' ').find(' ' + value + ' ') != std::string::npos;
    if (isListed && value.find(' ') == std::string::npos) return "";
    std::string need = "one of ";
    for (const char letter : std::string_view(option.choices))
      need += letter == ' ' ? std::string(", ") : std::string(1, letter);
    return need;
  }
  const auto number = value.size() <= kLongestValueShown ? Number::parse(value) : std::nullopt;
  const bool isWhole = option.kind == Kind::kWhole;
  if (number && *number >= numberOf(option.least) && *number <= numberOf(option.most) &&
      (!isWhole || number->toInteger())) {
    return "";
  }
  return std::string(isWhole ? "a whole number from " : "a number from ") + option.least + " to " +
         option.most;
}

}  // namespace

Recipe& Recipe::set(std::string_view name, std::string value) {
  std::erase_if(settings, [name](const Setting& setting) { return setting.name == name; });
  settings.push_back({std::string(name), std::move(value)});
  return *this;
}

RecipeValues::RecipeValues(const Recipe& recipe) : generator_(&generatorNamed(recipe.generator)) {
  for (const GeneratorOption& option : generator_->options) values_.emplace_back(option.fallback);
  for (const Recipe::Setting& setting : recipe.settings) {
    const std::size_t place = placeOfOption(*generator_, setting.name);
    const std::string need = unmetNeed(generator_->options[place], setting.value);
    if (!need.empty()) throw OptionError(setting.name + ": " + shownValue(setting.value) + " is not " + need);
    values_[place] = setting.value;
  }
}

const std::string& RecipeValues::text(std::string_view name) const {
  return values_[placeOfOption(*generator_, name)];
}

Number RecipeValues::number(std::string_view name) const { return numberOf(text(name)); }

std::int64_t RecipeValues::whole(std::string_view name) const { return number(name).toInteger().value_or(0); }

std::vector<Job> generate(const Recipe& recipe) {
  const RecipeValues values(recipe);
  return values.generator().make(values);
}

}  // namespace flowtime
