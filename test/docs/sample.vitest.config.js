export default { test: { maxWorkers: 1 } };
