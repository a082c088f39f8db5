import { refuseSeveralFiles, type ParsedResponse } from '@/lib/core/authority-files/response';
import type { Attachment, ReceivedResponse } from '@/lib/core/definition/finished-file';
import type { Data } from '@/lib/core/draft/data';
import { findingOf } from '@/lib/core/rules/finding';
import { bytesOf } from '@/lib/intake/file-kind';
import type { Problem } from '@/lib/values/problem';
import type { DraftSubmissions } from '@/lib/worker/archive/draft-submissions';
import { orProblem } from '@/lib/worker/or-problem';
import type { FindingLimits, ResponseView } from '@/lib/worker/views';
import { checksumOfFile } from '@/lib/workspace/checksum';
import { DraftFindings } from './draft-findings';
import type { Editor } from './editor';

const attachmentOf = async (file: File): Promise<Attachment> => ({ name: file.name, bytes: await bytesOf(file) });

const contentsOf = ({ files }: ReceivedResponse) => files.map(checksumOfFile).sort().join();

/** The authority's responses to a draft. They are stored with it, so that rows can be fixed one by one. */
export class AuthorityResponse {
  private readonly sent = new WeakMap<ReceivedResponse['files'], readonly Attachment[]>();
  private last?: { response: ReceivedResponse; data: Data; read?: ParsedResponse };

  constructor(
    private readonly editor: Editor,
    private readonly submissions: DraftSubmissions,
  ) {}

  /** Reads a new response and keeps it. If it cannot, it returns the problem and changes nothing. */
  async add([first, ...rest]: readonly [File, ...File[]]): Promise<Problem | undefined> {
    const { draft, engine, clock } = this.editor;
    const work = async () => {
      refuseSeveralFiles(engine.filing, 1 + rest.length);
      const files = await Promise.all([attachmentOf(first), ...rest.map(attachmentOf)]);
      const response = { files, readAt: clock().toISOString() };
      await this.read(response);
      const contents = contentsOf(response);
      const kept = engine.filing.answer?.decidesNext ? draft.responses : [];
      await this.keep([...kept.filter((one) => contentsOf(one) !== contents), response]);
      return { problem: undefined };
    };
    return (await orProblem(work())).problem;
  }

  setWasTest(index: number, wasTest: boolean): Promise<void> {
    return this.keep(this.editor.draft.responses.map((one, at) => (at === index ? { ...one, wasTest } : one)));
  }

  remove(index: number): Promise<void> {
    return this.keep(this.editor.draft.responses.toSpliced(index, 1));
  }

  /** The response at that index, or else the latest. */
  async view(defaultLimit: number, limits?: FindingLimits, wanted = Infinity): Promise<ResponseView | undefined> {
    const { engine, draft } = this.editor;
    const { responses } = draft;
    const index = Math.min(wanted, responses.length - 1);
    const response = responses[index];
    const read = response && (await this.read(response));
    if (!read) return undefined;
    const { problems, ...rest } = read;
    const findings = problems.map((problem) => findingOf(problem, engine.filing, draft));
    const kept = responses.map(({ files, readAt, wasTest }) => ({
      name: files[0].name,
      fileCount: files.length,
      readAt,
      wasTest,
    }));
    const view = new DraftFindings(engine, draft, findings).byKind(defaultLimit, limits);
    return { ...view, ...rest, kept, index, wasTest: response.wasTest };
  }

  private keep(responses: readonly ReceivedResponse[]): Promise<void> {
    return this.editor.change([{ kind: 'respond', responses }]);
  }

  /** Its problems point at rows of the draft, so it is parsed again when the draft changes. */
  private async read(response: ReceivedResponse): Promise<ParsedResponse | undefined> {
    const sent = this.sent.get(response.files) ?? (await this.submissions.sentFiles(response.readAt));
    this.sent.set(response.files, sent);
    const { data } = this.editor.results.checked;
    if (this.last?.response !== response || this.last.data !== data)
      this.last = { response, data, read: this.editor.engine.readResponse?.({ ...response, sent }, data) };
    return this.last.read;
  }
}
