#pragma once

namespace flowtime {

constexpr int kBatchSize = 2048;

/// Calls `batch` until it returns false.
///
/// A WebAssembly engine replaces a function by its optimised form only between calls, so one long loop
/// would run unoptimised to its end. The volatile pointer keeps every optimiser from making it one loop
/// again.
template <class Batch>
void inBatches(Batch batch) {
  bool (*volatile call)(Batch&) = [](Batch& each) -> bool { return each(); };
  while (call(batch)) {
  }
}

}  // namespace flowtime
