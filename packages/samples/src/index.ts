export { type BodySample, type SampleOf, sampleBody, usualReply } from './bodies.js';
export { examplesIn } from './containers.js';
export { createValuePrinter, type ValuePrinter } from './printing.js';
export type { Recipe } from './recipes/recipe.js';
export { createRecipes, type Recipes } from './recipes/recipes.js';
export { makerSource } from './recipes/source.js';
export { fileSample } from './sampler.js';
export { createSamples, type SampleOptions, type Samples } from './samples.js';
export { isObject, type Sample } from './scope.js';
