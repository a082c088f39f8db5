/** The sealed answers in a file. One that is cut short is there too, so that it can be named as damaged. */
export interface FoundAnswers {
  readonly answers: readonly string[];
  readonly isMail: boolean;
}

const marked = /BEGIN\s+KLARFIL\s+ANSWER([^]*?)(?:END\s+KLARFIL\s+ANSWER|(?=BEGIN\s+KLARFIL)|$)/g;

/** Mail programs wrap and quote lines, and turn hyphens into dashes. A JWE starts and ends with a letter. */
const jweIn = (block: string) =>
  block.replace(/[\s>\p{Default_Ignorable_Code_Point}]+/gu, '').replace(/^\p{Pd}+|\p{Pd}+$/gu, '');

function answersIn(text: string): string[] {
  const plain = /<(?:br|div|p|pre)\b/i.test(text) ? text.replace(/<[^<>]*>|&(?:gt|nbsp|#\d+);/g, ' ') : text;
  return Array.from(plain.matchAll(marked), ([, block = '']) => jweIn(block));
}

/** Outlook's own files, and some editors, have their text in UTF-16. */
const answersInBytes = (bytes: Uint8Array) =>
  answersIn(new TextDecoder().decode(bytes.includes(0) ? bytes.filter((byte) => byte > 0 && byte < 128) : bytes));

const looksLikeMail = (start: string) =>
  /^(?:From |[\w-]+: )/.test(start) && /^(?:content-type|mime-version): /im.test(start);

/** The text of a mail, of its attachments, and of the mails that it forwards. */
async function answersInMail(mail: string | Uint8Array): Promise<string[]> {
  const { default: PostalMime } = await import('postal-mime');
  const { text = '', html = '', attachments } = await PostalMime.parse(mail);
  const attached = attachments.map(({ content }) =>
    findSealedAnswers(typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content)),
  );
  const inText = answersIn(text);
  return [
    ...(inText.length > 0 ? inText : answersIn(html)),
    ...(await Promise.all(attached)).flatMap((one) => one.answers),
  ];
}

/** Looks in pasted text, an answer's own file, a saved mail or an mbox of several. */
export async function findSealedAnswers(bytes: Uint8Array): Promise<FoundAnswers> {
  const start = new TextDecoder().decode(bytes.subarray(0, 50_000));
  if (!looksLikeMail(start)) return { answers: [...new Set(answersInBytes(bytes))], isMail: false };
  const mails = start.startsWith('From ')
    ? new TextDecoder().decode(bytes).split(/^From .*\r?\n(?=[\w-]+: )/m)
    : [bytes];
  const found = await Promise.all(mails.map((mail) => answersInMail(mail).catch(() => [])));
  return { answers: [...new Set(found.flat())], isMail: true };
}
