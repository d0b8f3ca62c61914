/** A file's text. The build and vitest both inline it, so no package reads its own files at run time. */
declare module '*?raw' {
  const text: string;
  export default text;
}
