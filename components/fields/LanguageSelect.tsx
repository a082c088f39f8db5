import { useId } from 'react';
import { useSay } from '@/components/shell/language';
import { isLanguage, type Language } from '@/lib/values/wording';
import { FieldFrame } from './FieldFrame';

interface Props {
  label: string;
  value: Language;
  onChange: (language: Language) => void;
}

/** The language of a file for somebody else, which need not be the screen's. */
export function LanguageSelect({ label, value, onChange }: Props) {
  const say = useSay();
  const id = useId();
  return (
    <FieldFrame id={id} label={label}>
      <select
        id={id}
        className="form-select input-medium"
        value={value}
        onChange={({ target }) => isLanguage(target.value) && onChange(target.value)}
      >
        <option value="da">{say('Dansk', 'Danish')}</option>
        <option value="en">{say('Engelsk', 'English')}</option>
      </select>
    </FieldFrame>
  );
}
