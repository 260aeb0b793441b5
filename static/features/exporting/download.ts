const MOST_NAME_CHARACTERS = 100;

export function download(name: string, extension: string, blob: Blob): void {
  const safeName = [...name.replace(/[\\/:*?"<>|\p{Cc}]+/gu, ' ').trim()]
    .slice(0, MOST_NAME_CHARACTERS)
    .join('');
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = `${safeName || 'Lens'}.${extension}`;
  link.click();
  // The browser may read the blob only after it has asked where to save it.
  setTimeout(() => URL.revokeObjectURL(link.href), 600_000);
}
