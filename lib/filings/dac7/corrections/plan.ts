import type { Data } from '@/lib/core/draft/data';
import { memoize } from '@/lib/values/memoize';
import type { Dac7 } from '../filing';
import { reportOf } from '../model/from-draft';
import { asNew, type Document, type Report } from '../model/report';
import { changesOf, historyOf } from './changes';
import { uncorrectable } from './fields';
import type { FiledRecord } from './history';
import type { Matching } from './match';

export type Purpose = 'deletions' | 'corrections' | 'additions';

export interface Planned {
  /** Missing for a first report. */
  readonly purpose?: Purpose;
  readonly report: Report;
}

function documentsOf<Content>(
  { current, gone }: Matching<Content>,
  mustBeReplaced: (filed: FiledRecord<Content>, content: Content) => unknown = () => false,
) {
  const documents: Record<Purpose, Document<Content>[]> = { deletions: [], corrections: [], additions: [] };
  // A deletion repeats the record as it was last filed.
  const remove = ({ document }: FiledRecord<Content>) =>
    documents.deletions.push({ id: '', type: 'OECD3', corrects: document.id, content: document.content });
  gone.forEach(remove);
  for (const { content, filed, differences } of current) {
    if (filed && differences.length === 0) continue;
    if (filed && !mustBeReplaced(filed, content)) {
      documents.corrections.push({ id: '', type: 'OECD2', corrects: filed.document.id, content });
      continue;
    }
    if (filed) remove(filed);
    documents.additions.push(asNew(content));
  }
  return documents;
}

/**
 * The reports to send, in upload order (section 7). They share one operator record, which the first file sends as
 * given here, and the others resend.
 */
export const planOf = memoize((data: Data<Dac7>): Planned[] => {
  const report = reportOf(data);
  const filed = historyOf(data).operator?.document;
  if (!filed) return [{ report }];

  const changes = changesOf(data);
  const [assuming, assumed] = [documentsOf(changes.assuming), documentsOf(changes.assumed)];
  const sellers = documentsOf(changes.sellers, ({ document, format }, seller) =>
    uncorrectable(document.content, format, seller),
  );
  const { content } = report.operator;
  const isChanged = changes.operator.length > 0;
  const operator: Report['operator'] = isChanged
    ? { id: '', type: 'OECD2', corrects: filed.id, content }
    : { id: filed.id, type: 'OECD0', content };

  const has = (purpose: Purpose) => assuming[purpose].length + assumed[purpose].length + sellers[purpose].length > 0;
  // A changed operator goes in the first file of corrections or deletions, and makes one if there is none.
  const isNeeded = (purpose: Purpose) => has(purpose) || (purpose === 'corrections' && isChanged && !has('deletions'));

  return (['deletions', 'corrections', 'additions'] as const).filter(isNeeded).map((purpose) => {
    const type = purpose !== 'additions' ? 'DPI402' : sellers.additions.length > 0 ? 'DPI401' : 'DPI403';
    return {
      purpose,
      report: {
        ...report,
        type,
        operator,
        assuming: assuming[purpose],
        assumed: assumed[purpose],
        sellers: sellers[purpose],
      },
    };
  });
});
