/** The answers that decide which other questions apply. */
export interface Answers {
  readonly education?: string;
  readonly finishedRecently?: boolean;
  readonly seeks?: string;
  readonly worksAs?: string;
  readonly isPaid?: boolean;
}

/** When each question applies. The form and the status share these conditions. */
export const appliesWhen = {
  background: (answers: Answers) => answers.education === 'I_TVIVL',
  finishedRecently: (answers: Answers) => ![undefined, 'IKKE_VIDEREGAAENDE'].includes(answers.education),
  usedRecently: (answers: Answers) => answers.finishedRecently === false && answers.education !== 'IKKE_VIDEREGAAENDE',
  worksAs: (answers: Answers) => ![undefined, 'Soeger ikke'].includes(answers.seeks),
  transport: (answers: Answers) => answers.seeks === 'VEU og befordring',
  isPaid: (answers: Answers) => answers.worksAs === 'Lønmodtager',
  // Only the specification's version history says this, under 5 November 2020.
  taxCard: (answers: Answers) =>
    answers.worksAs === 'Selvstændig' || (answers.worksAs === 'Lønmodtager' && answers.isPaid === false),
};
