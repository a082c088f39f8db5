import { useId } from 'react';
import { Radios } from '@/components/fields/choices';
import { FieldFrame } from '@/components/fields/FieldFrame';
import { useSay } from '@/components/shell/language';
import { encodingIds, encodingNamed, encodings } from '@/lib/values/encodings';
import { t } from '@/lib/values/wording';
import type { FileSetView } from '@/lib/worker/import/views';
import { AnswerSelect, usePendingAnswer } from './AnswerSelect';
import type { FileSetProps } from './use-import';

// Questions that each file answers for itself, whatever its headers.

type Props = FileSetProps & { file: FileSetView['files'][number] };

export function HiddenRowsQuestion({ file: { id: file, name, hiddenRows }, set, importing }: Props) {
  const say = useSay();
  const id = useId();
  const [chosen, show] = usePendingAnswer(importing, hiddenRows?.answer ?? '');
  if (!hiddenRows) return null;
  const options = [
    { value: 'keep', label: t('Ja, tag dem med', 'Yes, include them') },
    { value: 'skip', label: t('Nej, kun de synlige rækker', 'No, only the visible rows') },
  ];
  return (
    <fieldset className="import-question" data-open={!hiddenRows.answer || undefined} aria-describedby={`${id}-why`}>
      <legend className="form-label">
        {say(`Skal de skjulte rækker i ${name} med?`, `Should the hidden rows of ${name} be included?`)}
      </legend>
      <span className="form-hint" id={`${id}-why`}>
        {say(hiddenRows.description)}
      </span>
      <div className="import-answers">
        <Radios
          id={id}
          options={options}
          chosen={chosen || undefined}
          onChange={(value) => {
            show(value);
            importing.answer({
              kind: 'hidden rows',
              set: set.key,
              id: file,
              answer: value === 'skip' ? 'skip' : 'keep',
            });
          }}
        />
      </div>
    </fieldset>
  );
}

export function EncodingChoice({ file: { id: file, name, encoding }, importing }: Props) {
  const say = useSay();
  const id = useId();
  if (!encoding) return null;
  const words = encoding.words.join(', ');
  const hint = say(
    `Vælg et andet, hvis disse ord ser forkerte ud: ${words}`,
    `Choose another if these words look wrong: ${words}`,
  );
  return (
    <FieldFrame id={id} label={say(`Tegnsæt i ${name}`, `Character set of ${name}`)} notes={{ hint }}>
      <AnswerSelect
        id={id}
        aria-describedby={`${id}-hint`}
        importing={importing}
        value={encoding.id}
        onChange={(value) =>
          importing.answer({ kind: 'encoding', id: file, encoding: encodingNamed(value) ?? encoding.id })
        }
      >
        {encodingIds.map((one) => (
          <option key={one} value={one}>
            {encodings[one].name} – {say(encodings[one].languages)}
          </option>
        ))}
      </AnswerSelect>
    </FieldFrame>
  );
}
