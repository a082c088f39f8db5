import { t, type Wording } from '@/lib/values/wording';

/** What became of a downloaded file. It has no status until the user says. */
export const statuses = ['uploaded', 'accepted', 'rejected', 'unsent'] as const;
export type Status = (typeof statuses)[number];

const labels: Record<Status, Wording> = {
  uploaded: t('Afleveret, intet svar endnu', 'Uploaded, no answer yet'),
  accepted: t('Godkendt', 'Accepted'),
  rejected: t('Afvist', 'Rejected'),
  unsent: t('Ikke afleveret', 'Not uploaded'),
};

export const statusLabel = (status?: Status): Wording => (status ? labels[status] : t('Ikke markeret', 'Not marked'));

/** Whether the authority has the file, as far as anybody knows. Only such files are part of the history. */
export const isSubmitted = ({ status }: { status?: Status }): boolean => status === 'uploaded' || status === 'accepted';

export const isUnmarked = ({ status }: { status?: Status }): boolean => status === undefined;

export const isAnswered = ({ status }: { status?: Status }): boolean => status === 'accepted' || status === 'rejected';

/** Whether it was handed in, whatever the answer. */
export const isSent = (file: { status?: Status }): boolean => file.status === 'uploaded' || isAnswered(file);

export const markKeys = ['status', 'receipt', 'handedInOn', 'answeredOn'] as const;

/** A partial update of an archived file. */
export interface Mark {
  readonly status?: Status;
  readonly receipt?: string;
  readonly handedInOn?: string;
  readonly answeredOn?: string;
}
