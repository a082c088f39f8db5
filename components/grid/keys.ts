import type { KeyboardEvent } from 'react';

export type Command =
  | { readonly kind: 'move'; readonly rows: number; readonly columns: number }
  | { readonly kind: 'edit'; readonly text?: string }
  | { readonly kind: 'extend'; readonly rows: number }
  | { readonly kind: 'clear' | 'delete' | 'back' | 'forward' | 'next-finding' | 'select' | 'select-all' | 'deselect' };

const page = 12;
const move = (rows: number, columns: number): Command => ({ kind: 'move', rows, columns });

const plain: Record<string, Command> = {
  ArrowUp: move(-1, 0),
  ArrowDown: move(1, 0),
  ArrowLeft: move(0, -1),
  ArrowRight: move(0, 1),
  PageUp: move(-page, 0),
  PageDown: move(page, 0),
  Home: move(0, -Infinity),
  End: move(0, Infinity),
  Enter: { kind: 'edit' },
  F2: { kind: 'edit' },
  F8: { kind: 'next-finding' },
  ' ': { kind: 'select' },
  Escape: { kind: 'deselect' },
  Delete: { kind: 'delete' },
  Backspace: { kind: 'clear' },
};

const withControl: Record<string, Command> = {
  home: move(-Infinity, -Infinity),
  end: move(Infinity, Infinity),
  a: { kind: 'select-all' },
  z: { kind: 'back' },
  y: { kind: 'forward' },
};

/** What a key does in the grid, as it would in a spreadsheet. */
export function commandOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): Command | undefined {
  // AltGr, which types @ on a Danish keyboard, comes as Control and Alt together.
  if ((ctrlKey && !altKey) || metaKey)
    return shiftKey && key.toLowerCase() === 'z' ? withControl.y : withControl[key.toLowerCase()];
  const command = plain[key] ?? (key.length === 1 ? { kind: 'edit', text: key } : undefined);
  return shiftKey && command?.kind === 'move' && command.rows ? { kind: 'extend', rows: command.rows } : command;
}
