import Big from 'big.js';
import { decimal, kind, yesNo, type Kind } from '@/lib/core/fields/kinds';
import { dateOf, type CalendarDate } from '@/lib/values/calendar';
import { readDate } from '@/lib/values/date';
import { compact } from '@/lib/values/identifier';
import { zero } from '@/lib/values/number';
import { withNote } from '@/lib/values/reading';
import { t, type Wording } from '@/lib/values/wording';
import { column, cpr, supplier } from '../fields/columns';
import { readCompany } from '../fields/kinds';
import { filingOf } from '../filing';
import { defineDelivery } from '../model/delivery';
import { monthly } from '../model/period';

/** The placeholder CVR number for each kind of supplier that has none. */
export const unknownSuppliers = { voucher: '88888888', ownHelper: '99999999' } as const;
const unknownDate = dateOf(1599, 1, 1);

/** The services that are granted in minutes. */
export const timed = ['practical', 'personal', 'rehabilitation'] as const;
export const marks = ['meals', 'voucher', 'ownHelper'] as const;

const supplierOrUnknown: Kind<string> = kind(
  (written) => {
    const value = Object.values(unknownSuppliers).find((number) => number === compact(written));
    return value ? { value } : readCompany(written);
  },
  { size: 'medium' },
);

const dateOrUnknown: Kind<CalendarDate> = kind(
  (written, { dateOrder }) =>
    /^(?:ukendt|unknown)$/i.test(written) ? { value: unknownDate } : readDate(written, dateOrder),
  { conventionAspect: 'dateOrder', size: 'medium' },
);

const number = decimal({ least: 0, example: 37.5 });

const minutesOrYes: Kind<Big> = kind(
  (written, convention) => {
    const isGranted = /\d/.test(written) ? undefined : yesNo.read(written, convention).value;
    if (isGranted === undefined) return number.read(written, convention);
    if (!isGranted) return { value: zero };
    return withNote(
      new Big(1),
      'dst.granted-without-time',
      t(
        'Ydelsen er visiteret uden tid og indberettes som 1 minut.',
        'The service is granted with no set time, and is reported as 1 minute.',
      ),
    );
  },
  { conventionAspect: 'decimal', size: 'medium' },
);

const minutes = (element: string, header: Wording) =>
  column({
    element,
    type: 'decimal',
    label: t(`${header.da}, minutter pr. uge`, `${header.en}, minutes a week`),
    header,
    help: t(
      'Skriv gennemsnittet: en time hver anden uge er 30 minutter. Skriv ja, hvis ydelsen er visiteret uden tid. Et tomt felt eller 0 betyder ikke visiteret.',
      'Enter the average: an hour every other week is 30 minutes. Enter yes if it is granted with no set time. Empty or 0 means not granted.',
    ),
    kind: minutesOrYes,
    fallback: '0',
  });

const mark = (element: string, header: Wording, label: Wording, ...aliases: string[]) =>
  column({ element, type: 'bit', header, label, aliases, kind: yesNo, fallback: 'nej', initial: 'nej' });

export const delivery = defineDelivery({
  number: '1.4',
  chapter: 4,
  frequency: monthly,
  name: t('Visiteret hjemmehjælp', 'Home help granted'),
  purpose: t(
    'Kommunens månedlige status over den hjemmehjælp, borgerne er visiteret til.',
    "A municipality's monthly report of the home help that its citizens have been granted.",
  ),
  scope: [
    t(
      'Alle, der på en dag sidst i måneden er visiteret til hjælp efter servicelovens § 83, også madservice, fritvalgsbevis og selvvalgt hjælper.',
      'Everybody who, on a day at the end of the month, has been granted help under section 83 of the Social Services Act. This includes meal service, free-choice vouchers and helpers of their own choice.',
    ),
    t(
      'Rehabilitering efter § 83 a kan indberettes her eller i leverancen Træning (L4).',
      'Rehabilitation under section 83 a may be reported here or under Training (L4).',
    ),
    t(
      'Medtag ikke ydelser på pause, tilskud efter § 95, nødkald efter § 112 eller afløsning efter § 84, stk. 1.',
      'Leave out paused services, grants under section 95, alarms under section 112 and respite care under section 84(1).',
    ),
  ],
  elements: {
    root: 'AeldreLeveranceL1U4Struktur',
    collection: 'HjemmehjaelpStatusNyStrukturSamling',
    record: 'HjemmehjaelpStatusNyStruktur',
  },
  columns: {
    cpr,
    supplier: {
      ...supplier,
      help: t(
        'Skriv kommunens eget CVR-nummer, hvis kommunen selv leverer hjælpen. Ved fritvalgsbevis eller selvvalgt hjælper kan feltet stå tomt, hvis du ikke kender nummeret.',
        "Enter the municipality's own number if it provides the service itself. With a voucher or a helper of the citizen's choice, leave it empty if you do not know the number.",
      ),
      kind: supplierOrUnknown,
      need: 'by-rule',
      otherwise: ({ voucher }) => (voucher ? unknownSuppliers.voucher : unknownSuppliers.ownHelper),
    },
    practical: minutes('PraktiskHjaelpVisiteretMinutter', t('Praktisk hjælp', 'Practical help')),
    personal: minutes('PersonligPlejeVisiteretMinutter', t('Personlig pleje', 'Personal care')),
    rehabilitation: minutes('Rehabilitering', t('Rehabilitering', 'Rehabilitation')),
    firstGranted: column({
      element: 'VisitationFoersteGangDato',
      type: 'date',
      label: t('Første visitation', 'First granted'),
      aliases: ['Førstegangsvisitation', 'Visitationsdato'],
      help: t(
        'Den dag, borgeren blev visiteret efter mindst 12 måneder uden hjemmehjælp. Skriv ukendt, hvis systemet ikke har datoen.',
        'The day the citizen was granted help after at least 12 months with none. Enter unknown if the system does not have the date.',
      ),
      example: '01-02-2023',
      kind: dateOrUnknown,
      need: 'always',
    }),
    meals: mark(
      'MadService',
      t('Madservice', 'Meal service'),
      t('Er borgeren visiteret til madservice?', 'Has the citizen been granted meal service?'),
    ),
    voucher: mark(
      'FritvalgsBevis',
      t('Fritvalgsbevis', 'Voucher'),
      t('Gives hjælpen med fritvalgsbevis?', 'Is the help provided through a free-choice voucher?'),
    ),
    ownHelper: mark(
      'Selvvalgthjaelper',
      t('Selvvalgt hjælper', 'Own helper'),
      t('Gives hjælpen af en selvvalgt hjælper?', "Is the help given by a helper of the citizen's choice?"),
      'Selvvalghjaelper',
    ),
  },
  table: {
    title: t('Visitationer', 'Help granted'),
    sheetName: t('Visitationer', 'Grants'),
    help: t(
      'Én række for hver kombination af borger og leverandør.',
      'One row for each combination of citizen and supplier.',
    ),
    item: t('visitation', 'grant of help'),
    sections: [
      { fields: ['cpr', 'supplier', 'firstGranted'] },
      {
        title: t('Visiteret tid', 'Time granted'),
        fields: timed,
      },
      { title: t('Madservice og frit valg', 'Meal service and free choice'), fields: marks, lines: [marks] },
    ],
    listed: ['cpr', 'supplier', 'practical', 'personal', 'rehabilitation'],
  },
});

export const filing = filingOf(delivery);
