#include "bins/bin_policy.hpp"
#include "policies/policy_info.hpp"

namespace flowtime {
namespace {

Bin& firstOpenBin(const Job& job, Bins& bins) {
  for (const BinKind kind : {BinKind::processing, BinKind::density, BinKind::weight}) {
    if (Bin* bin = bins.find(binFor(kind, job))) return *bin;
  }
  bins.open(binFor(BinKind::processing, job));
  bins.open(binFor(BinKind::density, job));
  return bins.open(binFor(BinKind::weight, job));
}

}  // namespace

PolicyInfo logMinPolicy() {
  return {
      .id = "log-min",
      .label = "log min",
      .name = "Combined bins",
      .family = family::kPaper,
      .aliases = {"Algorithm 3"},
      .rule =
          "Puts a job in its processing-time, density or weight bin, the first that is open. If none is, it "
          "opens all three and uses the weight bin.",
      .guarantee =
          "60(⌈log min(P, D, W)⌉ + 1)-competitive on rounded weights, and twice that on the weights as "
          "given.",
      .source =
          "Azar and Touitou, Improved Online Algorithm for Weighted Flow Time (arXiv 1712.10273), Algorithm "
          "3.",
      .exactUpTo = kExactDensityBinsUpTo,
      .make = [](const Options& /*options*/, Arithmetic arithmetic) -> std::unique_ptr<Policy> {
        return std::make_unique<BinPolicy>(arithmetic, firstOpenBin);
      },
  };
}

}  // namespace flowtime
