/** The address of a file in the export, under whatever sub-path it is hosted. */
export const fileHref = (name: string): string => `${process.env.KLARFIL_BASE_PATH ?? ''}/${name}`;

/** The address of a page: `hrefOf('da', 'dac7')`. */
export const hrefOf = (...parts: string[]): string => fileHref(`${parts.join('/')}/`);

/** The address of a page or of one of its sections: `placeHref('da', 'help/clients#lock')`. */
export const placeHref = (language: string, place: string): string =>
  place.replace(/^[^#]*/, (path) => hrefOf(language, path));
