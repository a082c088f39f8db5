import { Tokenizer } from 'htmlparser2';
import type { Steps } from '@/lib/intake/steps';
import { hasDoctype } from './refusals';
import type { Attributes } from './xml-stream';

const charactersPerStep = 256_000;

/** Names are in lower case. Tags come as they are written, so an element may never be closed. */
export interface HtmlHandler {
  open(name: string, attributes: Attributes): void;
  text(text: string): void;
  close(name: string): void;
}

/**
 * Yields the number of characters read in each step. It uses the tokenizer alone, as the parser's stack of open
 * elements grows with each row of an export that never closes its `<font>`.
 */
export function* streamHtml(html: string, handler: HtmlHandler): Steps {
  const nameAt = (start: number, end: number) => html.slice(start, end).toLowerCase();
  const ignore = () => undefined;
  let [tag, attribute, value] = ['', '', ''];
  let attributes: Record<string, string | undefined> = {};
  let [reported, position] = [0, 0];

  function open(end: number): void {
    handler.open(tag, attributes);
    position = end;
    if (position - reported > charactersPerStep) tokenizer.pause();
  }

  const tokenizer = new Tokenizer(
    {},
    {
      onopentagname(start, end) {
        tag = nameAt(start, end);
        attributes = {};
      },
      onattribname(start, end) {
        attribute = nameAt(start, end);
        value = '';
      },
      onattribdata: (start, end) => (value += html.slice(start, end)),
      onattribentity: (codePoint) => (value += String.fromCodePoint(codePoint)),
      onattribend: () => (attributes[attribute] ??= value),
      onopentagend: open,
      onselfclosingtag(end) {
        open(end);
        handler.close(tag);
      },
      onclosetag: (start, end) => handler.close(nameAt(start, end)),
      ontext: (start, end) => handler.text(html.slice(start, end)),
      ontextentity: (codePoint) => handler.text(String.fromCodePoint(codePoint)),
      ondeclaration(start, end) {
        // HTML's own DOCTYPE declares nothing. The entities of any other would be left unread.
        if (/^doctype[^[]*\[/i.test(html.slice(start, end))) throw hasDoctype();
      },
      oncdata: ignore,
      oncomment: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  );
  for (tokenizer.write(html); !tokenizer.running; tokenizer.resume()) {
    yield position - reported;
    reported = position;
  }
  tokenizer.end();
}
