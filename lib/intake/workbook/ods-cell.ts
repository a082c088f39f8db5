import { limits } from '@/lib/intake/limits';
import { isSpreadsheetError } from '@/lib/values/placeholder';
import { booleanText, errorText, missingText, stringText, unescaped } from './cell-text';
import { dateCode, type NumberFormat } from './number-format';
import { parseIsoDate, parseIsoDuration, parseNumber } from './stored-value';
import { isTrue, withoutPrefixes, type Attributes } from './xml-stream';

/** Stands for the spaces of `text:s` while other white space is collapsed. XML cannot hold this character. */
const keptSpace = '\0';

/** The attribute that holds the value, for each type of cell other than text. */
const valueAttributes = new Map([
  ['float', 'value'],
  ['percentage', 'value'],
  ['currency', 'value'],
  ['date', 'date-value'],
  ['time', 'time-value'],
  ['boolean', 'boolean-value'],
]);

/** What a column shows in place of a number that it has no room for. */
const tooNarrow = /^#+$/;

const isParagraph = (element: string) => element === 'p' || element === 'h';

const collapsed = (paragraph: string) => paragraph.replace(/ +/g, ' ').replace(/^ | $/g, '').replaceAll(keptSpace, ' ');

/** A currency cell names its currency, which tells one dollar from another. Kroner stay as they are shown. */
function withCurrency(code: string | undefined, currency = ''): string | undefined {
  if (!/^[A-Z]{3}$/.test(currency)) return code;
  return code?.replace(/\[\$(?!kr|€|[A-Z]{3}\])[^\]]+\]/gi, () => `[$${currency}]`) ?? `[$${currency}]`;
}

/** One cell of an ods file. It is given the events of the elements inside it, and then asked for its text. */
export class OdsCell {
  private readonly paragraphs: string[] = [];
  /** The paragraph that is open. */
  private paragraph?: string;

  constructor(readonly attributes: Attributes) {}

  open(element: string, attributes: Attributes): 'skip' | undefined {
    // Comments, pictures and shapes have paragraphs too, which are not the cell's.
    if (this.paragraph === undefined ? !isParagraph(element) : element === 'annotation' || element === 'ruby-text')
      return 'skip';
    this.paragraph ??= '';
    if (element === 'tab') this.paragraph += '\t';
    else if (element === 'line-break') this.paragraph += '\n';
    else if (element === 's' && this.paragraph.length <= limits.cell)
      this.paragraph += keptSpace.repeat(Math.min(Number(withoutPrefixes(attributes).c ?? 1), limits.cell));
  }

  text(text: string): void {
    if (this.paragraph !== undefined) this.paragraph += text.replace(/[\t\r\n]/g, ' ');
  }

  close(element: string): void {
    if (!isParagraph(element)) return;
    this.paragraphs.push(this.paragraph ?? '');
    this.paragraph = undefined;
  }

  get isEmpty(): boolean {
    const { 'value-type': type, 'calcext:value-type': ownType, formula } = this.attributes;
    return (type ?? ownType ?? formula) === undefined && this.paragraphs.length === 0;
  }

  /** `code` is the number format of the cell's style, if it has one. */
  read(code: string | undefined, formatOf: (code: string) => NumberFormat, from1904: boolean): string {
    const { attributes, paragraphs } = this;
    const { 'value-type': type, formula } = attributes;
    // A formula that failed may be stored as the number 0, with the error only in the displayed text.
    const showsError = formula && isSpreadsheetError(paragraphs[0] ?? '') && !tooNarrow.test(paragraphs[0] ?? '');
    if (attributes['calcext:value-type'] === 'error' || showsError) return errorText(this.displayed(), false);

    const valueName = valueAttributes.get(type ?? '');
    if (!valueName) {
      if (type === undefined && paragraphs.length === 0) return missingText(Boolean(formula));
      return stringText(unescaped(attributes['string-value'] ?? '')) || this.displayed();
    }
    const value = attributes[valueName] ?? '';
    if (value === '' && paragraphs.length === 0) return missingText(Boolean(formula));
    if (type === 'boolean') return booleanText(isTrue(value) || Number(value) >= 1);
    if (type === 'date') return formatOf(dateCode(code, 'm/d/yy'))(parseIsoDate(value, from1904));
    if (type !== 'time') return formatOf(withCurrency(code, attributes.currency) ?? 'General')(parseNumber(value));
    const days = parseIsoDuration(value);
    return formatOf(dateCode(code, days >= 0 && days < 1 ? 'hh:mm:ss' : '[h]:mm'))(days);
  }

  private displayed(): string {
    return stringText(unescaped(this.paragraphs.map(collapsed).join('\n')));
  }
}
