import { createContext } from 'react';
import type { DecisionTree } from '@/lib/core/fields/kinds';

/** The position of the answer to each question in turn. */
export type Trail = readonly number[];

/** Only the option that the answers lead to is stored, so the form holds those that have not led to one yet. */
export const TrailsContext = createContext<{
  readonly trails: Readonly<Record<string, Trail>>;
  readonly setTrail: (key: string, trail: Trail) => void;
}>({ trails: {}, setTrail: () => undefined });

export function trailTo({ yesNoOptions: answers }: DecisionTree, option: string): Trail | undefined {
  for (const [position, { leadsTo }] of answers.entries()) {
    const rest = typeof leadsTo === 'object' ? trailTo(leadsTo, option) : leadsTo === option ? [] : undefined;
    if (rest) return [position, ...rest];
  }
  return undefined;
}

/** The questions that a trail has answered, and the one after them if there is one. */
export function questionsOn(question: DecisionTree, [position = -1, ...rest]: Trail = []): DecisionTree[] {
  const next = question.yesNoOptions[position]?.leadsTo;
  return typeof next === 'object' ? [question, ...questionsOn(next, rest)] : [question];
}
