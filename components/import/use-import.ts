import { proxy } from 'comlink';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { useUnsavedWork } from '@/components/lock/unsaved-work';
import { focusHeading } from '@/components/shell/focus';
import { takeHandedFiles } from '@/components/shell/hand-over';
import { useDraft } from '@/components/wizard/context';
import type { Mapping } from '@/lib/core/draft/mapping';
import type { Table } from '@/lib/core/fields/table';
import type { Problem } from '@/lib/values/problem';
import type { FileSetView, ImportAnswer, Searches, ImportView } from '@/lib/worker/import/views';
import type { SaveState } from '@/lib/workspace/saver';

interface ImportState {
  /** It is missing until a file has been read. */
  readonly view?: ImportView;
  /** Incremented with each new `view`, so that a control can drop its optimistic value. */
  readonly revision: number;
  readonly work?: { readonly kind: 'reading' | 'adding up' | 'saving'; readonly done?: number };
  /** Whether the files and the answers on the screen are stored. */
  readonly save?: SaveState | 'saving';
  readonly refused: readonly { readonly name?: string; readonly problem: Problem }[];
}

interface Options {
  /** Whether to show the files that the tables have already. */
  readonly showsFiles: boolean;
  /** Whether a file that raises no question and replaces nothing is imported without showing the screen. */
  readonly mayFinishAtOnce: boolean;
  readonly onImported: (count: number, version: number) => void;
}

/** The import of some tables. The worker holds and stores the files and the answers, so they outlast the page. */
export function useImport(tables: readonly string[], { showsFiles, mayFinishAtOnce, onImported }: Options) {
  const { session, route, refresh, fail } = useDraft();
  const [state, setState] = useState<ImportState>({
    revision: 0,
    refused: [],
    work: showsFiles ? { kind: 'reading' } : undefined,
  });
  useUnsavedWork(state.view !== undefined && state.save !== undefined && !['new', 'saved'].includes(state.save));
  // Identifies the latest call, so that replies to earlier ones are ignored.
  const latest = useRef(0);
  const latestSave = useRef(0);
  const searches = useRef<Searches>({});
  const update = (changes: Partial<ImportState>) => setState((before) => ({ ...before, ...changes }));

  function begin(kind: NonNullable<ImportState['work']>['kind']) {
    const id = ++latest.current;
    const isCurrent = () => id === latest.current;
    update({ work: { kind } });
    return { isCurrent, onProgress: () => proxy((done: number) => isCurrent() && update({ work: { kind, done } })) };
  }

  /** Call it right after each change, so that the screen never says "saved" of an answer that is not. */
  function save() {
    const id = ++latestSave.current;
    update({ save: 'saving' });
    session.imports
      .save()
      .then((outcome) => (id === latestSave.current && update({ save: outcome }), refresh()))
      .catch(fail);
  }

  /** `lostEdits` is how many edits the user has been told will be undone. */
  async function finish(lostEdits = 0) {
    const request = begin('saving');
    const count = await session.imports.finish(lostEdits);
    if (count === undefined) return void (await loadView(request));
    const { version } = await refresh();
    update({ view: undefined, work: undefined, save: undefined, refused: [] });
    onImported(count, version);
  }

  /** Returns whether the screen is shown. */
  async function loadView({ isCurrent, onProgress }: ReturnType<typeof begin>, mayFinish = false): Promise<boolean> {
    const found = await session.imports.view(searches.current, onProgress());
    if (!isCurrent()) return false;
    if (found && 'problem' in found) update({ work: undefined, refused: [found] });
    else if (found?.isSimple && found.sets.length > 0 && mayFinish) await finish();
    else {
      const view = found && (found.sets.length > 0 || Object.keys(found.counts).length > 0) ? found : undefined;
      setState((before) => ({ ...before, view, revision: before.revision + 1, work: undefined }));
      return view !== undefined;
    }
    return false;
  }

  async function add(files: readonly File[]) {
    const [request, isFirst] = [begin('reading'), !state.view];
    if (isFirst) await session.imports.begin(tables);
    const adding = session.imports.add(files, isFirst && !showsFiles, request.onProgress());
    if (!isFirst) save();
    const refused = await adding;
    if (!refused || !request.isCurrent()) return;
    update({ refused });
    if (isFirst && refused.length === files.length) update({ work: undefined });
    else if ((await loadView(request, isFirst && mayFinishAtOnce && refused.length === 0)) && isFirst) save();
  }

  async function open() {
    const request = begin('reading');
    await session.imports.begin(tables);
    await loadView(request);
  }

  const tryResume = useEffectEvent(() => session.imports.resume(tables));
  const onMount = useEffectEvent(async (resumes: boolean) => {
    const handed = takeHandedFiles(route.draft);
    if (handed) return add(handed.files);
    if (resumes && (await loadView(begin('reading')))) save();
    else if (showsFiles && !resumes) await open();
  });
  useEffect(() => {
    tryResume()
      .then((resumes) => onMount(resumes))
      .catch(fail);
  }, [fail]);

  function answer(given: ImportAnswer) {
    const request = begin('adding up');
    update({ refused: [] });
    session.imports
      .answer(given)
      .then((problem) => (problem && update({ refused: [{ problem }] }), loadView(request)))
      .catch(fail);
    save();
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
      loadView(begin('adding up')).catch(fail);
    },
    cancel() {
      latest.current++;
      session.imports.cancel().catch(fail);
      update({ view: undefined, work: undefined, save: undefined, refused: [] });
      focusHeading();
    },
  };
}

export type ImportController = ReturnType<typeof useImport>;

/** The props that every card of the import screen gets. */
export interface FileSetProps {
  set: FileSetView;
  table: Table;
  importing: ImportController;
  /** Answers for every file in the set. */
  onAnswer: (mapping: Mapping) => void;
}
