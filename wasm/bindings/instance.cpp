#include <algorithm>

#include "convert.hpp"
#include "model/errors.hpp"
#include "pictures/pictures.hpp"
#include "policies/registry.hpp"

namespace flowtime::js {
namespace {

std::string_view takeCell(std::string_view& text) {
  std::size_t length = 0;
  while (length < text.size() && text[length] != kCellEnd) ++length;
  const std::string_view cell = text.substr(0, length);
  text.remove_prefix(std::min(length + 1, text.size()));
  return cell;
}

Number takeNumber(std::string_view& text, Row row, const char* field) {
  auto number = Number::parse(takeCell(text));
  if (!number) throw InputError("job " + std::to_string(row + 1) + ", " + field + ": not a number");
  return std::move(*number);
}

val createInstance(const val& bytes, Row jobCount) {
  return guarded([&] {
    std::vector<Job> jobs;
    jobs.reserve(jobCount);
    const auto packed = vectorOf<std::uint8_t>(bytes);
    std::string_view text(reinterpret_cast<const char*>(packed.data()), packed.size());
    for (Row row = 0; row < jobCount; ++row) {
      takeCell(text);
      jobs.push_back({takeNumber(text, row, "release"), takeNumber(text, row, "processing"),
                      takeNumber(text, row, "weight")});
    }
    return val(Instance(std::move(jobs)));
  });
}

val instanceFacts(const Instance& instance) {
  return guarded([&]() -> val {
    const InstanceFacts facts = factsOf(instance);
    return Record()
        .set("jobCount", instance.size())
        .set("processingRatio", facts.processingRatio)
        .set("weightRatio", facts.weightRatio)
        .set("densityRatio", facts.densityRatio)
        .set("load", facts.load)
        .set("totalWork", facts.totalWork)
        .set("firstRelease", instance.jobs().front().release)
        .set("lastRelease", instance.jobs().back().release);
  });
}

val instanceNumbers(const Instance& instance, Row firstRow, Row count) {
  return guarded([&]() -> val {
    Lines lines;
    for (Row row = firstRow; row < instance.size() && row - firstRow < count; ++row) {
      const Job& job = instance.job(instance.indexOf(row));
      lines.add({job.release, job.processing, job.weight});
    }
    return lines;
  });
}

val instanceArrivals(const Instance& instance, double from, double to, int pixels) {
  return guarded([&]() -> val {
    const ArrivalPicture picture = arrivalsIn(instance, {from, to, pixels});
    return Record()
        .set("time", typedArrayOf(picture.time))
        .set("job", typedArrayOf(picture.job))
        .set("count", typedArrayOf(picture.count));
  });
}

val runPolicy(const Instance& instance, const std::string& policy, const val& options,
              const val& onProgress) {
  return guarded([&] {
    Run run(instance, policy, optionsOf(options));
    return handleOf(Schedule(run.simulation, progressOf(onProgress)));
  });
}

val summarizePolicy(const Instance& instance, const std::string& policy, const val& options,
                    const val& onProgress) {
  return guarded([&] {
    Run run(instance, policy, optionsOf(options));
    return summaryOf(summarize(run.simulation, progressOf(onProgress)));
  });
}

val runInOrder(const Instance& instance, const val& rows) {
  return guarded([&] {
    auto order = vectorOf<JobIndex>(rows);
    for (JobIndex& job : order) job = job < instance.size() ? instance.indexOf(job) : job;
    return handleOf(simulateInOrder(instance, order));
  });
}

val listPolicies() {
  return arrayOf(allPolicies(), [](const PolicyInfo& info) -> val {
    return Record()
        .set("id", info.id)
        .set("label", info.label)
        .set("name", info.name)
        .set("family", info.family)
        .set("aliases", arrayOf(info.aliases, [](std::string_view alias) { return alias; }))
        .set("rule", info.rule)
        .set("guarantee", info.guarantee)
        .set("source", info.source);
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(instance) {
  emscripten::function("createInstance", &createInstance);
  emscripten::function("listPolicies", &listPolicies);
  emscripten::class_<Instance>("Instance")
      .function("facts", &instanceFacts)
      .function("numbers", &instanceNumbers)
      .function("arrivals", &instanceArrivals)
      .function("run", &runPolicy)
      .function("summarize", &summarizePolicy)
      .function("runInOrder", &runInOrder);
}

}  // namespace flowtime::js
