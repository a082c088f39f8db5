import { SchemaButtons } from '@/components/schemas/SchemaButtons';
import { Collapsible } from '@/components/shell/Collapsible';
import { useSay } from '@/components/shell/language';

const topOf = ({ name }: File) => name.split('/')[0];

/** Schemas are known by their extension, and so is a folder that holds any. The worker looks inside a zip. */
export function schemasAmong(files: readonly File[]): File[] {
  const tops = new Set(files.filter(({ name }) => /\.xsd$/i.test(name)).map(topOf));
  return files.filter((file) => tops.has(topOf(file)));
}

export function CheckSchemas({ files, onChange }: { files: readonly File[]; onChange: (files: File[]) => void }) {
  const say = useSay();
  const names = [...new Set(files.map(topOf))];
  return (
    <div className="schemas">
      <Collapsible title={say('Validér mod XML-skemaer', 'Validate against XML schemas')} forceOpen={files.length > 0}>
        <p role="status">
          {files.length > 0
            ? `${say('Skemaer', 'Schemas')}: ${names.slice(0, 4).join(', ')}${names.length > 4 ? ' …' : ''}`
            : say(
                'Har du myndighedens XML-skemaer, kan Klarfil validere enhver XML-fil mod dem. Vælg dem, eller slip dem på siden.',
                "If you have the authority's XML schemas, Klarfil can validate any XML file against them. Choose them, or drop them on the page.",
              )}
        </p>
        <SchemaButtons onChoose={onChange}>
          {files.length > 0 && (
            <button className="link-button" onClick={() => onChange([])}>
              {say('Fjern skemaerne', 'Remove the schemas')}
            </button>
          )}
        </SchemaButtons>
      </Collapsible>
    </div>
  );
}
