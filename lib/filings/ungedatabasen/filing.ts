import { defineFiling } from '@/lib/core/definition/filing';
import type { XmlElement } from '@/lib/intake/xml';
import { formatDate } from '@/lib/values/calendar';
import { inEachLanguage, t } from '@/lib/values/wording';
import { incomes, leavers } from './fields/calculations';
import { details, events } from './fields/events';
import { contacts, followUps, wishes } from './fields/municipal';
import { notChecked } from './not-checked';

const municipalTables: readonly string[] = ['contacts', 'wishes', 'followUps'];

/** The root and namespace of a response are not published, and a response may hold no persons. */
const isResponse = ({ name, children }: XmlElement): boolean =>
  name === 'HaendelserUng' || name === 'FindesFlereHaendelser' || children.some(isResponse);

export const filing = defineFiling({
  id: 'ungedatabasen',
  title: t('Ungedatabasen', 'Ungedatabasen'),
  purpose: t(
    'Kontrollér unges optag, afbrud og gennemførelser, før du taster dem ind, og se hentede hændelser som en tidslinje.',
    "Check young people's admissions, drop-outs and completions before you type them in, and see downloaded events as a timeline.",
  ),
  authority: t('Styrelsen for It og Læring (STIL)', 'Agency for IT and Learning (STIL)'),
  gives: 'sheet',
  guide: {
    result: [
      t(
        'Et tasteark til manuel indberetning og et kontrolleret register. Der er ingen fil at uploade, og Klarfil kan ikke sende direkte til STIL.',
        'An entry sheet for manual reporting, and a checked register. There is no file to upload, and Klarfil cannot send anything directly to STIL.',
      ),
      t(
        'En tidslinje for hver ung, hvis du har hentet hændelser som XML. Vælg filen under "Kontrollér en fil".',
        'A timeline for each person, if you have downloaded events as XML. Choose the file under "Check a file".',
      ),
      t(
        'Beregning af beskæftigelsesgrad og af retten til udslusningstilskud efter forberedende grunduddannelse (FGU). Du finder begge nederst i trinnet "Hændelser".',
        'The degree of employment, and whether a student who has completed preparatory basic education (FGU) earns you the transition grant. Both are at the foot of the "Events" step.',
      ),
      t(
        'Kontrollerne følger STIL’s vejledning fra februar 2020. Reglerne kan være ændret siden.',
        "The checks follow STIL's guide from February 2020. The rules may have changed since.",
      ),
    ],
    whoReports: [
      t(
        'Uddannelsesinstitutioner og kommuner, for 15–29-årige med bopæl i Danmark og forløb på mindst seks uger.',
        'Educational institutions and municipalities, for people aged 15–29 who live in Denmark, and courses of six weeks or more.',
      ),
      t(
        'Kommuner indberetter også kontaktpersoner, job- og uddannelsesønsker samt kontakt- og tilbudstid.',
        'Municipalities also report contacts, job and education preferences, and when they contacted a young person or made an offer.',
      ),
    ],
    atHand: [
      t('Institutionens eller kommunens CVR-nummer og institutionsnummer.', 'Your CVR number and institution number.'),
      t(
        'For hver hændelse: CPR-nummer, dato og uddannelseskode, og ved afbrud en årsag.',
        'For each event: the CPR number, the date and the course code, and for a drop-out a reason.',
      ),
    ],
  },
  details,
  reporter: { number: 'cvr', name: 'name' },
  period: {
    name: ({ reportDate }) => reportDate && inEachLanguage((language) => formatDate(reportDate, language)),
    // The next report is made on whatever day it is started, which only the engine knows.
    next: () => ({}),
    startNext: t('Start næste indberetning', 'Start the next report'),
  },
  tables: { events, contacts, wishes, followUps, incomes, leavers },
  steps: [
    { id: 'reporter', title: t('Indberetter', 'Reporter') },
    {
      id: 'events',
      title: events.title,
      table: 'events',
      more: {
        title: t('Beskæftigelsesgrad og udslusningstilskud', 'Degree of employment and transition grant'),
        tables: ['incomes', 'leavers'],
      },
    },
    { id: 'contacts', title: contacts.title, table: 'contacts' },
    { id: 'wishes', title: wishes.title, table: 'wishes' },
    { id: 'follow-ups', title: followUps.title, table: 'followUps' },
  ],
  uses: (table, { role }) => role === 'municipality' || !municipalTables.includes(table),
  deadline: () => ({
    text: t(
      'Indberet hver dag. Afbrud og risiko for frafald skal så vidt muligt indberettes samme dag.',
      'Report every day. If you can, report a drop-out or a risk of one on the day that you learn of it.',
    ),
  }),
  upload: () => [
    t(
      'Bed din UNI-Login-brugeradministrator om at logge ind på indberetningungedatabasen.dk.',
      'Ask your UNI-Login user administrator to log in at indberetningungedatabasen.dk.',
    ),
    t(
      'Tast linjerne fra tastearket ind i den viste rækkefølge. Beregningerne skal ikke indberettes.',
      'Type in the lines of the entry sheet in the order shown. The calculations are not to be reported.',
    ),
    t(
      'Gem hændelsesnumrene. Du skal bruge dem, hvis noget skal annulleres.',
      'Keep the event numbers. You will need them if anything has to be annulled.',
    ),
  ],
  evidence: () => ({
    level: 'worksheet',
    source: t(
      'STIL’s vejledning til Ungedatabasen, version 1.0, gældende fra 21. februar 2020.',
      "STIL's guide to Ungedatabasen, version 1.0, in force from 21 February 2020.",
    ),
    unconfirmed: [
      t(
        'Felterne på siden til manuel indberetning, og om den tager imod kommunens særlige indberetninger.',
        "The fields on the site for manual reporting, and whether it takes a municipality's special reports.",
      ),
      t(
        'At "op til 25 år" og "op til 30 år" slutter dagen før fødselsdagen, og at et afbrud angives med sit hændelsesnummer.',
        'That "up to 25" and "up to 30" end the day before the birthday, and that a drop-out is referred to by its event number.',
      ),
      t(
        'At beskæftigelsesgraden ikke rundes op, og at alderen på månedens sidste dag gælder.',
        "That the degree of employment is not rounded up, and that the age on the month's last day counts.",
      ),
      t(
        'At 12 ugers uddannelse er 84 kalenderdage. Ungedatabasen afgør udslusningstilskuddet ud fra sine egne data.',
        'That 12 weeks of education are 84 calendar days. Ungedatabasen decides on the transition grant from its own data.',
      ),
      t(
        'Hentet XML kendes kun fra vejledningens eksempler. Andre elementer vises med deres eget navn.',
        "Downloaded XML is known only from the guide's examples. Other elements are shown under their own names.",
      ),
    ],
  }),
  notChecked,
  finished: { recognises: (file) => 'xml' in file && isResponse(file.xml.root), opens: false },
});

export type Ungedatabasen = typeof filing;
