// Times the command line beside its baselines. docs/performance.md has the method.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { loans, payouts, sellers, sellersWithFigures, stripeLines, visits } from './data.mjs';

// `node bench/command.mjs 3 visits` takes the best of three runs, of only the work with that word in its name.
const [runs, only] = [Number(process.argv[2] ?? 5), process.argv[3] ?? ''];
const folder = mkdtempSync(join(tmpdir(), 'klarfil-bench-'));
const now = ['--now', '2026-01-15T09:30:00Z'];
const details = JSON.parse(readFileSync('test/cases/dac7/details.json', 'utf8'));
const reportUsage =
  'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

let files = 0;
const newPath = () => join(folder, String(files++));

function saved(contents) {
  const path = newPath();
  writeFileSync(path, contents);
  return path;
}

function run(args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', reportUsage, ...args], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${args.join(' ')}\n${stdout.slice(0, 2000)}${stderr}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(/\{.*\}\s*$/.exec(stderr));
  return { ms: performance.now() - start, cpu: (userCPUTime + systemCPUTime) / 1000, mb: maxRSS / 1024 };
}

const best = (args) => Array.from({ length: runs }, () => run(args)).toSorted((a, b) => a.cpu - b.cpu)[0];

const build = (tables, format = 'csv', out = newPath()) => [
  ...[
    'dist/klarfil.js',
    'build',
    'dac7',
    '--details',
    saved(JSON.stringify({ ...details, format })),
    '--out',
    out,
    ...now,
  ],
  ...Object.entries(tables).flatMap(([name, path]) => ['--table', `${name}=${path}`]),
];

/** For a number of sellers, or a size in proportion to it, each gives Klarfil's call and the baseline's. */
const work = {
  '20,000 sellers'(count) {
    const sheet = saved(sellersWithFigures(count));
    return [build({ sellers: sheet }), ['bench/baseline.mjs', 'parse', sheet]];
  },
  '1,000,000 payouts'(count) {
    const sheet = saved(payouts(50 * count, count));
    return [build({ sellers: saved(sellers(count)), payouts: sheet }), ['bench/baseline.mjs', 'parse', sheet]];
  },
  '200,000 payouts from xlsx'(count) {
    const book = newPath();
    run(['bench/workbook.mjs', saved(payouts(10 * count, count)), book]);
    return [build({ sellers: saved(sellers(count)), payouts: book }), ['bench/baseline.mjs', 'sheetjs', book]];
  },
  '1,000,000 lines from Stripe, against the template'(count) {
    const list = saved(sellers(count));
    const callFor = (lines) => build({ sellers: list, payouts: saved(lines(50 * count, count)) });
    return [[...callFor(stripeLines), '--set', 'payouts:Aktivitet=services'], callFor(payouts)];
  },
  '300,000 visits'(count) {
    const sheet = saved(visits(15 * count));
    const inputs = ['--details', 'test/cases/dst-l1-3/details.json', '--table', `records=${sheet}`];
    return [
      ['dist/klarfil.js', 'build', 'dst-l1-3', ...inputs, '--out', newPath(), ...now],
      ['bench/baseline.mjs', 'parse', sheet],
    ];
  },
  'check of 20,000 sellers in XML'(count) {
    const out = newPath();
    run(build({ sellers: saved(sellersWithFigures(count)) }, 'xml', out));
    // A report of this size is past the receiver's 20 MB, so it comes as two files.
    const reports = readdirSync(out).map((name) => join(out, name));
    return [
      ['dist/klarfil.js', 'check', ...reports, ...now],
      process.env.KLARFIL_REFERENCE_DIR && ['bench/baseline.mjs', 'schema', ...reports],
    ];
  },
};

/** Skattestyrelsen's schemas for 2024, as those of 2025. */
function interestSchemas() {
  const official = join(process.env.KLARFIL_REFERENCE_DIR, 'rente/skat2024');
  const paths = readdirSync(official, { recursive: true }).filter((path) => path.endsWith('.xsd'));
  const relabelled = (path) => Buffer.from(readFileSync(join(official, path), 'utf8').replaceAll('2024', '2025'));
  return saved(zipSync(Object.fromEntries(paths.map((path) => [path, relabelled(path)]))));
}

/** The baseline is the same accounts in a year that needs no validation. */
function validatedAccounts(count) {
  const sheet = saved(loans(Math.ceil(count / 2)));
  const callFor = (year) => {
    const answers = saved(JSON.stringify({ year, reporterName: 'Prøve Finans', seNumber: '12345674' }));
    const inputs = ['--details', answers, '--table', `accounts=${sheet}`];
    return ['dist/klarfil.js', 'build', 'urte-2213', ...inputs, '--out', newPath(), ...now];
  };
  // The smallest call is taken off the others, and must not take the validator's start with it.
  return [count === 1 ? callFor(2024) : [...callFor(2025), '--schemas', interestSchemas()], callFor(2024)];
}

if (process.env.KLARFIL_REFERENCE_DIR) work['10,000 accounts, written and validated'] = validatedAccounts;

function measure(callsFor) {
  const [startUp, tenth, whole] = [1, 2000, 20_000].map((count) => callsFor(count).map((args) => args && best(args)));
  const net = (size, side, time = 'ms') => size[side]?.[time] - startUp[side]?.[time];
  return {
    'Klarfil, ms': Math.round(net(whole, 0)),
    'baseline, ms': Math.round(net(whole, 1)),
    ratio: Number((net(whole, 0) / net(whole, 1)).toFixed(1)),
    'CPU, ms': Math.round(net(whole, 0, 'cpu')),
    'CPU ratio': Number((net(whole, 0, 'cpu') / net(whole, 1, 'cpu')).toFixed(1)),
    'against a tenth': Number((net(whole, 0) / net(tenth, 0)).toFixed(1)),
    'peak, MB': Math.round(whole[0].mb),
  };
}

/** The heap is what a small computer gives Node. The command must end with its errors, not abort. */
function millionErrors(...flags) {
  const sheet = saved(payouts(1_000_000, 20_000).replace(/;\d\d-\d\d-2025;/g, ';31-02-2025;'));
  const args = ['--max-old-space-size=512', ...build({ sellers: saved(sellers(20_000)), payouts: sheet }), ...flags];
  const { status, signal } = spawnSync(process.execPath, args, { stdio: 'ignore' });
  console.log(`1,000,000 errors in a heap of 512 MB ${flags.join(' ')}: exit ${status ?? signal}`);
  if (status !== 1) process.exitCode = 1;
}

try {
  if (!process.env.KLARFIL_REFERENCE_DIR)
    console.warn('Validation against schemas is not timed, since KLARFIL_REFERENCE_DIR is not set.');
  const wanted = Object.entries(work).filter(([name]) => name.includes(only));
  console.table(Object.fromEntries(wanted.map(([name, callsFor]) => [name, measure(callsFor)])));
  if ('errors'.includes(only)) for (const flags of [[], ['--json']]) millionErrors(...flags);
} finally {
  rmSync(folder, { recursive: true });
}
