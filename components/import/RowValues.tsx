import { useId, useState } from 'react';
import { OptionList } from '@/components/fields/OptionList';
import { Collapsible } from '@/components/shell/Collapsible';
import { useLanguage, useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import { Tag } from '@/components/ui/Tag';
import { everyOtherValue, rowKindsOf } from '@/lib/core/draft/mapping';
import { formatNumber } from '@/lib/values/number';
import { t } from '@/lib/values/wording';
import type { ValuesView } from '@/lib/worker/import/views';
import { AnswerSelect } from './AnswerSelect';
import type { FileSetProps } from './use-import';
import { TotalCells, ValueTableHead } from './ValueTableCells';

type Props = FileSetProps & { column: ValuesView };

/** One answer for many values. */
function BulkAnswer({
  label,
  value = '',
  onChange,
  table,
  importing,
}: Props & { label: string; value?: string; onChange: (kind: string) => void }) {
  const id = useId();
  return (
    <div className="import-line">
      <label htmlFor={id}>{label}</label>
      <AnswerSelect id={id} importing={importing} value={value} onChange={onChange}>
        <OptionList options={rowKindsOf(table)} none={value ? false : undefined} />
      </AnswerSelect>
    </div>
  );
}

function ValueTable(props: Props) {
  const say = useSay();
  const language = useLanguage();
  const { column, set, table, importing, onAnswer } = props;
  const { name, label, values, count, found, waiting, isSettled } = column;
  const id = useId();
  const [search, setSearch] = useState('');
  const answer = (text: string, kind: string) => onAnswer({ rows: { [name]: { [text]: kind } } });
  const number = (value: number) => formatNumber(value, language);
  const hasAmounts = values.some(({ total }) => Object.keys(total.sums).length > 0);
  const answers = set.mapping.rows?.[name] ?? {};
  const pattern = `*${search.trim()}*`;

  return (
    <>
      {(count > values.length || search) && (
        <div className="import-line import-search">
          <label htmlFor={id}>
            {say(
              `Søg blandt alle ${number(count)} værdier i ${label.da}`,
              `Search all ${number(count)} values of ${label.en}`,
            )}
          </label>
          <input
            id={id}
            className="form-input"
            type="search"
            autoComplete="off"
            value={search}
            onChange={({ target }) => {
              setSearch(target.value);
              importing.search(set.key, name, target.value);
            }}
          />
        </div>
      )}
      <table className="import-table">
        <ValueTableHead title={say(label)} hasAmounts={hasAmounts} />
        <tbody>
          {values.map(({ text, label: own, total, kind, leftOutOtherwise }) => (
            <tr key={text} data-open={!kind || undefined}>
              <th scope="row">
                {say(own).slice(0, 120) || <i>{say('tomt felt', 'empty')}</i>}{' '}
                {!kind && <Tag>{say('Vælg', 'Choose')}</Tag>}
                {leftOutOtherwise !== 0 && (
                  <span className="muted">
                    {leftOutOtherwise === 'all'
                      ? say('Ikke med af anden grund', 'Not included for another reason')
                      : say(
                          `${number(leftOutOtherwise)} andre er ikke med af anden grund`,
                          `${number(leftOutOtherwise)} more are not included for another reason`,
                        )}
                  </span>
                )}
              </th>
              <TotalCells total={total} hasAmounts={hasAmounts} />
              <td>
                <AnswerSelect
                  importing={importing}
                  aria-label={`${say(label)}: ${say(own) || say('tomt felt', 'empty')}`}
                  value={kind ?? ''}
                  onChange={(chosen) => answer(text, chosen)}
                >
                  <OptionList options={rowKindsOf(table)} none={kind ? false : undefined} />
                </AnswerSelect>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {found > values.length && (
        <p className="muted">
          {say(`Viser ${values.length} af ${number(found)}.`, `Showing ${values.length} of ${number(found)}.`)}
        </p>
      )}
      {search.trim() && found > 1 && (
        <BulkAnswer
          {...props}
          label={say(`Alle værdier med "${search.trim()}" er`, `All values with "${search.trim()}" are`)}
          value={answers[pattern]}
          onChange={(kind) => answer(pattern, kind)}
        />
      )}
      {waiting > 2 && (
        <BulkAnswer
          {...props}
          label={say(`Alle ${number(waiting)} værdier uden svar er`, `All ${number(waiting)} unanswered values are`)}
          onChange={(rowKind) => importing.answer({ kind: 'waiting', set: set.key, header: name, rowKind })}
        />
      )}
      {((!isSettled && count > 3 && !set.source?.isUsed) || answers[everyOtherValue]) && (
        <BulkAnswer
          {...props}
          label={say(`Alle andre værdier i ${label.da} er`, `Every other value of ${label.en} is`)}
          value={answers[everyOtherValue]}
          onChange={(kind) => answer(everyOtherValue, kind)}
        />
      )}
    </>
  );
}

const aboutKinds = t(
  'En refusion trækkes fra, uanset sit fortegn. Er rækken selve den ordre, der blev refunderet eller annulleret, så vælg "Ikke med". Det samme gælder overførsler til banken af penge, der allerede er talt.',
  'A refund is subtracted, whatever its sign. Where the row is the order itself that was refunded or cancelled, choose "Not included". The same goes for transfers to the bank of money that has been counted already.',
);

/** For any column: its distinct values, each with its rows and its sum, and what those rows are. */
export function RowValues(props: FileSetProps) {
  const say = useSay();
  const { set, table, importing } = props;
  const others = set.columns.filter(
    ({ name, samples }) => samples.length > 0 && !set.valueColumns.some((column) => column.name === name),
  );
  const isPayments = table.importing?.payments !== undefined;
  const isAll = set.valueColumns.length === 0 && set.files.every(({ hiddenRows }) => hiddenRows?.answer !== 'skip');

  return (
    <Card>
      <div className="import-title">
        <h3 className="surface-title">
          {say('Hvilke rækker tæller?', 'Which rows count?')}{' '}
          {isAll && <span className="muted">{say('Alle', 'All of them')}</span>}
        </h3>
        {others.length > 0 && (
          <AnswerSelect
            aria-label={say('Vælg rækker efter en kolonne', 'Choose rows by a column')}
            importing={importing}
            value=""
            onChange={(name) => name && importing.search(set.key, name, '')}
          >
            <OptionList
              options={others.map(({ name, label }) => ({ value: name, label }))}
              none={t('Vælg efter kolonne …', 'Choose by column …')}
            />
          </AnswerSelect>
        )}
      </div>
      {set.valueColumns.map((column, index) =>
        index === 0 || !column.isOfSource ? (
          <div className="import-values" key={column.name}>
            {column.why && <p>{say(column.why)}</p>}
            <ValueTable {...props} column={column} />
          </div>
        ) : (
          <Collapsible
            key={column.name}
            title={`${say('Efter', 'By')} ${say(column.label)}`}
            forceOpen={column.waiting > 0}
          >
            <ValueTable {...props} column={column} />
          </Collapsible>
        ),
      )}
      {set.valueColumns.length > 0 && isPayments && (
        <Collapsible title={say('Refusion eller "Ikke med"?', 'A refund, or "Not included"?')}>
          {say(aboutKinds)}
        </Collapsible>
      )}
    </Card>
  );
}
