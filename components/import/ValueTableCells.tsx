import { useLanguage, useSay } from '@/components/shell/language';
import { amountsInWords, type RowTotal } from '@/lib/core/draft/row-total';
import { formatNumber } from '@/lib/values/number';

export function ValueTableHead({ title, hasAmounts = true }: { title: string; hasAmounts?: boolean }) {
  const say = useSay();
  return (
    <thead>
      <tr>
        <th scope="col">{title}</th>
        <th scope="col" className="figure">
          {say('Rækker', 'Rows')}
        </th>
        {hasAmounts && (
          <th scope="col" className="figure">
            {say('Beløb', 'Amount')}
          </th>
        )}
        <th scope="col">{say('Er', 'Is')}</th>
      </tr>
    </thead>
  );
}

export function TotalCells({ total, hasAmounts = true }: { total: RowTotal; hasAmounts?: boolean }) {
  const say = useSay();
  const language = useLanguage();
  return (
    <>
      <td className="figure" data-label={say('Rækker', 'Rows')}>
        {formatNumber(total.rows, language)}
      </td>
      {hasAmounts && (
        <td className="figure" data-label={say('Beløb', 'Amount')}>
          {amountsInWords(total, language)}
        </td>
      )}
    </>
  );
}
