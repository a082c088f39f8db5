import type { Data } from '@/lib/core/draft/data';
import type { Update } from '@/lib/core/import/merge/plan';
import type { ChasedPerson, Chasing } from '@/lib/core/results/chasing';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import { keyFor, openAnswer } from '@/lib/sealing/answer';
import { idTagLength, idTagOf, referenceOf, type FormKey } from '@/lib/sealing/keys';
import { danish } from '@/lib/values/convention';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import type { SellerForm } from '@/lib/workspace/seller-forms';

const damaged = () =>
  new Refusal(
    'sealed.damaged',
    t(
      'Svaret er beskadiget, ændret eller ikke kommet helt med. Bed sælgeren sende det igen, gerne som fil.',
      'The answer is damaged, has been altered or is cut short. Ask the seller to send it again, preferably as a file.',
    ),
  );

const otherCompany = (number: string) =>
  new Refusal(
    'sealed.other-company',
    t(
      `Svaret er til en anden virksomhed (${number}). Tag det ind i den virksomheds indberetning.`,
      `The answer is for another company (${number}). Take it into that company's report.`,
    ),
  );

const unknownKey = () =>
  new Refusal(
    'sealed.unknown-key',
    t(
      'Svaret er forseglet til en nøgle, som ikke ligger i denne browser. Det er til en anden virksomhed, eller mailen blev lavet i en anden browser. Gendan i så fald en sikkerhedskopi derfra.',
      'The answer is sealed to a key that is not in this browser. It is for another company, or the message was made in another browser. If so, restore a backup from there.',
    ),
  );

const unknownReference = () =>
  new Refusal(
    'sealed.unknown-reference',
    t(
      'Svaret passer ikke til nogen sælger i denne kladde. Sælgeren kan være slettet eller have fået et andet id, eller linket er blevet ændret.',
      'The answer fits no seller in this draft. The seller may have been deleted or given another id, or the link has been changed.',
    ),
  );

const otherName = (name: string) =>
  t(
    `${name} havde et andet navn, da mailen blev lavet. Tjek, at id’et stadig hører til den samme sælger.`,
    `${name} had another name when the message was made. Check that the id still belongs to the same seller.`,
  );

/** Opens sealed answers, and finds whom each is from. */
export class SealedUpdates {
  /** By key and by what was asked: the people by their tags. */
  private readonly tagged = new Map<string, Map<string, ChasedPerson>>();

  constructor(
    private readonly chasing: Chasing<Data>,
    private readonly people: readonly ChasedPerson[],
    private readonly forms: { own?: SellerForm; others: readonly SellerForm[] },
  ) {}

  /** Throws a `Refusal` that says why an answer cannot be used. `doubt` is for the user to judge. */
  async open(jwe: string, file: string): Promise<{ update: Update; doubt?: SheetFinding }> {
    const key = await this.keyOf(jwe);
    const { reference, asks, cells } = await openAnswer(jwe, key).catch(() => Promise.reject(damaged()));
    const { id, name = '' } = this.peopleByTag(key, asks).get(reference.slice(0, idTagLength)) ?? {};
    if (!id) throw unknownReference();
    const conventions = { columns: {}, otherwise: danish };
    const update = { file, id, cells: this.chasing.cellsToTake(asks, cells), conventions };
    if (reference === referenceOf(key, { id, name }, asks)) return { update };
    return { update, doubt: { code: 'sealed.other-name', severity: 'warning', message: otherName(name || id), file } };
  }

  private async keyOf(jwe: string): Promise<FormKey> {
    const { own, others } = this.forms;
    const key = await keyFor(jwe, [...(own?.keys ?? []), ...others.flatMap(({ keys }) => keys)]).catch(() =>
      Promise.reject(damaged()),
    );
    if (!key) throw unknownKey();
    const other = others.find(({ keys }) => keys.includes(key));
    if (other) throw otherCompany(other.number);
    return key;
  }

  private peopleByTag(key: FormKey, asks: readonly string[]) {
    const name = JSON.stringify([key.secret, asks]);
    const byTag =
      this.tagged.get(name) ??
      new Map(this.people.flatMap((person) => (person.id ? [[idTagOf(key, person.id, asks), person]] : [])));
    this.tagged.set(name, byTag);
    return byTag;
  }
}
