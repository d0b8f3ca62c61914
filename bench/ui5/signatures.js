// Compares our signatures with SAP's, and fails on a difference that has no reason here.
import { differences } from './differences.js';
import { sideBySide } from './side-by-side.js';
import { report } from './workspace.js';

/** Each pattern is tried on `effect kind: path detail`. */
const reasons = [
  ['A handler takes its data, of any type', /^accepts (?:any \(in\)|argument count \(out\)): \S+[#.](?:at|de)tach/],
  ['An association of many also takes one', /^accepts wider \(in\): \S+Settings\.\w+ \(string \| /],
  [
    'An optional argument before a required one takes `undefined`',
    /^accepts wider \(in\): \S+(?: new)?\(\d\) (.*) {2}→ {2}.*undefined/,
  ],
  ['A key of an enum that is also its value', /^accepts wider \(in\): .*→.*"\w+"/],
  ['A handler that is attached as any function is detached as one', /^accepts wider \(in\): \S+#detach.*Function \|/],
  ['A `fire` method takes the parameters of its event', /^accepts wider \(in\): \S+#fire/],
  ['A managed object takes settings, whether it says so or not', /^accepts argument count \(in\): \S+ new 2/],
  ['An application makes its own elements', /^accepts protected: sap\/m\/SelectionDetails/],
  ['A plain object satisfies the interface', /__implements__\w+(?: boolean.*| )$/],
  ['A map with documented keys takes others too', /^accepts other keys/],
  ['A component has settings of its own', /\$ComponentSettings/],
  ["The actions of a page object take arguments, as in SAP's later typings", /PageObjectDefinition/],
  ['It exists at run time, and SAP leaves it out', /^accepts (?:further member|as a|argument count \(in\): JQuery#)/],
  ['The result is known more exactly', /^accepts narrower \(out\)/],
  ['SAP lacks the type, and says `any`', /^refuses any/],
  ['SAP lacks the type, and says `undefined` or `void`', /(?:undefined {2}→ {2}any|void {2}→ {2}unknown)$/],
  ['SAP gives a numeric enum strings, or the string "undefined"', /^refuses enum value: \S+ "(?:undefined|-?\d+)"/],
  ['SAP names the enum object where it means a member', /typeof Dock/],
  ['Module names are suggested in another way', /sap\.ui\.(?:define|require)\(/],
  ['The files do not describe it', /IUI5DefineDependencyNames#|^refuses as a type: sap\/ui\/thirdparty/],
];

export function compareSignatures(ourFiles, theirFiles) {
  const { findings, signatures } = differences(sideBySide(ourFiles, theirFiles));
  const counts = new Map();
  const unexplained = [];
  for (const { effect, kind, path, detail } of findings) {
    const line = `${effect} ${kind}: ${path} ${detail}`;
    const [reason] = reasons.find(([, pattern]) => pattern.test(line)) ?? [];
    if (reason) counts.set(reason, (counts.get(reason) ?? 0) + 1);
    else unexplained.push(line);
  }
  report(`signatures: ${signatures} compared, ${unexplained.length} differences without a reason`, unexplained);
  for (const [reason, count] of counts) console.log(`${String(count).padStart(13)}  ${reason}`);
}
