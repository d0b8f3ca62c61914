export { examplesIn } from './containers.js';
export { createValuePrinter, type ValuePrinter } from './printing.js';
export { createSamples, type Samples } from './samples.js';
export { isObject, type Sample } from './scope.js';
