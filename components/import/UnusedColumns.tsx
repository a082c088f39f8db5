import { useId, useState } from 'react';
import { OptionList } from '@/components/fields/OptionList';
import { Fold } from '@/components/shell/Fold';
import { useSay } from '@/components/shell/language';
import { unused } from '@/lib/core/draft/mapping';
import type { Table } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { AnswerSelect } from './AnswerSelect';
import { fullNameOf } from './field-name';
import { samplesInWords } from './samples';
import type { SetProps } from './use-import';

/** What a column can hold, with the likeliest first. */
function targetsOf({ fields, sections, splits = {} }: Table) {
  const rare = sections.flatMap((section) => (section.folded ? section.fields : []));
  const fieldsThat = (test: (key: string) => boolean) =>
    Object.entries(fields).flatMap(([value, field]) => (test(value) ? { value, label: fullNameOf(field) } : []));
  const isNeeded = (key: string) => fields[key]?.need === 'always';
  const wholes = Object.entries(splits).map(([value, { label }]) => ({
    value,
    label: t(`${label.da} (deles op)`, `${label.en} (to be split)`),
  }));
  return [
    { title: t('Skal med', 'Required'), targets: fieldsThat(isNeeded) },
    {
      title: t('Ofte brugt', 'Often used'),
      targets: [...wholes, ...fieldsThat((key) => !isNeeded(key) && !rare.includes(key))],
    },
    { title: t('Sjældent brugt', 'Seldom used'), targets: fieldsThat((key) => !isNeeded(key) && rare.includes(key)) },
  ].filter(({ targets }) => targets.length > 0);
}

/** The file's other columns, each of which can be given any of the table's. */
export function UnusedColumns({ set, table, importing, onAnswer }: SetProps) {
  const say = useSay();
  const id = useId();
  // A column keeps its place once it has been answered here.
  const [answered, setAnswered] = useState<readonly string[]>([]);
  const helping = [
    ...set.valueColumns.map(({ name }) => name),
    ...set.columns.flatMap(({ readAs }) => [readAs?.zoneColumn, readAs?.timeColumn]),
  ];
  const idle = set.columns.filter(
    ({ name, target, samples }) => !target && samples.length > 0 && !helping.includes(name),
  );
  const listed = set.columns.filter((column) => idle.includes(column) || answered.includes(column.name));
  const groups = targetsOf(table);
  if (listed.length === 0) return null;

  /** A field takes one column here, so the one that had it lets go. */
  const choose = (name: string, target: string) => {
    const rivals = set.columns
      .filter((column) => column.target === target)
      .map((column) => [column.name, unused] as const);
    setAnswered([...answered, name]);
    onAnswer({ columns: { ...Object.fromEntries(rivals), [name]: target } });
  };
  const title = table.passesOtherColumns
    ? say(`Kolonner, der følger med uden kontrol (${idle.length})`, `Columns passed through unchecked (${idle.length})`)
    : say(`Kolonner, der ikke bruges (${idle.length})`, `Columns that are not used (${idle.length})`);

  return (
    <Fold title={title} opens={!table.importing?.payments && !set.source && idle.some(({ by }) => !by)}>
      <ul className="import-columns">
        {listed.map(({ name, samples, target = unused }, index) => (
          <li key={name}>
            <label htmlFor={`${id}-${index}`}>{name}</label>
            <div className="import-sources">
              <div>
                <AnswerSelect
                  id={`${id}-${index}`}
                  aria-describedby={`${id}-${index}-samples`}
                  importing={importing}
                  value={target}
                  onChange={(chosen) => choose(name, chosen)}
                >
                  <option value={unused}>
                    {table.passesOtherColumns
                      ? say('Følger med uden kontrol', 'Passed through unchecked')
                      : say('Bruges ikke', 'Not used')}
                  </option>
                  {groups.map((group) => (
                    <optgroup key={group.title.en} label={say(group.title)}>
                      <OptionList options={group.targets} none={false} />
                    </optgroup>
                  ))}
                </AnswerSelect>
              </div>
              <p className="muted" id={`${id}-${index}-samples`}>
                {samplesInWords(samples)}
              </p>
            </div>
          </li>
        ))}
      </ul>
    </Fold>
  );
}
