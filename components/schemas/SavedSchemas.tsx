import { useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import type { WorkspaceAccess } from '@/components/workspace/use-workspace';
import './schemas.css';

export function SavedSchemas({ workspace, act }: WorkspaceAccess) {
  const say = useSay();
  const schemas = workspace?.schemas ?? [];
  if (schemas.length === 0) return null;
  return (
    <Card title={say('Gemte XML-skemaer', 'Saved XML schemas')}>
      <ul className="entries">
        {schemas.map(({ root, year, name }) => (
          <li key={`${root} ${year}`}>
            <span className="schema-name">
              <strong>{year}</strong> · {root} <span className="muted">({name})</span>
            </span>
            <button className="link-button" onClick={() => act((host) => host.erase({ schema: { root, year } }))}>
              {say('Slet', 'Delete')}
              <span className="sr-only"> {`${root} ${year}`}</span>
            </button>
          </li>
        ))}
      </ul>
    </Card>
  );
}
