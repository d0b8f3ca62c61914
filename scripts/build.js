// Builds what is needed to run Tapweave from the checkout. `build-release.js` adds what is needed to pack it.
import { bundlePackage } from './bundle.js';
import { listPackages } from './workspace.js';

await Promise.all(listPackages().map(bundlePackage));
