import type { Draft, RowEdit } from '@/lib/core/draft/draft';
import { rowNames, type RowName } from '@/lib/core/draft/row-names';
import type { Engine } from '@/lib/core/engine/engine';
import { foldConsequences, type FoldedFinding } from '@/lib/core/rules/consequences';
import { countBySeverity, groupFindings, type Finding } from '@/lib/core/rules/finding';
import { isError } from '@/lib/core/rules/problems';
import { firstOfEachKind } from '@/lib/worker/findings-view';
import type { FindingLimits, FindingsView, ShownFinding, SubjectsView } from '@/lib/worker/views';

/** One seller may have the same fault in a thousand payouts. */
const rowsPerSubject = 3;

/** The findings of one version of a draft as the screens show them: one for each cause, and with names. */
export class DraftFindings {
  readonly folded: readonly FoldedFinding[];
  private readonly kinds: ReadonlyMap<string, readonly FoldedFinding[]>;
  private readonly names = new Map<string, (row: number) => RowName>();
  private subjects?: { who: RowName; findings: Finding[] }[];

  constructor(
    private readonly engine: Engine,
    private readonly draft: Draft,
    findings: readonly Finding[],
  ) {
    this.folded = foldConsequences(findings, engine.consequences ?? [], engine.filing, draft);
    this.kinds = groupFindings(this.folded);
  }

  namesIn(table: string): (row: number) => RowName {
    const names = this.names.get(table) ?? rowNames(this.engine.filing, this.draft, table);
    this.names.set(table, names);
    return names;
  }

  byKind(defaultLimit: number, limits?: FindingLimits): FindingsView {
    const named = (finding: Finding): ShownFinding => {
      const who = this.subjectOf(finding);
      return who ? { ...finding, name: who.name || who.id } : finding;
    };
    return { counts: countBySeverity(this.folded), groups: firstOfEachKind(this.kinds, defaultLimit, limits, named) };
  }

  bySubject(limit: number, limits?: FindingLimits): SubjectsView {
    const all = (this.subjects ??= this.groupBySubject());
    const subjects = all
      .slice(0, limit)
      .map(({ who, findings }) => ({ ...who, groups: firstOfEachKind(groupFindings(findings), rowsPerSubject) }));
    const others = this.folded.filter((finding) => finding.severity !== 'note' && !this.isOfRow(finding));
    return { count: all.length, subjects, others: firstOfEachKind(groupFindings(others), limit, limits) };
  }

  /** The edits that take each offer of a kind. A finding with no offer takes those of its consequences. */
  offerEdits(kind: string): RowEdit[] {
    return (this.kinds.get(kind) ?? [])
      .flatMap((finding) => (finding.offer === undefined ? (finding.consequences ?? []) : finding))
      .flatMap(({ offer, place, offerAt = place }) =>
        offer !== undefined && offerAt?.key && offerAt.row !== undefined
          ? { kind: 'set', table: offerAt.table, row: offerAt.row, cells: { [offerAt.key]: offer } }
          : [],
      );
  }

  private isOfRow({ place }: Finding): boolean {
    return place?.row !== undefined && place.table in this.engine.filing.tables;
  }

  private subjectOf(finding: Finding): RowName | undefined {
    const { table = '', row = 0 } = finding.place ?? {};
    return this.isOfRow(finding) ? this.namesIn(table)(row) : undefined;
  }

  private groupBySubject() {
    const subjects = new Map<string, { who: RowName; findings: Finding[] }>();
    // Rows that only refer to somebody share one object, which saves making a key for each.
    const keys = new Map<RowName, string>();
    for (const finding of this.folded) {
      const who = finding.severity === 'note' ? undefined : this.subjectOf(finding);
      if (!who) continue;
      const key =
        keys.get(who) ?? (who.id || who.name ? `${who.id}\n${who.name}` : `${finding.table} ${finding.place?.row}`);
      if (who.id && !keys.has(who)) keys.set(who, key);
      if (!subjects.get(key)?.findings.push(finding)) subjects.set(key, { who, findings: [finding] });
    }
    const firstRow = (findings: Finding[]) => findings[0]?.place?.row ?? 0;
    return Array.from(subjects.values(), (subject) => ({
      ...subject,
      rank: Number(!subject.findings.some(isError)),
    })).sort((a, b) => a.rank - b.rank || firstRow(a.findings) - firstRow(b.findings));
  }
}
