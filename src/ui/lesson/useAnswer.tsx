import { type ReactNode, useEffect, useState } from "react";
import type { Calls } from "../../worker/protocol.ts";
import { EngineClient, Stopped } from "../checking/engine-client.ts";

/** Work that is no longer wanted is ended with its worker, unless it is younger than this and will likely end by itself. */
const PATIENCE_MS = 300;

interface Run<Answer> {
  key: string;
  answer?: Answer;
  problem?: string;
}

export interface Answering<Answer> {
  /** Always the answer to the request as it is now. */
  answer?: Answer;
  /** What to show while there is none: that it is being worked out, with a way to cancel, or why it failed. */
  instead: ReactNode;
}

/** Asks a worker of its own, and again whenever the request's content changes. The request must be JSON. */
export function useAnswer<Answer, Call extends keyof Calls = keyof Calls>(
  call: Call,
  input: Calls[Call]["input"] | undefined,
): Answering<Answer> {
  const key = input === undefined ? undefined : JSON.stringify(input);
  const [client] = useState(() => new EngineClient(() => {}));
  const [run, setRun] = useState<Run<Answer>>();
  const [attempt, setAttempt] = useState(0);

  useEffect(() => () => client.stop(), [client]);
  useEffect(() => {
    if (key === undefined) return undefined;
    let isWanted = true;
    let isDone = false;
    const finish = (outcome: Omit<Run<Answer>, "key">) => isWanted && setRun({ key, ...outcome });
    const ask = (): void =>
      void client.call(call, JSON.parse(key) as Calls[Call]["input"]).then(
        (answer) => {
          isDone = true;
          finish({ answer: answer as Answer });
        },
        (error: Error) => {
          // It may have been waiting behind work that was ended.
          if (error instanceof Stopped && isWanted) return ask();
          isDone = true;
          finish({ problem: error.message });
        },
      );
    ask();
    return () => {
      isWanted = false;
      if (!isDone) setTimeout(() => isDone || client.stop(), PATIENCE_MS);
    };
  }, [client, call, key, attempt]);

  const current = run?.key === key ? run : undefined;
  function retry(): void {
    setRun(undefined);
    setAttempt(attempt + 1);
  }
  const instead = current?.problem ? (
    <p className="placeholder" role="alert">
      {current.problem}{" "}
      <button className="link" onClick={retry}>
        Try again
      </button>
    </p>
  ) : (
    key !== undefined && (
      <p className="placeholder lab-working">
        Working…{" "}
        <button className="link" onClick={() => client.stop(new Error("Cancelled."))}>
          Cancel
        </button>
      </p>
    )
  );
  return { answer: current?.answer, instead };
}
