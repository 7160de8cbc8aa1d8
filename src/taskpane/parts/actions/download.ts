/** Has the browser save a file, named after the title. */
export function download(title: string, extension: string, contents: Blob): void {
  const link = document.createElement("a");
  // Never revoked, since no event tells when the browser has finished with it.
  link.href = URL.createObjectURL(contents);
  link.download = `${title.trim().replace(/[^\p{L}\p{N}]+/gu, "-")}.${extension}`;
  link.click();
}
