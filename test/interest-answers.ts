// Skattestyrelsen's answers, after IndberetningTilbagemeldingStrukturType.xsd. The numbers and texts of errors are invented.

const tag = (name, ...content) => (content[0] === undefined ? '' : `<e:${name}>${content.join('')}</e:${name}>`);
const list = (name, items) => `<e:${name}>${items.join('')}</e:${name}>`;
const count = (name, number) => tag(name, tag('OptællingAntal', number));
const identification = 'IndberetningValideringIdentifikation';

const remark =
  (kind) =>
  ([number, text, ...fields]) =>
    tag(
      kind,
      tag(`Indberetning${kind}Nummer`, number),
      tag(`Indberetning${kind}Tekst`, text),
      tag(
        'IdentifikationFeltListe',
        ...fields.map(([path, value]) => tag('Felt', tag(identification, path), tag(`${identification}Værdi`, value))),
      ),
    );

/** An error or a notice is `[number, text, ...fields]`, and a field is `[path, value]`. */
export function answerXml(
  accountId,
  status,
  { id, year = 2024, periodEnd, seNumber = '12345674', delivery, errors = [], notices = [], holders = [] } = {},
) {
  const faulty = Number(errors.length > 0);
  const parts = [
    tag('Indberetningsperiode', tag('IndkomstÅr', year), tag('IndkomstPeriodeTil', periodEnd)),
    tag('Indberetningspligtig', tag('VirksomhedSENummer', seNumber)),
    tag('KontoID', accountId),
    tag(
      'TilbagemeldingOplysninger',
      tag('MasseindleveringReference', delivery),
      tag('IndberetningID', id),
      tag('IndberetningValideringStatus', status),
      tag(
        'AntalKontohavere',
        count('Total', 1),
        count('MedFejl', faulty),
        tag('Godkendt', count('Total', 1 - faulty), count('UdenAdvis', 1 - faulty), count('MedAdvis', 0)),
      ),
      list('FejlListe', errors.map(remark('Fejl'))),
      list('AdvisListe', notices.map(remark('Advis'))),
      list(
        'KontohaverGodkendtListe',
        holders.map((path) => tag('IdentifikationKontohaver', tag(identification, path))),
      ),
    ),
  ];
  const root = 'e:IndberetningTilbagemeldingStruktur';
  return `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns:e="http://skat.dk/ekapital/${year}/01/01">${parts.join('\n')}</${root}>`;
}

export const responseOf = (wasTest, ...documents) => ({
  files: documents.map((xml, index) => ({ name: `svar-${index + 1}.xml`, bytes: Buffer.from(xml) })),
  wasTest,
});

export const reportPath = '/RenteIndberetningUdlånStruktur/IndberetningValg/RetbarKontoOplysninger';
export const periodPath = (period) =>
  `${reportPath}/KontoperiodeValg/KontoperiodeÅrsUltimoListe/Kontoperiode[${period}]`;
export const cprPath = (holder, period = 1) =>
  `${periodPath(period)}/KontohaverListe/KontohaverOplysninger[${holder}]/KontohaverValg/IndlændingValg/Person/PersonCPRNummer`;
