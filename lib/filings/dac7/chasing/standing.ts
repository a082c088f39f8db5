import type { Data } from '@/lib/core/draft/data';
import type { NextStep } from '@/lib/core/results/chasing';
import type { Finding } from '@/lib/core/rules/finding';
import { groupBy } from '@/lib/core/rules/groups';
import { danishDate } from '@/lib/values/calendar';
import { memoize } from '@/lib/values/memoize';
import { t, type Wording } from '@/lib/values/wording';
import type { Exclusion } from '../fields/exclusion';
import type { Dac7 } from '../filing';
import { candidatesOf, type Candidate } from '../model/candidates';
import { askableKeys, lackingIn, owesDetails, type AskableKey } from './lacking';
import { dueFor, type Due } from './schedule';
import { holdsOwnNumber } from './without-cpr';

/** A reported seller who has something to supply or to confirm. */
export interface Incomplete {
  readonly state: 'incomplete';
  readonly candidate: Candidate;
  /** The least that would do. */
  readonly lacking: readonly AskableKey[];
  /** Details that are given, but look wrong. */
  readonly wrong: readonly AskableKey[];
  /** Never one that holds the seller's CPR number, since it goes in the message. */
  readonly email?: string;
  readonly due: Due;
}

/** Where one seller stands. */
export type Standing =
  | { readonly state: 'ready'; readonly candidate: Candidate }
  | { readonly state: 'left-out'; readonly candidate: Candidate; readonly reason: Exclusion | 'small' | 'no-figures' }
  | Incomplete;

const askable = new Set<string | undefined>(askableKeys);

/** These are about how a text is written in the file, which is for the operator to mend. */
const operatorsCodes = /csv|formula|abroad|post-code/;

const isForSeller = ({ severity, code, place }: Finding) =>
  severity !== 'note' && place?.table === 'sellers' && askable.has(place.key) && !operatorsCodes.test(code);

function detailsToAsk(candidate: Candidate, found: readonly Finding[]): Pick<Incomplete, 'lacking' | 'wrong'> {
  const least = lackingIn(candidate);
  if (found.length === 0) return { lacking: least, wrong: [] };
  const isFound = (key: AskableKey, isFilled: boolean) =>
    found.some(({ place, value }) => place?.key === key && Boolean(value) === isFilled);
  // With the tax number, the findings about a missing date and place of birth go away or are among the least.
  const followsFromTin = (key: AskableKey) =>
    key.startsWith('birth') && (least.includes('tin') || isFound('tin', true));
  const lacking = askableKeys.filter((key) => least.includes(key) || (isFound(key, false) && !followsFromTin(key)));
  return { lacking, wrong: askableKeys.filter((key) => isFound(key, true) && !lacking.includes(key)) };
}

function findStandings(data: Data<Dac7>, findings: readonly Finding[]): Standing[] {
  const today = danishDate(data.now);
  const byRow = groupBy(findings.filter(isForSeller), ({ place }) => String(place?.row));
  return candidatesOf(data).map((candidate): Standing => {
    const { rows, status, exclusion } = candidate;
    if (exclusion) return { state: 'left-out', candidate, reason: exclusion };
    if (status === 'small' || status === 'no-figures') return { state: 'left-out', candidate, reason: status };
    const found = rows.flatMap(({ index }) => byRow.get(String(index)) ?? []);
    const { lacking, wrong } = detailsToAsk(candidate, found);
    if (lacking.length + wrong.length === 0) return { state: 'ready', candidate };
    const email = rows.map(({ known }) => known.email).find((one) => one && !holdsOwnNumber(one, candidate.seller));
    return { state: 'incomplete', candidate, lacking, wrong, email, due: dueFor(rows, today) };
  });
}

const cachedStandings = memoize((data: Data<Dac7>) =>
  memoize((findings: readonly Finding[]) => findStandings(data, findings)),
);

/** Every seller, in the order of the rows. The draft may have errors. */
export const standingsOf = (data: Data<Dac7>, findings: readonly Finding[]): readonly Standing[] =>
  cachedStandings(data)(findings);

export const sellersToChase = (data: Data<Dac7>, findings: readonly Finding[]): Incomplete[] =>
  standingsOf(data, findings).filter((standing) => standing.state === 'incomplete');

/** A number that only looks wrong may be right, which is no ground for closing an account. */
export const nextStepOf = ({ due, candidate }: Incomplete): NextStep =>
  due.step === 'enforce' && !owesDetails(candidate) ? 'confirm' : due.step;

export const adviceFor: Record<NextStep, Wording> = {
  request: t('Send en anmodning', 'Send a request'),
  'first-reminder': t('Send første rykker', 'Send the first reminder'),
  'second-reminder': t('Send anden rykker', 'Send the second reminder'),
  wait: t('Vent på svar', 'Wait for an answer'),
  enforce: t('Luk kontoen, eller tilbagehold udbetalingerne', 'Close the account or withhold payment'),
  confirm: t('Få oplysningen bekræftet', 'Get the detail confirmed'),
};
