import type { JSX } from "preact";
import type { Result } from "../../../wasm/src/index.js";
import { Messages } from "../editor/controls.js";
import { diagnostics } from "../state/answer.js";
import type { Job } from "../work/jobs.js";

interface Props {
  task: string;
  /** Unset once it was cancelled. */
  progress?: number;
  cancel?: () => void;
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

/** A job's progress, or what it has to say beyond what the answer said already. */
export function JobStatus({ task, job }: { task: string; job: Job<Result<object>> }): JSX.Element {
  if (!job.result) return <Progress task={task} {...job} />;
  const news = job.result.diagnostics.filter(
    ({ message }) => !diagnostics.value.some((old) => old.message === message),
  );
  return <Messages of={news.map((diagnostic) => ({ ...diagnostic, path: undefined }))} />;
}
