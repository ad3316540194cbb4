export const UNWRITABLE = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };

/** For the content of an element. Characters that XML cannot hold become spaces. */
export const escapeText = (text: string) => text.replace(UNWRITABLE, ' ').replace(/[&<>\r]/g, (sign) => ESCAPES[sign]);
