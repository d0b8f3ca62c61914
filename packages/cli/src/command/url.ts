/** Whether an input is a URL of any scheme. A Windows drive is none. */
export function isUrl(text: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(text);
}
