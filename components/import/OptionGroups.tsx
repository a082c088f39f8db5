import { OptionList } from '@/components/fields/OptionList';
import { useSay } from '@/components/shell/language';
import type { Option } from '@/lib/values/option';
import { t, type Wording } from '@/lib/values/wording';

export interface OptionGroup {
  readonly title: Wording;
  readonly options: readonly Option[];
}

/** The entries of a `select` under headings. If only one group has any, it needs no heading. */
export function OptionGroups({ groups, none }: { groups: readonly OptionGroup[]; none?: Wording | false }) {
  const say = useSay();
  const filled = groups.filter(({ options }) => options.length > 0);
  if (filled.length < 2) return <OptionList options={filled[0]?.options ?? []} none={none} />;
  return (
    <>
      <OptionList options={[]} none={none} />
      {filled.map(({ title, options }) => (
        <optgroup key={title.en} label={say(title)}>
          <OptionList options={options} none={false} />
        </optgroup>
      ))}
    </>
  );
}

/** The currencies and countries that a Danish reporter meets most. */
const usual = ['DKK', 'EUR', 'SEK', 'NOK', 'GBP', 'USD', 'DK', 'SE', 'NO', 'DE', 'GB', 'US'];

/** A field's options, with the usual ones of a long list first. */
export function usualFirst(options: readonly Option[]): OptionGroup[] {
  const first = options.length > usual.length ? options.filter(({ value }) => usual.includes(value)) : [];
  return [
    { title: t('Ofte brugt', 'Often used'), options: first },
    { title: t('Andre', 'Others'), options: options.filter((option) => !first.includes(option)) },
  ];
}
