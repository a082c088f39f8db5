import { tableOf, type Filing } from '@/lib/core/definition/filing';
import type { Draft } from '@/lib/core/draft/draft';
import { tableReader } from '@/lib/core/draft/record';
import type { Known } from '@/lib/core/fields/table';
import type { Wording } from '@/lib/values/wording';
import type { Finding } from './finding';
import { copyWith, isError } from './problems';

/** Findings that another finding explains. The screens show them under it, while `--json` lists them all. */
export interface Consequence {
  readonly table: string;
  readonly codes: readonly string[];
  /** The cause is an error in one of these columns, or with `code`, any finding of that code there. */
  readonly cause: { readonly keys: readonly string[]; readonly code?: string; readonly table?: string };
  /** The cause is in any row with the same texts in these columns. Otherwise it is in the same row. */
  readonly sharing?: readonly string[];
  when?(this: void, row: Known): boolean;
  /** Replaces the cause's message, to say what it leads to. */
  readonly message?: Wording;
}

export interface FoldedFinding extends Finding {
  readonly consequences?: readonly Finding[];
}

/** Moves each consequence under its cause. A cause with an error under it becomes an error. */
export function foldConsequences(
  findings: readonly Finding[],
  declared: readonly Consequence[],
  filing: Filing,
  draft: Draft,
): readonly FoldedFinding[] {
  const leads = new Map<Finding, FoldedFinding>();
  const folded = new Set<Finding>();
  for (const { table, codes, cause, sharing, when, message } of declared) {
    // What the user must confirm is never put out of sight.
    const candidates = findings.filter(
      ({ code, place, confirm }) => codes.includes(code) && place?.table === table && !confirm,
    );
    if (candidates.length === 0) continue;

    const linkOf = ({ place }: Finding) =>
      sharing?.map((key) => place && draft.rows(place.table).text(place.row ?? -1, key)).join('\n') ?? place?.row;
    const isCause = (finding: Finding) =>
      (cause.code ? finding.code === cause.code : isError(finding)) &&
      finding.place?.table === (cause.table ?? table) &&
      cause.keys.includes(finding.place.key ?? '') &&
      !codes.includes(finding.code) &&
      !folded.has(finding);
    const causes = new Map(findings.filter(isCause).map((finding) => [linkOf(finding), finding]));
    const reader = tableReader(table, tableOf(filing, table), draft.rows(table), draft.conventions(table));

    for (const finding of candidates) {
      const [found, row] = [causes.get(linkOf(finding)), finding.place?.row];
      if (!found || row === undefined || folded.has(finding) || leads.has(finding)) continue;
      if (when?.(reader.record(row).known) === false) continue;
      const lead: FoldedFinding = leads.get(found) ?? found;
      const changes = {
        severity: isError(finding) ? finding.severity : lead.severity,
        message: message ?? lead.message,
        consequences: [...(lead.consequences ?? []), finding],
      };
      leads.set(found, copyWith(lead, changes));
      folded.add(finding);
    }
  }
  return folded.size === 0 ? findings : findings.filter((one) => !folded.has(one)).map((one) => leads.get(one) ?? one);
}
