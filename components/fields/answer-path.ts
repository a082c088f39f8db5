import { createContext } from 'react';
import type { DecisionTree } from '@/lib/core/fields/kinds';

/** A path through a decision tree: the index of each chosen answer. */
export type AnswerPath = readonly number[];

/** The draft stores only the final option, so unfinished paths are kept here. */
export const AnswerPathsContext = createContext<{
  readonly paths: Readonly<Record<string, AnswerPath>>;
  readonly setPath: (key: string, path: AnswerPath) => void;
}>({ paths: {}, setPath: () => undefined });

export function pathTo({ answers }: DecisionTree, option: string): AnswerPath | undefined {
  for (const [position, { leadsTo }] of answers.entries()) {
    const rest = typeof leadsTo === 'object' ? pathTo(leadsTo, option) : leadsTo === option ? [] : undefined;
    if (rest) return [position, ...rest];
  }
  return undefined;
}

/** The questions that a path has answered, and the one after them if there is one. */
export function questionsOn(question: DecisionTree, [position = -1, ...rest]: AnswerPath = []): DecisionTree[] {
  const next = question.answers[position]?.leadsTo;
  return typeof next === 'object' ? [question, ...questionsOn(next, rest)] : [question];
}
