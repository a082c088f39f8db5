const needsQuoting = /[;"\t\n\r\u0085\u2028\u2029]/;

/** The receiver may not support quoting, so characters that need it are replaced. A rule warns of each change. */
export const fitForCsv = (text: string): string =>
  !needsQuoting.test(text)
    ? text
    : text
        .replaceAll(';', ',')
        .replaceAll('"', "'")
        .replace(/\r\n|[\t\n\r\u0085\u2028\u2029]/g, ' ');
