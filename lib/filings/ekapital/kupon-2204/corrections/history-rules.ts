import { PREVIOUS } from '@/lib/core/definition/filing';
import type { Data } from '@/lib/core/draft/data';
import { headerOf } from '@/lib/core/fields/table';
import { error, note, rulesAbout, rulesFor, warning } from '@/lib/core/rules/rule';
import { sentences } from '@/lib/values/wording';
import { descriptionOf, holdingKeyOf, labelOf, type EntryKey } from '../entry';
import { holdings } from '../fields';
import type { Kupon } from '../filing';
import { isPaperWithoutRegister } from '../register';
import { changesOf, formsOf, ofKind, type Change } from './changes';
import { historyOf, registersOf, standsAlone } from './history';
import { say } from './messages';
import type { Register } from './read-register';
import { shortenedKeyIn } from './spreadsheet-damage';

const section = 'Rettekode';
const previous = { table: PREVIOUS };
const columnName = (key: EntryKey) => headerOf(holdings.fields[key]);

const { filingRule } = rulesFor<Kupon>();
const registerRule = rulesAbout('filing', registersOf);

/** A rule that runs only where the holdings are compared with what was filed. */
const comparisonRule = rulesAbout('filing', (data: Data<Kupon>) => {
  const [changes, history] = [changesOf(data), historyOf(data)];
  return changes && history ? [{ changes, ...history }] : [];
});

const theEarlierRegistersAreGiven = filingRule(
  { code: 'kupon.previous-missing', section, description: 'Holdings that are said to be filed have their registers.' },
  ({ details, previous: files }) =>
    details.alreadyFiled && !details.correctionsOnly && files.length === 0
      ? { ...error(previous, say.noFiles, 'nej'), offerAt: details.at('alreadyFiled') }
      : undefined,
);

const aFiledPaperHasItsRegister = filingRule(
  {
    code: 'kupon.previous-paper-only',
    section,
    description: 'A PDF that was archived with no register, and has none after it, gets a warning.',
  },
  ({ previous: files }) => {
    const last = files.at(-1);
    return last && isPaperWithoutRegister(last)
      ? { ...warning(previous, say.noRegister(last.name)), confirm: say.knowsOfRepeat }
      : undefined;
  },
);

const aRegisterIsOfThisReport = registerRule(
  {
    code: 'kupon.previous-other-report',
    section,
    description: "An earlier register's name has this report's year and SE number.",
  },
  ({ name, named }, { details: { year, seNumber } }) => {
    if (!named) return undefined;
    if (named.year !== year) return error(previous, say.otherYear(name, named.year, year));
    return named.seNumber === seNumber ? undefined : error(previous, say.otherReporter(name, named.seNumber, seNumber));
  },
);

const aRegisterCanBeRead = registerRule(
  { code: 'kupon.previous-unreadable', section, description: "An earlier register's codes and amounts can be read." },
  ({ name, fault }) =>
    fault &&
    error(
      previous,
      sentences(say.at(name, fault.row, fault.key && columnName(fault.key)), fault.message, say.useOriginal),
    ),
);

const aRegisterCountsOnce = comparisonRule(
  { code: 'kupon.previous-twice', section, description: 'A register that is given twice counts once.' },
  ({ repeats }) => repeats.map(({ repeat, of }) => warning(previous, say.twice(repeat.name, of.name))),
);

const noRegisterIsMissing = comparisonRule(
  {
    code: 'kupon.previous-broken',
    section,
    description:
      "What an earlier register takes back stands in another. It is an error if the year's first is missing.",
  },
  ({ registers, unmatched }) => {
    if (unmatched.length === 0) return undefined;
    const [isUnmatched, hasFirst] = [new Set(unmatched), registers.some(standsAlone)];
    return registers.flatMap(({ name, entries }) =>
      entries
        .filter((entry) => isUnmatched.has(entry))
        .map((entry) => say.unmatched(name, labelOf(entry)))
        .map((what) =>
          hasFirst
            ? warning(previous, sentences(what, say.goesBySum))
            : error(previous, sentences(what, say.firstIsMissing)),
        ),
    );
  },
);

/** The entries of a register that are taken back with texts that today's holdings do not confirm. */
function unconfirmedIn({ entries }: Register, changes: readonly Change[]) {
  const own = new Set(entries);
  return changes.flatMap((change) => {
    if (!('before' in change) || !own.has(change.before)) return [];
    return 'after' in change && descriptionOf(change.after) === descriptionOf(change.before) ? [] : change.before;
  });
}

const aResavedRegisterIsChecked = comparisonRule(
  {
    code: 'kupon.previous-resaved',
    section,
    description:
      "A holding from a register that a spreadsheet has saved is taken back with a warning, unless today's row confirms its texts. Lost digits are an error.",
  },
  ({ registers, changes }) =>
    registers
      .filter(({ isResaved }) => isResaved)
      .flatMap((register) => {
        const [{ name }, unconfirmed] = [register, unconfirmedIn(register, changes)];
        if (unconfirmed.length === 0) return note(previous, say.resaved(name));
        return unconfirmed.map((entry) => {
          const key = shortenedKeyIn(entry);
          return key
            ? error(previous, sentences(say.shortened(name, labelOf(entry), columnName(key)), say.useOriginal))
            : warning(previous, sentences(say.resaved(name), say.checkReversal(labelOf(entry))));
        });
      }),
);

const theRegistersUsedAreListed = comparisonRule(
  {
    code: 'kupon.previous-used',
    section,
    description: 'A note lists the registers that the holdings are compared with, to be confirmed in the browser.',
  },
  ({ registers }, data) => {
    const unnamed = registers.filter(({ named }) => !named).map(({ name }) => say.unnamed(name));
    const message = sentences(say.used(registers.map(({ name }) => name).join(', ')), ...unnamed);
    return { ...note(previous, message), confirm: formsOf(data).length > 0 ? say.areAll : undefined };
  },
);

const removalsAreConfirmed = comparisonRule(
  {
    code: 'kupon.holding-removed',
    section,
    description: 'A filed holding that is now missing is taken back, with a warning to be confirmed in the browser.',
  },
  ({ changes }) => {
    const removed = ofKind(changes, 'removed');
    const listed = new Set(changes.flatMap((change) => ('after' in change ? holdingKeyOf(change.after) : [])));
    return removed.map(({ before }) => ({
      ...warning(
        { table: 'holdings' },
        (listed.has(holdingKeyOf(before)) ? say.filedTooOften : say.removed)(labelOf(before)),
      ),
      confirm: say.meansToRemove(removed.length),
    }));
  },
);

const noChangeIsNoted = comparisonRule(
  {
    code: 'kupon.no-change',
    section,
    description: 'Where nothing has changed, a note says so and no file is written.',
  },
  (_, data) => (formsOf(data).length === 0 ? note(undefined, say.noChange) : undefined),
);

export const historyRules = [
  theEarlierRegistersAreGiven,
  aFiledPaperHasItsRegister,
  aRegisterIsOfThisReport,
  aRegisterCanBeRead,
  aRegisterCountsOnce,
  noRegisterIsMissing,
  aResavedRegisterIsChecked,
  theRegistersUsedAreListed,
  removalsAreConfirmed,
  noChangeIsNoted,
];
