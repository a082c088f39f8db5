import type { ResponseInput, ParsedResponse } from '@/lib/core/authority-files/response';
import type { Data } from '@/lib/core/draft/data';
import { findingOf } from '@/lib/core/rules/finding';
import { bytesOf } from '@/lib/intake/file-kind';
import type { Problem } from '@/lib/values/problem';
import type { DraftSubmissions } from '@/lib/worker/archive/draft-submissions';
import { orProblem } from '@/lib/worker/or-problem';
import type { FindingLimits, ResponseView } from '@/lib/worker/views';
import { DraftFindings } from './draft-findings';
import type { Editor } from './editor';

/** The authority's response to a draft. It is kept while the draft is open, so that rows can be fixed one by one. */
export class AuthorityResponse {
  private number = 0;
  /** Includes the files downloaded up to then, since it cannot be a response to a later one. */
  private response?: ResponseInput;
  private last?: { response: ResponseInput; data: Data; read?: ParsedResponse };

  constructor(
    private readonly editor: Editor,
    private readonly submissions: DraftSubmissions,
  ) {}

  /** Reads a new response, or the last one with another `wasTest`. Returns the problem if it cannot. */
  async read(change: { file: Blob } | { wasTest: boolean }): Promise<Problem | undefined> {
    const work = async () => {
      const before = this.response;
      this.response = undefined;
      const response =
        'file' in change
          ? { bytes: await bytesOf(change.file), sent: await this.submissions.sentFiles() }
          : before && { ...before, ...change };
      if (response) this.readAgainstDraft(response);
      if ('file' in change) this.number++;
      this.response = response;
      return { problem: undefined };
    };
    return (await orProblem(work())).problem;
  }

  view(defaultLimit: number, limits?: FindingLimits): ResponseView | undefined {
    const { response, number } = this;
    const read = response && this.readAgainstDraft(response);
    if (!read) return undefined;
    const { problems, ...rest } = read;
    const findings = problems.map((problem) => findingOf(problem, this.editor.engine.filing, this.editor.draft));
    const view = new DraftFindings(this.editor.engine, this.editor.draft, findings).byKind(defaultLimit, limits);
    return { ...view, ...rest, wasTest: response.wasTest, number };
  }

  /** Its problems point at rows of the draft, so it is parsed again when the draft changes. */
  private readAgainstDraft(response: ResponseInput): ParsedResponse | undefined {
    const { data } = this.editor.results.checked;
    if (this.last?.response !== response || this.last.data !== data)
      this.last = { response, data, read: this.editor.engine.readResponse?.(response, data) };
    return this.last.read;
  }
}
