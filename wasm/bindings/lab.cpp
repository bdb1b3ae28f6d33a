#include "convert.hpp"
#include "formula/formula.hpp"
#include "lab/adversary.hpp"
#include "lab/attack.hpp"

namespace flowtime::js {
namespace {

val findFormulaMistake(const std::string& text) {
  return guarded([&]() -> val {
    try {
      parseFormula(text);
      return val::undefined();
    } catch (const FormulaMistake& mistake) {
      return Record()
          .set("from", mistake.span.from)
          .set("to", mistake.span.to)
          .set("reason", mistake.reason)
          .set("message", mistake.what());
    }
  });
}

val createAttack(const val& plan) {
  return guarded([&] {
    const auto whole = [&](const char* name) { return static_cast<std::int64_t>(plan[name].as<double>()); };
    return val(Attack({plan["policy"].as<std::string>(), plan["against"].as<std::string>(),
                       optionsOf(plan["options"]), whole("jobs"), whole("max"),
                       static_cast<std::uint64_t>(whole("seed"))}));
  });
}

val findRecord(const Find& find) {
  return Record()
      .set("bytes", jobBytesOf(exactJobsOf(find.jobs)))
      .set("cost", find.cost)
      .set("rivalCost", find.rivalCost)
      .set("ratio", find.ratio());
}

val advanceAttack(Attack& attack, std::uint32_t steps) {
  return guarded([&] {
    attack.advance(steps);
    return toJs(attack.steps());
  });
}

val attackRecord(const Attack& attack) {
  return guarded([&] { return findRecord(attack.record()); });
}

val attackClimb(const Attack& attack) {
  return arrayOf(attack.climb(), [](const Milestone& milestone) -> val {
    return Record().set("step", milestone.step).set("ratio", milestone.ratio);
  });
}

val shrinkAttack(Attack& attack, int percentKept, val shouldStop) {
  return guarded([&] {
    return findRecord(attack.shrunkRecord(Number(percentKept) / 100, [&] { return shouldStop().isTrue(); }));
  });
}

val playAdversary(const val& settings) {
  return guarded([&]() -> val {
    Recipe recipe{"adversary", {}};
    for (unsigned place = 0; place < settings["length"].as<unsigned>(); ++place) {
      recipe.set(settings[place][0].as<std::string>(), settings[place][1].as<std::string>());
    }
    const Ambush seen = ambushOf(RecipeValues(recipe));
    return Record()
        .set("strike", seen.strike)
        .set("firstLeft", seen.firstLeft)
        .set("secondLeft", seen.secondLeft)
        .set("streamSize", seen.jobs.back().processing)
        .set("bytes", jobBytesOf(seen.jobs))
        .set("rows", typedArrayOf(seen.hindsight));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(lab) {
  emscripten::function("findFormulaMistake", &findFormulaMistake);
  emscripten::function("createAttack", &createAttack);
  emscripten::function("playAdversary", &playAdversary);
  emscripten::class_<Attack>("Attack")
      .function("advance", &advanceAttack)
      .function("record", &attackRecord)
      .function("climb", &attackClimb)
      .function("shrink", &shrinkAttack);
}

}  // namespace flowtime::js
