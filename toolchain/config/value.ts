// A value in a config, to read and to edit. It may have several forms, as under a condition, or none, if it is missing.
import { isDeepStrictEqual } from 'node:util';
import type { Node } from '../../core/ast';
import type { Position } from '../../core/errors';
import { is, nameOf, withoutCasts } from '../../core/nodes';
import type { ConfigFile } from './config-file';
import { evaluate, exportsOf, isArray, isObject, moduleOf, propertyOf, type Expression } from './evaluate';
import { membersOf } from './lists';
import { print, printKey, type Data, type DataObject } from './print';

export interface Property {
  key: string;
  /** The key itself, to rename it. */
  name: Value;
  value: Value;
}

function stringOf(node: Node): string | undefined {
  if (is(node, 'TemplateLiteral') && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined;
  return is(node, 'Literal') && typeof node.value === 'string' ? node.value : undefined;
}

/** What is added to a list after it was written: `list.push(a)` and `[...].concat(b)`. */
function additionsTo({ file, node }: Expression): Expression[] {
  const { parent } = node;
  const binding = is(parent, 'VariableDeclarator') ? file.source?.scopes.bindingOf(parent.id) : undefined;
  const uses = binding ? (file.source?.scopes.referencesTo(binding) ?? []) : [node];
  return uses.flatMap(({ parent: member }) =>
    is(member, 'MemberExpression') &&
    is(member.parent, 'CallExpression') &&
    /^(push|unshift|concat)$/.test(nameOf(member.property) ?? '')
      ? member.parent.arguments.map((argument) => ({
          file,
          node:
            nameOf(member.property) === 'concat' ? ({ type: 'SpreadElement', argument } as Node) : argument,
        }))
      : [],
  );
}

export class Value {
  /** What it may come to. */
  readonly forms: readonly Expression[];

  constructor(
    /** Where it is written. */
    readonly sites: readonly Expression[],
    /** What holds it: the place of a finding about a value that is missing. */
    private readonly holder: Value | ConfigFile,
    forms = sites.flatMap((site) => evaluate(site)),
  ) {
    this.forms = forms;
  }

  /** What a file exports. */
  static of(file: ConfigFile): Value {
    return new Value(exportsOf(file), file);
  }

  /** Every expression of a kind in a file, wherever it stands. */
  static allIn(file: ConfigFile, type: 'ObjectExpression' | 'CallExpression' | 'Literal'): Value[] {
    return (file.source?.nodes(type) ?? []).map(
      (node) => new Value([{ file, node }], file, [{ file, node }]),
    );
  }

  get file(): ConfigFile {
    return this.sites[0]?.file ?? (this.holder instanceof Value ? this.holder.file : this.holder);
  }

  get position(): Position {
    const [site] = this.sites;
    return !site && this.holder instanceof Value ? this.holder.position : this.file.positionOf(site?.node);
  }

  get exists(): boolean {
    return this.sites.length > 0;
  }

  get isList(): boolean {
    return this.exists && this.forms.every(isArray);
  }

  get isObject(): boolean {
    return this.exists && this.forms.every(isObject);
  }

  /** Whether it is an object whose keys are all known, so that a new one overwrites nothing. */
  get isClosed(): boolean {
    return (
      this.isObject &&
      this.forms
        .filter(isObject)
        .every(({ file, node }) =>
          node.properties.every(
            (each) => is(each, 'Property') || new Value([{ file, node: each.argument }], this).isClosed,
          ),
        )
    );
  }

  /** Each form on its own. */
  get variants(): Value[] {
    return this.forms.map((form) => new Value(this.forms.length > 1 ? [form] : this.sites, this, [form]));
  }

  get text(): string | undefined {
    return this.forms.map(({ node }) => stringOf(node)).find((each) => each !== undefined);
  }

  get regExp(): RegExp | undefined {
    const [, pattern, flags] = this.forms.flatMap(({ node }) =>
      is(node, 'Literal') ? (/^\/(.*)\/(\w*)$/s.exec(node.raw) ?? []) : [],
    );
    return pattern === undefined ? undefined : new RegExp(pattern, flags);
  }

  /** The value itself, if it is made of literals alone. */
  get data(): Data | undefined {
    const [form, other] = this.forms;
    if (!form || other) return undefined;
    if (is(form.node, 'Literal')) return this.regExp ?? (form.node.value as Data);
    if (isArray(form)) {
      const items = this.items.map(({ data }) => data);
      return items.includes(undefined) ? undefined : (items as Data[]);
    }
    const entries = this.entries.map(({ key, value }) => [key, value.data] as const);
    return this.isClosed && entries.every(([, data]) => data !== undefined)
      ? Object.fromEntries(entries)
      : this.text;
  }

  /** For a call or a name: the module that it comes from. */
  get module(): string | undefined {
    const [form] = this.forms;
    return (
      form &&
      (moduleOf(form) ??
        (is(form.node, 'CallExpression', 'NewExpression')
          ? moduleOf({ ...form, node: form.node.callee })
          : undefined))
    );
  }

  get(...keys: string[]): Value {
    return keys.reduce<Value>(
      (value, key) =>
        new Value(
          value.forms.filter(isObject).flatMap((object) => propertyOf(object, key)),
          value,
        ),
      this,
    );
  }

  argument(index: number): Value {
    const sites = this.forms.flatMap(({ file, node }) => {
      const argument = is(node, 'CallExpression', 'NewExpression') ? node.arguments[index] : undefined;
      return argument ? [{ file, node: argument }] : [];
    });
    return new Value(sites, this);
  }

  /** The members of a list. Anything else is a list of itself, as configs allow. */
  get items(): Value[] {
    return this.variants.flatMap((variant) => {
      const [form] = variant.forms;
      if (!form || !isArray(form)) return [variant];
      const members = [
        ...membersOf(form.node).map((node) => ({ file: form.file, node })),
        ...additionsTo(form),
      ];
      return members.flatMap(({ file, node }) =>
        is(node, 'SpreadElement')
          ? new Value([{ file, node: node.argument }], this).items
          : new Value([{ file, node }], this).variants,
      );
    });
  }

  /** The members of a list as they are written, such as a name and its options. */
  get members(): Value[] {
    const [list] = this.forms.filter(isArray);
    return list ? membersOf(list.node).map((node) => new Value([{ file: list.file, node }], this)) : [];
  }

  get texts(): string[] {
    return this.items.flatMap(({ text }) => text ?? []);
  }

  get entries(): Property[] {
    return this.forms.filter(isObject).flatMap(({ file, node }) =>
      node.properties.flatMap((property) => {
        if (!is(property, 'Property')) return new Value([{ file, node: property.argument }], this).entries;
        const [key, name] = [
          property.computed ? undefined : nameOf(property.key),
          [{ file, node: property.key }],
        ];
        return key === undefined
          ? []
          : {
              key,
              name: new Value(name, this, name),
              value: new Value([{ file, node: property.value }], this),
            };
      }),
    );
  }

  replace(data: Data): void {
    for (const { file, node } of this.forms) file.replace(node, data);
  }

  /** Takes it out of the list or the object in which it is written. Tells whether that could be done. */
  remove(): boolean {
    return this.sites
      .map(({ file, node }) => {
        let member = node;
        while (is(member.parent, 'Property') || withoutCasts(member.parent) !== member.parent)
          member = member.parent;
        if (is(member.parent, 'ArrayExpression', 'ObjectExpression')) file.remove(member.parent, member);
        return is(member.parent, 'ArrayExpression', 'ObjectExpression');
      })
      .every(Boolean);
  }

  /** Adds to a list, or to the arguments of a call. */
  add(data: Data, where: 'first' | 'last' = 'last'): void {
    for (const { file, node, resolvedBy } of this.forms) {
      if (resolvedBy) resolvedBy.file.addAround(resolvedBy.node, data, where);
      else if (is(node, 'ArrayExpression', 'CallExpression'))
        file.add(node, {
          print: (indent) => print(data, file.layout, indent),
          before: where === 'first' ? membersOf(node)[0] : undefined,
        });
    }
  }

  /** Adds to a list, straight after one of its members, or last. */
  addAfter(member: Value | undefined, data: Data): void {
    for (const { file, node } of this.forms.filter(isArray)) {
      const at = membersOf(node).findIndex((each) => each === member?.sites[0]?.node);
      file.add(node, {
        print: (indent) => print(data, file.layout, indent),
        before: at < 0 ? undefined : membersOf(node)[at + 1],
      });
    }
  }

  /** Gives an object a property. A new one goes ahead of the first key that `isLater` picks, or last. */
  set(key: string, data: Data, isLater?: (other: string, index: number, keys: string[]) => boolean): void {
    for (const { file, node } of this.forms.filter(isObject)) {
      const own = node.properties.filter((each) => is(each, 'Property'));
      const keys = own.map((each) => nameOf(each.key) ?? '');
      const existing = own[keys.lastIndexOf(key)];
      const printed = (indent?: string): string =>
        `${printKey(key, file.layout)}: ${print(data, file.layout, indent)}`;
      if (existing?.shorthand)
        file.edit({ start: existing.range[0], end: existing.range[1], text: printed() });
      else if (existing) file.replace(existing.value, data);
      else file.add(node, { print: printed, before: isLater && own[keys.findIndex(isLater)] });
    }
  }

  /**
   * Adds to an object what it lacks of `data`, at any depth; lists gain the members that they lack.
   * Tells whether all of that could be done with certainty.
   */
  merge(data: DataObject): boolean {
    if (!this.isObject) return false;
    return this.variants
      .flatMap((object) =>
        Object.entries(data).map(([key, wanted]) => {
          const value = object.get(key);
          if (wanted === undefined) return true;
          if (!value.exists && object.isClosed) object.set(key, wanted);
          if (!value.exists) return object.isClosed;
          if (!Array.isArray(wanted))
            return wanted?.constructor === Object ? value.merge(wanted as DataObject) : true;
          if (value.text !== undefined && value.forms.length === 1) {
            if (!wanted.includes(value.text)) value.replace([value.text, ...(wanted as Data[])]);
            return true;
          }
          for (const list of value.isList ? value.variants : [])
            for (const item of wanted as Data[])
              if (!list.items.some(({ data }) => isDeepStrictEqual(data, item))) list.add(item);
          return value.isList;
        }),
      )
      .every(Boolean);
  }
}
