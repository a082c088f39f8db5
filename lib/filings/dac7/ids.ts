import { sha256 } from '@noble/hashes/sha2.js';
import type { Document, Report } from './report';

const encoder = new TextEncoder();

/** Twelve letters that depend on every value in the report, and on nothing else: origins are functions, which JSON omits. */
function fingerprint({ sellers, ...rest }: Report): string {
  const hash = sha256.create();
  for (const part of [rest, ...sellers]) hash.update(encoder.encode(JSON.stringify(part)));
  return Array.from(hash.digest().subarray(0, 12), (byte) => String.fromCharCode(65 + (byte % 26))).join('');
}

/**
 * Gives the report and each record that has none an id (sections 4.3.3 to 4.3.6).
 * The unique part is the clock and the report's fingerprint. It is mostly letters, so it cannot pass for a CPR number.
 */
export function withIds(report: Report, now: Date): Report {
  const unique = `T${now.getTime().toString(36).toUpperCase()}${fingerprint(report)}`;
  const identified =
    (letters: string) =>
    <Content>(document: Document<Content>, index: number): Document<Content> => ({
      ...document,
      id: document.id || `DK${report.year}${report.seNumber}${unique}${letters}${index + 1}`,
    });
  return {
    ...report,
    id: `DK${report.year}DK${report.seNumber}${unique}`,
    operator: identified('PO')(report.operator, 0),
    assuming: report.assuming.map(identified('AG')),
    assumed: report.assumed.map(identified('AD')),
    sellers: report.sellers.map(identified('RS')),
  };
}
