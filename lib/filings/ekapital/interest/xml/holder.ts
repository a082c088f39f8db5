import type { Element } from '@/lib/output/xml-text';
import { isCvr } from '../fields/kinds';
import type { Line } from '../model/account';
import { branch, leaf } from './elements';

/** The schema wants a Danish house number apart from its letter. */
export const danishBuilding = /^(\d{1,3}) ?([A-Za-z])?$/;

const names = (line: Line) => [leaf('PersonNavnForNavn', line.firstName), leaf('PersonNavnEfterNavn', line.lastName)];

const birth = (line: Line) =>
  branch('FødselInformationStruktur', [
    leaf('PersonFødselDato', line.birthDate),
    branch('FødeStat', [leaf('LandKode', line.birthCountry)]),
    leaf('PersonFødeSted', line.birthplace),
  ]);

function danishAddress(line: Line) {
  const [, number, letter] = danishBuilding.exec(line.building ?? '') ?? [];
  return branch('IndberetningDanskAdresseStruktur', [
    leaf('AdresseVejNavn', line.street),
    leaf('AdresseFraHusNummer', number),
    leaf('AdresseFraHusBogstav', letter),
    leaf('AdresseEtageTekst', line.floor),
    leaf('AdresseSideDørTekst', line.side),
    leaf('AdressePostNummer', line.postCode),
    leaf('AdressePostDistrikt', line.city),
    leaf('AdresseByNavn', line.village),
    leaf('AdressePostBox', line.postBox),
  ]);
}

const foreignAddress = (line: Line) =>
  branch('IndberetningUdenlandskAdresseStruktur', [
    leaf('LandKode', line.country),
    branch('AdresseStruktureret', [
      leaf('IndberetningUdenlandskAdresseVejNavn', line.street),
      leaf('IndberetningUdenlandskAdresseHusNummer', line.building),
      leaf('IndberetningUdenlandskAdresseSideDørTekst', line.side),
      leaf('IndberetningUdenlandskAdresseEtageTekst', line.floor),
      leaf('IndberetningUdenlandskAdressePostDistrikt', line.city),
      leaf('IndberetningUdenlandskAdressePostBoksNummer', line.postBox),
      leaf('IndberetningUdenlandskAdressePostNummer', line.postCode),
      // The letter demands the postal district, and the schema makes this field the OECD's city.
      leaf('IndberetningUdenlandskAdresseBy', line.village ?? line.city),
      leaf('IndberetningUdenlandskAdresseLandsdel', line.region),
    ]),
  ]);

const taxNumber = ({ tin, tinCountry, country }: Line): Element | undefined =>
  tin === undefined
    ? undefined
    : ['TINNummerStruktur', [leaf('TINNummer', tin), ['UdstedendeLand', [leaf('LandKode', tinCountry ?? country)]]]];

type Party = 'Kontohaver' | 'Rentenyder';

/** `hasPersonChoice` is for deposits, whose resident persons stand one level deeper. */
function identity(line: Line, party: Party, hasPersonChoice: boolean): Element {
  const { holderNumber } = line;
  const [cpr, cvr] = [leaf('PersonCPRNummer', holderNumber), leaf('VirksomhedSENummer', holderNumber)];
  const chair = leaf('VirksomhedFormandAdministrator', line.isChair);
  const isComplete = leaf(`${party}IdentifikationMulig`, !line.isIncomplete);
  const resident = (person: Element): Element => [
    'IndlændingValg',
    [hasPersonChoice ? ['PersonValg', [person]] : person],
  ];

  switch (line.holderKind) {
    case 'indlænding':
      return isCvr(holderNumber ?? '') ? ['IndlændingValg', [cvr]] : resident(['Person', [cpr, chair]]);
    case 'uden CPR':
      return resident([`${party}UdenCPRNummer`, [...names(line), birth(line), danishAddress(line)]]);
    case 'udenlandsk person':
      return [
        'ValutaudlændingValg',
        [['Person', [cpr, ...names(line), foreignAddress(line), birth(line), taxNumber(line), chair, isComplete]]],
      ];
    case 'udenlandsk virksomhed':
      return [
        'ValutaudlændingValg',
        [
          [
            'Virksomhed',
            [cvr, leaf('VirksomhedNavnFirmaNavn', line.companyName), foreignAddress(line), taxNumber(line), isComplete],
          ],
        ],
      ];
    case 'ukendt':
      return [`${party}Ukendt`, ''];
    case 'irrelevant':
      return [`${party}Irrelevant`, ''];
  }
}

export const partyList = (party: Party, lines: readonly Line[], hasPersonChoice: boolean): Element | undefined =>
  branch(
    `${party}Liste`,
    lines.map((line) => [
      `${party}Oplysninger`,
      [
        leaf('LånForholdGældEftergivelseKode', line.forgiveness),
        branch('UdenlandskEjendom', [leaf('EjendomNummer', line.foreignPropertyNumber)]),
        [`${party}Valg`, [identity(line, party, hasPersonChoice)]],
      ],
    ]),
  );
