import { OptionList } from '@/components/fields/OptionList';
import { useSay } from '@/components/shell/language';
import { asIs, minorUnits, negated } from '@/lib/core/draft/mapping';
import { danishZone } from '@/lib/values/calendar';
import { t, type Wording } from '@/lib/values/wording';
import type { ColumnView } from '@/lib/worker/import/views';
import { AnswerSelect } from './AnswerSelect';
import { OptionGroups } from './OptionGroups';
import type { FileSetProps } from './use-import';

const waysToRead = [
  { value: asIs, label: t('Som det står', 'As it stands') },
  { value: `${asIs} ${minorUnits}`, label: t('I øre', 'In øre or cents') },
  { value: `${asIs} ${negated}`, label: t('Omvendt fortegn', 'Opposite sign') },
  { value: `${asIs} ${minorUnits} ${negated}`, label: t('I øre, omvendt fortegn', 'In øre, opposite sign') },
];

/** The unit and the sign of a column of numbers, or the zone of a column of times. */
export function ReadAsSelect({ column, table, importing, onAnswer }: FileSetProps & { column: ColumnView }) {
  const say = useSay();
  const { name, target = '', readAs, samples } = column;
  if (!readAs) return null;
  const { isMinorUnits, isNegated, zone = danishZone, zoneColumn, timeColumn, joined } = readAs;
  const control = {
    importing,
    'aria-label': say(`Sådan læses ${name}`, `How ${name} is read`),
    onChange: (words: string) => onAnswer({ readAs: { [name]: words.split(' ') } }),
  };

  if (table.fields[target]?.kind.conventionAspect === 'decimal') {
    return (
      <AnswerSelect
        {...control}
        value={[asIs, isMinorUnits && minorUnits, isNegated && negated].filter(Boolean).join(' ')}
      >
        <OptionList options={waysToRead} none={false} />
      </AnswerSelect>
    );
  }
  if (samples.every((text) => /^\d{10,}/.test(text)))
    return <span className="muted">{say('Unix-tid', 'Unix time')}</span>;
  if (!(zoneColumn ?? timeColumn ?? joined) && !samples.some((text) => /\d:\d\d|\s\d\d?\.\d\d|^\d{5}[.,]/.test(text)))
    return null;
  const zones = [...new Set([zone, ...Intl.supportedValuesOf('timeZone')])].filter(
    (one) => one !== danishZone && one !== 'UTC',
  );
  const groupOf = (title: Wording, isEuropean: boolean) => ({
    title,
    options: zones
      .filter((one) => one.startsWith('Europe/') === isEuropean)
      .map((one) => ({ value: one, label: t(one, one) })),
  });
  return (
    <AnswerSelect {...control} value={zoneColumn ? '' : zone}>
      {zoneColumn && <option value="">{say(`Efter ${zoneColumn}`, `By ${zoneColumn}`)}</option>}
      <option value={danishZone}>{say('Dansk tid', 'Danish time')}</option>
      <option>UTC</option>
      <OptionGroups
        none={false}
        groups={[groupOf(t('Europa', 'Europe'), true), groupOf(t('Resten af verden', 'The rest of the world'), false)]}
      />
    </AnswerSelect>
  );
}
