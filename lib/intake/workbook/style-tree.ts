/** No real style has this many ancestors, so a longer chain is a circle. */
const mostAncestors = 32;

/** One property of named styles, which a style without it inherits from its parent. */
export class StyleTree {
  private readonly styles = new Map<string, { readonly parent?: string; readonly value?: string }>();

  define(name: string, parent: string | undefined, value: string | undefined): void {
    this.styles.set(name, { parent, value });
  }

  lookUp(name: string): string | undefined {
    let style = this.styles.get(name);
    for (let step = 0; style?.value === undefined && style?.parent !== undefined && step < mostAncestors; step++)
      style = this.styles.get(style.parent);
    return style?.value;
  }
}
