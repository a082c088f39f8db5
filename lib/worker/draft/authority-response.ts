import type { ResponseInput, ParsedResponse } from '@/lib/core/authority-files/response';
import type { Data } from '@/lib/core/draft/data';
import { findingOf } from '@/lib/core/rules/finding';
import { bytesOf } from '@/lib/intake/file-kind';
import type { Problem } from '@/lib/values/problem';
import type { DraftSubmissions } from '@/lib/worker/archive/draft-submissions';
import { findingsView } from '@/lib/worker/findings-view';
import { orProblem } from '@/lib/worker/or-problem';
import type { ResponseView } from '@/lib/worker/views';
import type { Editor } from './editor';

/** The authority's answer to a draft. It is kept while the draft is open, so that the user can mend one row after another. */
export class AuthorityResponse {
  private number = 0;
  /** It keeps the files that had been downloaded when it was given: it cannot be to a later one. */
  private answer?: ResponseInput;
  private last?: { answer: ResponseInput; data: Data; read?: ParsedResponse };

  constructor(
    private readonly editor: Editor,
    private readonly submissions: DraftSubmissions,
  ) {}

  /** Reads a new answer, or the last one again, and says why if it cannot. */
  async read(change: { file: Blob } | { wasTest: boolean }): Promise<Problem | undefined> {
    const work = async () => {
      const before = this.answer;
      this.answer = undefined;
      const answer =
        'file' in change
          ? { bytes: await bytesOf(change.file), sent: await this.submissions.sent() }
          : before && { ...before, ...change };
      if (answer) this.readAgainstDraft(answer);
      if ('file' in change) this.number++;
      this.answer = answer;
      return { problem: undefined };
    };
    return (await orProblem(work())).problem;
  }

  view(
    few: number,
    shown: Readonly<Record<string, number>> = {},
  ): (ResponseView & Pick<ParsedResponse, 'isUnrelated'>) | undefined {
    const { answer, number } = this;
    const read = answer && this.readAgainstDraft(answer);
    if (!read) return undefined;
    const { problems, ...said } = read;
    const findings = problems.map((problem) => findingOf(problem, this.editor.engine.filing, this.editor.draft));
    return { ...findingsView(findings, few, shown), ...said, wasTest: answer.wasTest, number };
  }

  /** Its places are rows of the draft, so it is read again whenever that has changed. */
  private readAgainstDraft(answer: ResponseInput): ParsedResponse | undefined {
    const { data } = this.editor.results.checked;
    if (this.last?.answer !== answer || this.last.data !== data)
      this.last = { answer, data, read: this.editor.engine.readResponse?.(answer, data) };
    return this.last.read;
  }
}
