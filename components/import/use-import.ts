import { proxy } from 'comlink';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { focusHeading } from '@/components/shell/focus';
import { useDraft } from '@/components/wizard/context';
import type { Mapping } from '@/lib/core/draft/mapping';
import type { Table } from '@/lib/core/fields/table';
import type { Problem } from '@/lib/values/problem';
import type { FileSetView, ImportAnswer, Searches, ImportView } from '@/lib/worker/import/views';

interface ImportState {
  /** It is missing until a file has been read. */
  readonly survey?: ImportView;
  /** Counts the surveys, so that a control knows when its own answer has been taken in. */
  readonly revision: number;
  readonly work?: { readonly kind: 'reading' | 'adding up' | 'saving'; readonly done?: number };
  readonly refused: readonly { readonly name?: string; readonly problem: Problem }[];
}

interface Options {
  /** Whether to show the files that the tables have already. */
  readonly showsFiles: boolean;
  /** Whether a file that raises no question, and replaces nothing, goes straight in. */
  readonly isBrief: boolean;
  readonly onImported: (count: number, version: number) => void;
}

/** The import of some tables. The worker holds the files and the answers, so they outlast a visit to another step. */
export function useImport(tables: readonly string[], { showsFiles, isBrief, onImported }: Options) {
  const { session, refresh, fail } = useDraft();
  const [state, setState] = useState<ImportState>({
    revision: 0,
    refused: [],
    work: showsFiles ? { kind: 'reading' } : undefined,
  });
  // Counts the calls, so that the answer to one is never taken for the next.
  const latest = useRef(0);
  const searches = useRef<Searches>({});
  const update = (changes: Partial<ImportState>) => setState((before) => ({ ...before, ...changes }));

  function begin(kind: NonNullable<ImportState['work']>['kind']) {
    const mine = ++latest.current;
    const isCurrent = () => mine === latest.current;
    update({ work: { kind } });
    return { isCurrent, onProgress: () => proxy((done: number) => isCurrent() && update({ work: { kind, done } })) };
  }

  /** `lostEdits` is how many edits the user has been told will be undone. */
  async function finish(lostEdits = 0) {
    const turn = begin('saving');
    const count = await session.imports.finish(lostEdits);
    if (count === undefined) return survey(turn);
    const { version } = await refresh();
    update({ survey: undefined, work: undefined, refused: [] });
    onImported(count, version);
  }

  async function survey({ isCurrent, onProgress }: ReturnType<typeof begin>, mayFinish = false): Promise<void> {
    const found = await session.imports.view(searches.current, onProgress());
    if (!isCurrent()) return;
    if (found && 'problem' in found) return update({ work: undefined, refused: [found] });
    if (found?.isSimple && found.sets.length > 0 && mayFinish) return finish();
    const isShown = found && (found.sets.length > 0 || Object.keys(found.counts).length > 0);
    setState((before) => ({
      ...before,
      survey: isShown ? found : undefined,
      revision: before.revision + 1,
      work: undefined,
    }));
  }

  async function add(files: readonly File[]) {
    const [turn, isFirst] = [begin('reading'), !state.survey];
    if (isFirst) await session.imports.begin(tables);
    const refused = await session.imports.add(files, isFirst && !showsFiles, turn.onProgress());
    if (!refused || !turn.isCurrent()) return;
    update({ refused });
    if (isFirst && refused.length === files.length) update({ work: undefined });
    else await survey(turn, isFirst && isBrief && refused.length === 0);
  }

  async function open() {
    const turn = begin('reading');
    await session.imports.begin(tables);
    await survey(turn);
  }

  const isUnderWay = useEffectEvent(() => session.imports.resume(tables));
  const arrive = useEffectEvent(async (resumes: boolean) => {
    if (resumes) await survey(begin('reading'));
    else if (showsFiles) await open();
  });
  useEffect(() => {
    isUnderWay()
      .then((resumes) => arrive(resumes))
      .catch(fail);
  }, [fail]);

  function answer(given: ImportAnswer) {
    const turn = begin('adding up');
    update({ refused: [] });
    session.imports
      .answer(given)
      .then((problem) => (problem && update({ refused: [{ problem }] }), survey(turn)))
      .catch(fail);
  }

  return {
    ...state,
    tables,
    answer,
    add: (files: readonly File[]) => void add(files).catch(fail),
    /** Shows the files that the tables have. */
    open: () => void open().catch(fail),
    finish: (lostEdits: number) => void finish(lostEdits).catch(fail),
    /** Shows the values of a column that a search finds. */
    search(set: string, header: string, text: string) {
      searches.current = { ...searches.current, [set]: { ...searches.current[set], [header]: text } };
      survey(begin('adding up')).catch(fail);
    },
    cancel() {
      latest.current++;
      session.imports.cancel().catch(fail);
      update({ survey: undefined, work: undefined, refused: [] });
      focusHeading();
    },
  };
}

export type Importing = ReturnType<typeof useImport>;

/** What each card of the import screen is about. */
export interface SetProps {
  set: FileSetView;
  table: Table;
  importing: Importing;
  /** Answers for every file in the set. */
  onAnswer: (mapping: Mapping) => void;
}
