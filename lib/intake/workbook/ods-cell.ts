import { limits } from '@/lib/intake/limits';
import { booleanText, isErrorName, missingText, stringText, unescaped } from './cell-text';
import type { NumberFormat } from './number-format';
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

const isParagraph = (element: string) => element === 'p' || element === 'h';

const collapsed = (paragraph: string) => paragraph.replace(/ +/g, ' ').replace(/^ | $/g, '').replaceAll(keptSpace, ' ');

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

  /** `formatOr` gives the cell's number format, or the one with that code where the cell has none. */
  read(formatOr: (code: string) => NumberFormat, from1904: boolean): string {
    const { attributes, paragraphs } = this;
    const { 'value-type': type, formula } = attributes;
    // A formula that failed may be stored as the number 0, with the error only in the displayed text.
    if (attributes['calcext:value-type'] === 'error' || (formula && isErrorName(paragraphs[0] ?? '')))
      return this.displayed() || '#N/A';

    const valueName = valueAttributes.get(type ?? '');
    if (!valueName) {
      if (type === undefined && paragraphs.length === 0) return missingText(Boolean(formula));
      return stringText(unescaped(attributes['string-value'] ?? '')) || this.displayed();
    }
    const value = attributes[valueName] ?? '';
    if (value === '' && paragraphs.length === 0) return missingText(Boolean(formula));
    if (type === 'boolean') return booleanText(isTrue(value) || Number(value) >= 1);
    if (type === 'date') return formatOr('m/d/yy')(parseIsoDate(value, from1904));
    if (type === 'time') return formatOr('hh:mm:ss')(parseIsoDuration(value));
    return formatOr('General')(parseNumber(value));
  }

  private displayed(): string {
    return stringText(unescaped(this.paragraphs.map(collapsed).join('\n')));
  }
}
