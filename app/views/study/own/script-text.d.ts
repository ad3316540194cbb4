/** See scripts/script-text.ts. */
declare module '*?script-text' {
  const text: string;
  export default text;
}
