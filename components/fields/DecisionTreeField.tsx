import { use } from 'react';
import { useSay } from '@/components/shell/language';
import type { DecisionTree } from '@/lib/core/fields/kinds';
import { questionsOn, AnswerPathsContext, pathTo } from './answer-path';
import { Radios } from './choices';
import { FieldFrame, type Notes } from './FieldFrame';
import { inputId } from './input';

interface Props {
  name: string;
  question: DecisionTree;
  notes: Notes;
  /** The option that the answers have led to. */
  chosen?: string;
  onChange: (value: string) => void;
}

/** A field asked as a decision tree. Its error shows at the first unanswered question. */
export function DecisionTreeField({ name, question, notes: { hint, ...messages }, chosen, onChange }: Props) {
  const say = useSay();
  const { paths, setPath } = use(AnswerPathsContext);
  const path = (chosen === undefined ? paths[name] : pathTo(question, chosen)) ?? [];
  const asked = questionsOn(question, path);
  const current = path.length < asked.length ? path.length : 0;

  return asked.map(({ text, answers }, depth) => {
    const group = `${inputId(name)}-question-${depth}`;
    const id = depth === current ? inputId(name) : group;
    const answer = (position: number) => {
      const next = answers[position]?.leadsTo;
      setPath(name, typeof next === 'string' ? [] : [...path.slice(0, depth), position]);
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
          chosen={path[depth]?.toString()}
          onChange={(position) => answer(Number(position))}
        />
      </FieldFrame>
    );
  });
}
