import type { Place, Problem, Severity } from '@/lib/values/problem';
import { t, type Wording } from '@/lib/values/wording';
import type { ParsedFile } from '../files/parsed-file';
import type { Document, Operator, Party, Report, Seller } from '../model/report';
import { isSameOperator, uncorrectable } from './fields';

/** A record as the authority holds it now. */
export interface FiledRecord<Content> {
  readonly document: Document<Content>;
  readonly format: ParsedFile['format'];
  /** Every id that it has had, the latest last. */
  readonly ids: readonly string[];
}

const say = {
  otherReport: (first: string) =>
    t(
      `Filen gælder et andet år eller SE-nummer end ${first}.`,
      `The file is for another year or SE number than ${first}.`,
    ),
  reused: (id: string) =>
    t(
      `Id’et ${id} er brugt før. Hvert id må kun bruges én gang.`,
      `The id ${id} has been used before. Each id may be used only once.`,
    ),
  unknown: (id: string) =>
    t(
      `Ingen tidligere fil har en gældende post af denne type med id’et ${id}. Måske mangler der en fil, eller filerne står i forkert rækkefølge.`,
      `No earlier file has a record of this kind with the id ${id}. A file may be missing, or they may be out of order.`,
    ),
  notLatest: (id: string) =>
    t(
      `Posten ${id} er allerede rettet eller slettet. Henvis til dens seneste id, og kun én gang.`,
      `The record ${id} has been corrected or deleted already. Refer to its latest id, and only once.`,
    ),
  namesNone: t(
    'En rettelse eller sletning skal angive id’et på den post, den gælder.',
    'A correction or deletion must give the id of the record it applies to.',
  ),
  namesOne: t(
    'Kun en rettelse eller sletning må henvise til et tidligere id.',
    'Only a correction or deletion may refer to an earlier id.',
  ),
  resent: t('Kun operatøren selv kan gensendes med OECD0.', 'Only the operator itself can be resent with OECD0.'),
  resentChanged: t(
    'Operatøren er gensendt med OECD0, men oplysningerne er ændret. En ændring sendes med OECD2 og et nyt id.',
    'The operator is resent with OECD0, but its details have changed. A change is sent with OECD2 and a new id.',
  ),
  mixed: t(
    'Nye poster hører til i DPI401 eller DPI403, og rettelser og sletninger i DPI402. De kan ikke stå i samme fil.',
    'New records belong in DPI401 or DPI403, and corrections and deletions in DPI402. They cannot share a file.',
  ),
  operatorAgain: t(
    'Operatøren er allerede indberettet for året og bør gensendes med OECD0 under sit seneste id.',
    'The operator has been reported for the year already, and should be resent with OECD0 under its latest id.',
  ),
  operatorDeleted: (count: number) =>
    t(
      `Operatøren slettes, men ${count} af dens sælgere eller andre operatører står stadig. Slet dem senest i samme fil, eller gensend operatøren med OECD0.`,
      `The operator is deleted, which leaves ${count} of its sellers or other operators standing. Delete them in this file or an earlier one, or resend the operator with OECD0.`,
    ),
  tin: t(
    'En persons skattenummer (TIN) og en sælgers type kan ikke rettes med OECD2. Slet sælgeren, og indberet sælgeren igen.',
    "A person's tax number (TIN) and a seller's type cannot be corrected with OECD2. Delete the seller and report the seller again.",
  ),
  voluntary: t(
    'Ifølge vejledningen rettes de frivillige felter ved at slette sælgeren og indberette sælgeren igen.',
    'According to the guide, the voluntary fields are corrected by deleting the seller and reporting the seller again.',
  ),
  partial: t(
    'Filen bygger på tidligere filer, som ikke er med, så dens henvisninger er ikke kontrolleret. Vælg alle filerne, hvis henvisningerne skal kontrolleres.',
    'The file builds on earlier files that are not included, so its references have not been checked. Choose all the files to have them checked.',
  ),
};

/** Problems that make a comparison with the earlier files unreliable. Any other can be fixed by a correction. */
export const breaksIdChain = (problem: Problem) =>
  /^dac7\.(?:id-reused|unknown-id|not-latest-id|reference-missing|operator-deleted)$/.test(problem.code);

/** Replays files in order, giving the authority's current records and any violations of the id rules (section 7). */
export class History {
  operator?: FiledRecord<Operator>;
  readonly assuming = new Map<string, FiledRecord<Party>>();
  readonly assumed = new Map<string, FiledRecord<Party>>();
  readonly sellers = new Map<string, FiledRecord<Seller>>();
  /** The sellers' records that have been deleted, each as it was last filed. */
  readonly deletedSellers: FiledRecord<Seller>[] = [];
  readonly messageIds: string[] = [];
  readonly problems: Problem[] = [];
  /** The latest report, which has the year, the SE number and the message's own fields. */
  latest?: Report;

  private readonly usedIds = new Set<string>();
  private readonly supersededIds = new Set<string>();
  private isPartial = false;

