import { createDecipheriv, createHash, createPrivateKey, createPublicKey, diffieHellman } from 'node:crypto';
import { expect, test } from 'vitest';
import { keyFor, openAnswer, sealAnswer } from './answer';
import { findSealedAnswers } from './find-answers';
import { newFormKey, publicKeyOf, referenceOf } from './keys';
import { formLink, parseFormLink, siteAddress } from './link';

const [key, otherKey] = await Promise.all([newFormKey(new Date()), newFormKey(new Date())]);
const answer = { reference: 'r', asks: ['cpr'], cells: { tin: '1507729890', city: 'Æbeltoft' } };
const sealed = await sealAnswer(answer, publicKeyOf(key));
const jwe = sealed.split('\n').slice(1, -2).join('');
const found = async (text) => (await findSealedAnswers(Buffer.from(text))).answers;

test('an answer is a JWE that opens by the steps of RFC 7518, with no code of jose', () => {
  const parts = jwe.split('.');
  const [header, , iv, body, tag] = parts.map((part) => Buffer.from(part, 'base64url'));
  const { alg, enc, epk } = JSON.parse(header.toString());
  const shared = diffieHellman({
    privateKey: createPrivateKey({ key: key.jwk, format: 'jwk' }),
    publicKey: createPublicKey({ key: epk, format: 'jwk' }),
  });
  const int = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  const info = Buffer.concat([int(1), shared, int(enc.length), Buffer.from(enc), int(0), int(0), int(256)]);
  const cipher = createDecipheriv('aes-256-gcm', createHash('sha256').update(info).digest(), iv);
  cipher.setAAD(Buffer.from(parts[0])).setAuthTag(tag);
  expect([alg, enc]).toEqual(['ECDH-ES', 'A256GCM']);
  expect(JSON.parse(Buffer.concat([cipher.update(body), cipher.final()]).toString())).toEqual(answer);
});

test('an answer with any one character changed is refused', async () => {
  const opened = [];
  // The last character of each part has bits that stand for nothing.
  for (const { index } of jwe.matchAll(/[\w-](?=[\w-])/g)) {
    const altered = jwe.slice(0, index) + (jwe[index] === 'A' ? 'B' : 'A') + jwe.slice(index + 1);
    if (await openAnswer(altered, key).catch(() => undefined)) opened.push(index);
  }
  expect(opened).toEqual([]);
  expect(await openAnswer(jwe, key)).toEqual(answer);
});

test('an answer names its own key, and no other opens it', async () => {
  expect([await keyFor(jwe, [otherKey, key]), await keyFor(jwe, [otherKey])]).toEqual([key, undefined]);
  await expect(openAnswer(jwe, otherKey)).rejects.toThrow();
});

const mail = (type, encoding, body) =>
  `From: bo@example.com\r\nMIME-Version: 1.0\r\nContent-Type: ${type}\r\nContent-Transfer-Encoding: ${encoding}\r\n\r\n${body}`;
const inBase64 = (text) => Buffer.from(text).toString('base64').replace(/.{76}/g, '$&\r\n');
const withAttachment = (type, encoding, body) =>
  mail(
    'multipart/mixed; boundary=b',
    '7bit',
    `--b\r\nContent-Type: text/plain\r\n\r\nSe filen\r\n--b\r\nContent-Type: ${type}\r\nContent-Disposition: attachment\r\nContent-Transfer-Encoding: ${encoding}\r\n\r\n${body}\r\n--b--\r\n`,
  );

test.each([
  ['its own file', sealed],
  ['a copied mail', `Fra: Bo\nEmne: Sv\n\nHer er det:\n${sealed}\nMvh Bo`],
  ['a thread that quotes it', `${sealed}\nBo skrev:\n${sealed.replace(/^/gm, '> > ')}`],
  ['one line with long dashes', sealed.replaceAll('\n', ' ').replaceAll('-----', '——–')],
  ['UTF-16', Buffer.from(`\ufeffHej ${sealed}`, 'utf16le')],
  ['a mail in base64', mail('text/plain; charset=utf-8', 'base64', inBase64(sealed))],
  ['a mail in quoted-printable', mail('text/plain', 'quoted-printable', sealed.replace(/.{20}/g, '$&=\r\n'))],
  ['a mail in HTML', mail('text/html', '7bit', `<div>${sealed.replaceAll('\n', '&nbsp;</div><div class="a">')}</div>`)],
  ['an attachment', withAttachment('text/plain', 'base64', inBase64(sealed))],
  ['a forwarded mail', withAttachment('message/rfc822', '7bit', mail('text/plain', 'base64', inBase64(sealed)))],
  [
    'an mbox',
    [mail('text/plain', '7bit', 'Hej'), mail('text/plain', 'base64', inBase64(sealed))]
      .map((one) => `From a@example.com Thu Jan 15 09:30:00 2026\n${one}\n\n`)
      .join(''),
  ],
])('an answer is found once in %s', async (_, text) => {
  expect(await found(text)).toEqual([jwe]);
});

test('an answer that is cut short is found beside a whole one, and a sheet has none', async () => {
  expect(await found(`${sealed.slice(0, 60)}\n${sealed}`)).toEqual([jwe.slice(0, 29), jwe]);
  expect(await findSealedAnswers(Buffer.from('Sælger-id;CPR\nS1;1507729890'))).toEqual({ answers: [], isMail: false });
});

test('a link reads back, and is refused if any of its end is lost', () => {
  const reference = referenceOf(key, { id: 'S4', name: 'Bo' }, ['cpr']);
  const request = { operator: 'Skov & Sø #1', asks: ['cpr', 'address'], reference, publicKey: publicKeyOf(key) };
  const { pathname, search, hash } = new URL(formLink('https://example.com/klarfil/', 'en', request));
  expect([pathname, search, parseFormLink(hash)]).toEqual(['/klarfil/en/seller/', '', request]);
  expect([...hash].filter((_, length) => parseFormLink(hash.slice(0, length)))).toEqual([]);
});

test.each([
  ['klarfil.example.dk', 'https://klarfil.example.dk/'],
  ['example.dk:8443/k', 'https://example.dk:8443/k/'],
  [' https://example.dk/k/da/dac7/#draft=1 ', 'https://example.dk/k/'],
  ['https://example.dk/data', 'https://example.dk/data/'],
  ['http://127.0.0.1:4747', 'http://127.0.0.1:4747/'],
  ['http://example.dk', undefined],
  ['javascript:alert(1)', undefined],
  ['bo@example.dk', undefined],
  ['min side', undefined],
])('the address %j is the site %j', (typed, site) => expect(siteAddress(typed)).toBe(site));
