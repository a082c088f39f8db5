import {
  packSchema,
  pickSchema,
  readGivenSchemas,
  schemaForYear,
  unpackSchema,
} from '@/lib/core/authority-files/schemas';
import { DETAILS } from '@/lib/core/definition/filing';
import type { SchemaNeed } from '@/lib/core/definition/schema-need';
import { givenBlob } from '@/lib/intake/file-kind';
import { findSchema, schemaLabel, type Schema } from '@/lib/intake/xsd/schema';
import { Refusal } from '@/lib/values/problem';
import { orProblem } from '@/lib/worker/or-problem';
import { erase } from '@/lib/workspace/erase';
import { FORMAT } from '@/lib/workspace/format';
import { loadSchemas, saveSchemas, type SavedSchema } from '@/lib/workspace/schemas';
import { knownDetails } from '@/lib/workspace/subject';
import type { Editor } from './editor';

const toSaved = (schema: Schema, root: string, year: number): SavedSchema => ({
  format: FORMAT,
  root,
  year,
  name: schema.name,
  bytes: packSchema(schema),
});

/** For schemas that nobody has asked for just now, so that a fault in one stops nothing. */
function ifUsable<T>(find: () => T | undefined): T[] {
  try {
    const found = find();
    return found === undefined ? [] : [found];
  } catch (thrown) {
    if (thrown instanceof Refusal) return [];
    throw thrown;
  }
}

/** Connects an open draft to the XML schemas that the user has brought. They are kept for every client. */
export class DraftSchemas {
  private schemas: readonly Schema[] = [];

  constructor(private readonly editor: Editor) {}

  /** The name of the schema for the draft's year. */
  get label(): string | undefined {
    return this.current && schemaLabel(this.current);
  }

  /** Blocked storage must not stop the user from working. */
  async load(): Promise<void> {
    const need = this.editor.engine.filing.schemas;
    if (!need) return;
    const saved = await loadSchemas(need.root).catch(() => []);
    this.schemas = saved.flatMap((one) => ifUsable(() => unpackSchema(one)));
    this.editor.setSchemas(this.schemas);
  }

  /** Takes the year's schema from those files, in place of any other. If it is refused, nothing changes. */
  add(files: readonly File[]) {
    const work = async () => {
      const { need, year } = this.wanted;
      const given = await readGivenSchemas(files.map(givenBlob));
      const schema = await pickSchema(given, need, year);
      const isOfYear = (namespace: string) => need.yearOfNamespace(namespace) === year;
      const related = need.relatedRoots.flatMap((root) =>
        ifUsable(() => findSchema(given, root, isOfYear)).map((one) => toSaved(one, root, year)),
      );
      this.replaceWith(schema);
      const outcome = await saveSchemas(toSaved(schema, need.root, year), related).catch(() => 'failed');
      return { isKept: outcome === undefined };
    };
    return orProblem(work());
  }

  async remove(): Promise<void> {
    const { need, year } = this.wanted;
    this.replaceWith(undefined);
    await erase({ schema: { root: need.root, year } }).catch(() => undefined);
  }

  private replaceWith(schema: Schema | undefined): void {
    const { current } = this;
    this.schemas = this.schemas.filter((one) => one !== current).concat(schema ?? []);
    this.editor.setSchemas(this.schemas);
    this.editor.version++;
  }

  private get current(): Schema | undefined {
    return this.schemas.length > 0 ? schemaForYear(this.editor.engine.filing, this.schemas, this.details) : undefined;
  }

  private get wanted(): { need: SchemaNeed; year: number } {
    const need = this.editor.engine.filing.schemas;
    const year = need?.year(this.details);
    if (!need || year === undefined) throw new Error('The draft takes no schemas');
    return { need, year };
  }

  private get details() {
    const { engine, draft } = this.editor;
    return knownDetails(engine.filing, draft.rows(DETAILS).cells(0), draft.convention);
  }
}
