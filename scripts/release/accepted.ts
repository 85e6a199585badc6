// What a type accepts, however it is spelt: a union of objects and one plain object read the same.
import ts from 'typescript';

export interface Member {
  types: ts.Type[];
  /** The files that declare it. */
  files: string[];
  isRequired: boolean;
}

export interface Accepted {
  /** Literals and primitives, as in `'small'`, `number` and `'small'[]`. */
  values: string[];
  /** The keys of an object of conditions. */
  conditions: string[];
  /** Any other objects. */
  objects: ts.Type[];
}

const { StringLike, NumberLike, BooleanLiteral, Object: ObjectType, Intersection } = ts.TypeFlags;

const alternativesOf = (types: ts.Type[]): ts.Type[] => types.flatMap((type) => (type.isUnion() ? type.types : type));

/** The members that any of some object types has. */
export function membersOf(checker: ts.TypeChecker, types: ts.Type[]): Map<string, Member> {
  const objects = alternativesOf(types).filter((type) => type.flags & (ObjectType | Intersection));
  const members = new Map<string, Member>();
  for (const symbol of objects.flatMap((type) => type.getProperties())) {
    const member = members.get(symbol.name) ?? { types: [], files: [], isRequired: true };
    member.types.push(checker.getTypeOfSymbol(symbol));
    member.files.push(...(symbol.declarations ?? []).map((node) => node.getSourceFile().fileName));
    member.isRequired &&= !(symbol.flags & ts.SymbolFlags.Optional);
    members.set(symbol.name, member);
  }
  return members;
}

function conditionsOf(checker: ts.TypeChecker, type: ts.Type): string[] {
  const members = membersOf(checker, [type]);
  const valuesAt = (condition: string) => acceptedBy(checker, members.get(condition)!.types).values;
  const atBase = valuesAt('base');
  return [...members.keys()].filter((condition) => {
    const values = valuesAt(condition);
    return atBase.every((value) => values.includes(value));
  });
}

export function acceptedBy(checker: ts.TypeChecker, types: ts.Type[], isInArray = false): Accepted {
  const accepted: Accepted = { values: [], conditions: [], objects: [] };
  for (const type of new Set(alternativesOf(types))) {
    if (type.isStringLiteral()) accepted.values.push(`'${type.value}'`);
    else if (type.flags & (StringLike | NumberLike | BooleanLiteral)) accepted.values.push(checker.typeToString(type));
    else if (type.getCallSignatures().length > 0) accepted.values.push('a function');
    else if (checker.isArrayType(type)) {
      if (isInArray) continue;
      const item = acceptedBy(checker, [type.getNumberIndexType()!], true);
      accepted.values.push(...item.values.map((value) => `${value}[]`));
      accepted.conditions.push(...item.conditions.map((condition) => `${condition} in an array`));
    } else if (type.getProperty('base')) accepted.conditions.push(...conditionsOf(checker, type));
    else if (type.flags & ObjectType) accepted.objects.push(type);
  }
  return accepted;
}
