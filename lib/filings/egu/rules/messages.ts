import { counted, inEachLanguage, sentences, t, type Wording } from '@/lib/values/wording';
import type { Bonus } from '../model/bonus';
import type { Entry } from '../model/register';
import { spanText } from '../model/span';

const dated = (entry: Entry) => `${entry.name} (${spanText(entry)})`;
const kinds = { plan: t('Planen', 'The plan'), placement: t('Praktikken', 'The placement') };
const named = (entry: Entry) => inEachLanguage((language) => `${kinds[entry.kind][language]} ${dated(entry)}`);
const days = (count: number) => counted(count, t('dag', 'day'), t('dage', 'days'));

function bonus({ name }: Entry, { days: count, whyNone }: Bonus): Wording {
  const { da, en } = counted(count, t('bonusdag', 'bonus day'), t('bonusdage', 'bonus days'));
  const gives = t(`${name} giver ${da}.`, `${name} gives ${en}.`);
  return whyNone ? sentences(gives, whyNone) : gives;
}

export const say = {
  bonus,
  noId: t('Skriv et id på højst 32 tegn, fx P1 eller E1.', 'Write an id of 32 characters at most, like P1 or E1.'),
  idTwice: (row: number | undefined) =>
    t(`Række ${row} har samme id. Giv hver række sit eget.`, `Row ${row} has the same id. Give each row its own.`),
  reversed: t(
    'Slutdatoen ligger før startdatoen. Ret en af dem.',
    'The end date is before the start date. Correct one of them.',
  ),
  tooEarly: t(
    'AUB tager ikke imod planer, der begynder før 1. august 2019. Ret startdatoen.',
    'AUB takes no plan that starts before 1 August 2019. Correct the start date.',
  ),
  overlap: (other: Entry) =>
    t(
      `Eleven har også planen ${dated(other)} og må kun have én ad gangen. Ret datoerne, eller annullér den ene.`,
      `The pupil also has the plan ${dated(other)}, and may have only one at a time. Change the dates, or cancel one.`,
    ),
  noOrder: (plan: Entry, other: Entry) =>
    t(
      `Planen ${plan.name} kan ikke flyttes uden undervejs at overlappe ${other.name}, og det afviser AUB. Gør det i to runder: annullér først den ene plan og dens praktikker, og åbn dem så igen med de nye datoer.`,
      `The plan ${plan.name} cannot move without overlapping ${other.name} on the way, which AUB refuses. Do it in two rounds: first cancel one plan and its placements, and then open them again with the new dates.`,
    ),
  leavesOut: (placement: Entry) =>
    t(
      `Praktikken ${dated(placement)} kommer til at ligge uden for planen. Ret planens datoer eller praktikkens.`,
      `The placement ${dated(placement)} would lie outside the plan. Change the dates of the plan or of the placement.`,
    ),
  outside: (plan: Entry) =>
    t(
      `Datoen ligger uden for planen ${dated(plan)}. Ret datoen, eller udvid planen.`,
      `The date lies outside the plan ${dated(plan)}. Correct the date, or widen the plan.`,
    ),
  stillInForce: (names: string) =>
    t(
      `Planen kan først annulleres, når dens praktikker er det. Annullér også ${names}.`,
      `The plan can be cancelled only once its placements are. Cancel ${names} too.`,
    ),
  planCancelled: ({ name }: Entry) =>
    t(
      `Planen ${name} er annulleret. Åbn den igen, eller annullér praktikken.`,
      `The plan ${name} is cancelled. Open it again, or cancel the placement.`,
    ),
  negativeDays: t(
    'Antallet af dage kan ikke være negativt. Skriv 0 eller flere.',
    'The days cannot be negative. Write 0 or more.',
  ),
  tooManyDays: (length: number) =>
    t(
      `Praktikken varer ${days(length).da}, og der skal være færre ikke-bonusgivende dage end det. Ret tallet eller datoerne.`,
      `The placement lasts ${days(length).en}, and the non-bonus days must be fewer than that. Correct the number or the dates.`,
    ),
  agreedLate: t(
    'Aftalen er dateret efter praktikkens start. Mødte eleven op på startdatoen, er det den, der gælder som indgåelsesdato.',
    'The agreement is dated after the placement started. If the pupil turned up on the start date, that counts as the date of the agreement.',
  ),
  cutShort: (kept: string) =>
    t(
      `AUB gemmer kun de første 32 tegn: "${kept}". Forkort teksten.`,
      `AUB keeps only the first 32 characters: "${kept}". Shorten the text.`,
    ),
  noSuchPlan: t(
    'Ingen plan har dette id. Ret id’et, eller tilføj planen.',
    'No plan has this id. Correct the id, or add the plan.',
  ),
  otherPlan: t(
    'Praktikken er sendt under en anden plan og kan ikke flyttes. Giv den et nyt id, så annulleres den gamle.',
    'The placement was sent under another plan and cannot be moved. Give it a new id, and the old one is cancelled.',
  ),
  otherPupil: (cpr: string) =>
    t(
      `Planen er sendt med CPR-nummeret ${cpr} og kan ikke skifte elev. Har samme elev fået nyt nummer, så skriv det gamle under "Tidligere CPR-nummer". Ellers skal planen og dens praktikker have nye id’er.`,
      `The plan was sent with the CPR number ${cpr} and cannot change pupil. If the same pupil has a new number, write the old one under "Former CPR number". Otherwise give the plan and its placements new ids.`,
    ),
  noPlans: t('Der er ingen planer. Tilføj mindst én.', 'There are no plans. Add at least one.'),
  noHistory: t(
    'Klarfil kan ikke se, hvad I har sendt før, og ville oprette det hele igen. Tilføj de tidligere filer, eller markér dem som godkendt i arkivet.',
    'Klarfil cannot see what you have sent before, and would create it all again. Add the earlier files, or mark them as accepted in the archive.',
  ),
  removed: (entry: Entry) =>
    t(
      `${named(entry).da} er sendt før, men står ikke i listen. Den bliver annulleret hos AUB.`,
      `${named(entry).en} was sent before, but is not in the list. It will be cancelled at AUB.`,
    ),
  cancelled: (entry: Entry) =>
    t(`${named(entry).da} bliver annulleret hos AUB.`, `${named(entry).en} will be cancelled at AUB.`),
  confirmCancelled: (count: number) => {
    const { da, en } = counted(
      count,
      t('plan eller praktik', 'plan or placement'),
      t('planer og praktikker', 'plans and placements'),
    );
    return t(
      `Jeg vil annullere ${da} hos AUB. En annulleret praktik giver ingen bonus.`,
      `I want to cancel ${en} at AUB. A cancelled placement gives no bonus.`,
    );
  },
  notOurs: (plan: Entry) =>
    t(
      `Planen ${dated(plan)} er sendt under SE-nummer ${plan.seNumber} og bliver ikke rørt. Se efter, at SE-nummeret og de tidligere filer er de rigtige.`,
      `The plan ${dated(plan)} was sent under the SE number ${plan.seNumber} and is left alone. Check that the SE number and the earlier files are the right ones.`,
    ),
  takenOver: t(
    'Rækken er overdraget og sendes som en rettelse. Send den, som I fik den, og gem ændringer til næste runde, for Klarfil kan ikke se, hvad AUB har.',
    'The row was handed over and is sent as an update. Send it as you got it and keep changes for the next round, since Klarfil cannot see what AUB has.',
  ),
  formerContact: t(
    'Planen kommer fra en anden institution. Er dette deres kontaktperson, så tøm de tre felter, så jeres egen bruges.',
    'The plan comes from another institution. If this is their contact, empty the three fields so that your own is used.',
  ),
  countedOut: (file: string, code: string) =>
    t(
      `AUB må have afvist ${file} (regel ${code}), så Klarfil ser bort fra den. Markér den som afvist, eller fjern den. Blev den godkendt, mangler der en tidligere fil, eller rækkefølgen er forkert.`,
      `AUB must have rejected ${file} (rule ${code}), so Klarfil disregards it. Mark it as rejected, or remove it. If it was accepted, an earlier file is missing or the order is wrong.`,
    ),
  confirmCountedOut: t(
    'AUB har ikke godkendt de filer, som Klarfil ser bort fra.',
    'AUB has not accepted the files that Klarfil disregards.',
  ),
  exists: (entry: Entry) =>
    t(
      `Id’et findes allerede, se ${entry.at('id').table}. Brug R for at rette, eller et nyt id.`,
      `The id exists already, see ${entry.at('id').table}. Use R to update, or a new id.`,
    ),
  notCreated: t(
    'Ingen tidligere fil opretter dette id her. Send oprettelsen først.',
    'No earlier file creates this id here. Send the request that creates it first.',
  ),
  notGiven: t(
    'Filen bygger på en oprettelse, som ikke er med. Vælg også de tidligere filer for at få det kontrolleret.',
    'The file builds on a request that was not given. Give the earlier files too to have that checked.',
  ),
  renumbered: t(
    'Planen skifter CPR-nummer. Det godtager AUB kun, hvis samme elev har fået nyt nummer.',
    'The plan changes CPR number. AUB accepts that only if the same pupil has been given a new number.',
  ),
  notThePupil: t(
    'Planen tilhører en anden elev. Brug planens CPR-nummer.',
    "The plan is another pupil's. Use the plan's CPR number.",
  ),
  nothingToOpen: t(
    'Filerne opretter ingen plan, som AUB ville godtage. Vælg også planens fil.',
    "The files hold no plan that AUB would accept. Choose the plan's file too.",
  ),
  manyInstitutions: t(
    'Planerne hører til flere institutioner. Åbn én institutions filer ad gangen.',
    "The plans belong to several institutions. Open one institution's files at a time.",
  ),
};
