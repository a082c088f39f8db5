/** What a report's status means for its account. */
export type Outcome = 'accepted' | 'advised' | 'faulty' | 'rejected' | 'invalidated';

/** The schema takes any text as a status, so an answer may have one that is not here. */
const outcomes = new Map<string, Outcome>([
  ['GodkendtKonto', 'accepted'],
  ['GodkendtKontoAdvis', 'advised'],
  ['FejlKonto', 'faulty'],
  ['FejlKontohaver', 'faulty'],
  ['FejlIndberetning', 'rejected'],
  ['FejlFormat', 'rejected'],
  ['Invalideret', 'invalidated'],
]);

export const outcomeOf = (status: string): Outcome | undefined => outcomes.get(status);
