export { checkRecipe, generateJobs, listGenerators } from '../../../wasm/src/workloads/generators.ts';
