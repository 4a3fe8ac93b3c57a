// What a job shows of itself: its progress, what it has to say, and what it found.
import type { ComponentChildren, JSX } from "preact";
import type { Diagnostic } from "#model";
import { diagnostics } from "../state/notes.js";
import { isUnfinished, type Found, type Job } from "../work/job.js";
import { Messages } from "./controls.js";
import { MaybeOld } from "./old.js";

export function Progress({ job }: { job: Job }): JSX.Element | null {
  if (!isUnfinished(job)) return null;
  const running = job.state.value === "running";
  return (
    <div class="row progress" role="group" aria-label={job.task}>
      {running ? (
        <label class="row">
          {job.task}… <progress value={job.progress} />
        </label>
      ) : (
        `${job.task} was cancelled.`
      )}
      <button onClick={running ? job.cancel : job.restart}>
        {running ? "Cancel" : "Run again"}
      </button>
    </div>
  );
}

/** Shown when that is the remedy which a message names. */
export function MoreTime({ job, of }: { job: Job; of: Diagnostic[] }): JSX.Element | null {
  return of.some(({ message }) => message.includes("Allow more time")) ? (
    <button onClick={job.allowMoreTime}>Allow more time</button>
  ) : null;
}

/** Leaves out what the answer has said already, but for the codes in `repeats`. */
export function Notes({
  job,
  of = job.result.value,
  repeats = [],
}: {
  job: Job;
  of?: { diagnostics: Diagnostic[] };
  repeats?: string[];
}): JSX.Element {
  const news = (of?.diagnostics ?? []).filter(
    ({ code, message }) =>
      repeats.includes(code) || !diagnostics.value.some((old) => old.message === message),
  );
  return (
    <>
      <Messages of={news} />
      <MoreTime job={job} of={news} />
    </>
  );
}

interface Props<Made, Settings> {
  job: Job<Made, Settings>;
  /** Whether to leave out the notes of a success. */
  quiet?: boolean;
  class?: string;
  children: (found: Found<Made, Settings>) => ComponentChildren;
}

/** Until the job has a new result, this draws its last one, marked as old. */
export function Outcome<Made extends object, Settings extends object>(
  props: Props<Made, Settings>,
): JSX.Element {
  const { job, quiet, children } = props;
  const shown = job.found.value ?? job.old.value;
  return (
    <MaybeOld old={shown !== job.found.value} class={props.class}>
      <Progress job={job} />
      {!(quiet && shown) && <Notes job={job} of={shown?.result} />}
      {shown && children(shown)}
    </MaybeOld>
  );
}
