import type { Filing } from '@/lib/core/definition/filing';
import { rowsWhere } from '@/lib/core/draft/by-column';
import type { Data, RowOf } from '@/lib/core/draft/data';
import { ifReadable } from '@/lib/core/draft/record';
import type { KeyOf } from '@/lib/core/fields/table';
import type { Place, Problem, Severity } from '@/lib/values/problem';
import type { Wording } from '@/lib/values/wording';
import { groupBy } from './groups';
import { copyWith } from './problems';

export interface RuleInfo {
  /** Stable: programs and tests go by it. */
  readonly code: string;
  /** Where the specification says so. */
  readonly section: string;
  readonly authorityCode?: string;
  /** The rule in one English sentence, for the docs. */
  readonly description: string;
}

/** How much a rule reads to reach one verdict, and so which edits can change that verdict. All may read the details. */
export type RuleScope = 'row' | 'group' | 'filing';

export interface Rule<Input> extends RuleInfo {
  readonly scope: RuleScope;
  check(input: Input): Problem[];
}

/** A problem that takes its rule's code, unless it passes on a value's problem with a code of its own. */
export type RuleProblem = Omit<Problem, 'code'> & { readonly code?: string };
export type RuleResult = RuleProblem | undefined | readonly (RuleProblem | undefined)[];

const isList = (result: RuleResult): result is readonly (RuleProblem | undefined)[] => Array.isArray(result);

const problemWith =
  (severity: Severity) =>
  (place: Place | undefined, message: Wording, offer?: string): RuleProblem => ({ severity, place, message, offer });

export const error = problemWith('error');
export const warning = problemWith('warning');
export const note = problemWith('note');

/** Makes rules that judge each of an input's subjects on its own: each row, each seller, each address. */
export function rulesAbout<Input, Subject>(scope: RuleScope, subjectsOf: (input: Input) => Iterable<Subject>) {
  return (about: RuleInfo, test: (subject: Subject, input: Input) => RuleResult): Rule<Input> => ({
    ...about,
    scope,
    check(input) {
      const problems: Problem[] = [];
      const add = (found: RuleProblem | undefined) => {
        if (!found) return;
        // A million rows with the same fault share one message.
        const last = problems.at(-1)?.message;
        const message = last?.da === found.message.da && last.en === found.message.en ? last : found.message;
        problems.push(copyWith(found, { message, code: found.code ?? about.code, authorityCode: about.authorityCode }));
      };
      let subject: Subject;
      const run = () => test(subject, input);
      for (subject of subjectsOf(input)) {
        const result = ifReadable(run);
        if (isList(result)) result.forEach(add);
        else add(result);
      }
      return problems;
    },
  });
}

/** The ways to write a rule over a filing's own records. */
export function rulesFor<F extends Filing>() {
  return {
    detailsRule: rulesAbout('row', (data: Data<F>) => [data.details]),
    filingRule: rulesAbout('filing', (data: Data<F>) => [data]),
    rowRule: <Name extends keyof F['tables']>(table: Name) => rulesAbout('row', (data: Data<F>) => data.tables[table]),
    /** A row rule that is skipped for rows with no text in those columns, or none that passes `test`. */
    screenedRule: <Name extends keyof F['tables']>(
      table: Name,
      keys: readonly KeyOf<F['tables'][Name]['fields']>[],
      test?: (text: string) => boolean,
    ) => rulesAbout('row', (data: Data<F>) => rowsWhere(data.tables[table], keys, test)),
    groupRule: <Name extends keyof F['tables']>(table: Name, keyOf: (row: RowOf<F, Name>) => string | undefined) =>
      rulesAbout('group', (data: Data<F>) => groupBy(data.tables[table], keyOf).values()),
  };
}

/** Rules that hold only for some inputs. */
export const onlyWhen = <Input>(applies: (input: Input) => boolean, rules: readonly Rule<Input>[]): Rule<Input>[] =>
  rules.map((rule) => ({ ...rule, check: (input) => (applies(input) ? rule.check(input) : []) }));

/** Rules about something that is worked out from the input, as rules about the input. */
export const rulesOnDerived = <Input, Derived>(
  derive: (input: Input) => Derived,
  rules: readonly Rule<Derived>[],
): Rule<Input>[] => rules.map((rule) => ({ ...rule, check: (input) => rule.check(derive(input)) }));
