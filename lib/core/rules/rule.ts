import type { Filing } from '@/lib/core/definition/filing';
import type { Data, RowOf } from '@/lib/core/draft/data';
import { ifReadable } from '@/lib/core/draft/record';
import type { Place, Severity } from '@/lib/values/problem';
import type { Wording } from '@/lib/values/wording';
import { groupsOf } from './groups';
import type { Fault } from './problems';

export interface About {
  /** Stable: programs and tests go by it. */
  readonly code: string;
  /** Where the specification says so. */
  readonly section: string;
  readonly authorityCode?: string;
  /** The rule in one English sentence, for the docs. */
  readonly says: string;
}

/** How much a rule reads to reach one verdict, and so which edits can change that verdict. All may read the details. */
export type Reach = 'row' | 'group' | 'filing';

export interface Rule<Input> extends About {
  readonly reads: Reach;
  judge(input: Input): Fault[];
}

/** A fault that takes its rule's code, unless it passes on a value's problem with a code of its own. */
export type Objection = Omit<Fault, 'code'> & { readonly code?: string };
export type Verdict = Objection | undefined | readonly (Objection | undefined)[];

const objection =
  (severity: Severity) =>
  (place: Place | undefined, message: Wording, offer?: string): Objection => ({ severity, place, message, offer });

export const error = objection('error');
export const warning = objection('warning');
export const note = objection('note');

/** Makes rules that judge each of an input's subjects on its own: each row, each seller, each address. */
export function rulesAbout<Input, Subject>(reads: Reach, subjectsOf: (input: Input) => Iterable<Subject>) {
  return (about: About, test: (subject: Subject, input: Input) => Verdict): Rule<Input> => ({
    ...about,
    reads,
    judge(input) {
      const faults: Fault[] = [];
      const take = (found: Objection | undefined) =>
        found && faults.push({ ...found, code: found.code ?? about.code, authorityCode: about.authorityCode });
      for (const subject of subjectsOf(input)) {
        const verdict = ifReadable(() => test(subject, input));
        if (verdict && 'message' in verdict) take(verdict);
        else verdict?.forEach(take);
      }
      return faults;
    },
  });
}

/** The ways to write a rule over a filing's own records. */
export function rulesFor<F extends Filing>() {
  return {
    detailsRule: rulesAbout('row', (data: Data<F>) => [data.details]),
    filingRule: rulesAbout('filing', (data: Data<F>) => [data]),
    rowRule: <Name extends keyof F['tables']>(table: Name) => rulesAbout('row', (data: Data<F>) => data.tables[table]),
    groupRule: <Name extends keyof F['tables']>(table: Name, keyOf: (row: RowOf<F, Name>) => string | undefined) =>
      rulesAbout('group', (data: Data<F>) => groupsOf(data.tables[table], keyOf).values()),
  };
}

/** Rules that hold only for some inputs. */
export const onlyWhen = <Input>(applies: (input: Input) => boolean, rules: readonly Rule<Input>[]): Rule<Input>[] =>
  rules.map((rule) => ({ ...rule, judge: (input) => (applies(input) ? rule.judge(input) : []) }));

/** Rules about something that is worked out from the input, as rules about the input. */
export const through = <Input, Derived>(
  derive: (input: Input) => Derived,
  rules: readonly Rule<Derived>[],
): Rule<Input>[] => rules.map((rule) => ({ ...rule, judge: (input) => rule.judge(derive(input)) }));
