import { useId, useState } from 'react';
import { Collapsible } from '@/components/shell/Collapsible';
import { useSay } from '@/components/shell/language';
import { unused } from '@/lib/core/draft/mapping';
import { AnswerSelect } from './AnswerSelect';
import { OptionGroups } from './OptionGroups';
import { samplesInWords } from './samples';
import { targetGroups } from './target-groups';
import type { FileSetProps } from './use-import';

/** The file's other columns, each of which can be given any of the table's. */
export function UnusedColumns({ set, table, importing, onAnswer }: FileSetProps) {
  const say = useSay();
  const id = useId();
  // A column keeps its place once it has been answered here.
  const [answered, setAnswered] = useState<readonly string[]>([]);
  const unmapped = set.columns.filter(
    ({ name, target, samples, isHelper }) =>
      !target && !isHelper && samples.length > 0 && !set.valueColumns.some((column) => column.name === name),
  );
  const listed = set.columns.filter((column) => unmapped.includes(column) || answered.includes(column.name));
  const groups = targetGroups(table);
  if (listed.length === 0) return null;

  /** A field takes one column here, so its previous column becomes unused. */
  const choose = (name: string, target: string) => {
    const previous = set.columns
      .filter((column) => column.target === target)
      .map((column) => [column.name, unused] as const);
    setAnswered([...answered, name]);
    onAnswer({ columns: { ...Object.fromEntries(previous), [name]: target } });
  };
  const title = table.passesOtherColumns
    ? say(
        `Kolonner, der følger med uden kontrol (${unmapped.length})`,
        `Columns passed through unchecked (${unmapped.length})`,
      )
    : say(`Kolonner, der ikke bruges (${unmapped.length})`, `Columns that are not used (${unmapped.length})`);

  return (
    <Collapsible title={title} forceOpen={!table.importing?.payments && !set.source && unmapped.some(({ by }) => !by)}>
      <ul className="entries import-columns">
        {listed.map(({ name, samples, target = unused }, index) => (
          <li key={name}>
            <label htmlFor={`${id}-${index}`}>{name}</label>
            <div className="import-source">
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
                <OptionGroups groups={groups} none={false} />
              </AnswerSelect>
              <span className="import-samples" id={`${id}-${index}-samples`}>
                {samplesInWords(samples)}
              </span>
            </div>
          </li>
        ))}
      </ul>
    </Collapsible>
  );
}