  /** With `allowsPartial`, a first file that builds on others is a warning, and references to them pass. */
  constructor(files: readonly ParsedFile[], allowsPartial = false) {
    for (const { reports, format } of files) {
      // A Danish file has one body. Any others belong to other operators, and are not part of this history.
      const [report] = reports;
      if (!report) continue;
      if (!this.latest && allowsPartial && (report.type === 'DPI402' || report.operator.type !== 'OECD1')) {
        this.isPartial = true;
        this.addProblem('dac7.history-not-given', say.partial, report.at('type'), 'warning');
      }
      this.applyReport(report, format, files[0]?.name ?? '');
    }
  }

  /** The sellers as the authority holds them now. */
  get standingSellers(): Seller[] {
    return Array.from(this.sellers.values(), ({ document }) => document.content);
  }

  hasSeen(id: string): boolean {
    return this.usedIds.has(id);
  }

  private addProblem(code: string, message: Wording, place: Place | undefined, severity: Severity = 'error'): void {
    this.problems.push({ code, severity, message, place });
  }

  private applyReport(report: Report, format: ParsedFile['format'], firstName: string): void {
    const { latest } = this;
    if (latest && (latest.year !== report.year || latest.seNumber !== report.seNumber)) {
      return this.addProblem(
        'dac7.other-report',
        say.otherReport(firstName),
        report.at(latest.year === report.year ? 'seNumber' : 'year'),
      );
    }
    this.latest = report;
    if (this.messageIds.includes(report.id)) this.addProblem('dac7.id-reused', say.reused(report.id), report.at('id'));
    this.messageIds.push(report.id);

    this.applyOperator(report, format);
    for (const document of report.assuming) this.applyDocument(this.assuming, document, report, format);
    for (const document of report.assumed) this.applyDocument(this.assumed, document, report, format);
    for (const document of report.sellers) {
      const was = this.applyDocument(this.sellers, document, report, format);
      if (was && document.type === 'OECD3') this.deletedSellers.push(was);
      const cause =
        was &&
        document.type === 'OECD2' &&
        uncorrectable(was.document.content, format === 'xml' ? format : was.format, document.content);
      if (cause)
        this.addProblem(
          `dac7.corrected-${cause}`,
          say[cause],
          document.at?.('type'),
          cause === 'tin' ? 'error' : 'warning',
        );
    }

    const standing = this.sellers.size + this.assuming.size + this.assumed.size;
    if (report.operator.type === 'OECD3' && standing > 0)
      this.addProblem('dac7.operator-deleted', say.operatorDeleted(standing), report.operator.at?.('type'));
  }

  private applyOperator(report: Report, format: ParsedFile['format']): void {
    const { operator: document } = report;
    const records = new Map(this.operator && [[this.operator.document.id, this.operator]]);
    if (document.type === 'OECD0') {
      if (document.corrects) this.addProblem('dac7.reference-on-new', say.namesOne, document.at?.('corrects'));
      const was = this.find(records, document.id, document.at?.('id'));
      if (was && !isSameOperator(was.document.content, document.content))
        this.addProblem('dac7.resent-changed', say.resentChanged, document.at?.('type'), 'warning');
      this.operator ??= { document, format, ids: [document.id] };
      return;
    }
    if (document.type === 'OECD1' && this.operator && !this.usedIds.has(document.id)) {
      this.addProblem('dac7.operator-again', say.operatorAgain, document.at?.('type'), 'warning');
    }
    this.applyDocument(records, document, report, format);
    this.operator = records.get(document.id);
  }

  private find<Content>(
    records: Map<string, FiledRecord<Content>>,
    id: string,
    place: Place | undefined,
  ): FiledRecord<Content> | undefined {
    const record = records.get(id);
    if (record) return record;
    if (this.supersededIds.has(id)) this.addProblem('dac7.not-latest-id', say.notLatest(id), place);
    else if (!this.isPartial) this.addProblem('dac7.unknown-id', say.unknown(id), place);
    return undefined;
  }

  /** Applies a document, and returns the record that it replaces. */
  private applyDocument<Content>(
    records: Map<string, FiledRecord<Content>>,
    document: Document<Content>,
    report: Report,
    format: ParsedFile['format'],
  ) {
    const { id, type, corrects, at } = document;
    const isChange = type === 'OECD2' || type === 'OECD3';
    if (type === 'OECD0') return void this.addProblem('dac7.resent', say.resent, at?.('type'));
    if (id && this.usedIds.has(id)) this.addProblem('dac7.id-reused', say.reused(id), at?.('id'));
    this.usedIds.add(id);
    if (isChange !== (report.type === 'DPI402')) this.addProblem('dac7.new-and-corrected', say.mixed, at?.('type'));
    if (isChange && !corrects) this.addProblem('dac7.reference-missing', say.namesNone, at?.('corrects'));
    if (!isChange && corrects) this.addProblem('dac7.reference-on-new', say.namesOne, at?.('corrects'));

    const was = isChange && corrects ? this.find(records, corrects, at?.('corrects')) : undefined;
    if (isChange && corrects) {
      records.delete(corrects);
      this.supersededIds.add(corrects);
    }
    if (type === 'OECD3') this.supersededIds.add(id);
    else records.set(id, { document, format, ids: [...(was?.ids ?? []), id] });
    return was;
  }
}
