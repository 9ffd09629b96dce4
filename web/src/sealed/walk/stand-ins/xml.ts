// In place of htmlparser2 and dom-serializer, which cheerio needs only for XML. The connectors parse HTML with parse5.

function unavailable(): never {
  throw new Error('XML is not part of the sealed script.');
}

export * as ElementType from 'domelementtype';
export { unavailable as default, unavailable as parseDocument };
