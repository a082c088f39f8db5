import { useState } from 'react';
import { Alert } from '@/components/shell/Alert';
import { Collapsible } from '@/components/shell/Collapsible';
import { useSay } from '@/components/shell/language';
import { ShowMore } from '@/components/shell/ShowMore';
import type { Mapping } from '@/lib/core/draft/mapping';
import type { Choice } from '@/lib/core/import/questions/question';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import { severities } from '@/lib/values/problem';
import type { Wording } from '@/lib/values/wording';
import './incoming.css';

// The findings and questions of a sheet that is read outside the import screen.

type Finding = Omit<SheetFinding, 'column'> & { readonly column?: string | Wording };

export function SheetFindings({ findings }: { findings: readonly Finding[] }) {
  const say = useSay();
  const [length, setLength] = useState(10);
  const placeOf = ({ file, row, column, value }: Finding) =>
    [
      file,
      row && say(`række ${row}`, `row ${row}`),
      typeof column === 'object' ? say(column) : column,
      value && `"${value}"`,
    ]
      .filter(Boolean)
      .join(', ');
  return severities.map((severity) => {
    const all = findings.filter((finding) => finding.severity === severity);
    const list = (
      <>
        <ul className="nobullet-list">
          {all.slice(0, length).map((finding, index) => (
            <li key={index}>
              {placeOf(finding) && <strong>{placeOf(finding)}: </strong>}
              {say(finding.message)}
            </li>
          ))}
        </ul>
        <ShowMore remaining={all.length - length} onClick={() => setLength(length + 50)} />
      </>
    );
    if (all.length === 0) return null;
    return severity === 'note' ? (
      <Collapsible key={severity} title={say('Sådan er arket læst', 'How the sheet was read')}>
        {list}
      </Collapsible>
    ) : (
      <Alert key={severity} tone={severity}>
        {list}
      </Alert>
    );
  });
}

type QuestionProps = Choice & { file?: string; onAnswer: (mapping: Mapping) => void };

export function SheetQuestion({ file, prompt, answers, onAnswer }: QuestionProps) {
  const say = useSay();
  return (
    <div role="group" aria-label={say(prompt)} className="incoming-question">
      <p>
        {file && <strong>{file}:</strong>} {say(prompt)}
      </p>
      <div className="actions">
        {answers.map(({ label, mapping }) => (
          <button key={label.en} className="button button-secondary" onClick={() => onAnswer(mapping)}>
            {say(label)}
          </button>
        ))}
      </div>
    </div>
  );
}
