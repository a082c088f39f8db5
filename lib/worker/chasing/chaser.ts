import { mergeEdits, type Change } from '@/lib/core/import/merge/plan';
import { messageKinds, sentEdit, type ChasedPerson, type MessageKind } from '@/lib/core/results/chasing';
import { makeFile, type OutputFile } from '@/lib/output/file';
import { danishDate } from '@/lib/values/calendar';
import { fold } from '@/lib/values/fold';
import { memoize } from '@/lib/values/memoize';
import type { Language } from '@/lib/values/wording';
import type { Editor } from '@/lib/worker/draft/editor';
import type { Results } from '@/lib/worker/draft/results';
import { formStatusOf, linkMakerFor, setFormSite } from './form-access';
import type { Incoming, IncomingView } from './incoming';

/** What the page can narrow the list to. */
export type PeopleFilter = 'all' | 'overdue' | ChasedPerson['state'];

export interface PeopleQuery {
  readonly filter: PeopleFilter;
  readonly search: string;
  readonly length: number;
  /** The language of the messages. */
  readonly language: Language;
}

export interface ChasingCounts {
  readonly byFilter: Readonly<Record<PeopleFilter, number>>;
  /** How many have an address, and are due each kind of message. */
  readonly due: Readonly<Record<MessageKind, number>>;
  readonly withoutAddress: number;
}

export type PersonView = ChasedPerson & { readonly mailto?: string };

const fits = (filter: PeopleFilter, { state, request }: ChasedPerson) =>
  filter === 'all' || filter === state || (filter === 'overdue' && request?.step === 'enforce');

const filters: readonly PeopleFilter[] = ['overdue', 'incomplete', 'faulty', 'ready', 'left-out', 'all'];

/** RFC 6068. `URLSearchParams` would write a space as a plus, which mail programs keep. */
const mailtoOf = ({ to, subject, text }: { to: string; subject: string; text: string }) =>
  `mailto:${encodeURIComponent(to).replace('%40', '@')}?subject=${encodeURIComponent(subject.replace(/\s+/g, ' '))}&body=${encodeURIComponent(text.replace(/\r?\n/g, '\r\n'))}`;

/** The page of sellers: who lacks what, the messages to them, and their answers. */
export class Chaser {
  /** What needs doing comes first. */
  private readonly peopleIn = memoize(({ checked }: Results) => {
    const rank = (person: ChasedPerson) => filters.findIndex((filter) => fits(filter, person));
    return this.chasing.people(checked.data, checked.findings).toSorted((a, b) => rank(a) - rank(b));
  });
  private previewed?: { readonly changes: readonly Change[]; readonly version: number };

  constructor(private readonly editor: Editor) {}

  counts(): ChasingCounts {
    const count = (test: (person: ChasedPerson) => unknown) => this.people.filter(test).length;
    const byFilter = filters.map((filter) => [filter, count((person) => fits(filter, person))]);
    return {
      byFilter: Object.fromEntries(byFilter) as ChasingCounts['byFilter'],
      due: Object.fromEntries(messageKinds.map((kind) => [kind, this.dueFor(kind).length])) as ChasingCounts['due'],
      withoutAddress: count(({ request }) => request && !request.email),
    };
  }

  async list({ filter, search, length, language }: PeopleQuery): Promise<{ people: PersonView[]; count: number }> {
    const options = await this.optionsFor(language);
    const found = this.people.filter(
      (person) =>
        fits(filter, person) &&
        (!search || fold([person.name, person.id, person.request?.email].join(' ')).includes(fold(search))),
    );
    const shown = found.slice(0, length);
    const { data, findings } = this.editor.results.checked;
    const messages = this.chasing.messages(data, findings, new Set(shown.map(({ row }) => row)), options);
    const links = new Map(messages.map((message) => [message.row, mailtoOf(message)]));
    return { people: shown.map((person) => ({ ...person, mailto: links.get(person.row) })), count: found.length };
  }

  /** The messages of one kind, as a sheet for mail merge or as mails. Several mails come as a zip. */
  async messages(kind: MessageKind, form: 'mails' | 'sheet', language: Language): Promise<OutputFile | undefined> {
    const options = await this.optionsFor(language);
    const { results } = this.editor;
    const rows = new Set(this.dueFor(kind).map(({ row }) => row));
    const [sheet, ...mails] = this.chasing.files(results.checked.data, results.checked.findings, rows, options);
    if (form === 'sheet') return sheet && makeFile(sheet.file);
    const files = await Promise.all(mails.map(({ file }) => makeFile(file)));
    return files.length > 1 ? results.zip(`_${kind}`, files) : files[0];
  }

  listFile(language: Language): Promise<OutputFile> {
    return this.editor.results.exportFile(this.chasing.listExport, language, 0);
  }

  /** Dates a message today: that of the person in one row, or all of one kind. Returns how many. */
  async markSent(whose: MessageKind | number): Promise<number> {
    const people = typeof whose === 'number' ? this.people.filter(({ row }) => row === whose) : this.dueFor(whose);
    const today = danishDate(this.editor.clock());
    const edits = people.flatMap((person) => sentEdit(this.chasing.table, person, today) ?? []);
    await this.editor.change(edits);
    return edits.length;
  }

  formStatus = () => formStatusOf(this.editor);
  setSite = (site: string) => setFormSite(this.editor, site);

  async preview(given: readonly Incoming[]): Promise<IncomingView> {
    const { readIncoming } = await import('./incoming');
    const { version } = this.editor;
    const { changes, view } = await readIncoming(this.editor, this.chasing, this.people, given);
    this.previewed = { changes, version };
    return view;
  }

  /** Makes the previewed changes but those at `skipped`, as one step. Undefined if the draft has changed meanwhile. */
  async takeIn(skipped: readonly number[]): Promise<number | undefined> {
    const { previewed, editor } = this;
    if (previewed?.version !== editor.version) return undefined;
    const changes = previewed.changes.filter((_, index) => !skipped.includes(index));
    await editor.change(mergeEdits(this.chasing.table, changes));
    return changes.length;
  }

  undo(): Promise<void> {
    return this.editor.step(this.chasing.table, 'back');
  }

  private get chasing() {
    const { chasing, filing } = this.editor.engine;
    if (!chasing) throw new Error(`${filing.id} chases nobody`);
    return chasing;
  }

  private get people(): readonly ChasedPerson[] {
    return this.peopleIn(this.editor.results);
  }

  private dueFor(kind: MessageKind): ChasedPerson[] {
    return this.people.filter(({ request }) => request?.step === kind && request.email);
  }

  private async optionsFor(language: Language) {
    return { language, linkTo: await linkMakerFor(this.editor, language) };
  }
}
