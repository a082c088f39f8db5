import { engine } from '@/lib/filings/veu/engine';
import { makeFile } from '@/lib/output/file';
import { buildFrom, NOW } from './run';
import { leavesOf } from './xml';

export const [A, B, C, D] = ['A', 'B', 'C', 'D'].map((letter) => letter.repeat(32));
export const { details } = engine.example;
export const sample = Object.fromEntries(
  Object.entries(engine.example.tables).map(([table, [first]]) => [table, first]),
);

export const isList = ({ name }) => name.endsWith('_liste.xml');
export const notificationsIn = (files) =>
  files.filter((one) => !isList(one)).map(({ bytes }) => Object.fromEntries(leavesOf(bytes)));
export const queueIn = (files) =>
  notificationsIn(files).map((one) => `${one.HoplGUIDIdentifikator[0]} ${one.UdfyldelsesStatusTekst}`);

/** The list is made only when it is asked for, and every test asks. */
export async function buildWhole(contents, now = NOW) {
  const built = await buildFrom('veu', contents, { now });
  return { ...built, files: await Promise.all(built.files.map((file) => makeFile(file))) };
}

/** Builds rows that differ so from the sample. `before` is an earlier round, of whose files `keep` makes the history. */
export async function run({
  before,
  keep = (files) => files,
  previous,
  receipts = () => [],
  now = NOW,
  ...given
} = {}) {
  const { enrolments = [{}], subjects = [{}], days = [{}], ...more } = given;
  const history = previous ?? (before ? keep(await historyAfter({ now: '2026-01-10T09:00:00Z', ...before })) : []);
  const rows = Object.entries({ enrolments, subjects, days }).map(([name, list]) => [
    name,
    list.map((one) => ({ ...sample[name], id: A, ...one })),
  ]);
  const contents = {
    details: { ...details, alreadyFiled: history.length > 0 ? 'ja' : 'nej', ...more },
    tables: {
      ...Object.fromEntries(rows),
      receipts: receipts(notificationsIn(history).map((one) => one.TransaktionIdentifikator)),
    },
    previous: history,
  };
  return { ...(await buildWhole(contents, now)), history };
}

async function historyAfter(round) {
  const { history, files } = await run(round);
  return [...history, ...files];
}

export const one = (cells) => ({ enrolments: [cells] });
export const several = (...ids) => ({
  enrolments: ids.map((id) => ({ id })),
  subjects: ids.map((id) => ({ id })),
  days: [],
});
export const noApplication = { seeks: '', transport: '', worksAs: '', isPaid: '', education: '' };
export const declining = { ...noApplication, seeks: 'Søger ikke' };
export const acknowledgedAt =
  (...times) =>
  (ids) =>
    times.map((acknowledged, at) => ({ transactionId: ids[at] ?? ids[0], acknowledged }));
export const [inside, outside] = ['11-01-2026 12:00', '13-01-2026 12:00'];
export const resend = {
  before: {},
  resends: 'ja',
  resendFrom: '11-01-2026 00:00',
  resendTo: '12-01-2026 00:00',
  receipts: acknowledgedAt(inside),
};

export const notification = (transaction, id, hour, status) =>
  `<ModtagAUBNotifikation><TransaktionIdentifikator>${transaction}</TransaktionIdentifikator>
  <HaendelseRegistreretDatoTid>2020-12-29T${hour}:00:00</HaendelseRegistreretDatoTid><HoplGuidIdentifikator>${id}</HoplGuidIdentifikator>
  <UdfyldelsesStatusTekst>${status}</UdfyldelsesStatusTekst><HoldStartDatoTid>2021-02-01T08:00:00</HoldStartDatoTid></ModtagAUBNotifikation>`;
