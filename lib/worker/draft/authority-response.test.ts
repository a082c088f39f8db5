import { expect, test } from 'vitest';
import { details, entriesOf, rowOf } from '@/test/interest';
import { answerXml } from '@/test/interest-answers';
import { eachInNewProfile, handIn, host, newProfile, open, restoreBackup, set, storedText } from '@/test/session';
import { leavesOf, textsOf } from '@/test/xml';

eachInNewProfile();

const filing = 'urte-2213';
const reopen = (id = 'a') => open(id, 'da', { filing });
const file = (text, name = 'svar.xml') => new File([text], name);

async function loans(id = 'a') {
  const session = await reopen(id);
  await session.edit([set(0, details, 'details')]);
  await session.edit(['K-1', 'K-2'].map((accountId, row) => set(row, rowOf(filing, { accountId }), 'accounts')));
  return session;
}

/** Each account's own id and the one that it corrects, in a new delivery. */
const deliver = async (session, status) =>
  (await entriesOf({ files: await handIn(session, status) })).map(({ bytes }) =>
    textsOf(leavesOf(bytes), 'IndberetningID'),
  );

/** A delivery of which K-1 is in force and K-2 is rejected. */
async function answered(status, wasTest) {
  const session = await loans();
  const [[first], [second]] = await deliver(session, status);
  const errors = [[81, 'Hemmelig årsag']];
  await session.response.add([
    file(answerXml('K-1', 'FejlKonto', { id: first, errors })),
    file(answerXml('K-2', 'FejlIndberetning', { id: second, errors })),
  ]);
  await session.response.setWasTest(0, wasTest);
  return { session, first, view: await session.response.view(25) };
}

const correctedIn = async (session) => (await deliver(session, 'unsent')).map(([, corrects]) => corrects);

test.each([
  ['repo', '<resultat/>'],
  ['dst-l1-3', 'Danmarks Statistik har AFVIST følgende indberetningsfil'],
  [filing, answerXml('K-1', 'FejlFormat')],
])('an answer to %s is there after a reload, until it is removed', async (id, text) => {
  const again = () => open('a', 'da', { filing: id, asExample: true });
  const { response } = await again();
  expect(await response.add([file(text)])).toBeUndefined();
  await response.setWasTest(0, true);
  const view = await response.view(25);
  expect(view).toMatchObject({ wasTest: true, kept: [{ name: 'svar.xml' }] });
  expect(await response.add([file('<Invoice/>')])).toMatchObject({ severity: 'error' });

  const reloaded = await again();
  expect(await reloaded.response.view(25)).toEqual(view);
  await reloaded.response.remove(0);
  expect(await (await again()).response.view(25)).toBeUndefined();
});

test('REPO keeps only its latest answer, and takes one at a time', async () => {
  const { response } = await open('a', 'da', { filing: 'repo', asExample: true });
  await response.add([file('<resultat/>', '1')]);
  await response.add([file('<resultat></resultat>', '2')]);
  expect(await response.add([file('<resultat/>'), file('<resultat/>')])).toMatchObject({ code: 'answer.several' });
  expect((await response.view(25)).kept.map(({ name }) => name)).toEqual(['2']);
});

test.each(['uploaded', 'rejected'])(
  'the statuses decide after a zip marked as %s, also in a new draft',
  async (status) => {
    const { first } = await answered(status, false);
    expect(await correctedIn(await reopen())).toEqual([first, undefined]);
    expect(await correctedIn(await loans('b'))).toEqual([first, undefined]);
  },
);

test("a dry run's answer leads to the rows and files nothing", async () => {
  const { view } = await answered('unsent', true);
  expect(view.groups.flatMap(({ findings }) => findings.map(({ row }) => row))).toEqual([1, 2]);
  expect(await correctedIn(await reopen())).toEqual([undefined, undefined]);
});

test('a later answer adds to an earlier one, and the same one is kept once', async () => {
  const { session, first } = await answered('uploaded', false);
  const later = file(answerXml('K-2', 'GodkendtKonto', { id: 'TS-2' }));
  await session.response.add([later]);
  await session.response.add([later]);
  await session.response.setWasTest(1, false);
  expect((await session.response.view(25)).kept).toHaveLength(2);
  expect(await correctedIn(await reopen())).toEqual([first, 'TS-2']);
});

test('an answer does not make a draft that was handed in count as changed', async () => {
  await answered('accepted', false);
  const [{ work }] = (await host().overview()).folders;
  expect(work.map(({ state }) => state)).toContain('accepted');
});

test('an answer goes with a backup and a copy, is encrypted by the lock, and is deleted with its draft', async () => {
  const { view } = await answered('uploaded', false);
  const { bytes } = (await host().backUp('')).file;
  newProfile();
  await restoreBackup(bytes);
  expect(await (await reopen()).response.view(25)).toEqual(view);
  await (await reopen()).saveCopy('copy');
  expect(await (await reopen('copy')).response.view(25)).toEqual(view);

  await host().turnLockOn('blåbærgrød med fløde');
  expect(await storedText()).not.toContain('Hemmelig');
  expect(await (await reopen()).response.view(25)).toEqual(view);
  await host().turnLockOff('blåbærgrød med fløde');
  expect(await storedText()).toContain('Hemmelig');
  await host().erase({ drafts: ['a', 'copy'] });
  expect(await storedText()).not.toContain('Hemmelig');
});
