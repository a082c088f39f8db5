import type { Language } from '@/lib/values/wording';

/** All that a link to the seller's form holds. None of it is about the seller. */
export interface FormRequest {
  readonly operator: string;
  /** The names of what is asked for, such as `cpr`. */
  readonly asks: readonly string[];
  readonly reference: string;
  readonly publicKey: string;
}

/** It all stands after `#`, which reaches no server. The key is last, so that a link that is cut short shows. */
export function formLink(
  site: string,
  language: Language,
  { operator, asks, reference, publicKey }: FormRequest,
): string {
  const parts = new URLSearchParams({ from: operator, ask: asks.join('.'), ref: reference, key: publicKey });
  return `${site}${language}/seller/#${parts.toString()}`;
}

/** Undefined if a part is missing or damaged. */
export function parseFormLink(hash: string): FormRequest | undefined {
  const parts = new URLSearchParams(hash.replace(/^#/, ''));
  const [operator, asks, reference, publicKey] = ['from', 'ask', 'ref', 'key'].map((name) => parts.get(name) ?? '');
  if (!operator || !asks || !reference || !publicKey) return undefined;
  const isWhole = /^[a-p]{40}$/.test(reference) && /^[\w-]{43}\.[\w-]{43}$/.test(publicKey);
  return isWhole ? { operator, asks: asks.split('.'), reference, publicKey } : undefined;
}

const isLoopback = ({ hostname }: URL) => /^(?:localhost|127(?:\.\d+){3}|\[::1\])$|\.localhost$/.test(hostname);

/** Whether nobody but this computer can reach the site. */
export const isLocalSite = (site: string): boolean => isLoopback(new URL(site));

/**
 * The address of a site's root, from that or from the address of any of its pages.
 * Undefined where a browser could not encrypt, which takes https or this computer.
 */
export function siteAddress(typed: string): string | undefined {
  const text = typed.trim().replace(/^(?![a-z][a-z\d+-]*:(?!\d))/i, 'https://');
  let url: URL;
  try {
    url = new URL(text);
  } catch {
    return undefined;
  }
  const isSecure = url.protocol === 'https:' || (url.protocol === 'http:' && isLoopback(url));
  if (!isSecure || url.username || /\s/.test(text) || !(url.hostname.includes('.') || isLoopback(url)))
    return undefined;
  return `${url.origin}${url.pathname.replace(/\/(?:(?:da|en)(?:\/.*)?|index\.html)?$/, '')}/`;
}
