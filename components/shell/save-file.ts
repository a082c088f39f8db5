import type { OutputFile } from '@/lib/output/file';

/** Hands a file to the browser's downloads. */
export function saveFile({ name, type, bytes }: OutputFile): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
