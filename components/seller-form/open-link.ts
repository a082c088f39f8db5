import type { Cells } from '@/lib/core/fields/table';
import { loadSellerForm } from '@/lib/filings/registry';
import { parseFormLink } from '@/lib/sealing/link';
import { danishDate } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';

const refusals = {
  none: t(
    'Siden åbnes med linket i en mail fra den platform, du sælger gennem. Åbn linket fra mailen.',
    'This page is opened with the link in an email from the platform that you sell through. Open the link in that email.',
  ),
  damaged: t(
    'Linket er beskadiget eller ikke kommet helt med. Kopiér hele linket fra mailen, eller bed afsenderen om et nyt.',
    'The link is damaged or has been cut short. Copy the whole link from the email, or ask the sender for a new one.',
  ),
  insecure: t(
    'Browseren kan kun kryptere dit svar på en adresse med https. Bed afsenderen om et nyt link.',
    'The browser can encrypt your answer only at an address with https. Ask the sender for a new link.',
  ),
};

/** The form that a link asks for, with the means to check and seal the answers. All of it is loaded before any is typed. */
export async function openLink(hash: string) {
  const request = parseFormLink(hash);
  if (!request) return { refusal: hash.length > 1 ? refusals.damaged : refusals.none };
  if (!('subtle' in crypto)) return { refusal: refusals.insecure };
  const [{ formFor, problemsIn, cellsToSend, conventions }, { importPublicKey, sealAnswer }] = await Promise.all([
    loadSellerForm(),
    import('@/lib/sealing/answer'),
  ]);
  const { asks, reference, publicKey } = request;
  const form = formFor(asks);
  if (!form || !(await importPublicKey(publicKey).catch(() => undefined))) return { refusal: refusals.damaged };
  return {
    request,
    form,
    conventions,
    problemsIn: (cells: Cells) => problemsIn(form, asks, cells, danishDate(new Date())),
    seal: (cells: Cells) => sealAnswer({ reference, asks, cells: cellsToSend(form, cells) }, publicKey),
  };
}

export type OpenLink = Extract<Awaited<ReturnType<typeof openLink>>, { request: object }>;
