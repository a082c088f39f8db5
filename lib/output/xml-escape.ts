// All XML escaping. A parser turns a bare carriage return into a line feed, and any white space in an attribute into a
// space, so those are escaped too.

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escaper(special: RegExp): (text: string) => string {
  const every = new RegExp(special, `g${special.flags}`);
  const reference = (character: string) => entities[character] ?? `&#${character.codePointAt(0)};`;
  // Most texts need no escaping, and testing is faster than replacing.
  return (text) => (special.test(text) ? text.replace(every, reference) : text);
}

export const escapeText = escaper(/[&<>\r]/);
export const escapeAttribute = escaper(/[&<>"\t\n\r]/);

/** For a whole document: replaces each character that ISO-8859-1 lacks with a character reference. */
export const escapeOutsideLatin1 = escaper(/[^\t\n -~\u00a0-\u00ff]/u);
