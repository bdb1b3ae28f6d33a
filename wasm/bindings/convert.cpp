#include "convert.hpp"

#include <new>

#include "model/errors.hpp"
#include "model/packed_jobs.hpp"

namespace flowtime::js {
namespace {

val failure(const char* kind, const char* message) {
  return Record().set("failure", kind).set("message", message);
}

constexpr const char* kOutOfMemory = "there is not enough memory for this; try fewer jobs or fewer policies";

}  // namespace

void Record::put(const char* key, const val& value) { object_.set(key, value); }

void append(val& array, const val& item) { array.call<void>("push", item); }

val guarded(const std::function<val()>& work) {
  try {
    return work();
  } catch (const InputError& error) {
    return failure("input", error.what());
  } catch (const OptionError& error) {
    return failure("option", error.what());
  } catch (const LimitError& error) {
    return failure("limit", error.what());
  } catch (const std::bad_alloc&) {
    return failure("limit", kOutOfMemory);
  } catch (const std::length_error&) {
    return failure("limit", kOutOfMemory);
  } catch (const std::exception& error) {
    return failure("internal", error.what());
  }
}

Number numberOf(const val& text, std::string_view what) {
  const auto number = text.isString() ? Number::parse(text.as<std::string>()) : std::nullopt;
  if (!number) throw OptionError(std::string(what) + ": a number is needed");
  return *number;
}

Options optionsOf(const val& options) {
  Options result;
  if (!options["speed"].isUndefined()) result.speed = numberOf(options["speed"], "speed");
  if (!options["quantum"].isUndefined()) result.quantum = numberOf(options["quantum"], "quantum");
  if (options["rrTies"].strictlyEquals(val("preempted"))) result.rrTies = RrTies::preempted;
  if (options["formula"].isString()) result.formula = options["formula"].as<std::string>();
  result.exact = options["exact"].isTrue();
  return result;
}

OnProgress progressOf(const val& callback) {
  if (callback.isUndefined()) return {};
  return [report = callback](double done) mutable { report(done); };
}

val summaryOf(const Summary& summary) {
  return Record()
      .set("exact", summary.exact)
      .set("weightedFlowTime", summary.weightedFlowTime)
      .set("meanFlow", summary.flow.mean)
      .set("maxFlow", summary.flow.worst)
      .set("meanWait", summary.wait.mean)
      .set("maxWait", summary.wait.worst)
      .set("meanResponse", summary.response.mean)
      .set("maxResponse", summary.response.worst)
      .set("meanStretch", summary.stretch.mean)
      .set("maxStretch", summary.stretch.worst)
      .set("preemptions", summary.preemptions)
      .set("makespan", summary.makespan);
}

val jobBytesOf(std::span<const Job> jobs) {
  const std::string packed = packJobs(jobs);
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(packed.data());
  return val(emscripten::typed_memory_view(packed.size(), bytes)).call<val>("slice");
}

void Lines::add(std::initializer_list<Number> fields) {
  char separator = '\n';
  for (const Number& field : fields) {
    if (!text_.empty()) text_ += separator;
    text_ += field.toString();
    separator = ' ';
  }
}

}  // namespace flowtime::js
