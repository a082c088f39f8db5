import { withoutPrefixes, type Attributes, type XmlHandler } from './xml-stream';

const dataStyle = /^(?:number|currency|percentage|date|time|boolean|text)-style$/;

/** The elements of a data style in Excel's notation. How many digits a date shows does not change how it is read. */
const symbols = new Map([
  ['year', 'yyyy'],
  ['month', 'mm'],
  ['day', 'dd'],
  ['day-of-week', 'ddd'],
  ['hours', 'hh'],
  ['minutes', 'mm'],
  ['seconds', 'ss'],
  ['am-pm', 'AM/PM'],
  ['scientific-number', '0.00E+00'],
  ['fraction', '# ?/?'],
  ['boolean', 'General'],
  ['text-content', '@'],
]);

const quoted = (text: string) => `"${text.replaceAll('"', '')}"`;
const zeros = (count: string | undefined) => '0'.repeat(Math.min(Number(count) || 0, 100));

function numberCode({ grouping, 'min-integer-digits': digits, 'decimal-places': decimals }: Attributes): string {
  return `${grouping === 'true' ? '#,##' : ''}${zeros(digits) || '0'}${zeros(decimals) && `.${zeros(decimals)}`}`;
}

/** Puts a text before that many digits, as the hyphen of a CPR number is put before the last four. */
function embedded(code: string, text: string, digitsAfter: number): string {
  const at = [...code.matchAll(/0/g)].at(-digitsAfter)?.index;
  return at && digitsAfter > 0 ? code.slice(0, at) + quoted(text) + code.slice(at) : code + quoted(text);
}

/** Collects the styles of an ods file, and translates its data styles into Excel's format codes. */
export class OdsStyles implements XmlHandler {
  private readonly codes = new Map<string, string>();
  private readonly dataStyleOfCellStyle = new Map<string, string>();
  /** The data style that is open. */
  private current?: { name: string; code: string; isDuration: boolean; embedAt: number };

  formatCode(cellStyle = ''): string | undefined {
    return this.codes.get(this.dataStyleOfCellStyle.get(cellStyle) ?? '');
  }

  open(element: string, prefixed: Attributes, parent: string): void {
    const attributes = withoutPrefixes(prefixed);
    const { name = '', family, 'data-style-name': data, 'truncate-on-overflow': truncates } = attributes;
    if (dataStyle.test(element)) this.current = { name, code: '', isDuration: truncates === 'false', embedAt: 0 };
    else if (element === 'style' && parent === 'automatic-styles' && family === 'table-cell' && data)
      this.dataStyleOfCellStyle.set(name, data);

    const { current } = this;
    if (!current) return;
    if (element === 'number') current.code += numberCode(attributes);
    else if (element === 'embedded-text') current.embedAt = Number(attributes.position);
    else if (element === 'map' && attributes.condition === 'value()>=0')
      current.code = `${this.codes.get(attributes['apply-style-name'] ?? '') ?? ''};${current.code}`;
    else current.code += symbols.get(element) ?? '';
  }

  text(text: string, element: string): void {
    const { current } = this;
    if (!current) return;
    if (element === 'text' || element === 'currency-symbol') current.code += quoted(text);
    else if (element === 'embedded-text') current.code = embedded(current.code, text, current.embedAt);
  }

  close(element: string): void {
    if (!this.current || !dataStyle.test(element)) return;
    const { name, code, isDuration } = this.current;
    if (code) this.codes.set(name, isDuration ? code.replace(/hh|mm|ss/, '[$&]') : code);
    this.current = undefined;
  }
}
