import type { JSX } from "preact";
import type { Diagnostic, Result } from "#model";
import { diagnostics } from "../state/answer.js";
import type { Running } from "../work/workers.js";
import { Messages } from "./controls.js";

interface Props extends Running {
  task: string;
  restart: () => void;
}

export function Progress({ task, progress, cancel, restart }: Props): JSX.Element {
  return (
    <div class="row progress">
      {progress === undefined ? (
        `${task} was cancelled.`
      ) : (
        <label class="row">
          {task}… <progress value={progress} />
        </label>
      )}
      <button onClick={progress === undefined ? restart : cancel}>
        {progress === undefined ? "Run again" : "Cancel"}
      </button>
    </div>
  );
}

/** Shown when that is the remedy which a message names. */
export function MoreTime({
  of,
  allow,
}: {
  of: readonly Diagnostic[];
  allow: () => void;
}): JSX.Element | null {
  return of.some(({ message }) => message.includes("Allow more time")) ? (
    <button onClick={allow}>Allow more time</button>
  ) : null;
}

/** A job's progress, or what it has to say beyond what the answer said already. */
export function JobStatus({
  task,
  job,
  repeats = [],
}: {
  task: string;
  job: Running & { result?: Result<object>; restart: () => void; allowMoreTime: () => void };
  /** The codes to show even so. */
  repeats?: readonly string[];
}): JSX.Element {
  if (!job.result) return <Progress task={task} {...job} />;
  const news = job.result.diagnostics.filter(
    ({ code, message }) =>
      repeats.includes(code) || !diagnostics.value.some((old) => old.message === message),
  );
  return (
    <>
      <Messages of={news.map((diagnostic) => ({ ...diagnostic, path: undefined }))} />
      <MoreTime of={news} allow={job.allowMoreTime} />
    </>
  );
}
