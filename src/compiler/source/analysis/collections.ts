// Evaluates array and object literals, and reads from them.
import type { ArrayExpression, Node, ObjectExpression, TSEnumDeclaration } from 'oxc-parser';
import type { Context } from './context.js';
import { exportOf, type Target } from './links.js';
import { writtenKey } from './syntax.js';
import { absent, anyNumber, anyText, each, isCollection, literals, ownerOfProps, primitivesOf } from './values.js';
import { union, unknown, withoutUndefined } from './values.js';
import type { Collection, Contents, Frame, Value, Values } from './values.js';

const unknownContents: Contents = { entries: new Map(), others: unknown };

/** A collection whose contents are evaluated on first use. */
export function collection(context: Context, kind: Collection['kind'], node: Node, read: () => Contents): Values {
  let contents: Contents | undefined;
  function once(): Contents {
    if (contents) return contents;
    // Guards against recursion: a collection that is built from itself sees unknown contents.
    contents = unknownContents;
    return (contents = read());
  }
  return [{ kind, node, contents: once, change: () => context.changeOf(node) }];
}

/** A collection's contents when they are read. If it can be mutated, each entry may also be anything. */
export function contentsNow(value: Value): Contents {
  if (!isCollection(value)) return unknownContents;
  const contents = value.contents();
  if (value.change() === 'never') return contents;
  const entries = new Map([...contents.entries].map(([key, values]) => [key, union([values, unknown])]));
  return { entries, others: union([contents.others, unknown]) };
}

export function allOf({ entries, others }: Contents): Values {
  return union([...entries.values(), others]);
}

/** What a loop over these values, or a spread of them, yields. */
export function itemsOf(values: Values): Values {
  return each(values, (value) => {
    if (value.kind === 'literal' && typeof value.value !== 'string') return [];
    return value.kind === 'array' ? allOf(contentsNow(value)) : unknown;
  });
}

export function keysOf(values: Values): Values {
  return each(values, (value) => {
    const { entries, others } = contentsNow(value);
    return union([literals(...entries.keys()), others.length ? anyText : []]);
  });
}

export function valuesAt(context: Context, targets: Target[]): Values {
  if (!targets.length) return unknown;
  return union(
    targets.map((target): Values => {
      if ('node' in target) return context.evaluate(target.node, context.top);
      if ('namespace' in target) return [{ kind: 'namespace', module: target.namespace }];
      const { source, name } = target.outside;
      return [
        { kind: 'import', source, path: name === '*' ? [] : [name], ...(target.isUncertain && { isUncertain: true }) },
      ];
    }),
  );
}

function readKey(context: Context, owner: Value, key: string | undefined): Values {
  if (isCollection(owner)) {
    const contents = contentsNow(owner);
    if (key === undefined) return union([allOf(contents), absent]);
    if (owner.kind === 'array' && key === 'length')
      return contents.others.length ? anyNumber : literals(contents.entries.size);
    const isInherited = key in (owner.kind === 'array' ? Array.prototype : Object.prototype);
    return union([contents.entries.get(key) ?? (isInherited ? unknown : absent), contents.others]);
  }
  // Without `?.` this throws, and then there is no value at all.
  if (owner.kind === 'literal' && (owner.value ?? null) === null) return absent;
  if (key === undefined) return unknown;
  if (owner.kind === 'literal' && typeof owner.value === 'string' && /^(\d+|length)$/.test(key))
    return literals(key === 'length' ? owner.value.length : owner.value[Number(key)]);
  if (owner.kind === 'import') return [{ ...owner, path: [...owner.path, key] }];
  if (owner.kind === 'namespace') return valuesAt(context, exportOf(context.sources, owner.module, key));
  const component = ownerOfProps(owner);
  return component ? [{ kind: 'unknown', prop: { component, name: key } }] : unknown;
}

/** `owner[key]`, for each owner and key. */
export function member(context: Context, owners: Values, keys: Values): Values {
  const names = primitivesOf(keys)?.map(String) ?? [undefined];
  return each(owners, (owner) => union(names.map((name) => readKey(context, owner, name))));
}

/** The possible keys of a property or a member expression. */
export function keyOf(context: Context, node: Node, frame: Frame): Values {
  const written = writtenKey(node);
  if (written !== undefined) return literals(written);
  const key = 'key' in node ? node.key : 'property' in node ? node.property : undefined;
  return key ? context.evaluate(key, frame) : unknown;
}

export function listContents(items: readonly Values[], others: Values = []): Contents {
  return { entries: new Map(items.map((values, index) => [String(index), values])), others };
}

export function arrayContents(context: Context, node: ArrayExpression, frame: Frame): Contents {
  const items: Values[] = [];
  const later: Values[] = [];
  for (const element of node.elements) {
    if (element?.type !== 'SpreadElement') {
      (later.length ? later : items).push(element ? context.evaluate(element, frame) : absent);
      continue;
    }
    const spread = context.evaluate(element.argument, frame);
    const only = spread.length === 1 && spread[0]!.kind === 'array' ? contentsNow(spread[0]!) : unknownContents;
    // After a spread of unknown length, no item's place is known.
    if (later.length || only.others.length) later.push(itemsOf(spread));
    else items.push(...only.entries.values());
  }
  return listContents(items, union(later));
}

export function objectContents(context: Context, node: ObjectExpression, frame: Frame): Contents {
  const entries = new Map<string, Values>();
  const others: Values[] = [];
  const set = (key: string, values: Values, isCertain: boolean): void =>
    void entries.set(key, isCertain ? values : union([entries.get(key) ?? absent, values]));

  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      const spread = context.evaluate(property.argument, frame);
      for (const value of spread) {
        if (value.kind === 'literal' && (!value.value || typeof value.value !== 'string')) continue;
        const contents = contentsNow(value);
        for (const [key, values] of contents.entries)
          set(key, values, spread.length === 1 && withoutUndefined(values).length === values.length);
        others.push(contents.others);
      }
      continue;
    }
    const values = property.kind === 'init' ? context.evaluate(property.value, frame) : unknown;
    const keys = primitivesOf(keyOf(context, property, frame))?.map(String);
    if (!keys) others.push(values);
    else if (keys.includes('__proto__')) others.push(unknown);
    else for (const key of keys) set(key, values, keys.length === 1);
  }
  return { entries, others: union(others) };
}

export function enumContents(context: Context, node: TSEnumDeclaration, frame: Frame): Contents {
  const entries = new Map<string, Values>();
  for (const { id, initializer } of node.body.members) {
    const name = id.type === 'Identifier' ? id.name : String(primitivesOf(context.evaluate(id, frame))?.[0]);
    entries.set(name, initializer ? context.evaluate(initializer, frame) : anyNumber);
  }
  // A numeric enum also maps each number back to its name.
  const areStrings = primitivesOf(union([...entries.values()]))?.every((value) => typeof value === 'string');
  return { entries, others: areStrings ? [] : literals(...entries.keys()) };
}
