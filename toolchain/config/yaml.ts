// A YAML config is edited as JSON, and what changed is then carried back into the document, which keeps its comments.
import { isDeepStrictEqual } from 'node:util';
import type { Document } from 'yaml';
import { isDataObject } from './print';

const yaml = (): typeof import('yaml') => require('yaml') as typeof import('yaml');

export function yamlAsJson(text: string): string {
  return JSON.stringify(yaml().parse(text, { merge: true }) ?? {}, undefined, 2);
}

function carry(document: Document, path: readonly unknown[], before: unknown, after: unknown): void {
  if (isDeepStrictEqual(before, after)) return;
  const node = document.getIn(path, true);
  if (yaml().isMap(node) && isDataObject(before) && isDataObject(after)) {
    for (const key of Object.keys(before)) if (!(key in after)) node.delete(key);
    for (const key of Object.keys(after)) carry(document, [...path, key], before[key], after[key]);
  } else if (yaml().isSeq(node) && Array.isArray(before) && Array.isArray(after)) {
    if (before.length === after.length)
      after.forEach((item, index) => carry(document, [...path, index], before[index], item));
    else
      node.items = after.map(
        (item) =>
          node.items[before.findIndex((old) => isDeepStrictEqual(old, item))] ?? document.createNode(item),
      );
  } else if (path.length === 0) {
    document.contents = document.createNode(after);
  } else {
    document.setIn(path, typeof after === 'object' ? document.createNode(after) : after);
  }
}

export function yamlWith(text: string, json: string): string {
  const document: Document = yaml().parseDocument(text, { merge: true });
  carry(document, [], document.toJS(), JSON.parse(json));
  const result = document.toString({ lineWidth: 0, flowCollectionPadding: false });
  return text.includes('\r\n') ? result.replace(/\r?\n/g, '\r\n') : result;
}
