import type { ReactNode } from 'react';
import { Alert } from '@/components/shell/Alert';
import { takeFocus } from '@/components/shell/focus';
import { useLanguage, useSay } from '@/components/shell/language';
import { headerOf, type Table } from '@/lib/filing/table';
import type { Ambiguity } from '@/lib/intake/conventions';
import { formatDate } from '@/lib/values/calendar';
import type { Convention } from '@/lib/values/convention';
import { readDate } from '@/lib/values/date';
import type { Language } from '@/lib/values/wording';

interface Props {
  table: Table;
  ambiguity: Ambiguity;
  onAnswer: (answer: Partial<Convention>) => void;
  children: ReactNode;
}

function answersTo({ aspect, text }: Ambiguity, language: Language): { answer: Partial<Convention>; label: string }[] {
  if (aspect === 'dateOrder') {
    return (['day-first', 'month-first'] as const).map((dateOrder) => {
      const date = readDate(text, dateOrder).value;
      return { answer: { dateOrder }, label: date ? formatDate(date, language) : text };
    });
  }
  const [decimals, thousands] = text.includes(',') ? ([',', '.'] as const) : (['.', ','] as const);
  return [
    {
      answer: { decimal: thousands },
      label: { da: 'Tegnet skiller tusinder', en: 'The mark is for thousands' }[language],
    },
    {
      answer: { decimal: decimals },
      label: { da: 'Tegnet skiller decimaler', en: 'The mark is for decimals' }[language],
    },
  ];
}

/** Asks what a number or a date means, where nothing in its file shows it. */
export function ConventionQuestion({ table, ambiguity, onAnswer, children }: Props) {
  const say = useSay();
  const language = useLanguage();
  const field = table.fields[ambiguity.key];
  const column = field && say(headerOf(field));

  return (
    <Alert
      tone="note"
      tabIndex={-1}
      ref={takeFocus}
      title={say(`Hvad betyder ${ambiguity.text} i ${column}?`, `What does ${ambiguity.text} mean in ${column}?`)}
    >
      <p>
        {say(
          'Det kan læses på to måder, og filen viser ikke hvilken.',
          'It can be read in two ways, and the file does not show which.',
        )}
      </p>
      <div className="actions">
        {answersTo(ambiguity, language).map(({ answer, label }) => (
          <button key={label} className="button button-secondary" onClick={() => onAnswer(answer)}>
            {label}
          </button>
        ))}
        {children}
      </div>
    </Alert>
  );
}
