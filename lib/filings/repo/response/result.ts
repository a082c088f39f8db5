import { childOf, childrenOf, type XmlElement } from '@/lib/intake/xml';
import type { Attributes } from '../xml/layout';

/** One `fejl` element. */
export interface ReportedError {
  readonly type?: string;
  readonly description: string;
  readonly position?: string;
  readonly sheet?: string;
  readonly group?: string;
  readonly attribute?: string;
  readonly value?: string;
  readonly line: number;
}

/** STINA's `result.xml`. */
export interface Result {
  /** The report that it answers: REPO, KDE2 and so on. */
  readonly statistic?: string;
  /** Empty where STINA could not read the master data. */
  readonly master: Attributes;
  readonly reportedErrors: readonly ReportedError[];
  /** How many errors STINA found. It lists about a hundred at most. Undefined where the file does not say. */
  readonly count?: number;
  readonly conclusion?: string;
}

const trimmed = (text: string | undefined) => text?.trim() || undefined;

export function resultOf(root: XmlElement): Result {
  const { antalfejl = '', samletfejlbeskrivelse } = childOf(root, 'fejlsammendrag')?.attributes ?? {};
  return {
    statistic: trimmed(childOf(root, 'statistik')?.attributes.navn),
    master: childOf(root, 'masterdata')?.attributes ?? {},
    reportedErrors: childrenOf(root, 'fejl').map(({ attributes, line }) => ({
      type: trimmed(attributes.type),
      description: trimmed(attributes.fejlbeskrivelse) ?? '',
      position: trimmed(attributes.position),
      sheet: trimmed(attributes.ark),
      group: trimmed(attributes.gruppe),
      attribute: trimmed(attributes.felt),
      value: trimmed(attributes.værdi),
      line,
    })),
    count: /^\d+$/.test(antalfejl.trim()) ? Number(antalfejl) : undefined,
    conclusion: trimmed(samletfejlbeskrivelse),
  };
}

export const isToRepo = ({ statistic = 'REPO' }: Result): boolean => statistic.toUpperCase() === 'REPO';

/** Whether the response is for REPO, and those master data attributes are equal wherever both have them. */
export const agreesWith = (result: Result, master: Attributes, names: readonly string[]): boolean =>
  isToRepo(result) &&
  names.every((name) => !result.master[name] || !master[name] || result.master[name] === master[name]);

/**
 * A file stopped in layer I or II is `unregistered`, and one with errors in layer III is still `registered`. A system
 * error, or a type that is not in the guide, gives `unknown`.
 */
export type Outcome = 'passed' | 'unregistered' | 'registered' | 'unknown';

const outcomes = new Map<string | undefined, Outcome>([
  ['advarsel', 'unregistered'],
  ['skema', 'unregistered'],
  ['masterdata', 'unregistered'],
  ['objektiv kontrol', 'registered'],
]);

export function outcomeOf({ reportedErrors, count }: Result): Outcome {
  if (reportedErrors.length === 0) return count === 0 ? 'passed' : 'unknown';
  const [outcome, ...others] = new Set(
    reportedErrors.map(({ type }) => outcomes.get(type?.toLowerCase()) ?? 'unknown'),
  );
  return outcome && others.length === 0 ? outcome : 'unknown';
}
