/** `text` with an escape for each control character, which would break a row or act on the terminal. */
export const visible = (text: string): string =>
  // JSON has no escape for DEL and the C1 controls.
  text.replace(/[^ -~\xa0-\uffff]/g, (char) => (char < " " ? JSON.stringify(char).slice(1, -1) : encodeURI(char)));
