import { useId, useState } from 'react';
import { Collapsible } from '@/components/shell/Collapsible';
import { useSay } from '@/components/shell/language';
import type { Field } from '@/lib/core/fields/table';
import { ColumnValue } from './ColumnValue';
import { OptionGroups } from './OptionGroups';
import { SearchableSelect } from './SearchableSelect';
import { targetGroups } from './target-groups';
import type { FileSetProps } from './use-import';

/** A choice that rows need, such as a country or a currency. An export leaves it out when it is the same in all. */
const isOftenLeftOut = ({ kind, need, fallback }: Field) => Boolean(kind.options && need && !fallback);

/** One value for all rows, in the columns that the file lacks. The choices that every row needs are asked as questions. */
export function Constants({ table, set: { mapping, columns, samples, missing }, onAnswer }: FileSetProps) {
  const say = useSay();
  const id = useId();
  const [chosen, setChosen] = useState('');
  const [added, setAdded] = useState<string[]>([]);
  const [typed, setTyped] = useState<Record<string, string>>({});
  const given = { ...mapping.constants, ...typed };
  const filled = new Set(columns.flatMap(({ target = '' }) => table.splits?.[target]?.into ?? target));
  const isAsked = ([key, { kind, need }]: [string, Field]) =>
    kind.options && need === 'always' && (missing.includes(key) || given[key]);
  const free = Object.entries(table.fields).filter((entry) => !filled.has(entry[0]) && !isAsked(entry));
  const called = table.sections
    .filter(({ when, folded, fields }) => !(when ?? folded) || fields.some((key) => filled.has(key)))
    .flatMap(({ fields }) => fields);
  const isList = table.repeatsWithout?.every((key) => !filled.has(key));
  const isShown = ([key, field]: (typeof free)[number]) =>
    (called.includes(key) && isOftenLeftOut(field) && !samples[key]) || added.includes(key) || key in given;
  const shown = free.filter(isShown);
  const others = free.filter((one) => !isShown(one)).map(([key]) => key);
  const groups = targetGroups(table).map(({ title, options }) => ({
    title,
    options: options.filter(({ value }) => others.includes(value)),
  }));

  return (
    <Collapsible
      title={say('Samme værdi i alle rækker', 'The same value in all rows')}
      forceOpen={shown.some(([key]) => !isList || given[key])}
    >
      <p>
        {say(
          'Filen har ingen kolonne til disse oplysninger. Udfyld dem, der gælder for alle rækker, og lad resten stå.',
          'The file has no column for these. Fill in those that apply to every row, and leave the rest.',
        )}
      </p>
      <div className="import-constants">
        {shown.map(([key, field]) => (
          <ColumnValue
            key={key}
            id={`${id}-${key}`}
            field={field}
            value={given[key] ?? ''}
            autoFocus={added.includes(key)}
            onChange={(value) => {
              setTyped({ ...typed, [key]: value });
              onAnswer({ constants: { [key]: value } });
            }}
          />
        ))}
      </div>
      <div className="form-group another-constant">
        <label className="form-label" htmlFor={id}>
          {say('En anden kolonne', 'Another column')}
        </label>
        <SearchableSelect id={id} value={chosen} onChange={setChosen}>
          <OptionGroups groups={groups} />
        </SearchableSelect>
        {chosen && (
          <button
            className="link-button"
            onClick={() => {
              setAdded([...added, chosen]);
              setChosen('');
            }}
          >
            {say('Giv den en værdi', 'Give it a value')}
          </button>
        )}
      </div>
    </Collapsible>
  );
}
