import { type Code, unsigned, type ValueType } from "./instructions.ts";

export interface Local {
  get: Code;
  set(value: Code): Code;
  /** Sets it, and gives the value. */
  tee(value: Code): Code;
}

export type Call = (...args: Code[]) => Code;

export interface Signature {
  takes?: readonly ValueType[];
  gives?: ValueType;
}

function flatten(code: Code, into: number[] = []): number[] {
  if (typeof code === "number") into.push(code);
  else if (typeof code === "function") flatten(code(), into);
  else for (let at = 0; at < code.length; at++) flatten(code[at]!, into);
  return into;
}

const list = (items: readonly Code[]): Code => [unsigned(items.length), items];
const sized = (code: Code): Code => list(flatten(code));
const name = (text: string): Code => list(Array.from(text, (letter) => letter.charCodeAt(0)));
const section = (id: number, items: Code[]): Code => [id, sized(list(items))];

const localAt = (index: number): Local => ({
  get: [0x20, unsigned(index)],
  set: (value) => [value, 0x21, unsigned(index)],
  tee: (value) => [value, 0x22, unsigned(index)],
});

/** Puts functions together into a WebAssembly module. Nothing of a spec goes into it but numbers. */
export class ModuleWriter {
  private readonly types: string[] = [];
  private readonly imports: { type: number; target: CallableFunction }[] = [];
  private readonly functions: { type: number; code: Code }[] = [];
  private readonly imported = new Map<CallableFunction, Call>();
  /** The parameters and locals of the function that is being written. */
  private locals: ValueType[] = [];

  private typeOf({ takes = [], gives }: Signature): number {
    const type = flatten([0x60, list(takes), list(gives ? [gives] : [])]).join();
    return this.types.includes(type) ? this.types.indexOf(type) : this.types.push(type) - 1;
  }

  local(type: ValueType): Local {
    return localAt(this.locals.push(type) - 1);
  }

  /** Lets the module call a function of the engine or of the kernel. */
  import(target: CallableFunction, signature: Signature = {}): Call {
    if (!this.imported.has(target)) {
      const index = this.imports.push({ type: this.typeOf(signature), target }) - 1;
      this.imported.set(target, (...args) => [args, 0x10, unsigned(index)]);
    }
    return this.imported.get(target)!;
  }

  define(signature: Signature, write: (...parameters: Local[]) => Code): Call {
    const { takes = [] } = signature;
    const outer = this.locals;
    this.locals = [...takes];
    const body = write(...takes.map((_, index) => localAt(index)));
    const code = [list(this.locals.slice(takes.length).map((type) => [1, type])), body, 0x0b];
    this.locals = outer;
    return this.callTo(this.functions.push({ type: this.typeOf(signature), code }) - 1);
  }

  private callTo(index: number): Call {
    return (...args) => [args, 0x10, () => unsigned(this.imports.length + index)];
  }

  /** Compiles the module, and gives the function that was defined last. */
  start(memory: WebAssembly.Memory): () => void {
    const { imports, functions } = this;
    const bytes = flatten([
      [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
      section(
        1,
        this.types.map((type) => type.split(",").map(Number)),
      ),
      section(2, [
        [name("host"), name("memory"), 2, 0, 0],
        ...imports.map(({ type }, index) => [name("host"), name(String(index)), 0, unsigned(type)]),
      ]),
      section(
        3,
        functions.map(({ type }) => unsigned(type)),
      ),
      section(7, [[name("main"), 0, unsigned(imports.length + functions.length - 1)]]),
      section(
        10,
        functions.map(({ code }) => sized(code)),
      ),
    ]);
    const host = { memory, ...Object.fromEntries(imports.map(({ target }, index) => [index, target])) };
    return new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(bytes)), { host }).exports
      .main as () => void;
  }
}
