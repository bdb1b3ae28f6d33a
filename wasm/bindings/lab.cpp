#include "convert.hpp"
#include "lab/formula.hpp"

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

}  // namespace

EMSCRIPTEN_BINDINGS(lab) { emscripten::function("findFormulaMistake", &findFormulaMistake); }

}  // namespace flowtime::js
