/** The names that SpreadsheetML and Excel's HTML use for format codes. `Currency` is the computer's own, so it names none. */
const codes = new Map([
  ['general date', 'm/d/yy h:mm'],
  ['long date', 'm/d/yy'],
  ['medium date', 'm/d/yy'],
  ['short date', 'm/d/yy'],
  ['long time', 'h:mm:ss'],
  ['medium time', 'h:mm'],
  ['short time', 'h:mm'],
  ['percent', '0.00%'],
  ['euro currency', '[$€]0.00'],
]);

const plainNumbers = /^(?:general number|currency|fixed|standard|scientific|yes\/no|true\/false|on\/off)$/i;

export const codeOfFormat = (format: string): string =>
  plainNumbers.test(format) ? 'General' : (codes.get(format.toLowerCase()) ?? format);
