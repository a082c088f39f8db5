import type { DeferredFile } from './file';

export interface Mail {
  /** Without it, the mail program fills in its own account. */
  readonly from?: string;
  readonly to: string;
  readonly subject: string;
  readonly text: string;
  readonly now: Date;
}

/** An address is the only text that goes in a header as it stands, so it must hold nothing that could end one. */
export const isMailbox = (address: string): boolean =>
  /^[^\s\p{Cc}<>()[\]\\",;:@]+@[^\s\p{Cc}<>()[\]\\",;:@]+$/u.test(address);

/** mimetext names a body's encoding, but leaves the encoding itself to its caller. */
function base64Lines(text: string): string {
  const bytes = new TextEncoder().encode(text.replace(/\r?\n/g, '\r\n'));
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')).replace(/.{1,76}/g, '$&\r\n');
}

async function bytesOf({ from, to, subject, text, now }: Mail) {
  if (!isMailbox(to)) throw new RangeError('A mail needs one plain address');
  const { createMimeMessage } = await import('mimetext/browser');
  const message = createMimeMessage();
  if (from && isMailbox(from)) message.setSender({ addr: from });
  // The program that sends the mail gives it an id.
  const leftOut = message.getSender() ? ['Message-ID'] : ['Message-ID', 'From'];
  for (const field of message.headers.fields) if (leftOut.includes(field.name)) field.disabled = true;
  message.setRecipient({ addr: to });
  message.setSubject(subject.replace(/\s+/g, ' '));
  message.setHeader('Date', now.toUTCString().replace('GMT', '+0000'));
  message.setHeader('X-Unsent', '1');
  message.addMessage({ contentType: 'text/plain', encoding: 'base64', data: base64Lines(text) });
  return new TextEncoder().encode(message.asRaw());
}

/** An unsent `.eml`. Neither the mail nor the MIME library is touched until the bytes are asked for. */
export const mailFile = (name: string, mail: () => Mail): DeferredFile => ({
  name,
  type: 'message/rfc822',
  make: () => bytesOf(mail()),
});
