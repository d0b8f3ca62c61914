// Preloaded into each measured process, so that all report their memory in the same way.
process.on('exit', () => require('node:fs').writeSync(3, `${process.resourceUsage().maxRSS}\n`));
