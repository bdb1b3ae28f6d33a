export { findFormulaMistake } from '../../../wasm/src/lab/formula.ts';
