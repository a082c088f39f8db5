const needsQuoting = /[;"\t\n\r\u0085\u2028\u2029]/;

/** Nobody knows whether the receiver understands quoting, so what would need it is replaced. A rule warns of each change. */
export const fitForCsv = (text: string): string =>
  !needsQuoting.test(text)
    ? text
    : text
        .replaceAll(';', ',')
        .replaceAll('"', "'")
        .replace(/\r\n|[\t\n\r\u0085\u2028\u2029]/g, ' ');
