// Follows a name to what it stands for, through imports, requires and re-exports.
import type { Node } from '../ast';
import { is, nameOf, pathOf, withoutCasts, withoutFreeze } from '../nodes';
import type { Binding, Meaning } from '../scope';
import type { Modules } from '../settings';
import type { Source } from '../source';
import { exportsOf } from './exports';
import { originOf, originOfRequire, type Origin } from './origin';
import { isTypeScriptType } from './typescript-globals';

/** A node, and the file that it is in. */
export interface Located {
  source: Source;
  node: Node;
}

export type Target = (
  | { kind: 'declaration'; source: Source; binding: Binding }
  /** A value without a name of its own, such as `export default {}`. */
  | { kind: 'expression'; source: Source; node: Node }
  | { kind: 'module'; source: Source }
  /** A member that cannot be followed further: of an enum, a class or an unknown value. */
  | { kind: 'member'; of: Target }
) & {
  /** The way here led through a property of a run-time object, which carries no type in TypeScript. */
  isProperty?: boolean;
  /** The CommonJS module whose whole value this is. Its exported types count as members. */
  module?: Source;
};

/** Ends cycles of aliases and re-exports. */
const MAX_STEPS = 40;

export class Facts {
  #steps = 0;

  constructor(readonly modules?: Modules) {}

  /** The spelling of a name that nothing in its file or in the project's library definitions declares. */
  globalName({ source, node }: Located): string | undefined {
    if (!is(node, 'Identifier') || source.scopes.lookup(node.name, node, 'type')) return undefined;
    return this.#libdefOf(node.name) ? undefined : node.name;
  }

  /** A library definition cannot replace one of TypeScript's built-ins, and can say only `any` of a suppression type. */
  #libdefOf(name: string): Source | undefined {
    const libdef = name.startsWith('$Flow') ? undefined : this.modules?.libdefOf(name);
    return libdef && !isTypeScriptType(name) ? libdef : undefined;
  }

  /** The project's module that a specifier names, parsed. */
  moduleOf(source: Source, specifier: string): Source | undefined {
    const path = this.modules?.resolve(specifier, source.path);
    return path === undefined ? undefined : this.modules?.load(path);
  }

  /** Whether a module of the project, or one that a library definition declares, assigns `module.exports`. */
  assignsExports(source: Source, specifier: string): boolean {
    const module = this.moduleOf(source, specifier);
    if (module) return exportsOf(module).assigned !== undefined;
    const declared = (this.modules?.libdefOfModule?.(specifier) ?? source).nodes('DeclareModule');
    const statements = declared.find(({ id }) => nameOf(id) === specifier)?.body.body ?? [];
    return statements.some((each) => is(each, 'DeclareModuleExports', 'ExportAssignment'));
  }

  /** What `a` or `a.b.c` stands for. Undefined for globals and for what comes from a package. */
  resolve({ source, node }: Located, meaning: Meaning = 'type'): Target | undefined {
    return this.#step(() => {
      const [root, ...members] = pathOf(node);
      const names = members.map((member) => nameOf(member) ?? '');
      if (is(root, 'ImportType'))
        return this.#imported(source, { from: String(root.source.value), path: names }, meaning);
      if (!is(root, 'Identifier')) return undefined;
      return this.#members(this.#named(source, root, meaning), names, meaning);
    });
  }

  #step(work: () => Target | undefined): Target | undefined {
    if (this.#steps >= MAX_STEPS) return undefined;
    this.#steps++;
    try {
      return work();
    } finally {
      this.#steps--;
    }
  }

  #named(source: Source, name: Node<'Identifier'>, meaning: Meaning): Target | undefined {
    const binding = source.scopes.bindingOf(name, meaning);
    if (!binding) {
      const libdef = this.#libdefOf(name.name);
      const global = libdef?.scopes.lookup(name.name, libdef.program, meaning);
      return libdef && global && { kind: 'declaration', source: libdef, binding: global };
    }
    const origin = originOf(source, binding);
    return origin && !origin.isTypeof
      ? this.#imported(source, origin, meaning)
      : { kind: 'declaration', source, binding };
  }

  #imported(source: Source, { from, path }: Origin, meaning: Meaning): Target | undefined {
    const module = this.moduleOf(source, from);
    return module && this.#step(() => this.#members({ kind: 'module', source: module }, path, meaning));
  }

  #members(start: Target | undefined, names: string[], meaning: Meaning): Target | undefined {
    const target = names.reduce((outer, name) => outer && this.#member(outer, name, meaning), start);
    const assigned = target?.kind === 'module' ? exportsOf(target.source).assigned : undefined;
    const isValueOfModule =
      target?.kind === 'module' && assigned && !is(withoutCasts(assigned), 'ObjectExpression');
    if (!isValueOfModule) return target;
    const value = this.#value(target.source, assigned, meaning);
    return value ? { ...value, module: target.source } : target;
  }

  #value(source: Source, node: Node, meaning: Meaning): Target | undefined {
    if (is(node, 'Identifier')) return this.resolve({ source, node }, meaning);
    const origin = is(node, 'CallExpression', 'MemberExpression') ? originOfRequire(source, node) : undefined;
    const required = origin && this.#imported(source, origin, meaning);
    return required ? { ...required, isProperty: true } : { kind: 'expression', source, node };
  }

  #member(outer: Target, name: string, meaning: Meaning): Target | undefined {
    const module = outer.kind === 'module' ? outer.source : outer.module;
    const exported = module && this.#export(module, name, meaning);
    if (exported || outer.kind === 'module') return exported;
    if (outer.kind === 'member') return { kind: 'member', of: outer };
    const node = outer.kind === 'declaration' ? outer.binding.declaration : outer.node;
    if (is(node, 'DeclareNamespace')) {
      const binding = outer.source.scopes.bindingsOf(node.body).get(name)?.[0];
      return binding && { kind: 'declaration', source: outer.source, binding };
    }
    const value = is(node, 'VariableDeclarator') ? node.init : node;
    return (value && this.#property(outer.source, value, name, meaning)) ?? { kind: 'member', of: outer };
  }

  #property(source: Source, value: Node, name: string, meaning: Meaning): Target | undefined {
    const object = withoutFreeze(value);
    const property = is(object, 'ObjectExpression')
      ? object.properties.findLast(
          (each) => is(each, 'Property') && !each.computed && nameOf(each.key) === name,
        )
      : undefined;
    if (!is(property, 'Property')) return undefined;
    const unknown: Target = { kind: 'expression', source, node: property.value };
    return { ...(this.#value(source, property.value, meaning) ?? unknown), isProperty: true };
  }

  #export(source: Source, name: string, meaning: Meaning): Target | undefined {
    const { named, passedOn, assigned } = exportsOf(source);
    const found = named.get(name);
    if (found && 'from' in found) return this.#imported(source, found, meaning);
    if (found) {
      const target = this.#value(source, found, meaning);
      return target && is(found.parent, 'AssignmentExpression') ? { ...target, isProperty: true } : target;
    }
    if (assigned) {
      const whole = this.#value(source, assigned, meaning);
      return name === 'default' ? whole : whole && this.#step(() => this.#member(whole, name, meaning));
    }
    for (const from of name === 'default' ? [] : passedOn) {
      const target = this.#imported(source, { from, path: [name] }, meaning);
      if (target) return target;
    }
    return undefined;
  }
}
