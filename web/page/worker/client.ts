import { Connection, type Api } from "./connection";

let connection: Connection | undefined;

/** Calls the worker that reads files and serves the lessons. If it has died, the next call starts another. */
export function inWorker<T>(call: (api: Omit<Api, "solver">) => Promise<T>): Promise<T> {
  if (!connection?.isAlive) connection = new Connection();
  return connection.call(call);
}
