import { dayInXml, one, optional, some, textThat, type Child, type Shape } from '@/lib/core/authority-files/xml-shape';
import { calendarDate } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import { earliestDay, notInAccountId } from '../fields/kinds';
import { deeds, deposits, has, type Key, type System } from '../systems';
import { namesIn } from './account';

// The annual part of Skattestyrelsen's schemas. A test holds it against the schemas themselves.

const text = (most: number, least = 1) =>
  textThat(
    new RegExp(`^[^]{${least},${most}}$`, 'u'),
    least
      ? t(`fra 1 til ${most} tegn`, `1 to ${most} characters`)
      : t(`højst ${most} tegn`, `${most} characters at most`),
  );
const integer = (most: number) =>
  textThat(
    new RegExp(`^\\s*[+-]?0*\\d{1,${most}}\\s*$`),
    t(`et helt tal med højst ${most} cifre`, `a whole number of ${most} digits at most`),
  );
const letters = (count: number) =>
  textThat(new RegExp(`^[A-Z]{${count}}$`), t(`${count} store bogstaver`, `${count} capital letters`));
const fourDigits = t('fire cifre', 'four digits');
const fourDigitNumber = textThat(/^\s*\d{4}\s*$/, fourDigits);
const empty = textThat(/^$/, t('tom', 'empty'));
const boolean = textThat(/^\s*(?:true|false|1|0)\s*$/, t('true eller false', 'true or false'));
const amount = textThat(/^[+-]?\d{1,11}(?:,\d\d?)?$/, t('et beløb som 1234,50', 'an amount like 1234,50'));
const unsigned = textThat(
  /^\+?\d{1,11}(?:,\d\d?)?$/,
  t('et beløb uden minus, som 1234,50', 'an amount with no minus, like 1234,50'),
);
const seNumber = textThat(/^[1-9]\d{7}$/, t('otte cifre uden nul foran', 'eight digits with no leading zero'));
const houseLetter = textThat(/^[A-Za-z]$/, t('ét bogstav', 'one letter'));

const date = textThat(
  (written) => (dayInXml(written) ?? '') >= earliestDay,
  t('en dato som 2024-12-31, tidligst i 1900', 'a date like 2024-12-31, in 1900 at the earliest'),
);

// The schema lets any year have a 29 February.
const cpr = textThat(
  (written) =>
    /^\d{10}$/.test(written) &&
    (Number(written) === 0 || !!calendarDate(2000, Number(written.slice(2, 4)), Number(written.slice(0, 2)))),
  t('et CPR-nummer på ti cifre uden bindestreg', 'a CPR number of ten digits with no hyphen'),
);

const accountId = textThat(
  (written) => !text(30)(written) && written.search(notInAccountId) < 0,
  t(
    "fra 1 til 30 tegn uden \\ ! * ' ( ) ; : @ & = + $ , / ? # [ ]",
    "1 to 30 characters with none of \\ ! * ' ( ) ; : @ & = + $ , / ? # [ ]",
  ),
);

const all = (...children: (Child | false)[]): Shape => ({ children: children.filter((child) => child !== false) });
const either = (...children: Child[]): Shape => ({ children, oneOf: children.map(({ name }) => name) });

const countryCode = all(one('LandKode', letters(2)));
const names = [one('PersonNavnForNavn', text(300)), one('PersonNavnEfterNavn', text(300))];
const chair = one('VirksomhedFormandAdministrator', boolean);
const birth = optional(
  'FødselInformationStruktur',
  all(optional('PersonFødselDato', date), optional('FødeStat', countryCode), optional('PersonFødeSted', text(35))),
);
const taxNumber = optional('TINNummerStruktur', all(one('TINNummer', text(25)), one('UdstedendeLand', countryCode)));

const danishAddress = optional(
  'IndberetningDanskAdresseStruktur',
  all(
    ...Object.entries({
      VejNavn: text(100),
      FraHusNummer: integer(3),
      TilHusNummer: integer(3),
      FraHusBogstav: houseLetter,
      TilHusBogstav: houseLetter,
      EtageTekst: text(2),
      SideDørTekst: text(4),
      CONavn: text(300),
      PostNummer: fourDigitNumber,
      PostDistrikt: text(20),
      ByNavn: text(300),
      PostBox: integer(4),
    }).map(([part, check]) => optional(`Adresse${part}`, check)),
  ),
);

const foreignLengths = {
  VejNavn: 70,
  HusNummer: 10,
  SideDørTekst: 10,
  EtageTekst: 5,
  PostDistrikt: 70,
  PostBoksNummer: 20,
  PostNummer: 15,
  By: 70,
  Landsdel: 70,
};

const foreignAddress = optional(
  'IndberetningUdenlandskAdresseStruktur',
  all(
    optional('LandKode', letters(2)),
    optional(
      'AdresseStruktureret',
      all(
        ...Object.entries(foreignLengths).map(([part, most]) =>
          optional(`IndberetningUdenlandskAdresse${part}`, text(most)),
        ),
      ),
    ),
    optional(
      'AdresseUstruktureret',
      all(...[1, 2, 3, 4, 5, 6, 7].map((line) => optional(`AlternativAdresseAdresseLinie${line}`, text(70)))),
    ),
  ),
);

