import { DETAILS } from '@/lib/core/definition/filing';
import type { LinkTo } from '@/lib/core/results/chasing';
import { newFormKey, publicKeyOf, referenceOf } from '@/lib/sealing/keys';
import { formLink } from '@/lib/sealing/link';
import type { Language } from '@/lib/values/wording';
import type { Editor } from '@/lib/worker/draft/editor';
import { readTransaction, settingsIn } from '@/lib/workspace/database';
import { mergeReporter } from '@/lib/workspace/reporters';
import { listSellerForms, saveFormSite, type SellerForm } from '@/lib/workspace/seller-forms';
import { identify } from '@/lib/workspace/subject';

/** Why the messages have no link to the seller's form, or where it leads. */
export type FormStatus =
  | { readonly kind: 'no-company' | 'not-stored' | 'unset' }
  | { readonly kind: 'set'; readonly site: string; readonly isBackedUp: boolean };

/** The company whose keys a draft uses. An example has its own, so that it never touches a real company's. */
function ownerOf({ engine, draft, saver }: Editor) {
  const { reporter } = identify(engine.filing, { details: draft.rows(DETAILS).cells(0), convention: draft.convention });
  return saver.identity.isExample ? { number: 'example' } : { number: reporter?.number, reporter };
}

/** The stored forms: the draft's own company's, and the others. Blocked storage has none. */
export async function formsFor(editor: Editor): Promise<{ own?: SellerForm; others: SellerForm[] }> {
  const [{ number }, all] = [ownerOf(editor), await listSellerForms().catch(() => [])];
  return { own: all.find((form) => form.number === number), others: all.filter((form) => form.number !== number) };
}

export async function formStatusOf(editor: Editor): Promise<FormStatus> {
  const settings = await readTransaction(settingsIn).catch(() => undefined);
  if (!settings || settings.isShared || !('subtle' in crypto)) return { kind: 'not-stored' };
  if (!ownerOf(editor).number) return { kind: 'no-company' };
  const { own } = await formsFor(editor);
  if (!own) return { kind: 'unset' };
  const isBackedUp = own.keys.every(({ createdAt }) => createdAt <= (settings.backedUpAt ?? ''));
  return { kind: 'set', site: own.site, isBackedUp: isBackedUp || editor.saver.identity.isExample };
}

/** Gives the company a key, unless it has one. An empty address leaves the link out. */
export async function setFormSite(editor: Editor, site: string): Promise<void> {
  const { number, reporter } = ownerOf(editor);
  if (!number) return;
  // The key is listed, backed up and deleted with its company.
  if (reporter) await mergeReporter(reporter, {}, editor.clock());
  await saveFormSite(number, site, await newFormKey(editor.clock()));
}

export async function linkMakerFor(editor: Editor, language: Language): Promise<LinkTo | undefined> {
  const { site, keys: [key] = [] } = (await formsFor(editor)).own ?? {};
  if (!site || !key) return undefined;
  return (person, asks, operator) =>
    formLink(site, language, {
      operator,
      asks,
      reference: referenceOf(key, person, asks),
      publicKey: publicKeyOf(key),
    });
}
