import { FieldFrame } from '@/components/fields/FieldFrame';
import { takeFocus } from './focus';

/** Takes pasted text at once, and never shows it. */
export function PasteBox({ label, onPaste }: { label: string; onPaste: (text: string) => void }) {
  return (
    <FieldFrame id="pasted" label={label}>
      <textarea
        id="pasted"
        className="form-input"
        ref={takeFocus}
        value=""
        // Some keyboards, and dragged text, insert it with no paste event.
        onChange={({ target }) => target.value.length > 1 && onPaste(target.value)}
        onPaste={(event) => {
          event.preventDefault();
          onPaste(event.clipboardData.getData('text/plain'));
        }}
      />
    </FieldFrame>
  );
}
