import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layoutProblems } from '@/lib/core/authority-files/xml/check';
import { loadEngine } from '@/lib/filings/registry';
import { readXml } from '@/lib/intake/xml';
import { makeFile } from '@/lib/output/file';
import { recordText } from '@/lib/output/xml-text';
import { details, entriesOf, interestIds, schemaErrors } from '@/test/interest';
import { randomAccount } from '@/test/random-accounts';
import { describeWithReference } from '@/test/reference';
import { brief, buildFrom, checkContents } from '@/test/run';
import { deeds, deposits, loans, mortgages } from '../systems';
import { editionOf } from '../years';
import { layoutOf } from './layout';

const accountsPerRun = Number(process.env.KLARFIL_INTEREST_ACCOUNTS ?? 60);

async function randomDelivery(id, year) {
  const { fields } = (await loadEngine(id)).filing.tables.accounts;
  const accounts = fc
    .sample(randomAccount(id), accountsPerRun)
    .flatMap((lines, index) => lines.map((line) => ({ ...line, accountId: `Æ <${index}>`.padEnd(30, '_') })))
    .map((line) => Object.fromEntries(Object.entries(line).filter(([key]) => key in fields)));
  const invalidations = [{ accountId: 'I-1', corrects: 'R&1' }, { accountId: 'I-2' }];
  const built = await buildFrom(id, { details: { ...details, year }, tables: { accounts, invalidations } });
  expect(brief(built.findings).filter((finding) => finding.startsWith('error'))).toEqual([]);
  return built;
}

const textsOf = async (built) => (await entriesOf(built)).map(({ bytes }) => Buffer.from(bytes).toString());

/** Each element that has not been seen in its place before: dropped, doubled, moved last, and with other texts. */
function mutantsOf(documents) {
  const seen = new Set();
  const plain = ({ name, children, text }) => [name, children.length > 0 ? children.map(plain) : text];
  const variants = ([name, content], path) =>
    typeof content === 'string'
      ? []
      : content.flatMap((child, at) => {
          const place = `${path}/${child[0]}`;
          const instead = (...others) => [name, content.toSpliced(at, 1, ...others)];
          const deeper = variants(child, place).map((one) => instead(one));
          if (seen.has(place)) return deeper;
          seen.add(place);
          const texts = typeof child[1] === 'string' ? ['', '-1.5', `${child[1]}0`] : [];
          return [
            ...deeper,
            instead(),
            instead(child, child),
            [name, [...content.toSpliced(at, 1), child]],
            ...texts.map((other) => instead([child[0], other])),
          ];
        });
  return documents.flatMap((document) => {
    const { root } = readXml(Buffer.from(document));
    return variants(plain(root), '').map(([name, content]) => recordText([name, content, { xmlns: root.namespace }]));
  });
}

describeWithReference("Skattestyrelsen's schemas", () => {
  test.each(
    interestIds.flatMap((id) => [
      [id, '2022'],
      [id, '2023'],
      [id, '2024'],
    ]),
  )('accept the example and random accounts of %s for %s', async (id, year) => {
    const { example } = await loadEngine(id);
    const random = await textsOf(await randomDelivery(id, year));
    const documents = [
      ...(await textsOf(await buildFrom(id, { ...example, details: { ...example.details, year } }))),
      ...random,
    ];
    expect(random).toHaveLength(accountsPerRun + 2);
    for (const part of [
      '<Invalidering>',
      '<RettelseID>',
      '<IndlændingValg>',
      '<ValutaudlændingValg><Person>',
      '<ValutaudlændingValg><Virksomhed>',
      '<KontoperiodeOphørDato>',
    ])
      expect(random.filter((document) => document.includes(part)).length, part).toBeGreaterThan(0);
    expect((await schemaErrors(id, year, documents)).flat()).toEqual([]);
  });

  test.each([
    ...[deposits, loans, mortgages, deeds].map((system) => [system.id, 2024, system]),
    [mortgages.id, 2022, mortgages],
  ])('agree with the check of finished files on altered files of %s for %i', async (id, year, system) => {
    const mutants = mutantsOf(await textsOf(await randomDelivery(id, String(year))));
    const official = (await schemaErrors(id, year, mutants)).map((errors) => errors.length > 0);
    const layout = layoutOf(system, editionOf(year));
    const disputed = mutants.filter(
      (mutant, index) => layoutProblems('', readXml(Buffer.from(mutant)).root, layout).length > 0 !== official[index],
    );
    expect(disputed.slice(0, 1)).toEqual([]);
    expect(official.filter(Boolean).length).toBeGreaterThan(200);
  });
});

test.each(interestIds)('the check of finished files finds no error in random accounts of %s', async (id) => {
  const { findings } = await checkContents((await makeFile((await randomDelivery(id, '2024')).files[0])).bytes);
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
});