function partyList(party: string, system: System, ...marks: (Child | false)[]): Shape {
  const person = optional('Person', all(one('PersonCPRNummer', cpr), chair));
  const withoutCpr = optional(`${party}UdenCPRNummer`, all(...names, birth, danishAddress));
  const isComplete = one(`${party}IdentifikationMulig`, boolean);
  const company = optional('VirksomhedSENummer', seNumber);
  const identity = either(
    optional(
      'IndlændingValg',
      either(system === deposits ? optional('PersonValg', either(person, withoutCpr)) : person, company),
    ),
    optional(
      'ValutaudlændingValg',
      either(
        optional(
          'Person',
          all(optional('PersonCPRNummer', cpr), ...names, foreignAddress, birth, taxNumber, chair, isComplete),
        ),
        optional(
          'Virksomhed',
          all(company, one('VirksomhedNavnFirmaNavn', text(300)), foreignAddress, taxNumber, isComplete),
        ),
      ),
    ),
    optional(`${party}Ukendt`, empty),
    optional(`${party}Irrelevant`, empty),
  );
  return all(some(`${party}Oplysninger`, all(...marks, one(`${party}Valg`, identity))));
}

export function shapeOf(system: System): Shape {
  const own = namesIn(system);
  const given = (key: Key, child: Child) => has(system, key) && child;
  const oneUnlessDeposit = system === deposits ? optional : one;
  const interest = oneUnlessDeposit('RenteBeløb', amount);
  const payments = [
    given('redemptionLoss', optional('KontantlånKurstab', amount)),
    given('reservePayment', optional('ReservefondUdlodning', amount)),
    given('loyaltyPayment', optional('KundeordningBeløb', unsigned)),
  ];

  const periods = (isOfDepot: boolean) =>
    all(
      some(
        'Kontoperiode',
        all(
          interest,
          isOfDepot && one('PantebrevDepotID', text(15)),
          isOfDepot && one('PantebrevDepotNummer', text(15)),
          given('redemption', optional('KontantlånIndfriKode', text(1, 0))),
          ...payments,
          given('isInArrears', one('LånForholdRestanceMarkering', boolean)),
          optional('KontoperiodeOpstartDato', date),
          optional('KontoperiodeOphørDato', date),
          given('accountType', one('KontoTypeKode', text(10))),
          one('FlereEndToKontohavereIkkeAlleOplyst', boolean),
          one(
            'KontohaverListe',
            partyList(
              'Kontohaver',
              system,
              !isOfDepot && given('forgiveness', optional('LånForholdGældEftergivelseKode', integer(1))),
              given('foreignPropertyNumber', optional('UdenlandskEjendom', all(one('EjendomNummer', integer(6))))),
            ),
          ),
          (isOfDepot || system === deposits) && optional('RentenyderListe', partyList('Rentenyder', system)),
        ),
      ),
    );
  const side = (name: string, isOfDepot: boolean) => one(name, all(one('KontoperiodeListe', periods(isOfDepot))));
  const year = one(
    'KontoperiodeÅrsUltimoListe',
    system === deeds ? all(side('LånTager', false), side('Depothaver', true)) : periods(false),
  );

  const bank = all(
    one('BankRegistreringsnummer', textThat(/^\d{4}$/, fourDigits)),
    given('iban', one('BankKontoIBANNummer', text(34))),
  );
  const property = either(
    optional('IndenlandskEjendom', all(one('BestemtFastEjendomBFENummer', integer(10)))),
    optional('UdenlandskEjendom', all(one('EjendomLand', countryCode))),
  );
  const id = one('IndberetningID', text(50));
  const ids = one('IndberetningIdentifikatorStruktur', all(id, optional('RettelseID', all(id))));

  const report = all(
    ids,
    optional('NoteTekst', text(500)),
    one(
      'KontoDetaljer',
      all(
        given('regNumber', optional('Pengeinstitut', bank)),
        one(own.accountNumber, text(15)),
        given('propertyNumber', optional('EjendomIdentifikationValg', property)),
        one(own.opened, date),
        optional(own.closed, date),
        one('KontoValutaKode', letters(3)),
        given('blocked', optional('IndlånKontoInddragelseSpærringDato', date)),
      ),
    ),
    oneUnlessDeposit(
      'Beløb',
      all(
        interest,
        optional(own.balance, amount),
        given('premium', optional('RenteKalkuleretPræmieBeløb', amount)),
        given('marketValue', optional('LånKursværdi', amount)),
        ...payments,
      ),
    ),
    system === deposits ? year : one('KontoperiodeValg', all(year)),
  );

  return all(
    one('Indberetningsperiode', all(one('IndkomstÅr', fourDigitNumber))),
    one('Indberetningspligtig', all(one('VirksomhedSENummer', seNumber))),
    one('KontoID', accountId),
    one('IndberetningValg', either(optional('Invalidering', all(ids)), optional('RetbarKontoOplysninger', report))),
  );
}
