// A file from a folder is named by its path, since a worker gets no more of a file than its name and contents.

const withPath = (file: File, path: string) => new File([file], path.replace(/^\//, ''));

export const chosenWithPath = (file: File): File =>
  file.webkitRelativePath ? withPath(file, file.webkitRelativePath) : file;

async function filesOf(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [withPath(file, entry.fullPath)];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  // A reader gives a hundred entries at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return files;
    files.push(...(await Promise.all(entries.map(filesOf))).flat());
  }
}

/** The dropped files, with each folder replaced by the files in it. Call it during the event. */
export async function droppedWithFolders({ items, files }: DataTransfer): Promise<File[]> {
  const [entries, plain] = [[...items].flatMap((item) => item.webkitGetAsEntry() ?? []), [...files]];
  if (!entries.some(({ isDirectory }) => isDirectory)) return plain;
  const inside = await Promise.all(entries.map(filesOf)).catch(() => []);
  return inside.flat().length > 0 ? inside.flat() : plain;
}
