import { buildFolder, folderWith } from './run';

export const details = { year: '2025', reporterName: 'Prøve Sparekasse', seNumber: '12345674' };
export const csv = (rows) => rows.map((cells) => cells.join(';')).join('\n');

export const build = (id, sheet, ...flags) =>
  buildFolder(id, folderWith({ 'details.json': JSON.stringify(details), records: sheet }), ['records'], ...flags);

export const header = [
  'CPR',
  'Ejerstatus',
  'Fornavn',
  'Papirnavn',
  'ISINKOD',
  'PAPIRLANDKOD',
  'AS-Ident',
  'OPTTHANDELKODE',
];
export const danishShare = ['010385-9891', 'Indlænding', 'Åse', 'Prøve B', 'dk0009990012', 'Danmark', '10207', 'ja'];
export const foreignShare = ['DK 12345674', '0', '', 'Sample Inc', 'US0378331005', 'USA', '', '1'];
