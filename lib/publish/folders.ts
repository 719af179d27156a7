/** The folder that pages are served from, with its closing slash; null for anything but a web address. */
export function webFolder(url: string): string | null {
  if (!/^https?:\/\//i.test(url)) return null;
  const { origin, pathname } = new URL(".", url);
  return origin + pathname;
}

const LOOPBACK = /^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

/** A folder that other people can reach. One on the reader's own machine is no address to cite. */
export function publicFolder(folder: string | null): string | null {
  return folder && !LOOPBACK.test(new URL(folder).hostname) ? folder : null;
}
