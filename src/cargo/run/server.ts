// Our end of the connection with wrapper.rs, which cargo starts once for each call of the compiler.
import { randomUUID } from 'node:crypto';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { messageOf, UserError } from '../../model/errors.ts';

/** One wrapper process, waiting for its orders. */
export interface WrapperCall {
  cwd: string;
  /** The compiler, and then its arguments. */
  command: string[];
  env: Record<string, string>;
  /** Has the wrapper run a compiler, and gives the exit code and the lines of stderr. */
  compile(command: string[], clippyArgs: string): Promise<{ code: number; lines: string[] }>;
}

/** What the wrapper does last: hand its streams to a command, or print and exit. */
export type LastOrder = { pass: string[] } | { code: number; stdout?: string; stderr?: string };

/** The wrapper ended before it answered, as when cargo is killed. */
class Disconnected extends Error {}

/** Answers wrappers while `work` runs. `work` gives them the session, as the value of `CARGO_LINTGATE_SESSION`. */
export async function serveWrappers<Result>(
  answer: (call: WrapperCall) => Promise<LastOrder>,
  work: (session: string) => Promise<Result>,
): Promise<Result> {
  const sockets = new Set<Socket>();
  const faults: unknown[] = [];
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket);
    converse(socket, session, answer).catch((error: unknown) => {
      if (!(error instanceof Disconnected)) faults.push(error);
      socket.destroy();
    });
  });
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(0, '127.0.0.1', resolve)).catch(
    (error: unknown) => {
      throw new UserError(`lintgate's compiler wrapper needs a port on 127.0.0.1: ${messageOf(error)}`);
    },
  );
  const session: string = `${(server.address() as AddressInfo).port}:${randomUUID()}`;
  try {
    const result = await work(session);
    if (faults.length > 0) throw faults[0];
    return result;
  } finally {
    server.close();
    for (const socket of sockets) socket.destroy();
  }
}

async function converse(
  socket: Socket,
  session: string,
  answer: (call: WrapperCall) => Promise<LastOrder>,
): Promise<void> {
  const { receive, expect } = messagesFrom(socket);
  // Any local user can connect, but only cargo's children know the session.
  await expect(encode([session]));
  const [cwd = ''] = await receive();
  const command = await receive();
  const variables = await receive();
  const order = await answer({
    cwd,
    command,
    env: Object.fromEntries(variables.flatMap((name, at) => (at % 2 === 0 ? [[name, variables[at + 1] ?? '']] : []))),
    async compile(compiler, clippyArgs) {
      socket.write(encode(['compile', clippyArgs, ...compiler]));
      const [code, stderr = ''] = await receive();
      return { code: Number(code), lines: stderr.split(/\r?\n/).filter(Boolean) };
    },
  });
  socket.end(
    encode(
      'pass' in order ? ['pass', ...order.pass] : ['exit', `${order.code}`, order.stdout ?? '', order.stderr ?? ''],
    ),
  );
}

function encode(strings: string[]): Buffer {
  const length = (value: number): Buffer => {
    const bytes = Buffer.alloc(4);
    bytes.writeUInt32LE(value);
    return bytes;
  };
  const pieces = strings.map((string) => Buffer.from(string)).flatMap((bytes) => [length(bytes.length), bytes]);
  return Buffer.concat([length(strings.length), ...pieces]);
}

function messagesFrom(socket: Socket): { receive(): Promise<string[]>; expect(bytes: Buffer): Promise<void> } {
  const chunks = socket[Symbol.asyncIterator]();
  let unread: Buffer = Buffer.alloc(0);
  const take = async (count: number): Promise<Buffer> => {
    const pieces = [unread];
    for (let size = unread.length; size < count; ) {
      const { value } = await chunks.next().catch(() => ({ value: undefined }));
      if (!value) throw new Disconnected();
      pieces.push(value);
      size += value.length;
    }
    const all = pieces.length > 1 ? Buffer.concat(pieces) : unread;
    unread = all.subarray(count);
    return all.subarray(0, count);
  };
  return {
    async expect(bytes) {
      if (!(await take(bytes.length)).equals(bytes)) throw new Disconnected();
    },
    async receive() {
      const strings: string[] = [];
      for (let left = (await take(4)).readUInt32LE(); left > 0; left--) {
        strings.push((await take((await take(4)).readUInt32LE())).toString());
      }
      return strings;
    },
  };
}
