import { groupBy } from '@/lib/core/rules/groups';
import { fold } from '@/lib/values/fold';
import { tinIdentity } from '@/lib/values/tin';
import { displayName, type Party, type Seller } from '../model/report';
import { differences, type Difference, type RecordCells } from './fields';
import type { FiledRecord } from './history';

type Matchable = Party & Partial<Pick<Seller, 'person' | 'filedAs' | 'sellerId'>>;

export interface Matching<Content> {
  /** In the order of the current records. One with no `filed` is new, and one with no differences is unchanged. */
  readonly current: readonly {
    readonly content: Content;
    readonly filed?: FiledRecord<Content>;
    readonly differences: readonly Difference[];
  }[];
  readonly gone: readonly FiledRecord<Content>[];
  /** Ambiguous matches: records with several candidates, or competing for the same one. */
  readonly unclear: readonly { readonly content: Content; readonly candidates: readonly FiledRecord<Content>[] }[];
}

/** What the user writes in place of an id, for a seller who is none of those filed. */
export const isNewMark = (text = ''): boolean => /^(?:ny|new)$/i.test(text);

export const tinKeys = ({ tins }: Matchable) =>
  tins.flatMap(({ number, issuer }) => (number ? tinIdentity(number, issuer) : []));
export const nameKey = (party: Matchable) => `${fold(displayName(party))} ${party.person?.birthDate ?? ''}`;

const tinAndName = (party: Matchable) => tinKeys(party).map((tin) => `${tin} ${displayName(party)}`);

/** A person's TIN cannot be corrected, so a match by name would change nothing and the user need not be asked. */
const couldBeCorrected = (a: Matchable, b: Matchable) => !a.person || tinKeys(a).length + tinKeys(b).length === 0;

/** Pairs current and filed records: by an id from the user, the archived seller id, TIN, then name and birth date. */
export function match<Content extends Matchable>(
  current: readonly Content[],
  filed: readonly FiledRecord<Content>[],
  flatten: (content: Content, format: FiledRecord<Content>['format']) => RecordCells,
  sellerIdOf: (recordId: string) => string | undefined = () => undefined,
): Matching<Content> {
  const pairs = new Map<Content, FiledRecord<Content>>();
  const unpaired = new Set(filed);
  const unclear: Matching<Content>['unclear'][number][] = [];
  const compare = (content: Content, { document, format }: FiledRecord<Content>) =>
    differences(flatten(document.content, format), flatten(content, format));

  /** `choose` picks among the unpaired filed records with the same key. `rivals` counts other current records with it. */
  function pairBy(
    keysOfCurrent: (content: Content) => readonly string[],
    keysOfFiled: (record: FiledRecord<Content>) => readonly string[],
    choose: (content: Content, candidates: FiledRecord<Content>[], rivals: number) => FiledRecord<Content> | undefined,
  ) {
    const waiting = current.filter((content) => !pairs.has(content));
    const index = groupBy(
      [...unpaired].flatMap((record) => keysOfFiled(record).map((key) => ({ key, record }))),
      ({ key }) => key,
    );
    const claims = groupBy(waiting.flatMap(keysOfCurrent), (key) => key);
    for (const content of waiting) {
      const keys = keysOfCurrent(content);
      const candidates = [...new Set(keys.flatMap((key) => index.get(key) ?? []).map(({ record }) => record))].filter(
        (record) => unpaired.has(record),
      );
      const chosen =
        candidates.length > 0
          ? choose(content, candidates, Math.max(...keys.map((key) => claims.get(key)?.length ?? 1)) - 1)
          : undefined;
      if (!chosen) continue;
      pairs.set(content, chosen);
      unpaired.delete(chosen);
    }
  }

  const identical = (content: Content, candidates: FiledRecord<Content>[]) =>
    candidates.find((record) => compare(content, record).length === 0);
  const onlyOne =
    (matters: typeof couldBeCorrected) => (content: Content, candidates: FiledRecord<Content>[], rivals: number) => {
      if (candidates.length === 1 && rivals === 0) return candidates[0];
      const relevant = candidates.filter(({ document }) => matters(content, document.content));
      if (relevant.length > 0 && !unclear.some((one) => one.content === content))
        unclear.push({ content, candidates: relevant });
      return undefined;
    };
  const filedTins = ({ document }: FiledRecord<Content>) => tinKeys(document.content);
  const filedName = ({ document }: FiledRecord<Content>) => [nameKey(document.content)];

  pairBy(
    ({ filedAs }) => (filedAs ? [filedAs] : []),
    ({ ids }) => ids,
    (_, [first]) => first,
  );
  // Seller ids can shift, as in a draft that is opened from a file, so they give way where TIN and name both agree.
  pairBy(
    tinAndName,
    ({ document }) => tinAndName(document.content),
    (_, [only, another], rivals) => (another || rivals > 0 ? undefined : only),
  );
  pairBy(
    ({ sellerId, filedAs }) => (sellerId && !isNewMark(filedAs) ? [sellerId] : []),
    ({ document }) => [sellerIdOf(document.id) ?? ''],
    (_, [only, another]) => (another ? undefined : only),
  );
  pairBy(tinKeys, filedTins, (content, candidates) =>
    candidates.length === 1
      ? candidates[0]
      : (identical(content, candidates) ?? onlyOne(() => true)(content, candidates, 1)),
  );
  pairBy((content) => [nameKey(content)], filedName, identical);
  pairBy((content) => (isNewMark(content.filedAs) ? [] : [nameKey(content)]), filedName, onlyOne(couldBeCorrected));

  return {
    current: current.map((content) => {
      const record = pairs.get(content);
      return { content, filed: record, differences: record ? compare(content, record) : [] };
    }),
    gone: [...unpaired],
    unclear: unclear.filter(({ content }) => !pairs.has(content)),
  };
}
