import { problemsOf } from './built';
import { busy, exportFile, figuresIn } from './exports';
import { brief, buildFolder, caseFile, folderWith } from './run';

const details = JSON.parse(caseFile('exports', 'details.json'));

export const [ANNE, BO, FIRM] = ['1403859881', '0207799890', '31245672'];
export const services = ['--set', 'payouts:Aktivitet=Personlige tjenester'];
export const inKroner = [...services, '--set', 'payouts:Valuta=DKK'];

/** Runs `klarfil build dac7`. `payouts` is one sheet or several, and the sellers have the ids 1 to 3 unless others are given. */
export async function buildExport(
  { payouts, sellers = exportFile('own-database', 'sellers.csv'), ...changed },
  ...flags
) {
  const sheets = {
    'sellers.csv': sellers,
    ...Object.fromEntries([payouts].flat().map((sheet, index) => [`payouts.${index + 1}.csv`, sheet])),
  };
  const folder = folderWith({ ...sheets, 'details.json': JSON.stringify({ ...details, ...changed }) });
  const result = await buildFolder('dac7', folder, Object.keys(sheets), '--lang', 'en', ...flags);
  const all = result.files[0] && figuresIn(result.files[0].bytes);
  return {
    ...result,
    all,
    figures: all && busy(all),
    /** The errors and warnings, in brief. */
    problems: brief(problemsOf(result)),
    said: (code) => result.findings.flatMap((finding) => (finding.code === code ? finding.message : [])).join('\n'),
  };
}

/** A sheet with semicolons, from its lines. */
export const lines = (...all) => all.join('\n');
