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

const enterInterruption = t(
  'Skriv den dag, den blev afbrudt, ikke den planlagte slutdato.',
  'Enter the day it actually ended, not the planned end date.',
);

export const say = {
  bonus,
  noId: t('Skriv et id på højst 32 tegn, fx P1 eller E1.', 'Enter an id of 32 characters at most, like P1 or E1.'),
  idTwice: (row: number | undefined) =>
    t(`Række ${row} har samme id. Giv hver række sit eget.`, `Row ${row} has the same id. Give each row its own.`),
  reversed: t(
    'Slutdatoen ligger før startdatoen. Ret en af dem.',
    'The end date is before the start date. Correct one of them.',
  ),
  tooEarly: t(
    'AUB tager ikke imod planer, der begynder før 1. august 2019. Ret startdatoen.',
    'AUB does not accept plans that start before 1 August 2019. Correct the start date.',
  ),
  overlap: (other: Entry) =>
    t(
      `Eleven har også planen ${dated(other)} og må kun have én ad gangen. Ret datoerne, eller annullér den ene.`,
      `The pupil also has the plan ${dated(other)}, and may have only one at a time. Change the dates, or cancel one.`,
    ),
  noOrder: (plan: Entry, other: Entry) =>
    t(
      `Planen ${plan.name} kan ikke flyttes uden undervejs at overlappe ${other.name}, og det afviser AUB. Gør det i to runder: annullér først den ene plan og dens praktikker, og åbn dem så igen med de nye datoer.`,
      `The plan ${plan.name} cannot move without overlapping ${other.name} along the way, which AUB does not allow. Do it in two rounds: first cancel one plan and its placements, and then open them again with the new dates.`,
    ),
  leavesOut: (placement: Entry) =>
    t(
      `Praktikken ${dated(placement)} kommer til at ligge uden for planen. Ret planens datoer eller praktikkens.`,
      `The placement ${dated(placement)} would fall outside the plan. Change the dates of the plan or of the placement.`,
    ),
  outside: (plan: Entry) =>
    t(
      `Datoen ligger uden for planen ${dated(plan)}. Ret datoen, eller forlæng planen.`,
      `The date falls outside the plan ${dated(plan)}. Correct the date, or extend the plan.`,
    ),
  stillInForce: (names: string) =>
    t(
      `Planen kan først annulleres, når dens praktikker er annulleret. Annullér også ${names}.`,
      `The plan can be cancelled only once its placements have been cancelled. Cancel ${names} too.`,
    ),
  planCancelled: ({ name }: Entry) =>
    t(
      `Planen ${name} er annulleret. Åbn den igen, eller annullér praktikken.`,
      `The plan ${name} is cancelled. Open it again, or cancel the placement.`,
    ),
  negativeDays: t(
    'Antallet af dage kan ikke være negativt. Skriv 0 eller flere.',
    'The number of days cannot be negative. Enter 0 or more.',
  ),
  tooManyDays: (length: number) =>
    t(
      `Praktikken varer ${days(length).da}, og antallet af dage uden bonus skal være mindre. Ret tallet eller datoerne.`,
      `The placement lasts ${days(length).en}, and the number of days that earn no bonus must be lower. Correct the number or the dates.`,
    ),
  agreedLate: (gained: number) =>
    sentences(
      t(
        'Aftalen er dateret efter praktikkens start. Mødte eleven op på startdatoen, så skriv den som indgåelsesdato.',
        'The agreement is dated after the placement started. If the pupil turned up on the start date, enter that as the date of the agreement.',
      ),
      ...(gained > 0
        ? [
            t(
              `Så giver praktikken bonus for ${days(gained).da}.`,
              `The placement then earns a bonus for ${days(gained).en}.`,
            ),
          ]
        : []),
    ),
  interruptedInFuture: (entry: Entry) =>
    sentences(
      t(
        `${kinds[entry.kind].da} er afbrudt, men slutdatoen ligger i fremtiden.`,
        `${kinds[entry.kind].en} ended early, but its end date is in the future.`,
      ),
      enterInterruption,
    ),
  plannedEndKept: (entry: Entry) =>
    sentences(
      t(
        `${kinds[entry.kind].da} er afbrudt, men har samme slutdato, som da den var åben.`,
        `${kinds[entry.kind].en} ended early, but has the same end date as when it was open.`,
      ),
      enterInterruption,
    ),
  completedInFuture: (entry: Entry) =>
    t(
      `${kinds[entry.kind].da} står som gennemført, men slutdatoen ligger i fremtiden. Ret datoen, eller lad den stå som åben, til den er slut.`,
      `${kinds[entry.kind].en} is marked as completed, but its end date is in the future. Correct the date, or leave it open until it is over.`,
    ),
  openInEndedPlan: (plan: Entry) =>
    t(
      `Planen ${dated(plan)} er afsluttet, men praktikken står stadig som åben. Vælg, om den er gennemført, afbrudt eller annulleret, for det afgør bonussen.`,
      `The plan ${dated(plan)} has ended, but the placement is still open. Choose whether it was completed, ended early or cancelled, since that decides the bonus.`,
    ),
  sameDays: (other: Entry) =>
    t(
      `Eleven er også i praktikken ${dated(other)}, så de samme dage kan give bonus to gange. Ret datoerne, eller fjern den ene, hvis det er den samme praktik.`,
      `The pupil is also in the placement ${dated(other)}, so the same days may earn the bonus twice. Correct the dates, or remove one if they are the same placement.`,
    ),
  cutShort: (kept: string) =>
    t(
      `AUB gemmer kun de første 32 tegn: "${kept}". Forkort teksten.`,
      `AUB keeps only the first 32 characters: "${kept}". Shorten the text.`,
    ),
  noSuchPlan: t(
    'Der er ingen plan med dette id. Ret id’et, eller tilføj planen.',
    'There is no plan with this id. Correct the id, or add the plan.',
  ),
  otherPlan: t(
    'Praktikken er sendt under en anden plan og kan ikke flyttes. Giv den et nyt id, så annulleres den gamle.',
    'The placement was sent under another plan and cannot be moved. Give it a new id, and the old one will be cancelled.',
  ),
  otherPupil: (cpr: string) =>
    t(
      `Planen er sendt med CPR-nummeret ${cpr} og kan ikke skifte elev. Har samme elev fået nyt nummer, så skriv det gamle under "Tidligere CPR-nummer". Ellers skal planen og dens praktikker have nye id’er.`,
      `The plan was sent with the CPR number ${cpr} and cannot be moved to another pupil. If the same pupil has a new number, enter the old one under "Former CPR number". Otherwise give the plan and its placements new ids.`,
    ),
  noPlans: t('Der er ingen planer. Tilføj mindst én.', 'There are no plans. Add at least one.'),
  noHistory: t(
    'Klarfil kan ikke se, hvad der er sendt før, og ville oprette det hele igen. Tilføj de tidligere filer, eller markér dem som godkendt i arkivet.',
    'Klarfil cannot see what you have sent before, and would create it all again. Add the earlier files, or mark them as accepted in the archive.',
  ),
  removed: (entry: Entry) =>
    t(
      `${named(entry).da} er sendt før, men står ikke på listen. Den bliver annulleret hos AUB.`,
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
      `Planen ${dated(plan)} er sendt under SE-nummer ${plan.seNumber} og bliver ikke ændret. Tjek, at SE-nummeret og de tidligere filer er de rigtige.`,
      `The plan ${dated(plan)} was sent under the SE number ${plan.seNumber} and is left alone. Check that the SE number and the earlier files are the right ones.`,
    ),
  takenOver: t(
    'Rækken er overdraget og sendes som en rettelse. Klarfil kan ikke se, hvad AUB har registreret, så send den, som du fik den, og vent med ændringer til næste gang.',
    'The row was handed over and is sent as an update. Klarfil cannot see what AUB holds, so send it as you received it, and save any changes for next time.',
  ),
  inherited: t(
    'Rækken er overdraget fra dit eget SE-nummer, så AUB har den allerede, og den sendes ikke. Retter du i den, så svar ja under "Ændret efter overdragelsen". Ellers får AUB ikke rettelsen.',
    'The row was handed over from your own SE number, so AUB already has it and it is not sent. If you edit it, answer yes under "Changed since the handover". Otherwise AUB will not get the change.',
  ),
  confirmInherited: t(
    'De overdragne rækker, der ikke sendes, er uændrede.',
    'The handed-over rows that are not sent are unchanged.',
  ),
  changedSinceHandover: t(
    'Planen sendes som en rettelse, fordi den eller en af dens praktikker er ændret. Klarfil kan ikke se, hvilke datoer AUB har. Skal både planen og en praktik afkortes, så vent med planen til næste gang.',
    'The plan is sent as an update, because it or one of its placements has changed. Klarfil cannot see which dates AUB holds. If both the plan and a placement are to be shortened, leave the plan until next time.',
  ),
  formerContact: t(
    'Planen kommer fra en anden institution. Er det deres kontaktperson, der står her, så tøm de tre felter. Så bruger Klarfil din institutions kontaktperson.',
    'The plan comes from another institution. If this is their contact, clear the three fields so that your own is used.',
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
      `This id already exists: see ${entry.at('id').table}. Use R to update, or a new id.`,
    ),
  notCreated: t(
    'Dette id er ikke oprettet her i nogen tidligere fil. Send oprettelsen først.',
    'No earlier file creates this id here. Send the request that creates it first.',
  ),
  notGiven: t(
    'Filen bygger på en oprettelse, som ikke er blandt de valgte filer. Vælg også de tidligere filer for at få det kontrolleret.',
    'The file depends on an earlier request that is not among the files you chose. Choose the earlier files too, so that it can be checked.',
  ),
  renumbered: t(
    'Planen skifter CPR-nummer. Det godtager AUB kun, hvis samme elev har fået nyt nummer.',
    'The plan changes CPR number. AUB accepts that only if the same pupil has been given a new number.',
  ),
  notThePupil: t(
    'Planen tilhører en anden elev. Brug planens CPR-nummer.',
    "The plan belongs to a different pupil. Use the plan's CPR number.",
  ),
  nothingToOpen: t(
    'Filerne opretter ingen plan, som AUB ville godtage. Vælg også planens fil.',
    "The files contain no plan that AUB would accept. Choose the plan's file too.",
  ),
  manyInstitutions: t(
    'Planerne hører til flere institutioner. Åbn én institutions filer ad gangen.',
    "The plans belong to several institutions. Open one institution's files at a time.",
  ),
};
