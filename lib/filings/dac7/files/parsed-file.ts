import type { Place, Problem } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import type { Report } from '../model/report';

/** A finished file, read as far as it can be. */
export interface ParsedFile {
  readonly name: string;
  readonly format: 'csv' | 'xml';
  /** Whether it is sent from Denmark, so that the Danish rules for ids hold. */
  readonly isDanish: boolean;
  /** One, but for an XML file with several bodies, or a file so broken that it has none. */
  readonly reports: readonly Report[];
  /** Violations of its format. */
  readonly problems: readonly Problem[];
  /** Values that the report model cannot hold. */
  readonly lost: readonly Problem[];
}

/** The reporter's SE number. The sender may go by its CVR number instead (section 4.3.3), so the message's id says which it is. */
export function seNumberOf(
  sender: string | undefined,
  danishTin: string | undefined,
  messageId: string,
): string | undefined {
  const inId = /^DK\d{4}DK(\d{8})/.exec(messageId)?.[1];
  return inId && inId === danishTin ? inId : (sender ?? danishTin ?? inId);
}

export const noPlaceInDraft = (place: Place | undefined): Problem => ({
  code: 'dac7.no-place-in-draft',
  severity: 'warning',
  place,
  message: t(
    'Klarfil har ikke noget felt til denne oplysning, så den er ikke med i kladden.',
    'Klarfil has no field for this, so it is left out of the draft.',
  ),
});

/** It blocks opening, since the draft would get 0 or a blank for the value and wrongly look valid. */
export const unreadable: Problem = {
  code: 'dac7.unreadable-value',
  severity: 'error',
  message: t(
    'Værdien kan ikke læses, så filen kan ikke åbnes som kladde. Ret den i filen.',
    'The value cannot be read, so the file cannot be opened as a draft. Correct it in the file.',
  ),
};
