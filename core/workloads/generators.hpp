#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "model/instance.hpp"

namespace flowtime {

struct GeneratorOption {
  enum class Kind : std::uint8_t { kWhole, kNumber, kChoice, kText };

  const char* name = "";
  const char* label = "";
  Kind kind = Kind::kWhole;
  /// The default. Recipes leave defaults out, so it can never change.
  const char* fallback = "";
  /// Numbers: the range, both ends included.
  const char* least = "";
  const char* most = "";
  /// Choices: the allowed values, with a space between them.
  const char* choices = "";
  /// `option=value` when the option matters with that choice only.
  const char* onlyWith = "";
};

/// A generator and the options given to it, `seed` among them. The same recipe gives the same jobs for good.
struct Recipe {
  struct Setting {
    std::string name;
    std::string value;
  };

  std::string generator;
  std::vector<Setting> settings;

  /// Adds the option, or replaces its value.
  Recipe& set(std::string_view name, std::string value);
};

class RecipeValues;

struct Generator {
  const char* id;
  const char* label;
  const char* summary;
  std::span<const GeneratorOption> options;
  std::vector<Job> (*make)(const RecipeValues&);
};

/// A recipe that has been checked, with its defaults filled in.
class RecipeValues {
 public:
  /// Throws an OptionError that names the first unknown generator, unknown option or value out of range.
  explicit RecipeValues(const Recipe& recipe);

  [[nodiscard]] const Generator& generator() const { return *generator_; }
  [[nodiscard]] const std::string& text(std::string_view name) const;
  [[nodiscard]] Number number(std::string_view name) const;
  [[nodiscard]] std::int64_t whole(std::string_view name) const;

 private:
  const Generator* generator_;
  std::vector<std::string> values_;
};

/// Every generator, in the order of menus.
std::span<const Generator> generators();

/// The jobs in order of release. Throws as RecipeValues does, before any work starts.
std::vector<Job> generate(const Recipe& recipe);

}  // namespace flowtime
