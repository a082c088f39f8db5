import { sha256 } from '@noble/hashes/sha2.js';
import type { Data } from '@/lib/core/draft/data';
import { fileStamp, type CorrectionMetadata, type OutputFile } from '@/lib/output/file';
import { t, type Language } from '@/lib/values/wording';
import { historyOf } from '../corrections/changes';
import { planOf, type Planned } from '../corrections/plan';
import { csv } from '../csv/write';
import type { Dac7 } from '../filing';
import type { Document, Report, Seller } from '../model/report';
import { xml } from '../xml/write';
import { limits } from './format';

/**
 * An id's unique part is the clock and a fingerprint of all that is written. The sellers are written first, with this
 * placeholder: it has the same length, and cannot occur in any text.
 */
const placeholder = '\u0001'.repeat(21);

const encoder = new TextEncoder();

/** It is mostly letters, so it cannot pass for a CPR number. */
function uniquePart(hash: ReturnType<typeof sha256.create>, now: Date): string {
  const letters = Array.from(hash.digest().subarray(0, 12), (byte) => String.fromCharCode(65 + (byte % 26))).join('');
  return `T${now.getTime().toString(36).toUpperCase().padStart(8, '0')}${letters}`.slice(0, placeholder.length);
}

/** Where each file's sellers end. `room` is the bytes that a file has for them. */
function splitPoints(sizes: readonly number[], room: number): number[] {
  const ends: number[] = [];
  let [start, used] = [0, 0];
  sizes.forEach((size, index) => {
    if (index > start && (used + size >= room || index - start === limits.sellers)) {
      ends.push((start = index));
      used = 0;
    }
    used += size;
  });
  return [...ends, sizes.length];
}

/** The user's own id for each record, which the file has no place for. */
const sellerIdsOf = (sellers: readonly Document<Seller>[], unique: string): CorrectionMetadata =>
  Object.fromEntries(sellers.map(({ id, content }) => [id.replace(placeholder, unique), content.sellerId ?? '']));

const purposes = {
  deletions: t('sletninger', 'deletions'),
  corrections: t('rettelser', 'corrections'),
  additions: t('nye', 'additions'),
};

/** Writes the planned reports with their ids (sections 4.3.3 to 4.3.6), each split into as many files as it needs. */
export function write(data: Data<Dac7>, language: Language): OutputFile[] {
  const { details, now } = data;
  const { year, seNumber } = details;
  const format = details.format === 'xml' ? xml : csv;
  const plan = planOf(data);

  const counts = { PO: 0, AG: 0, AD: 0, RS: 0 };
  const withId =
    (letters: keyof typeof counts, unique: string) =>
    <Content>(document: Document<Content>): Document<Content> =>
      document.id ? document : { ...document, id: `DK${year}${seNumber}${unique}${letters}${++counts[letters]}` };

  const documents = plan.map(({ report }) => report.sellers.map(withId('RS', placeholder)));
  const written = documents.map((sellers) => sellers.map((seller) => format.sellerText(seller)));
  const outline = [historyOf(data).messageIds, plan.map(({ report }) => ({ ...report, sellers: [] }))];
  const hash = sha256.create().update(encoder.encode(JSON.stringify(outline)));
  let buffer = new Uint8Array();
  const sizes = written.map((texts) =>
    texts.map((text) => {
      if (buffer.length < 3 * text.length) buffer = new Uint8Array(6 * text.length);
      const { written: size } = encoder.encodeInto(text, buffer);
      hash.update(buffer.subarray(0, size));
      return size + '\r\n'.length;
    }),
  );
  const unique = uniquePart(hash, now);

  let operator = plan[0] && withId('PO', unique)(plan[0].report.operator);
  const files: { purpose: Planned['purpose']; report: Report; sellers: string[]; memo: CorrectionMetadata }[] = [];
  plan.forEach(({ purpose, report }, index) => {
    const texts = written[index] ?? [];
    let others = {
      assuming: report.assuming.map(withId('AG', unique)),
      assumed: report.assumed.map(withId('AD', unique)),
    };
    const part = (): Report => ({
      ...report,
      ...others,
      id: `DK${year}DK${seNumber}${unique}M${files.length + 1}`,
      operator: operator ?? report.operator,
    });
    // The first file has the largest envelope. The 8 bytes allow for more digits in a later file's number.
    const room = limits.bytes - format.file('', part(), [], now).bytes.length - 8;

    let start = 0;
    for (const end of splitPoints(sizes[index] ?? [], room)) {
      files.push({
        purpose,
        report: part(),
        sellers: texts.slice(start, end).map((text) => text.replaceAll(placeholder, unique)),
        memo: sellerIdsOf(documents[index]?.slice(start, end) ?? [], unique),
      });
      operator &&= { ...operator, type: 'OECD0', corrects: undefined };
      others = { assuming: [], assumed: [] };
      start = end;
    }
  });

  return files.map(({ purpose, report, sellers, memo }, index) => {
    const order =
      files.length > 1 || purpose ? String(index + 1).padStart(String(files.length).length, '0') : undefined;
    const name = ['DAC7', year, seNumber, fileStamp(now), order, purpose && purposes[purpose][language]]
      .filter(Boolean)
      .join('_');
    return { ...format.file(name, report, sellers, now), memo };
  });
}
