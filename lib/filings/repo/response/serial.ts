import type { ParsedResponse } from '@/lib/core/authority-files/response';
import { t, type Wording } from '@/lib/values/wording';
import type { Outcome } from './result';

const afterTest = {
  step: 0,
  reason: t(
    'En test tæller ikke som en indberetning, så filen skal stadig sendes, med samme løbenummer.',
    'A test does not count as a report, so the file must still be sent, with the same serial number.',
  ),
};

/** The STINA guide, 3.3.1. */
const afterSubmit: Partial<Record<Outcome, { step: number; reason: Wording }>> = {
  unregistered: {
    step: 0,
    reason: t(
      'Nationalbanken har ikke registreret filen, så den næste skal have samme løbenummer.',
      'Nationalbanken has not registered the file, so the next must have the same serial number.',
    ),
  },
  registered: {
    step: 1,
    reason: t(
      'Nationalbanken har registreret filen trods fejlene, så den næste fil skal have næste løbenummer.',
      'Nationalbanken has registered the file in spite of its errors, so the next file needs the next serial number.',
    ),
  },
  passed: {
    step: 1,
    reason: t(
      'Indberetningen er modtaget. Du skal kun sende igen, hvis du senere retter den. Brug så næste løbenummer.',
      'The report has been received. Send it again only if you correct it later, and then use the next serial number.',
    ),
  },
};

export function nextSerial(sent: string | undefined, outcome: Outcome, wasTest: boolean): ParsedResponse['offer'] {
  const next = wasTest ? afterTest : afterSubmit[outcome];
  if (!next || !sent || !/^\d+$/.test(sent)) return undefined;
  const serial = String(Number(sent) + next.step);
  return {
    label: t(`Brug løbenummer ${serial}`, `Use serial number ${serial}`),
    reason: next.reason,
    details: { serial },
  };
}
