import { codeOfFormat } from './named-formats';
import type { Attributes } from './xml-stream';

/** CSS escapes. Excel's have four digits and no space after them. */
const unescaped = (value: string) =>
  value.replace(/\\(?:([\dA-F]{4})|(.))/g, (_, hex?: string, character?: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : (character ?? ''),
  );

const numberFormat = /mso-number-format\s*:\s*(?:"([^"]*)"|'([^']*)'|((?:\\.|[^;])+))/i;

/** What the CSS of an HTML file says about hiding and number formats, in a `style` attribute or by a plain class. */
export class HtmlStyles {
  private readonly classes = new Map<string, string>();

  addStyleSheet(css: string): void {
    // What an at-rule holds, such as the styles for printing, is not what the sheet shows.
    let depth = 0;
    let selectors = '';
    for (const [, text = '', brace] of css.matchAll(/([^{}]*)([{}]|$)/g)) {
      if (brace === '{' && depth++ === 0) selectors = text.replace(/<!--|\/\*[^]*?(?:\*\/|$)/g, '');
      if (brace !== '}' || depth === 0 || --depth > 0) continue;
      for (const selector of selectors.split(',')) {
        const name = /^(?:t[rdh])?\.([\w-]+)$/.exec(selector.trim())?.[1];
        if (name) this.classes.set(name, `${text};${this.classes.get(name) ?? ''}`);
      }
    }
  }

  isHidden(attributes: Attributes): boolean {
    const display = /(?:^|[;\s])display\s*:\s*(\w+)/i.exec(this.declarationsOf(attributes))?.[1];
    return attributes.hidden !== undefined || display?.toLowerCase() === 'none';
  }

  formatCode(attributes: Attributes): string | undefined {
    const [, double, single, bare] = numberFormat.exec(this.declarationsOf(attributes)) ?? [];
    const format = double ?? single ?? bare?.trim();
    return format === undefined ? undefined : codeOfFormat(unescaped(format));
  }

  /** The ones that win come first. */
  private declarationsOf({ style = '', class: names }: Attributes): string {
    if (!names) return style;
    return [style, ...names.split(/\s+/).map((name) => this.classes.get(name) ?? '')].join(';');
  }
}
