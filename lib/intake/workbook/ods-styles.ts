import { StyleTree } from './style-tree';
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
  private readonly dataStyles = new StyleTree();
  private readonly tableDisplays = new StyleTree();
  /** The attributes of the last style that was opened. */
  private style: Attributes = {};
  /** The data style that is open. */
  private current?: { name: string; code: string; isDuration: boolean; embedAt: number };

  formatCode(cellStyle: string): string | undefined {
    return this.codes.get(this.dataStyles.lookUp(cellStyle) ?? '');
  }

  hidesTable(tableStyle = ''): boolean {
    return this.tableDisplays.lookUp(tableStyle) === 'false';
  }

  open(element: string, prefixed: Attributes): undefined {
    const attributes = withoutPrefixes(prefixed);
    if (dataStyle.test(element)) {
      const { name = '', 'truncate-on-overflow': truncates } = attributes;
      this.current = { name, code: '', isDuration: truncates === 'false', embedAt: 0 };
    } else if (element === 'style') this.openStyle(attributes);
    else if (element === 'table-properties')
      this.tableDisplays.define(this.style.name ?? '', this.style['parent-style-name'], attributes.display);

    const { current } = this;
    if (!current) return;
    if (element === 'number') current.code += numberCode(attributes);
    else if (element === 'embedded-text') current.embedAt = Number(attributes.position);
    else if (element === 'map' && /^value\(\)>=?0$/.test(attributes.condition ?? ''))
      current.code = `${this.codes.get(attributes['apply-style-name'] ?? '') ?? ''};${current.code}`;
    else current.code += symbols.get(element) ?? '';
  }

  text(text: string, element: string): void {
    const { current } = this;
    if (!current) return;
    if (element === 'text') current.code += quoted(text);
    else if (element === 'currency-symbol') current.code += `[$${text}]`;
    else if (element === 'embedded-text') current.code = embedded(current.code, text, current.embedAt);
  }

  close(element: string): void {
    if (!this.current || !dataStyle.test(element)) return;
    const { name, code, isDuration } = this.current;
    if (code) this.codes.set(name, isDuration ? code.replace(/hh|mm|ss/, '[$&]') : code);
    this.current = undefined;
  }

  private openStyle(style: Attributes): void {
    const { name = '', family, 'parent-style-name': parent } = style;
    if (family === 'table-cell') this.dataStyles.define(name, parent, style['data-style-name']);
    else if (family === 'table') this.tableDisplays.define(name, parent, undefined);
    this.style = style;
  }
}
