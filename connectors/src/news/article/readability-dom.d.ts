// Readability comes with a small DOM of its own, but without types for it.
declare module '@mozilla/readability/JSDOMParser.js' {
  import type { Readability } from '@mozilla/readability';

  export default class JSDOMParser {
    parse(xhtml: string, url: string): ConstructorParameters<typeof Readability>[0];
  }
}
