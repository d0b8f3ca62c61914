import type { Model } from '@tapweave/core';
import type { Run } from '../context.js';
import { typeContents } from './contents.js';
import { nameRunawayCopies } from './copies.js';
import { orderSchemas } from './cycles.js';
import { applyDiscriminators } from './discriminators.js';
import { simplifyIntersections } from './intersections.js';
import { pinTags } from './pinned-tags.js';
import { moveQueryFiles } from './query-files.js';
import { splitRequestShapes } from './request-shapes.js';
import { stateContainerTypes } from './untyped.js';

/** The steps that need every schema to have been read. They change the model and the named schemas in place. */
export function normalize(model: Model, run: Run, requestShapes: boolean): void {
  const order = orderSchemas(run);
  if (run.asWritten) {
    pinTags(run);
    return;
  }
  applyDiscriminators(run);
  const merged = simplifyIntersections(order, run);
  stateContainerTypes(run);
  nameRunawayCopies(merged, run);
  moveQueryFiles(model, run);
  typeContents(model, run);
  if (requestShapes) splitRequestShapes(model, run);
}
