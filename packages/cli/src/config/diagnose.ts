export { diagnose } from '@tapweave/core';
