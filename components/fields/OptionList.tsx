import { memo } from 'react';
import { useLanguage, useSay } from '@/components/shell/language';
import type { Option } from '@/lib/values/option';
import { t, type Wording } from '@/lib/values/wording';

const longList = 20;

/** The entries of a `select`, after the one for no answer. A long list is sorted. */
export const OptionList = memo(function OptionList({
  options,
  none = t('Vælg …', 'Choose …'),
}: {
  options: readonly Option[];
  none?: Wording | false;
}) {
  const say = useSay();
  const language = useLanguage();
  const sorted =
    options.length > longList
      ? options.toSorted((a, b) => say(a.label).localeCompare(say(b.label), language))
      : options;
  return (
    <>
      {none && <option value="">{say(none)}</option>}
      {sorted.map(({ value, label }) => (
        <option key={value} value={value}>
          {say(label)}
        </option>
      ))}
    </>
  );
});
