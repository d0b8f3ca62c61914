// Compares the names in our typings with those in SAP's.
import { declaredNames } from './declared-names.js';
import { report } from './workspace.js';

/** What SAP declares and these api.json files do not describe. */
const undescribed =
  /sap\/ui\/app\/|sap\/(?:f|tnt)\/library"? (?:IShellBar|IDynamicPageStickyContent|IToolHeader)|sap\/ui\/thirdparty\/|Names sap\/(?:f\/library|tnt\/library|m\/p13n\/util\/diff)$/;

export function compareNames(ourFiles, theirFiles) {
  const [ours, theirs] = [ourFiles, theirFiles].map(declaredNames);
  // A function of a namespace there may be a method of an object here: both are reached by the same path.
  const present = new Set([...ours.exports, ...ours.members]);
  for (const kind of ['exports', 'members']) {
    const missing = [...theirs[kind]].filter((name) => !present.has(name));
    const share = (100 * (1 - missing.length / theirs[kind].size)).toFixed(2);
    const faults = missing.filter((name) => !undescribed.test(name));
    report(`${kind}: ${share}% of ${theirs[kind].size}, and all that the files describe`, faults);
  }
  const title = `any: ${ours.any} against ${theirs.any}, and ${ours.absent} uses of a library that is not loaded`;
  report(title, ours.any > theirs.any ? ['more than SAP has'] : []);
}
