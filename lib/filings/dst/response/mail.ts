import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { fileNameIn, type FileName } from '../xml/file-name';

/** One error in a rejection mail. */
export interface ReportedError {
  readonly line: number;
  readonly position?: number;
  readonly element?: string;
  readonly value?: string;
  /** In the receiver's own words. */
  readonly text: string;
}

/** A receipt, as in section 11. */
export interface Mail {
  readonly isRejected: boolean;
  readonly file?: FileName;
  readonly version?: number;
  readonly reason?: string;
  readonly reportedErrors: readonly ReportedError[];
}

const numberAfter = (label: RegExp, text: string) => {
  const digits = new RegExp(`${label.source}\\W*(\\d+)`, 'i').exec(text)?.[1];
  return digits ? Number(digits) : undefined;
};

function reportedErrorIn(part: string): ReportedError {
  const text = part
    .replace(/^\d+\W*?(?:Position\W*\d+)?[\s•*-]*(?=\p{L}|$)(?!Position)/iu, '')
    .replace(/(?:Valideringsfejl:|Det fremsendte blev|Dette er en automatisk).*/, '')
    // Namespace URIs mean nothing to the user.
    .replace(/<?https?:[^'\s]*[:/](\w+)>?(?=')/g, '$1')
    .replace(/[\s•*-]+$/, '')
    .replace(/\.+$/, '.');
  return {
    line: parseInt(part, 10),
    position: numberAfter(/Position/, part),
    element: /Elementet '(\w+)'/.exec(text)?.[1],
    value: /Værdien '(.*?)' er/.exec(text)?.[1],
    text,
  };
}

export function readMail(pasted: string): Mail {
  // A mail program may have wrapped the lines, quoted them or curled the quotation marks.
  const text = pasted
    .normalize('NFC')
    .replace(/^[> ]+/gm, '')
    .replace(/\s+/g, ' ')
    .replace(/[‘’]/g, "'");
  const reportedErrors = text
    .split(/\bLine: ?(?=\d)/i)
    .slice(1)
    .map(reportedErrorIn);
  const isRejected = reportedErrors.length > 0 || /har AFVIST/i.test(text);
  if (!isRejected && !/med SUCCES|har modtaget følgende|kvitterer hermed/i.test(text)) {
    throw new Refusal(
      'dst.not-a-receipt',
      t(
        'Teksten ligner ikke en kvittering fra Danmarks Statistik. Kopiér hele mailen, og sæt den ind.',
        'The text does not look like a receipt from Statistics Denmark. Copy the whole email and paste it.',
      ),
    );
  }
  return {
    isRejected,
    file: fileNameIn(text),
    version: numberAfter(/\(FormVersion\)/, text),
    reason: /fejlangivelse: (.+?)(?= Valideringsfejl| Det fremsendte|$)/i.exec(text)?.[1],
    reportedErrors,
  };
}
