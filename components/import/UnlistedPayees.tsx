import { useState } from 'react';
import { useLanguage, useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import { Tag } from '@/components/ui/Tag';
import { useDraft } from '@/components/wizard/context';
import { tableOf } from '@/lib/core/definition/filing';
import { formatNumber } from '@/lib/values/number';
import type { PayeesView, UnlistedView } from '@/lib/worker/import/views';
import { AnswerSelect } from './AnswerSelect';
import type { FileSetProps } from './use-import';
import { TotalCells, ValueTableHead } from './ValueTableCells';

type Props = FileSetProps & { payees: PayeesView };

const valueOf = (answer: UnlistedView['answer']) =>
  answer?.kind === 'match' ? `id ${answer.id}` : (answer?.kind ?? '');

function answerIn(value: string): UnlistedView['answer'] {
  if (value === 'skip' || value === 'add') return { kind: value };
  return value.startsWith('id ') ? { kind: 'match', id: value.slice(3) } : undefined;
}

function PayeeChoice({
  unlisted: { text, answer, suggestion },
  payees,
  set,
  importing,
}: Props & { unlisted: UnlistedView }) {
  const say = useSay();
  const [isTyping, setTyping] = useState(false);
  const give = (value: string) => importing.answer({ kind: 'payee', set: set.key, text, answer: answerIn(value) });
  const optionFor = (id: string) => (
    <option key={id} value={`id ${id}`}>
      {[...new Set([payees.names[id], id])].filter(Boolean).join(' · ')}
    </option>
  );
  const name = `${payees.name}: ${text || say('tomt felt', 'empty')}`;
  return (
    <>
      <AnswerSelect
        importing={importing}
        aria-label={name}
        value={valueOf(answer)}
        onChange={(value) => (value === 'type' ? setTyping(true) : give(value))}
      >
        <option value="">{say('Vælg …', 'Choose …')}</option>
        {suggestion !== undefined && <optgroup label={say('Forslag', 'Suggestion')}>{optionFor(suggestion)}</optgroup>}
        <option value="skip">{say('Ikke med', 'Not included')}</option>
        {text && <option value="add">{say('Føj til listen', 'Add to the list')}</option>}
        {!payees.hasAllNames && (
          <option value="type">{say('Skriv et id fra listen …', 'Type an id from the list …')}</option>
        )}
        <optgroup label={say('Er den samme som', 'Is the same as')}>
          {Object.keys(payees.names)
            .filter((id) => id !== suggestion)
            .map(optionFor)}
        </optgroup>
      </AnswerSelect>
      {isTyping && (
        <input
          className="form-input"
          aria-label={`${name}, id`}
          autoComplete="off"
          autoFocus
          onChange={({ target }) => give(`id ${target.value.trim()}`)}
        />
      )}
    </>
  );
}

/** Payments to somebody who is not on the list, once for each value. */
export function UnlistedPayees(props: Props) {
  const say = useSay();
  const language = useLanguage();
  const { filing } = useDraft();
  const { payees, set, table, importing } = props;
  const { title } = tableOf(filing, table.importing?.payments?.payee.table ?? set.table);
  const number = (value: number) => formatNumber(value, language);
  const forAll = (answer: 'suggested' | 'skip' | 'add', label: string) => (
    <button className="link-button" onClick={() => importing.answer({ kind: 'payees', set: set.key, answer })}>
      {label}
    </button>
  );

  return (
    <Card>
      <h3 className="surface-title">
        {say(`${title.da}, der ikke er på listen`, `${title.en} who are not on the list`)}
      </h3>
      <table className="import-table">
        <ValueTableHead title={payees.name} />
        <tbody>
          {payees.unlisted.map((unlisted) => {
            const { text, total, firstRow, answer, suggestion } = unlisted;
            return (
              <tr key={text}>
                <th scope="row">
                  {text.slice(0, 120) || <i>{say('tomt felt', 'empty')}</i>}{' '}
                  {!answer && <Tag>{say('Vælg', 'Choose')}</Tag>}
                  <span className="muted">
                    {say(`Først i række ${firstRow}`, `First in row ${firstRow}`)}
                    {suggestion !== undefined &&
                      ` · ${say('ligner', 'looks like')} ${payees.names[suggestion] || suggestion}`}
                  </span>
                </th>
                <TotalCells total={total} />
                <td>
                  <PayeeChoice {...props} unlisted={unlisted} />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {payees.count > payees.unlisted.length && (
        <p className="muted">
          {say(
            `Viser ${payees.unlisted.length} af ${number(payees.count)}.`,
            `Showing ${payees.unlisted.length} of ${number(payees.count)}.`,
          )}
        </p>
      )}
      <p className="row-actions">
        {payees.suggested > 0 &&
          forAll(
            'suggested',
            say(`Brug forslagene (${number(payees.suggested)})`, `Use the suggestions (${number(payees.suggested)})`),
          )}
        {payees.openCount > 1 &&
          forAll(
            'skip',
            say(
              `Udelad alle uden svar (${number(payees.openCount)})`,
              `Leave out all with no answer (${number(payees.openCount)})`,
            ),
          )}
        {payees.openCount > 1 && forAll('add', say('Føj dem alle til listen', 'Add them all to the list'))}
      </p>
    </Card>
  );
}
