import { useId, useState } from 'react';
import { Alert } from '@/components/shell/Alert';
import { useLanguage, useSay } from '@/components/shell/language';
import { BarChart } from '@/components/ui/BarChart';
import { KeyFigures } from '@/components/ui/KeyFigures';
import { Tag } from '@/components/ui/Tag';
import { useDraft } from '@/components/wizard/context';
import { tableOf } from '@/lib/core/definition/filing';
import { totalInWords } from '@/lib/core/draft/row-total';
import { summaryText, type ImportTotals } from '@/lib/core/results/summary';
import { counted, rowCount, t } from '@/lib/values/wording';
import type { ImportView } from '@/lib/worker/import/views';
import { AnswerSelect } from './AnswerSelect';
import { Progress } from './Progress';
import type { ImportController } from './use-import';

interface Props {
  importing: ImportController;
  view: ImportView;
}

function Chart({ title, currency, total, bars, lines }: ImportTotals['charts'][number]) {
  const say = useSay();
  const language = useLanguage();
  return (
    <div className="import-chart" role="group" aria-label={`${say(title)}, ${currency}`}>
      <KeyFigures figures={[{ label: title, amount: total, unit: currency }]} isPlain />
      <BarChart chart={{ title, bars }} height={160} />
      <dl className="import-figures">
        {lines.map(({ label, amount }) => (
          <div key={label.en}>
            <dt>{say(label)}</dt>
            <dd>{summaryText(amount, language)}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

/** The detail that the totals depend on, where the rows leave a choice. */
function PeriodChoice({ importing, view: { totals, details } }: Props) {
  const say = useSay();
  const id = useId();
  const { key = '', values = [] } = totals?.choice ?? {};
  const [field, value = ''] = [useDraft().filing.details.fields[key], details[key]];
  const choices = [...new Set([...values, value])].sort();
  if (!field || choices.length < 2) return null;
  return (
    <div className="import-line">
      <label htmlFor={id}>{say(field.label)}</label>
      <AnswerSelect
        id={id}
        importing={importing}
        value={value}
        onChange={(text) => importing.answer({ kind: 'details', cells: { [key]: text } })}
      >
        {choices.map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </AnswerSelect>
    </div>
  );
}

function focusFirstOpen(): void {
  const open = document.querySelector<HTMLElement>('.import-cards [data-open]');
  open?.closest('details')?.setAttribute('open', '');
  (open?.querySelector<HTMLElement>('input, select') ?? open)?.focus();
  open?.scrollIntoView({ block: 'center' });
}

const maxReasons = 6;

const notSaved = t('Filerne og dine svar er ikke gemt', 'The files and your answers are not saved');
const saveStates = {
  saving: t('Gemmer …', 'Saving …'),
  saved: t('Filerne og dine svar er gemt', 'The files and your answers are saved'),
  off: t('Delt computer: Intet gemmes', 'Shared computer: nothing is saved'),
  new: notSaved,
  failed: notSaved,
  stale: notSaved,
};

/** The import's totals and warnings, and the Continue button. */
export function Totals({ importing, view }: Props) {
  const say = useSay();
  const language = useLanguage();
  const { filing } = useDraft();
  const [wasStopped, setStopped] = useState(false);
  const { work, save } = importing;
  const { totals, counts, leftOut, waitingRows, invalidRows, lostEdits, openCount, isChanged } = view;
  const edits = counted(lostEdits, t('rettelse', 'edit'), t('rettelser', 'edits'));
  const questions = counted(openCount, t('spørgsmål', 'question'), t('spørgsmål', 'questions'));
  const lacking = view.sets.flatMap((set) =>
    tableOf(filing, set.table).importing?.payments ? [] : set.missing,
  ).length;
  const columns = counted(lacking, t('kolonne', 'column'), t('kolonner', 'columns'));
  const onContinue = () => {
    if (work && work.kind !== 'adding up') return;
    // A pending answer may be the last one needed, so let the worker decide.
    if (openCount === 0 || work) return importing.finish(lostEdits);
    setStopped(true);
    focusFirstOpen();
  };

  return (
    <aside
      className="surface import-totals"
      aria-label={say('Det giver filerne', 'What the files come to')}
      aria-busy={work !== undefined}
    >
      <div className="import-result" aria-live="polite">
        {totals?.charts.map((chart) => (
          <Chart key={chart.currency} {...chart} />
        ))}
        {view.sums.length > 0 && <KeyFigures figures={view.sums} isPlain />}
        <dl className="import-figures">
          {Object.entries(counts).map(([name, count]) => (
            <div key={name}>
              <dt>{say(tableOf(filing, name).title)}</dt>
              <dd>{say(rowCount(count))}</dd>
            </div>
          ))}
        </dl>
      </div>
      <PeriodChoice importing={importing} view={view} />
      {leftOut.length > 0 && (
        <>
          <h2 className="h5">{say('Ikke med', 'Not included')}</h2>
          <ul className="entries import-left-out">
            {leftOut.slice(0, maxReasons).map((one) => (
              <li key={one.reason.en}>
                {say(one.reason)} <span className="muted">{say(totalInWords(one))}</span>
              </li>
            ))}
            {leftOut.length > maxReasons && (
              <li>
                {say(
                  `og ${leftOut.length - maxReasons} værdier mere`,
                  `and ${leftOut.length - maxReasons} more values`,
                )}
              </li>
            )}
          </ul>
        </>
      )}
      {totals?.warnings.map((warning) => (
        <Alert key={warning.en} tone="warning">
          {say(warning)}
        </Alert>
      ))}
      {lacking > 0 && (
        <Alert tone="warning">
          {say(
            `Listen mangler ${columns.da}. Du kan svare nu eller udfylde det bagefter.`,
            `The list lacks ${columns.en}. You can answer now, or fill that in afterwards.`,
          )}
        </Alert>
      )}
      {invalidRows && (
        <Alert tone="warning">
          {say(
            `Fejl i ${rowCount(invalidRows.rows).da}, som du kan rette bagefter.`,
            `Errors in ${rowCount(invalidRows.rows).en}, which you can correct afterwards.`,
          )}{' '}
          {say(invalidRows.example)}
        </Alert>
      )}
      {lostEdits > 0 && (
        <Alert tone="warning" role="alert">
          {say(
            `Med disse svar mister du ${edits.da}, som du har lavet i listen efter indlæsningen.`,
            `With these answers you lose ${edits.en} that you made in the list after the import.`,
          )}
        </Alert>
      )}
      <div className="import-footer">
        {/* On a narrow screen this stays in view, and the chart does not. */}
        <p className="import-brief-total" aria-hidden>
          {totals?.charts.map(({ total, currency }) => `${summaryText(total, language)} ${currency}`).join(' + ')}
          {view.sums[0] && summaryText(view.sums[0].amount, language)}
        </p>
        {openCount > 0 && (
          <p role={wasStopped ? 'alert' : undefined}>
            <Tag>
              {say(`${questions.da} venter`, `${questions.en} to answer`)}
              {waitingRows > 0 && ` · ${say(rowCount(waitingRows))}`}
            </Tag>
          </p>
        )}
        <div className="actions">
          <button className="button button-primary" onClick={onContinue}>
            {lostEdits > 0 ? say('Fortsæt alligevel', 'Continue anyway') : say('Fortsæt', 'Continue')}
          </button>
          {work?.kind !== 'saving' && (isChanged || work) && (
            <button className="link-button" onClick={() => importing.cancel()}>
              {say('Annullér', 'Cancel')}
            </button>
          )}
        </div>
        {save && (
          <p className="import-saved screen-only">
            {save === 'failed' ? <Tag tone="error">{say(notSaved)}</Tag> : say(saveStates[save])}
          </p>
        )}
        <div role="status">{work && <Progress work={work} />}</div>
      </div>
    </aside>
  );
}
