/** The places in an object that hold a value. */
import type { Types } from "../types.js";
import type { Type, TypeSymbol } from "../typescript.js";

/** A property or an index signature. Each method can cost a request. */
export interface Slot {
  property?: TypeSymbol;
  isWritable(): boolean;
  content(): Type;
}

/** The slots of one object type, fetched as they are needed. */
export function* slotsOf(types: Types, part: Type): Generator<Slot> {
  for (const property of part.getProperties()) {
    yield {
      property,
      isWritable: () => !types.checker.isReadonlySymbol(property),
      content: () => types.typeOfSymbol(property),
    };
  }
  for (const { isReadonly, valueType } of part.getIndexInfos())
    yield { isWritable: () => !isReadonly, content: () => valueType };
}
