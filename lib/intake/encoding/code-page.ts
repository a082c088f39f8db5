import type { EncodingId } from '@/lib/values/encodings';
import { decodeWindows1252 } from '@/lib/values/windows-1252';

/** The upper halves of Excel's "CSV (MS-DOS)", which browsers do not know. */
const dosLetters: Partial<Record<EncodingId, string>> = {
  cp850:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0',
  cp865:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø₧ƒáíóúñÑªº¿⌐¬½¼¡«¤░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0',
};

const windows1252 = decodeWindows1252(Uint8Array.from({ length: 128 }, (_, index) => index + 128));

export function decodeCodePage(bytes: Uint8Array, id: EncodingId): string {
  const letters = dosLetters[id];
  if (!letters) return id === 'windows-1252' ? decodeWindows1252(bytes) : new TextDecoder(id).decode(bytes);
  return decodeWindows1252(bytes).replace(/[\u0080-\uffff]/g, (one) => letters[windows1252.indexOf(one)] ?? one);
}
