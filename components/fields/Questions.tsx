import { useState } from 'react';
import { useSay } from '@/components/shell/language';
import type { Question } from '@/lib/filing/kinds';
import { Radios } from './choices';

const leadsTo = (next: string | Question, value: string | undefined): boolean =>
  typeof next === 'string' ? next === value : next.answers.some((answer) => leadsTo(answer.leadsTo, value));

interface Props {
  id: string;
  question: Question;
  /** The option that the answers have led to. Only that is stored, and the answers are worked out from it. */
  chosen?: string;
  onChange: (value: string) => void;
}

export function Questions({ id, question: { answers }, chosen, onChange }: Props) {
  const say = useSay();
  const [unfinished, setUnfinished] = useState(-1);
  const index = chosen === undefined ? unfinished : answers.findIndex((answer) => leadsTo(answer.leadsTo, chosen));
  const next = answers[index]?.leadsTo;

  const answer = (position: number) => {
    const target = answers[position]?.leadsTo;
    setUnfinished(position);
    onChange(typeof target === 'string' ? target : '');
  };

  return (
    <>
      <Radios
        id={id}
        options={answers.map(({ label, hint }, position) => ({ value: String(position), label, hint }))}
        chosen={index < 0 ? undefined : String(index)}
        onChange={(position) => answer(Number(position))}
      />
      {typeof next === 'object' && (
        <fieldset className="form-group" key={index}>
          <legend className="form-label">{say(next.text)}</legend>
          <Questions id={`${id}-next`} question={next} chosen={chosen} onChange={onChange} />
        </fieldset>
      )}
    </>
  );
}
