import { Select } from '@/components/fields/choices';
import { useSay } from '@/components/shell/language';
import { cellsOfReporter } from '@/lib/core/definition/reporter';
import type { Cells } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { useWorkerQuery, useDraft } from './context';

/** Offers the companies that are known already, in place of typing one's details again. */
export function ReporterPicker({ onPick }: { onPick: (cells: Cells) => void }) {
  const say = useSay();
  const { filing, details, overview } = useDraft();
  const reporters = useWorkerQuery(async (session) => session.submissions.reporters()) ?? [];
  if (reporters.length === 0 || overview.isExample) return null;

  const options = reporters
    .map(({ number, name }) => ({ value: number, text: [name, number].filter(Boolean).join(' · ') }))
    .sort((a, b) => a.text.localeCompare(b.text, 'da'))
    .map(({ value, text }) => ({ value, label: t(text, text) }));
  const pick = (number: string) => {
    const reporter = reporters.find((one) => one.number === number);
    if (reporter) onPick(cellsOfReporter(filing.reporter, reporter));
  };

  return (
    <div className="form-group reporter-picker">
      <label className="form-label" htmlFor="reporter">
        {say('Udfyld med en af dine virksomheder', 'Fill in from one of your companies')}
      </label>
      <Select
        id="reporter"
        options={options}
        value={options.find(({ value }) => value === details[filing.reporter.number])?.value ?? ''}
        onChange={({ target }) => pick(target.value)}
      />
    </div>
  );
}
