/**
 * Wrong results of a release that were corrected. `finding` matches what the guard reports, or names a fence of the
 * release's docs as `page:line`. `step` is the heading of docs/upgrading.md, if users must act.
 */
export const exceptions = [];

/** The findings that no exception excuses. */
export function unexcused(commit, findings, list = exceptions) {
  const excuses = list.filter(({ release }) => release === commit);
  return findings.filter((text) => !excuses.some(({ finding }) => finding.test(text)));
}
