import { useId, useState, type ReactNode } from 'react';
import { SummaryTable } from '@/components/review/SummaryTable';
import { Collapsible } from '@/components/shell/Collapsible';
import { useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import { Tag } from '@/components/ui/Tag';
import { unused } from '@/lib/core/draft/mapping';
import { headerOf, type Table } from '@/lib/core/fields/table';
import { t, type Wording } from '@/lib/values/wording';
import type { ColumnView, FileSetView } from '@/lib/worker/import/views';
import { AnswerSelect } from './AnswerSelect';
import { Constants } from './Constants';
import { Choices } from './ImportQuestions';
import { OptionGroups } from './OptionGroups';
import { ReadAsSelect } from './ReadAsSelect';
import { samplesInWords } from './samples';
import { UnusedColumns } from './UnusedColumns';
import type { FileSetProps } from './use-import';

const columnsFor = ({ columns }: FileSetView, target: string) => columns.filter((column) => column.target === target);

function labelOf({ fields, splits, importing }: Table, target: string): Wording {
  const field = fields[target];
  const main = importing?.main?.find((one) => one.target === target);
  return main?.label ?? (field ? headerOf(field) : (splits?.[target]?.label ?? t(target, target)));
}

/** The table's main targets, and any that is missing or only proposed. An unused split shows its parts. */
function mainTargets(table: Table, set: FileSetView): string[] {
  const isFilled = (target: string) => columnsFor(set, target).length > 0;
  const needed = Object.keys(table.fields).filter((key) => table.fields[key]?.need === 'always');
  const main = (table.importing?.main?.map(({ target }) => target) ?? needed).flatMap((target) => {
    const parts = isFilled(target) ? [] : (table.splits?.[target]?.into ?? []).filter(isFilled);
    if (parts.length > 0) return parts;
    return isFilled(target) || !set.source?.isUsed ? target : [];
  });
  const proposed = set.columns.flatMap(({ by, target }) => (by === 'proposal' && target) || []);
  return [...new Set([...main, ...set.missing.filter((key) => !table.fields[key]?.kind.options), ...proposed])];
}

const joinedInWords = ({ date, time }: { date: string; time: string }) =>
  t(`Fra ${date} og ${time}`, `From ${date} and ${time}`);

/** "Which column is this?" An amount may be the sum of several, and a moment a date and a time of day. */
function TargetRow({ target, ...props }: FileSetProps & { target: string }) {
  const say = useSay();
  const id = useId();
  const { set, table, importing, onAnswer } = props;
  const [isAdding, setAdding] = useState(false);
  const own = columnsFor(set, target);
  const label = say(labelOf(table, target));
  const isMissing = set.missing.includes(target) && !table.fields[target]?.kind.options;
  const isAmount = table.fields[target]?.kind.content === 'money';
  const isMoment = table.importing?.datesAndTimes?.[target] !== undefined;
  const groupOf = (title: Wording, isTaken: boolean) => ({
    title,
    options: set.columns
      .filter((column) => column.samples.length > 0 || own.includes(column))
      .filter((column) => ((column.target ?? target) !== target) === isTaken)
      .map(({ name, label: shown }) => ({ value: name, label: shown })),
  });
  const groups = [
    groupOf(t('Ledige kolonner', 'Free columns'), false),
    groupOf(t('Bruges til noget andet', 'Used for something else'), true),
  ];

  const choose = (before: ColumnView | undefined, name: string) => {
    setAdding(false);
    const answers = own.map((column) => [column.name, column === before ? unused : target] as const);
    onAnswer({ columns: { ...Object.fromEntries(answers), ...(name && { [name]: target }) } });
  };
  const { conventionAspect, options: choices } = table.fields[target]?.kind ?? {};
  const read =
    (conventionAspect ?? choices) && own.length > 0 ? set.samples[target]?.map((one) => say(one)) : undefined;
  const { net, gross = '' } = table.importing?.payments ?? {};
  const isWorkedOut = target === net && own.length === 0 && columnsFor(set, gross).length > 0;

  return (
    <li data-open={isMissing || undefined}>
      <label htmlFor={id}>
        {label} {own.some(({ by }) => by === 'proposal') && <Tag>{say('Forslag', 'Proposed')}</Tag>}
        {isMissing && <Tag>{say('Vælg', 'Choose')}</Tag>}
      </label>
      {[...own, ...(own.length === 0 || isAdding ? [undefined] : [])].map((column, index) => (
        <div className="import-source" key={index}>
          <AnswerSelect
            {...(index === 0 ? { id } : { 'aria-label': `${label}, ${index + 1}` })}
            importing={importing}
            value={column?.name ?? ''}
            onChange={(name) => choose(column, name)}
          >
            <OptionGroups groups={groups} none={t('Ingen kolonne', 'No column')} />
          </AnswerSelect>
          <span className="import-samples">
            {column && samplesInWords(((own.length === 1 && read) || column.samples).slice(0, column.readAs ? 2 : 3))}
            {isWorkedOut &&
              say('Regnes ud som brutto minus gebyr og skat.', 'Worked out as the gross less fees and taxes.')}
            {own.length === 1 && column?.readAs?.joined && (
              <span className="import-joined">{say(joinedInWords(column.readAs.joined))}</span>
            )}
            {(isAmount || (isMoment && own.length === 1 && !column?.readAs?.joined)) &&
              column &&
              index === own.length - 1 &&
              !isAdding && (
                <button className="link-button" onClick={() => setAdding(true)}>
                  {isMoment
                    ? say('Tilføj dato eller tid', 'Add date or time')
                    : say('Læg en kolonne til', 'Add a column')}
                  <span className="sr-only">: {label}</span>
                </button>
              )}
          </span>
          {column && <ReadAsSelect {...props} column={column} />}
        </div>
      ))}
    </li>
  );
}

function TargetList({ targets, ...props }: FileSetProps & { targets: readonly string[] }) {
  return (
    <ul className="entries import-columns">
      {targets.map((target) => (
        <TargetRow key={target} {...props} target={target} />
      ))}
    </ul>
  );
}

/** The main columns and how each is read. `children` are further collapsible sections. */
export function Columns({ children, ...props }: FileSetProps & { children: ReactNode }) {
  const say = useSay();
  const { set, table } = props;
  // A row keeps its place while it is being answered.
  const [shown, setShown] = useState(() => mainTargets(table, set));
  const added = mainTargets(table, set).filter((target) => !shown.includes(target));
  if (added.length > 0) setShown([...shown, ...added]);
  const others = [
    ...new Set(
      set.columns.flatMap(({ target, samples }) =>
        target && samples.length > 0 && !shown.includes(target) ? target : [],
      ),
    ),
  ];
  const { keys, rows } = set.preview;
  const headers = [
    t('Række', 'Row'),
    ...keys.map((key) => (table.fields[key] ? headerOf(table.fields[key]) : t(key, key))),
  ];

  return (
    <Card>
      <h3 className="surface-title">{say('Kolonnerne', 'The columns')}</h3>
      <TargetList {...props} targets={shown} />
      {set.difference && (
        <p className="import-settled">
          {say(`Regnestykket går op: ${set.difference}.`, `The amounts add up: ${set.difference}.`)}
        </p>
      )}
      <Choices {...props} isAsked={(id) => id === 'proposals'} />
      <div className="import-folds">
        {others.length > 0 && (
          <Collapsible
            title={say(`Andre kolonner, der bruges (${others.length})`, `Other columns in use (${others.length})`)}
          >
            <TargetList {...props} targets={others} />
          </Collapsible>
        )}
        <UnusedColumns {...props} />
        <Constants {...props} />
        {keys.length > 0 && (
          <div className="import-preview">
            <SummaryTable
              summary={{
                title: t(`De første rækker i ${set.files[0]?.name}`, `The first rows of ${set.files[0]?.name}`),
                columns: headers,
                rows,
                folded: true,
              }}
            />
          </div>
        )}
        {children}
      </div>
    </Card>
  );
}
