import { use } from 'react';
import { useSay } from '@/components/shell/language';
import type { DecisionTree } from '@/lib/core/fields/kinds';
import { Radios } from './choices';
import { FieldFrame, type Notes } from './FieldFrame';
import { inputId } from './input';
import { questionsOn, TrailsContext, trailTo } from './question-trail';

interface Props {
  name: string;
  question: DecisionTree;
  notes: Notes;
  /** The option that the answers have led to. */
  chosen?: string;
  onChange: (value: string) => void;
}

/** A field that is asked as one question after another. Its error stands by the first that has no answer. */
export function Questions({ name, question, notes: { hint, ...messages }, chosen, onChange }: Props) {
  const say = useSay();
  const { trails, setTrail } = use(TrailsContext);
  const trail = (chosen === undefined ? trails[name] : trailTo(question, chosen)) ?? [];
  const asked = questionsOn(question, trail);
  const current = trail.length < asked.length ? trail.length : 0;

  return asked.map(({ text, yesNoOptions: answers }, depth) => {
    const group = `${inputId(name)}-question-${depth}`;
    const id = depth === current ? inputId(name) : group;
    const answer = (position: number) => {
      const next = answers[position]?.leadsTo;
      setTrail(name, typeof next === 'string' ? [] : [...trail.slice(0, depth), position]);
      onChange(typeof next === 'string' ? next : '');
    };
    return (
      <FieldFrame
        key={depth}
        id={id}
        isGroup
        label={say(text)}
        notes={{ ...(depth === 0 && { hint }), ...(depth === current && messages) }}
      >
        <Radios
          id={id}
          name={group}
          options={answers.map((one, position) => ({ ...one, value: String(position) }))}
          chosen={trail[depth]?.toString()}
          onChange={(position) => answer(Number(position))}
        />
      </FieldFrame>
    );
  });
}
